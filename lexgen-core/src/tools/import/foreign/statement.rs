//! Statements, and the declarations of variables.

use std::ops::Range;

use super::Language;
use super::expression::Expr;
use super::lexeme::{Lexeme, bracketed, find_outside, split_commas, texts};

/// What is nested more deeply is not read.
const MAX_DEPTH: usize = 48;

const MODIFIERS: &[&str] =
    &["static", "const", "final", "public", "private", "protected", "register", "std", "::"];

#[derive(Clone, Debug)]
pub(crate) struct Statement<'l> {
    pub kind: Kind<'l>,
    /// Never empty.
    pub lexemes: &'l [Lexeme],
}

#[derive(Clone, Debug)]
pub(crate) enum Kind<'l> {
    Empty,
    Block(Vec<Statement<'l>>),
    If(Expr, Box<Statement<'l>>, Option<Box<Statement<'l>>>),
    Return(Option<Expr>),
    Throw(Expr),
    /// `break` or `continue`, outside any loop of the action's own.
    Break,
    Loop(Box<Loop<'l>>),
    Declaration(Vec<Declarator>),
    Expression(Expr),
    Unknown,
}

/// `for (start; condition; steps) body`, or a `while`. The body has no `break` and no `continue`.
#[derive(Clone, Debug)]
pub(crate) struct Loop<'l> {
    pub start: Option<Statement<'l>>,
    pub condition: Expr,
    pub steps: Vec<Expr>,
    pub body: Statement<'l>,
}

#[derive(Clone, Debug)]
pub(crate) struct Declarator {
    pub name: String,
    /// Without modifiers: `long int`, `char *`, `char []`. Empty if the value could not be read.
    pub type_name: String,
    pub value: Option<Expr>,
}

impl Statement<'_> {
    pub fn range(&self) -> Range<usize> {
        self.lexemes[0].range.start..self.lexemes[self.lexemes.len() - 1].range.end
    }

    fn jumps(&self) -> bool {
        self.lexemes.iter().any(|word| word.text == "break" || word.text == "continue")
    }

    /// Whether every way through it ends in a `return` or a `throw`.
    pub fn always_leaves(&self) -> bool {
        match &self.kind {
            Kind::Return(_) | Kind::Throw(_) => true,
            Kind::Block(inner) => inner.iter().any(Self::always_leaves),
            Kind::If(_, then, Some(other)) => then.always_leaves() && other.always_leaves(),
            _ => false,
        }
    }
}

pub(crate) fn statements(lexemes: &[Lexeme], language: Language) -> Vec<Statement<'_>> {
    block(lexemes, language, 0)
}

fn block(mut lexemes: &[Lexeme], language: Language, depth: usize) -> Vec<Statement<'_>> {
    let mut found = Vec::new();
    while !lexemes.is_empty() {
        found.push(first(&mut lexemes, language, depth));
    }
    found
}

/// Takes one statement from `lexemes`, or all that is left if its end cannot be told.
fn first<'l>(lexemes: &mut &'l [Lexeme], language: Language, depth: usize) -> Statement<'l> {
    let all = *lexemes;
    let (kind, rest) = first_kind(all, language, depth + 1).unwrap_or((Kind::Unknown, &[]));
    *lexemes = rest;
    Statement { kind, lexemes: &all[..all.len() - rest.len()] }
}

fn first_kind<'l>(
    all: &'l [Lexeme],
    language: Language,
    depth: usize,
) -> Option<(Kind<'l>, &'l [Lexeme])> {
    let (keyword, mut rest) = all.split_first().filter(|_| depth < MAX_DEPTH)?;
    let inner = |rest: &mut &'l [Lexeme]| (!rest.is_empty()).then(|| first(rest, language, depth));
    let eat = |rest: &mut &[Lexeme], word: &str| {
        let seen = rest.first().is_some_and(|next| next.text == word);
        *rest = &rest[usize::from(seen)..];
        seen
    };
    let kind = match keyword.text.as_str() {
        // What the preprocessor leaves of the rest is not known.
        "#" => return None,
        "{" => {
            let (inside, after) = bracketed(all, "{")?;
            rest = after;
            Kind::Block(block(inside, language, depth))
        }
        "if" => {
            let (condition, after) = bracketed(rest, "(")?;
            rest = after;
            let then = inner(&mut rest)?;
            let other = if eat(&mut rest, "else") { Some(inner(&mut rest)?.into()) } else { None };
            let condition = Expr::parse(condition, language);
            condition.map_or(Kind::Unknown, |condition| Kind::If(condition, then.into(), other))
        }
        "for" | "while" | "switch" => {
            let (head, after) = bracketed(rest, "(")?;
            rest = after;
            let body = inner(&mut rest)?;
            let found = plain_loop(&keyword.text, head, body, language, depth);
            found.map_or(Kind::Unknown, |found| Kind::Loop(found.into()))
        }
        "do" => {
            let body = inner(&mut rest)?;
            eat(&mut rest, "while").then_some(())?;
            let (condition, after) = bracketed(rest, "(")?;
            rest = after;
            eat(&mut rest, ";");
            let runs_once = matches!(texts(condition)[..], ["0" | "false"]) && !body.jumps();
            if runs_once { Kind::Block(vec![body]) } else { Kind::Unknown }
        }
        "try" => {
            inner(&mut rest)?;
            while eat(&mut rest, "catch") || eat(&mut rest, "finally") {
                rest = bracketed(rest, "(").map_or(rest, |(_, after)| after);
                inner(&mut rest)?;
            }
            Kind::Unknown
        }
        _ => {
            let end = find_outside(all, |text| text == ";")?;
            rest = &all[end + 1..];
            simple(&all[..end], language).unwrap_or(Kind::Unknown)
        }
    };
    Some((kind, rest))
}

/// `head` is what stands in the parentheses after `keyword`.
fn plain_loop<'l>(
    keyword: &str,
    mut head: &'l [Lexeme],
    body: Statement<'l>,
    language: Language,
    depth: usize,
) -> Option<Loop<'l>> {
    let (start, condition, steps) = match keyword {
        _ if body.jumps() || head.is_empty() => return None,
        "while" => (None, head, &[][..]),
        "for" => {
            let start = first(&mut head, language, depth);
            let end = find_outside(head, |text| text == ";")?;
            (Some(start), &head[..end], &head[end + 1..])
        }
        _ => return None,
    };
    let steps = split_commas(steps).into_iter().map(|step| Expr::parse(step, language));
    let steps = steps.collect::<Option<_>>()?;
    Some(Loop { start, condition: Expr::parse(condition, language)?, steps, body })
}

/// A statement without its `;`.
fn simple<'l>(lexemes: &[Lexeme], language: Language) -> Option<Kind<'l>> {
    let operand = || Expr::parse(&lexemes[1..], language);
    Some(match texts(lexemes)[..] {
        [] => Kind::Empty,
        ["break" | "continue"] => Kind::Break,
        ["return"] => Kind::Return(None),
        ["return", ..] => Kind::Return(Some(operand()?)),
        ["throw", ..] => Kind::Throw(operand()?),
        ["BEGIN", ..] if language == Language::C => {
            Kind::Expression(Expr::call_of("BEGIN", [&operand()?]))
        }
        _ => match declarators(lexemes, language) {
            Some(declared) => Kind::Declaration(declared),
            None => Kind::Expression(Expr::parse(lexemes, language)?),
        },
    })
}

/// What `int a = 1, *b` declares. `None` if it is no declaration of variables.
pub(crate) fn declarators(lexemes: &[Lexeme], language: Language) -> Option<Vec<Declarator>> {
    let words = texts(lexemes);
    let ends_name = |at: usize| words.get(at).is_none_or(|next| ["=", ",", "["].contains(next));
    let name = (1..words.len()).find(|&at| lexemes[at].is_word() && ends_name(at + 1))?;
    let in_type = |part: &Lexeme| part.is_word() || "* & :: . < > [ ]".contains(&part.text);
    if !lexemes[0].is_word()
        || !lexemes[..name].iter().all(in_type)
        || matches!(words[name - 1], "." | "::" | "[" | "<")
    {
        return None;
    }
    let base = words[..name].iter().rposition(|word| *word != "*")? + 1;
    let declarator = |part: &[Lexeme]| {
        let name = part.iter().position(|lexeme| lexeme.text != "*")?;
        let equals = find_outside(part, |text| text == "=").unwrap_or(part.len());
        let value = part.get(equals + 1..).map(|value| Expr::parse(value, language));
        let brackets = part.get(name + 1..equals)?.iter().filter(|l| l.text == "[").map(|_| "[]");
        let parts = words[..base].iter().copied().filter(|word| !MODIFIERS.contains(word));
        let parts: Vec<_> = parts.chain(texts(&part[..name])).chain(brackets).collect();
        let is_read = !matches!(value, Some(None))
            && part.get(name + 1).is_none_or(|next| next.text == "=" || next.text == "[");
        let type_name = if is_read { parts.join(" ") } else { String::new() };
        Some(Declarator { name: part[name].text.clone(), type_name, value: value.flatten() })
    };
    split_commas(&lexemes[base..]).into_iter().map(declarator).collect()
}
