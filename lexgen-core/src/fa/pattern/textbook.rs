//! Patterns as lecture notes write them, by recursive descent over their [`tokens`].

use super::parsed::ParsedPattern;
use super::term::Term;
use super::tokens::{self, Token};
use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;
use crate::base::limits::{Limit, Limits};
use crate::fa::settings::Settings;
use crate::fa::{Fallible, letters, limits};
use crate::{Diagnostic, Error};

/// `known` are the signs that are letters here.
pub(super) fn parse(
    name: &str,
    text: &str,
    settings: &Settings,
    known: &CharSet,
) -> Result<ParsedPattern, Error> {
    ParsedPattern::by(name, text, &settings.limits, |_, found| {
        let end = Span { file: 0, start: text.len(), end: text.len() };
        let parsed = tokens::split(text, settings, known, found)
            .and_then(|tokens| Parser { rest: &tokens, end, limits: &settings.limits }.whole());
        parsed.map_err(|error| found.push(error)).ok()
    })
}

struct Parser<'t> {
    rest: &'t [(Token, Span)],
    /// The end of the text.
    end: Span,
    limits: &'t Limits,
}

impl<'t> Parser<'t> {
    fn whole(mut self) -> Fallible<ParsedPattern> {
        let mentioned = letters::mentioned(self.rest.iter().filter_map(|(token, _)| match token {
            Token::Letters(set) => Some(set),
            _ => None,
        }));
        let term = self.union(0)?;
        match self.peek() {
            Some(_) => Err(self.error("this `)` closes nothing")),
            None => Ok(ParsedPattern { term, mentioned, warnings: Vec::new() }),
        }
    }

    fn peek(&self) -> Option<&'t Token> {
        self.rest.first().map(|(token, _)| token)
    }

    fn eat(&mut self, token: &Token) -> bool {
        let is_next = self.peek() == Some(token);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    /// Points at the next token.
    fn error(&self, message: &str) -> Diagnostic {
        Diagnostic::error("syntax", message).at(self.rest.first().map_or(self.end, |next| next.1))
    }

    fn union(&mut self, depth: usize) -> Fallible<Term> {
        limits::check(self.limits, Limit::Nesting, depth, "this pattern")?;
        let mut choices = vec![self.concat(depth)?];
        while self.eat(&Token::Union) {
            choices.push(self.concat(depth)?);
        }
        Ok(Term::union(choices))
    }

    fn concat(&mut self, depth: usize) -> Fallible<Term> {
        let (mut factors, mut size) = (Vec::new(), 0_usize);
        loop {
            let factor = self.repeated(depth)?;
            size = size.saturating_add(factor.size());
            limits::check(self.limits, Limit::PatternSize, size, "this pattern")?;
            factors.push(factor);
            let has_ended = matches!(self.peek(), None | Some(Token::Close | Token::Union));
            if !self.eat(&Token::Concat) && has_ended {
                return Ok(Term::concat(factors));
            }
        }
    }

    fn repeated(&mut self, depth: usize) -> Fallible<Term> {
        let mut term = self.atom(depth)?;
        loop {
            term = match self.peek() {
                Some(Token::Star) => term.star(),
                Some(Token::Plus) => Term::concat(vec![term.clone(), term.star()]),
                Some(Token::Optional) => Term::union(vec![term, Term::epsilon()]),
                Some(&Token::Power(count)) => {
                    let size = term.size().saturating_mul(count);
                    limits::check(self.limits, Limit::PatternSize, size, "this pattern")?;
                    Term::concat(vec![term; count])
                }
                _ => return Ok(term),
            };
            self.rest = &self.rest[1..];
        }
    }

    fn atom(&mut self, depth: usize) -> Fallible<Term> {
        let term = match self.peek() {
            Some(Token::Epsilon) => Term::epsilon(),
            Some(Token::Empty) => Term::empty(),
            Some(Token::Any) => Term::letters(CharSet::any()),
            Some(Token::Letters(set)) => Term::letters(set.clone()),
            Some(Token::Open) => {
                let unclosed = self.error("this `(` is never closed");
                self.rest = &self.rest[1..];
                let inner = self.union(depth + 1)?;
                return if self.eat(&Token::Close) { Ok(inner) } else { Err(unclosed) };
            }
            _ => {
                return Err(self.error("expected a letter, `ε`, `∅` or `(`").help(
                    r"here `+` is a union: write `a^+` for one or more, and `\+` for the letter",
                ));
            }
        };
        self.rest = &self.rest[1..];
        Ok(term)
    }
}
