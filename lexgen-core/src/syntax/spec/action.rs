//! The extent of an action.

use super::host::{self, Piece};
use super::parser::{Fallible, Parser};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;

impl Parser<'_> {
    /// Takes a block of host code, with its braces.
    pub(super) fn action(&mut self) -> Fallible<Span> {
        let (code, opener) = (self.cursor.clone(), self.cursor.here());
        let mut error = Diagnostic::error("unclosed-action", "this action is never closed")
            .label(opener, "opened here");
        let mut depth = 0;
        for (piece, range) in host::pieces(code.rest(), self.nested_comments) {
            let span = opener.part(range.clone());
            let text = code.slice(span);
            self.saw_nested_comment |=
                text.strip_prefix("/*").is_some_and(|inside| inside.contains("/*"));
            match piece {
                Piece::Symbol('{') => {
                    depth += 1;
                    self.within(Limit::Nesting, depth, "this action", opener)?;
                }
                Piece::Symbol('}') if depth == 1 => return Ok(self.cursor.take(range.end)),
                Piece::Symbol('}') => depth -= 1,
                Piece::Comment if !self.undecoded.is_empty() => self.comments.push(span),
                Piece::Unclosed => {
                    error = error.label(span.first(1), "this string or comment has no end")
                }
                _ => {}
            }
        }
        Err(error.help("add the missing `}`, or close the string or comment that hides it"))
    }

    /// Skips the rest of a line with an error, and an action that starts at its end.
    pub(super) fn skip_faulty_line(&mut self) {
        let line = self.cursor.take_line();
        let text = self.cursor.slice(line).trim_end();
        if !self.stopped && text.ends_with('{') {
            self.cursor.at = line.start + text.len() - 1;
            self.stopped |= self.action().is_err();
        }
    }
}
