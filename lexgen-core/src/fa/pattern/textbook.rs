//! Patterns as lecture notes write them, by recursive descent.
//!
//! Any character that is not an operator is a letter, and blanks mean nothing. `\` makes a letter
//! of an operator, and `[..]` is a class in the spec's syntax.

use super::parsed::Parsed;
use super::term::Term;
use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;
use crate::base::limits::{Limit, Limits};
use crate::fa::{Fallible, letters, limits};
use crate::{Diagnostic, Error};

const UNION: &str = "+|∪∣";
const CONCAT: &str = "·⋅∘•";
const STAR: &str = "*∗";
const PLUS: &str = "⁺";
const EPSILON: &str = "εϵɛλΛ";
const EMPTY: &str = "∅Ø⌀";
const ANY: &str = "Σ";

/// Whether `c` needs a `\` to be a letter.
pub(super) fn is_special(c: char) -> bool {
    [UNION, CONCAT, STAR, PLUS, EPSILON, EMPTY, ANY, "()[\\"].iter().any(|set| set.contains(c))
}

pub(super) fn parse(name: &str, text: &str, limits: &Limits) -> Result<Parsed, Error> {
    Parsed::by(name, text, limits, |_, found| whole(text, limits).map_err(|it| found.push(it)).ok())
}

fn whole(text: &str, limits: &Limits) -> Fallible<Parsed> {
    let mut parser = Parser { text, at: 0, limits, sets: Vec::new() };
    let term = parser.union(0)?;
    if parser.peek().is_some() {
        return Err(parser.error("this `)` closes nothing"));
    }
    Ok(Parsed { term, mentioned: letters::mentioned(&parser.sets), warnings: Vec::new() })
}

struct Parser<'t> {
    text: &'t str,
    at: usize,
    limits: &'t Limits,
    /// The letters and classes so far.
    sets: Vec<CharSet>,
}

impl Parser<'_> {
    fn peek(&mut self) -> Option<char> {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest.chars().next()
    }

    fn eat(&mut self, symbols: &str) -> bool {
        let found = self.peek().filter(|&c| symbols.contains(c));
        self.at += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    /// Points at the next character.
    fn error(&self, message: &str) -> Diagnostic {
        let len = self.text[self.at..].chars().next().map_or(0, char::len_utf8);
        let span = Span { file: 0, start: self.at, end: self.at + len };
        Diagnostic::error("syntax", message).at(span)
    }

    fn union(&mut self, depth: usize) -> Fallible<Term> {
        limits::check(self.limits, Limit::Nesting, depth, "this pattern")?;
        let mut choices = vec![self.concat(depth)?];
        while self.eat(UNION) {
            choices.push(self.concat(depth)?);
        }
        Ok(Term::union(choices))
    }

    fn concat(&mut self, depth: usize) -> Fallible<Term> {
        let mut factors = vec![self.repeated(depth)?];
        while self.eat(CONCAT) || self.peek().is_some_and(|c| c != ')' && !UNION.contains(c)) {
            factors.push(self.repeated(depth)?);
        }
        Ok(Term::concat(factors))
    }

    fn repeated(&mut self, depth: usize) -> Fallible<Term> {
        let mut term = self.atom(depth)?;
        loop {
            term = if self.eat(STAR) {
                term.star()
            } else if self.eat(PLUS) {
                Term::concat(vec![term.clone(), term.star()])
            } else {
                return Ok(term);
            };
        }
    }

    fn atom(&mut self, depth: usize) -> Fallible<Term> {
        if self.eat(EPSILON) {
            return Ok(Term::epsilon());
        } else if self.eat(EMPTY) {
            return Ok(Term::empty());
        } else if self.eat(ANY) {
            return Ok(Term::letters(CharSet::any()));
        }
        let set = match self.peek() {
            Some('(') => return self.group(depth),
            Some('[') => self.class()?,
            Some('\\') => self.escaped()?,
            Some(letter) if !is_special(letter) => {
                self.at += letter.len_utf8();
                letters::single(letter)
            }
            _ => {
                return Err(self.error("expected a letter, `ε`, `∅` or `(`").help(
                    r"here `+` is a union: write `aa*` for one or more, and `\+` for the letter",
                ));
            }
        };
        self.sets.push(set.clone());
        Ok(Term::letters(set))
    }

    fn group(&mut self, depth: usize) -> Fallible<Term> {
        let unclosed = self.error("this `(` is never closed");
        self.at += 1;
        let inner = self.union(depth + 1)?;
        if self.eat(")") { Ok(inner) } else { Err(unclosed) }
    }

    fn escaped(&mut self) -> Fallible<CharSet> {
        let letter = self.text[self.at + 1..].chars().next().filter(|c| !c.is_ascii_alphanumeric());
        let letter = letter.ok_or_else(|| {
            self.error(r"expected an operator after `\`")
                .help(r"write `ε` and `∅` as they are, and other escapes in a class: `[\n]`")
        })?;
        self.at += 1 + letter.len_utf8();
        Ok(letters::single(letter))
    }

    fn class(&mut self) -> Fallible<CharSet> {
        let rest = &self.text[self.at..];
        let len = class_len(rest).ok_or_else(|| {
            self.error("this `[` is never closed").help(r"write `\[` for the letter")
        })?;
        let class = super::spec::parse("", &rest[..len], self.limits).map_err(|error| {
            self.error(error.diagnostics().first().map_or("bad class", Diagnostic::message))
        })?;
        self.at += len;
        Ok(class.term.sets().into_iter().cloned().collect())
    }
}

/// The length of the class that `text` starts with.
pub(crate) fn class_len(text: &str) -> Option<usize> {
    let (mut chars, mut open) = (text.char_indices(), 0);
    loop {
        match chars.next()? {
            (_, '\\') => _ = chars.next(),
            (_, '[') => open += 1,
            (at, ']') if open == 1 => return Some(at + 1),
            (_, ']') => open -= 1,
            _ => {}
        }
    }
}
