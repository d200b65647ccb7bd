//! The walk over a spec's sections, and the macros of the second.

use super::cursor::is_blank;
use super::host::{self, Piece};
use super::parser::{Fallible, Parser};
use super::{Class, Macro, Pattern, PatternKind, SpecFile};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;

impl Parser<'_> {
    pub(super) fn file(&mut self, file: &SpecFile) {
        self.folder.clone_from(&file.folder);
        self.cursor = self.open(file);
        let fits = self.limits.check(Limit::SpecSize, self.size);
        // The declarations of an oversized spec are still read: they may raise the limit.
        match self.prelude() {
            Ok(separator) => {
                let whole = self.declarations();
                if whole && fits.is_ok() {
                    self.rules();
                }
                self.explain_layout(separator, whole);
            }
            Err(error) => self.report(error),
        }
        if let Err(exceeded) = fits {
            self.diagnostics = vec![exceeded.diagnostic(&format!("`{}`", file.name))];
        } else {
            self.check_undecoded();
        }
    }

    /// Returns the `%%` that ends the first section.
    fn prelude(&mut self) -> Fallible<Span> {
        let Some((code, separator)) =
            self.lines_until("%%", false).or_else(|| self.lines_until("%%", true))
        else {
            self.stopped = true;
            let help = if self.cursor.rest().contains("%\0%") {
                "this looks like UTF-16 with no byte-order mark: save it as UTF-8, or name its \
                 encoding, as in `--encoding utf-16le`"
            } else {
                "a spec is Rust code, `%%`, options and macros, `%%`, and rules"
            };
            let error = Diagnostic::error("missing-section", "the spec has no `%%` line");
            return Err(error.at(self.cursor.here()).help(help));
        };
        self.spec.host.prelude = code;
        Ok(separator)
    }

    /// Takes host code up to a line that starts with `closer`, and that line.
    pub(super) fn lines_until(&mut self, closer: &str, indented: bool) -> Option<(Span, Span)> {
        let (mut len, mut indent) = (0, 0);
        self.cursor.rest().split_inclusive('\n').find(|line| {
            indent =
                if indented { line.len() - line.trim_start_matches(is_blank).len() } else { 0 };
            let found = line[indent..].starts_with(closer);
            len += if found { 0 } else { line.len() };
            found
        })?;
        let code = self.cursor.take(len);
        if !self.undecoded.is_empty() {
            let comments = host::pieces(self.cursor.slice(code), false)
                .filter(|(piece, _)| *piece == Piece::Comment);
            self.comments.extend(comments.map(|(_, range)| code.part(range)));
        }
        self.cursor.take(indent);
        let closer = self.cursor.take(closer.len());
        self.drop_line(closer);
        Some((code, closer))
    }

    /// Skips what follows a separator on its line, as JFlex does.
    pub(super) fn drop_line(&mut self, separator: Span) {
        self.cursor.skip_blanks();
        let dropped = self.cursor.take_line();
        self.comments.push(dropped);
        let text = self.cursor.slice(dropped).trim_matches('%');
        if !text.is_empty() && !text.starts_with("//") && !text.starts_with("/*") {
            let message =
                format!("the rest of the line after `{}` is ignored", self.cursor.slice(separator));
            self.report(
                Diagnostic::warning("dropped-text", message)
                    .at(dropped)
                    .help("move it to a line of its own"),
            );
        }
        self.cursor.bump();
    }

    /// Whether a `%%` ended the section.
    fn declarations(&mut self) -> bool {
        while self.next_item() {
            let outcome = if self.cursor.sees("%%") {
                let separator = self.cursor.take(2);
                self.drop_line(separator);
                return true;
            } else if self.cursor.sees("%") {
                let (start, depth) = (self.cursor.at, self.suspended.len());
                let outcome = self.directive();
                if self.suspended.len() == depth {
                    self.spec.outline.directives.push(self.cursor.since(start));
                }
                outcome
            } else {
                self.macro_definition()
            };
            if let Err(error) = outcome {
                self.report(error);
                self.skip_faulty_line();
            }
        }
        false
    }

    fn macro_definition(&mut self) -> Fallible<()> {
        let Some((name, span)) = self.cursor.take_identifier() else {
            return Err(self
                .unexpected("a directive, a macro or `%%`")
                .help("rules go after the second `%%`"));
        };
        let after_name = self.cursor.at;
        self.skip_trivia()?;
        let pattern = if self.cursor.eat("=") {
            self.macro_pattern()
        } else {
            self.cursor.at = after_name;
            self.cursor.skip_blanks();
            Err(self.unexpected("`=`").help(format!(
                "a macro is written `{name} = pattern`, and rules go after the second `%%`"
            )))
        };
        // A faulty macro is still defined, so that its uses are not errors too.
        let (pattern, outcome) = match pattern {
            Ok(pattern) => (pattern, Ok(())),
            Err(error) => {
                (Pattern { kind: PatternKind::Class(Class::Set(CharSet::any())), span }, Err(error))
            }
        };
        self.spec.macros.push(Macro { name, span, pattern });
        outcome
    }
}
