//! What follows a directive on its line.

use super::cursor::leading;
use super::host::{self, Piece};
use super::parser::{Fallible, Parser};
use crate::base::diagnostic::{Diagnostic, Span};

impl Parser<'_> {
    /// The rest of the line, without a comment at its end.
    pub(super) fn rest_of_directive(&mut self) -> Span {
        self.cursor.skip_blanks();
        let line = leading(self.cursor.rest(), |c| c != '\n');
        let mut code = 0;
        let mut last_end = 0;
        for (piece, range) in host::pieces(line, true) {
            let comment = piece == Piece::Comment || line[range.start..].starts_with("/*");
            // In a path, `//` straight after a name is no comment.
            if !comment || range.start == last_end && line[..last_end].ends_with(['.', ':']) {
                code = range.end;
            }
            last_end = range.end;
        }
        self.cursor.take(code)
    }

    pub(super) fn argument(&mut self, directive: Span, what: &str) -> Fallible<Span> {
        let span = self.rest_of_directive();
        if span.start == span.end {
            return Err(
                self.unexpected(&format!("{what} after `{}`", self.cursor.slice(directive)))
            );
        }
        Ok(span)
    }

    pub(super) fn word(&mut self) -> Span {
        self.cursor.skip_blanks();
        self.cursor.take_while(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | '.'))
    }

    pub(super) fn choice<T>(
        &mut self,
        choices: impl IntoIterator<Item = (&'static str, T)>,
    ) -> Fallible<T> {
        let span = self.word();
        let word = self.cursor.slice(span);
        let (names, mut values): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
        match names.iter().position(|name| *name == word) {
            Some(index) => Ok(values.swap_remove(index)),
            None => Err(Diagnostic::error(
                "syntax",
                format!("expected one of `{}`", names.join("`, `")),
            )
            .at(span)
            .suggest(word, names)),
        }
    }

    pub(super) fn number(&mut self) -> Fallible<usize> {
        let span = self.word();
        let number = self.cursor.slice(span).replace('_', "").parse();
        number.map_err(|_| Diagnostic::error("syntax", "expected a whole number").at(span))
    }
}
