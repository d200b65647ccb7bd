//! Where a stretch of C ends. The reader is left at the end of the stretch's last line.

use super::reader::{Fallible, Reader, is_blank};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::host::block_comment_len;

impl Reader<'_> {
    /// This line, and the indented lines that follow it at once.
    pub fn indented_code(&mut self) -> Span {
        let start = self.take_line().start;
        while self.rest().get(1..).is_some_and(|next| next.starts_with(is_blank)) {
            self.at += 1;
            self.take_line();
        }
        self.since(start)
    }

    pub fn comment(&mut self) -> Fallible<()> {
        let len = block_comment_len(self.rest(), false);
        self.at +=
            len.ok_or_else(|| self.unclosed("unclosed-comment", "comment", self.at, "*/"))?;
        Ok(())
    }

    /// The lines between `%{` and a line that starts with `%}`.
    pub fn code_block(&mut self) -> Fallible<Span> {
        let opener = self.take_line();
        let len = self.rest().find("\n%}");
        let len =
            len.ok_or_else(|| self.unclosed("unclosed-block", "block", opener.start, "%}"))?;
        let code = self.take(len + 1);
        self.take_line();
        Ok(code)
    }

    /// The inside of `%top{ ... }`.
    pub fn top_block(&mut self) -> Fallible<Span> {
        let opener = self.take("%top".len());
        self.take_while(is_blank);
        if !self.eat("{") {
            return Err(self.unexpected("`{`"));
        }
        let mut depth = 1;
        let len = self.rest().bytes().position(|byte| {
            depth += i64::from(byte == b'{') - i64::from(byte == b'}');
            depth == 0
        });
        let len = len.ok_or_else(|| self.unclosed("unclosed-block", "block", opener.start, "}"))?;
        let code = self.take(len);
        self.take_line();
        Ok(code)
    }

    /// The inside of a `%{ ... %}` among the rules, whose `%}` may stand anywhere on its line.
    pub fn percent_block(&mut self) -> Fallible<Span> {
        let opener = self.take(2);
        while !self.sees("%}") {
            match self.peek() {
                None => return Err(self.unclosed("unclosed-block", "block", opener.start, "%}")),
                Some(_) if self.sees("/*") => self.comment()?,
                Some(c) => self.at += c.len_utf8(),
            }
        }
        let code = self.since(opener.end);
        self.take_line();
        Ok(code)
    }

    /// Takes code up to the first line end at which no brace is open. As in flex, a quote lasts at
    /// most to the end of its line, and `//` hides nothing.
    pub fn action(&mut self) -> Fallible<Span> {
        let (start, mut depth, mut quote) = (self.at, 0_i64, None);
        while let Some(c) = self.peek().filter(|&c| c != '\n' || depth > 0) {
            match (quote, c) {
                (None, '/') if self.sees("/*") => {
                    self.comment()?;
                    continue;
                }
                (None, '{') => depth += 1,
                (None, '}') => depth -= 1,
                (None, '"' | '\'') => quote = Some(c),
                (Some(_), '\\') => {
                    self.at += self.rest()[1..].chars().next().map_or(0, char::len_utf8)
                }
                (Some(open), _) if c == open || c == '\n' => quote = None,
                _ => {}
            }
            self.at += c.len_utf8();
        }
        if depth > 0 {
            return Err(self.unclosed("unclosed-action", "action", start, "}"));
        }
        let len = self.text[start..self.at].trim_end_matches(is_blank).len();
        Ok(self.since(start).first(len))
    }

    fn unclosed(&mut self, name: &'static str, what: &str, at: usize, closer: &str) -> Diagnostic {
        self.stopped = true;
        let len = self.text[at..].chars().next().map_or(0, char::len_utf8);
        Diagnostic::error(name, format!("this {what} is never closed"))
            .label(Span { file: 0, start: at, end: at + len }, "opened here")
            .help(format!("add the missing `{closer}`"))
    }
}
