//! `(?&name)`. It is replaced as text, so the flags around it apply inside it.
//!
//! With `subpattern hex = "[a-f]"`, logos reads `(?i)(?&hex)+` as `(?i)(?u:[a-f])+`, which also
//! matches `F`. It does the same inside a class, so `[_(?&hex)]` holds `_`, the letters, and each
//! character of `(?u:)` as well. In `#[derive(Lexer)]` a class holds no subpattern.

use std::collections::HashMap;

use regex_syntax::hir::Hir;

use super::dialect::Dialect;
use super::regex::{self, Flags};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::{Limit, Limits};

struct Subpattern {
    /// A group, with no `(?&name)` left in it.
    text: String,
    span: Span,
    used: bool,
}

pub(super) struct Subpatterns {
    by_name: HashMap<String, Subpattern>,
    dialect: Dialect,
    limits: Limits,
    /// The bytes that have been put in so far.
    size: usize,
}

impl Subpatterns {
    pub fn new(dialect: Dialect, limits: Limits) -> Self {
        Self { by_name: HashMap::new(), dialect, limits, size: 0 }
    }

    /// Returns the tree, for `{name}` in a `pattern`.
    pub fn define(
        &mut self,
        name: &str,
        text: &str,
        span: Span,
        flags: Flags,
    ) -> Result<Hir, Diagnostic> {
        let body = self.expand(text, span)?;
        let pattern = regex::parse(&body, span, flags, &self.limits)?;
        // The line break ends a comment that `(?x)` may have left open; `(?x)` then ignores it.
        // logos has no such care, and in a class these would be members.
        let end = if self.dialect == Dialect::Lexgen && body.contains('#') { "(?x)\n" } else { "" };
        let modes = match (self.dialect, flags.unicode) {
            (Dialect::Lexgen, true) => "u-x",
            (Dialect::Lexgen, false) => "-ux",
            (Dialect::Logos, true) => "u",
            (Dialect::Logos, false) => "-u",
        };
        let text = format!("(?{modes}:{body}{end})");
        self.by_name.insert(name.into(), Subpattern { text, span, used: false });
        Ok(pattern)
    }

    /// Whether a regex has used the subpattern whose text is at `span`.
    pub fn is_used(&self, span: Option<Span>) -> bool {
        self.by_name.values().any(|known| known.used && Some(known.span) == span)
    }

    pub fn expand(&mut self, text: &str, span: Span) -> Result<String, Diagnostic> {
        let (mut expanded, mut rest) = (String::new(), text);
        while let Some((before, name, after)) = next_use(rest, self.dialect) {
            let Some(known) = self.by_name.get_mut(name) else {
                let mut names: Vec<&str> = self.by_name.keys().map(String::as_str).collect();
                names.sort_unstable();
                let message = format!("there is no subpattern `{name}`");
                return Err(Diagnostic::error("undefined-macro", message)
                    .at(span)
                    .note("a subpattern can use only those that are defined before it")
                    .suggest(name, names));
            };
            known.used = true;
            self.size += known.text.len();
            self.limits.check(Limit::PatternSize, self.size).map_err(|exceeded| {
                exceeded.diagnostic("with its subpatterns written out, the derive").at(span)
            })?;
            expanded.extend([before, &known.text]);
            rest = after;
        }
        Ok(expanded + rest)
    }
}

/// Splits `text` around the name in its first `(?&name)` that is not escaped.
fn next_use(text: &str, dialect: Dialect) -> Option<(&str, &str, &str)> {
    let (mut rest, mut open_classes) = (text, 0);
    loop {
        if let Some((name, after)) = rest.strip_prefix("(?&").and_then(|it| it.split_once(')')) {
            let is_name = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
            if open_classes == 0 || dialect == Dialect::Logos && is_name {
                return Some((&text[..text.len() - rest.len()], name, after));
            }
        }
        let mut chars = rest.chars();
        match chars.next()? {
            '\\' => _ = chars.next(),
            '[' => {
                open_classes += 1;
                // A bracket that comes first is a member.
                let members = chars.as_str().strip_prefix('^').unwrap_or(chars.as_str());
                chars = members.strip_prefix(']').unwrap_or(members).chars();
            }
            ']' if open_classes > 0 => open_classes -= 1,
            _ => {}
        }
        rest = chars.as_str();
    }
}
