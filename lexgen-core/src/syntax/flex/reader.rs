//! The reader's state: its place in the file, what it has built, and how it reports.

use std::collections::HashMap;

use super::INITIAL;
use crate::automata::regex::{INITIAL_STATE, LexicalState};
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Span};
use crate::base::limits::{Limit, Limits};
use crate::base::settings::{Dialect, Input, Newlines};
use crate::syntax::flex_layout::{Item, Layout, Token};
use crate::syntax::spec::Spec;

pub(super) type Fallible<T> = Result<T, Diagnostic>;

/// A line `NAME text` of the first section.
pub(super) struct Definition {
    pub name: Span,
    pub text: Span,
    /// Its place in the layout.
    pub item: usize,
    /// Once it has been read as a pattern by itself.
    pub parsed: Option<ParsedDefinition>,
    /// Whether its text has been read, as a macro or in the place of a use.
    pub was_read: bool,
}

pub(super) struct ParsedDefinition {
    pub tokens: Vec<Token>,
    pub nullable: bool,
}

pub(super) struct Reader<'a> {
    pub text: &'a str,
    pub at: usize,
    /// The end of the file, or of the definition that is being read.
    pub end: usize,
    /// The file's own bytes for the character at an offset.
    pub bytes_of: &'a dyn Fn(usize, char) -> Vec<u8>,
    pub limits: Limits,
    pub spec: Spec,
    pub layout: Layout,
    pub state_numbers: HashMap<&'a str, usize>,
    pub definitions: HashMap<&'a str, Definition>,
    /// The definitions that are being read, outermost first.
    pub expanding: Vec<&'a str>,
    pub caseless: bool,
    /// `%option lex-compat`: a definition is put in place without parentheses.
    pub lex_compat: bool,
    /// `%option posix-compat`, which `lex-compat` implies: `ab{2}` is `(ab){2}`.
    pub posix_compat: bool,
    /// Parts of patterns read so far.
    pub size: usize,
    pub errors: Vec<Diagnostic>,
    /// Set by an error after which the rest would only mislead.
    pub stopped: bool,
}

pub(super) fn is_blank(c: char) -> bool {
    c == ' ' || c == '\t'
}

/// The name that `text` starts with, or `""`.
pub(super) fn name(text: &str) -> &str {
    if !text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
        return "";
    }
    let end = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != '-');
    &text[..end.unwrap_or(text.len())]
}

impl<'a> Reader<'a> {
    pub fn new(
        text: &'a str,
        bytes_of: &'a dyn Fn(usize, char) -> Vec<u8>,
        limits: Limits,
    ) -> Self {
        let initial = LexicalState { name: INITIAL_STATE.into(), exclusive: false, span: None };
        let mut spec = Spec { states: vec![initial], ..Spec::default() };
        spec.settings.input = Input::Bytes;
        spec.settings.dialect = Dialect::Flex;
        spec.settings.newlines = Newlines::LineFeed;
        Self {
            text,
            at: 0,
            end: text.len(),
            bytes_of,
            limits,
            spec,
            layout: Vec::new(),
            state_numbers: HashMap::from([(INITIAL, 0)]),
            definitions: HashMap::new(),
            expanding: Vec::new(),
            caseless: false,
            lex_compat: false,
            posix_compat: false,
            size: 0,
            errors: Vec::new(),
            stopped: false,
        }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..self.end]
    }

    /// What is left of the line, without its end.
    pub fn line(&self) -> &'a str {
        self.rest().split('\n').next().unwrap_or_default()
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// flex reads its own keywords in either case.
    pub fn sees(&self, text: &str) -> bool {
        self.rest().get(..text.len()).is_some_and(|start| start.eq_ignore_ascii_case(text))
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let seen = self.sees(text);
        self.at += if seen { text.len() } else { 0 };
        seen
    }

    pub fn take(&mut self, len: usize) -> Span {
        self.at += len;
        self.since(self.at - len)
    }

    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !keep(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Moves to the line's end, not past it.
    pub fn take_line(&mut self) -> Span {
        self.take(self.line().len())
    }

    pub fn at_line_end(&self) -> bool {
        self.peek().is_none_or(|c| c == '\n')
    }

    pub fn since(&self, start: usize) -> Span {
        Span { file: 0, start, end: self.at }
    }

    pub fn slice(&self, span: Span) -> &'a str {
        &self.text[span.start..span.end]
    }

    /// Lists what was read since `start`.
    pub fn list(&mut self, start: usize, item: Item) {
        if let Item::Code(code) = item {
            self.spec.host.items.push(code);
        }
        self.layout.push((self.since(start), item));
    }

    pub fn unexpected(&self, expected: &str) -> Diagnostic {
        let (found, len) = match self.peek() {
            None if self.end == self.text.len() => ("the end of the file".into(), 0),
            None | Some('\n') => ("the end of the line".into(), 0),
            Some(c) => (format!("`{c}`"), c.len_utf8()),
        };
        Diagnostic::error("syntax", format!("expected {expected}, found {found}")).at(Span {
            file: 0,
            start: self.at,
            end: self.at + len,
        })
    }

    pub fn within(&mut self, limit: Limit, used: usize, subject: &str, span: Span) -> Fallible<()> {
        let checked = self.limits.check(limit, used);
        self.stopped |= checked.is_err();
        checked.map_err(|exceeded| exceeded.diagnostic(subject).at(span))
    }

    pub fn report(&mut self, error: Diagnostic) {
        // A faulty definition is met again at each use.
        if !self.errors.iter().any(|known| known.span() == error.span()) {
            self.errors.push(error.note("the file is read as flex"));
        }
        self.stopped |= self.errors.len() >= ENOUGH_FINDINGS;
    }
}
