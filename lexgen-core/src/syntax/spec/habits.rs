//! Rules that are valid here, but were probably written in the syntax of another tool.

use super::cursor::is_blank;
use super::parser::Parser;
use crate::base::diagnostic::{Diagnostic, Span};

/// For an `<<EOF>>` that is neither a whole rule nor part of trailing context.
pub(crate) fn literal_eof(span: Span) -> Diagnostic {
    Diagnostic::warning("literal-eof", "here `<<EOF>>` matches its own seven characters")
        .at(span)
        .help(r"move it to trailing context, as in `a / (\n | <<EOF>>)`, or give it a rule of its own")
        .help(r#"to match the text, write `"<<EOF>>"`"#)
}

impl Parser<'_> {
    /// Call it after a repeat.
    pub(super) fn warn_of_lazy_repeat(&mut self, repeat: Span) {
        if self.cursor.sees("?") && matches!(self.cursor.slice(repeat), "*" | "+") {
            let written = self.cursor.slice(repeat);
            let message = format!("`{written}?` is not lazy: the longest match always wins");
            let warning =
                Diagnostic::warning("lazy-repeat", message).at(repeat.to(self.cursor.here())).help(
                    r#"to stop at the first `*/`, write `~"*/"`; for an optional repeat, `(a+)?`"#,
                );
            self.report(warning);
        }
    }

    /// `rule` is a whole rule's pattern.
    pub(super) fn warn_of_single_quotes(&mut self, rule: Span) {
        let text = self.cursor.slice(rule);
        let is_plain = |c: char| c.is_alphanumeric() || "+-*=:;,&%".contains(c);
        let quoted = |text: &str| {
            let inside = text.trim().strip_prefix('\'')?.strip_suffix('\'')?;
            (!inside.is_empty() && inside.chars().all(is_plain)).then(|| inside.to_owned())
        };
        let cure = |choice: &str| match choice.split_once("..") {
            Some((low, high)) => Some(format!("[{}-{}]", quoted(low)?, quoted(high)?)),
            None => Some(format!("\"{}\"", quoted(choice)?)),
        };
        if let Some(choices) = text.split('|').map(cure).collect::<Option<Vec<_>>>() {
            let cured = choices.join(" | ");
            let warning =
                Diagnostic::warning("single-quotes", "these quotes are matched as characters")
                    .at(rule)
                    .help(format!(r#"write `{cured}`, or `\'` for a quote that is meant"#));
            self.report(warning);
        }
    }

    /// Call it after an action. The next rule would start with whatever follows on its line.
    pub(super) fn warn_of_separator(&mut self) {
        let rest = self.cursor.rest();
        let after = rest.trim_start_matches(is_blank);
        let ends_line = |rest: &str| {
            let rest = rest.trim_start_matches(is_blank);
            rest.is_empty()
                || rest.starts_with('\n')
                || rest.starts_with("//")
                || rest.starts_with("/*")
        };
        if after.strip_prefix([';', ',']).is_some_and(ends_line) {
            let at = rest.len() - after.len();
            let message = format!("this `{}` is the start of the next rule's pattern", &after[..1]);
            let warning = Diagnostic::warning("stray-separator", message)
                .at(self.cursor.here().part(at..at + 1))
                .help("remove it: nothing stands between rules");
            self.report(warning);
        }
    }
}
