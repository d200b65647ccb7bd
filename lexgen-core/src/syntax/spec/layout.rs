//! Sections in the wrong order or number. Each line of such a spec is an error, so only the cause
//! is told.

use super::cursor::{identifier, is_blank};
use super::host;
use super::parser::Parser;
use super::rust_form;
use crate::base::diagnostic::{Diagnostic, Span};

const LAYOUT: &str =
    "write Rust code, `%%`, options and macros (`Name = pattern`), `%%`, and then the rules";

/// Lines that flex has above its first `%%`, where no Rust or Java line starts so.
const FLEX_DEFINITIONS: &[&str] = &["%{", "%option", "%top", "%x ", "%s ", "%x\t", "%s\t"];

impl Parser<'_> {
    /// `separator` is the first `%%`, and `has_second` says whether the parser came to another.
    pub(super) fn explain_layout(&mut self, separator: Span, has_second: bool) {
        let is_mistake = |found: &Diagnostic| found.is_error() && found.name() != "limit-exceeded";
        let unfinished = !has_second && !self.stopped;
        if !unfinished && !self.diagnostics.iter().any(is_mistake) {
            return;
        }
        let text = &self.sources.files[separator.file].text;
        let (above, below) = (&text[..separator.start], &text[separator.end..]);
        let second: Vec<&str> =
            below.lines().skip(1).take_while(|l| !l.starts_with("%%")).collect();
        let is_flex = above.lines().any(|l| FLEX_DEFINITIONS.iter().any(|d| l.starts_with(d)))
            || second.iter().any(|line| is_rule(line))
                && !second.iter().any(|line| is_declaration(line))
                && !(has_second && self.spec.rules.len() > 1);
        if is_flex {
            self.diagnostics = vec![flex_layout(separator, below)];
        } else if unfinished {
            self.diagnostics.retain(|found| found.is_error() && found.name() != "syntax");
            let error =
                Diagnostic::error("missing-section", "the spec has one `%%` line and needs two");
            self.diagnostics
                .push(error.label(separator, "options and macros start here").help(LAYOUT));
        }
        self.stopped |= is_flex;
    }
}

fn is_rule(line: &str) -> bool {
    line.trim_end().ends_with(['}', ';', '{']) && !line.trim_start().starts_with(['/', '*'])
}

/// Whether `line` starts as a directive or a macro does.
pub(crate) fn is_declaration(line: &str) -> bool {
    let name = identifier(line);
    line.strip_prefix('%')
        .is_some_and(|rest| rest.starts_with(|c: char| c.is_alphabetic() || c == '{'))
        || !name.is_empty() && line[name.len()..].trim_start_matches(is_blank).starts_with('=')
}

fn flex_layout(separator: Span, rules: &str) -> Diagnostic {
    let mut error = Diagnostic::error("flex-layout", "the spec is laid out for flex")
        .label(separator, "flex has its rules after this line")
        .note("lexgen, like JFlex, has code first, then options and macros, and rules last")
        .help("`lexgen import` turns a flex file into a spec")
        .help(LAYOUT);
    let mut seen = Vec::new();
    for word in rules.split(|c| !host::in_word(c)) {
        let rust = if word == "BEGIN" { rust_form("yybegin") } else { rust_form(word) };
        if let Some(rust) = rust.filter(|_| !seen.contains(&word)) {
            seen.push(word);
            error = error.help(format!("for `{word}`, write `{rust}`"));
        }
    }
    error
}
