//! White space and comments between the parts of a spec.

use super::cursor::{is_line_break, is_space};
use super::host;
use super::parser::{Fallible, Parser};
use crate::base::diagnostic::Diagnostic;

impl Parser<'_> {
    /// Moves to the next declaration or rule, leaving included files as they end.
    pub(super) fn next_item(&mut self) -> bool {
        loop {
            if let Err(error) = self.skip_trivia() {
                self.report(error);
            }
            if self.stopped || self.cursor.peek().is_some() {
                return !self.stopped;
            }
            match self.suspended.pop() {
                Some(includer) => self.cursor = includer,
                None => return false,
            }
        }
    }

    /// Skips white space and comments, and tells whether a line ended among them.
    pub(super) fn skip_trivia(&mut self) -> Fallible<bool> {
        let mut line_ended = false;
        loop {
            let space = self.cursor.take_while(is_space);
            line_ended |= self.cursor.slice(space).contains(is_line_break);
            if !self.skip_comment()? {
                return Ok(line_ended);
            }
        }
    }

    pub(super) fn skip_comment(&mut self) -> Fallible<bool> {
        let comment = if self.cursor.sees("//") {
            self.cursor.take_line()
        } else if !self.cursor.sees("/*") {
            return Ok(false);
        } else if let Some(len) = host::block_comment_len(self.cursor.rest(), true) {
            self.cursor.take(len)
        } else {
            self.stopped = true;
            return Err(Diagnostic::error("unclosed-comment", "this comment is never closed")
                .label(self.cursor.take(2), "opened here")
                .help("add `*/`; comments nest, so each `/*` inside needs one too"));
        };
        if !self.undecoded.is_empty() {
            self.comments.push(comment);
        }
        Ok(true)
    }
}
