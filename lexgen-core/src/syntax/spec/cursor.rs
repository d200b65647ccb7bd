//! A position in one file of a spec.

use std::sync::Arc;

use crate::base::diagnostic::Span;

#[derive(Clone)]
pub(super) struct Cursor {
    pub text: Arc<str>,
    pub file: usize,
    pub at: usize,
}

pub(super) fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\u{8}')
}

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(super) fn is_space(c: char) -> bool {
    is_blank(c) || is_line_break(c)
}

/// The identifier that `text` starts with, or `""`.
pub(super) fn identifier(text: &str) -> &str {
    if text.starts_with(char::is_numeric) {
        return "";
    }
    leading(text, |c| c.is_alphanumeric() || c == '_' || c == '$')
}

pub(super) fn leading(text: &str, keep: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !keep(c)).unwrap_or(text.len())]
}

impl Cursor {
    pub fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn sees(&self, text: &str) -> bool {
        self.rest().starts_with(text)
    }

    pub fn at_line_end(&self) -> bool {
        self.peek().is_none_or(is_line_break)
    }

    pub fn bump(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.at += c.len_utf8();
        Some(c)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let seen = self.sees(text);
        if seen {
            self.at += text.len();
        }
        seen
    }

    pub fn take(&mut self, len: usize) -> Span {
        self.at += len;
        self.since(self.at - len)
    }

    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> Span {
        self.take(leading(self.rest(), keep).len())
    }

    pub fn skip_blanks(&mut self) {
        self.take_while(is_blank);
    }

    /// Moves to the line's end, not past it.
    pub fn take_line(&mut self) -> Span {
        self.take_while(|c| !is_line_break(c))
    }

    pub fn take_identifier(&mut self) -> Option<(String, Span)> {
        let name = identifier(self.rest()).to_owned();
        let span = self.take(name.len());
        (!name.is_empty()).then_some((name, span))
    }

    pub fn since(&self, start: usize) -> Span {
        Span { file: self.file, start, end: self.at }
    }

    /// The next character, or the empty span at the end of a line.
    pub fn here(&self) -> Span {
        let len = self.peek().filter(|&c| !is_line_break(c)).map_or(0, char::len_utf8);
        Span { file: self.file, start: self.at, end: self.at + len }
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.start..span.end]
    }
}
