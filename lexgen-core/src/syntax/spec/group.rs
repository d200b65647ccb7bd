//! Parentheses: `(r)`, `(?<name> r)`, `(?i: r)` and `(?-i: r)`.

use super::parser::{Fallible, Parser};
use super::pattern::Enclosure;
use super::{Pattern, PatternKind};
use crate::base::diagnostic::Diagnostic;
use crate::base::unicode;

/// Rust has no local of these names, even as a raw identifier.
const RESERVED: &[&str] = &["_", "self", "Self", "super", "crate"];

/// What follows the `(`.
enum Opening {
    Plain,
    Capture(String),
    Case { folds: bool },
}

impl Parser<'_> {
    pub(super) fn group(&mut self, depth: usize) -> Fallible<Pattern> {
        let opener = self.cursor.take(1);
        let opening = self.opening()?;
        let inner = self.union(Enclosure::Parentheses, depth + 1)?;
        if !self.eat_token(')', Enclosure::Parentheses)? {
            return Err(Diagnostic::error("unclosed-group", "this `(` is never closed")
                .label(opener, "opened here")
                .help("add `)`, or write `\"(\"` to match a parenthesis")
                .note("a line that starts with a plain character ends a pattern, and `/` and `$` cannot stand in a group"));
        }
        let kind = match opening {
            Opening::Plain => {
                return Ok(Pattern { span: self.cursor.since(opener.start), ..inner });
            }
            Opening::Capture(name) => PatternKind::Capture(name, Box::new(inner)),
            Opening::Case { folds } => PatternKind::Case { folds, inner: Box::new(inner) },
        };
        self.node(kind, opener.start)
    }

    fn opening(&mut self) -> Fallible<Opening> {
        let start = self.cursor.at;
        if !self.cursor.sees("?") || self.cursor.eat("?:") {
            Ok(Opening::Plain)
        } else if self.cursor.eat("?i:") {
            Ok(Opening::Case { folds: true })
        } else if self.cursor.eat("?-i:") {
            Ok(Opening::Case { folds: false })
        } else if ["?=", "?!", "?<=", "?<!"].iter().any(|look| self.cursor.eat(look)) {
            Err(Diagnostic::error("syntax", "a group cannot look ahead or behind")
                .at(self.cursor.since(start))
                .help("`a / b` matches `a` only before `b`; a lexical state can tell what came before"))
        } else if self.cursor.eat("?<") || self.cursor.eat("?P<") {
            self.group_name().map(Opening::Capture)
        } else {
            Err(self
                .unexpected("a pattern")
                .help("to match `?`, write `\"?\"`")
                .note("the special groups are `(?<name> r)`, `(?i: r)` and `(?-i: r)`"))
        }
    }

    fn group_name(&mut self) -> Fallible<String> {
        let span = self.cursor.take_while(|c| c.is_alphanumeric() || c == '_');
        let name = self.cursor.slice(span).to_owned();
        if name.is_empty() {
            return Err(self.unexpected("the group's name"));
        }
        if RESERVED.contains(&name.as_str()) || !is_rust_identifier(&name) {
            return Err(Diagnostic::error("capture", format!("a group cannot be called `{name}`"))
                .at(span)
                .note("its name becomes a local variable of the action"));
        }
        if self.cursor.eat(">") {
            Ok(name)
        } else {
            Err(self.unexpected("`>` after the group's name"))
        }
    }
}

/// `name` has only letters, digits and `_`, but Rust does not take all of those, such as `²`.
fn is_rust_identifier(name: &str) -> bool {
    name.char_indices().all(|(at, c)| match c.is_ascii() {
        true => at > 0 || !c.is_ascii_digit(),
        false => {
            let property = if at == 0 { "XID_Start" } else { "XID_Continue" };
            unicode::property(property).is_some_and(|set| set.contains(c.into()))
        }
    })
}
