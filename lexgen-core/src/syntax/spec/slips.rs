//! Patterns that are valid, but almost surely do not say what their author meant.
//!
//! With the macro `DIGIT`, the pattern `DIGIT+` is five letters and a repeat. Only the whole spec
//! tells that, so these checks read the finished syntax tree, together with the text of each node.

use std::collections::HashSet;

use super::class_slips::class_slip;
use super::cursor::{is_blank, leading};
use super::{Macro, Pattern, PatternKind, Spec};
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Sources, Span};
use crate::base::host::in_word;

pub(super) fn slips(spec: &Spec, sources: &Sources) -> Vec<Diagnostic> {
    let macros = spec.macros.iter().map(|it| it.name.as_str()).collect();
    let is_text = !spec.settings.input.is_bytes();
    let mut finder = Finder { sources, macros, is_text, found: Vec::new() };
    for definition in &spec.macros {
        finder.visit(&definition.pattern, &definition.name);
        finder.add(finder.hash_comment(&definition.pattern));
    }
    finder.add(finder.semicolons(&spec.macros));
    for pattern in spec.rules.iter().filter_map(|rule| rule.pattern.as_ref()) {
        let last = pattern.tail.as_ref().unwrap_or(&pattern.head);
        finder.add(finder.joined_rules(&pattern.head).or_else(|| finder.arrow(last)));
        [&pattern.head].into_iter().chain(&pattern.tail).for_each(|it| finder.visit(it, ""));
    }
    finder.found
}

struct Finder<'a> {
    sources: &'a Sources,
    macros: HashSet<&'a str>,
    is_text: bool,
    found: Vec<Diagnostic>,
}

/// The parts of each alternative of `pattern` that is a sequence outside any parentheses.
fn outer_sequences(pattern: &Pattern) -> Vec<&[Pattern]> {
    let is_bare = |parts: &[Pattern]| parts[0].span.start == pattern.span.start;
    match &pattern.kind {
        PatternKind::Concat(parts) if is_bare(parts) => vec![parts],
        PatternKind::Union(all) if is_bare(all) => all.iter().flat_map(outer_sequences).collect(),
        _ => Vec::new(),
    }
}

impl<'a> Finder<'a> {
    fn add(&mut self, slip: Option<Diagnostic>) {
        self.found.extend(slip.filter(|_| self.found.len() < ENOUGH_FINDINGS));
    }

    fn text(&self, pattern: &Pattern) -> &'a str {
        self.sources.text(pattern.span)
    }

    /// The text of the file before `span`, and from its start on.
    fn around(&self, span: Span) -> (&'a str, &'a str) {
        self.sources.files[span.file].text.split_at(span.start)
    }

    /// `owner` is the macro that `pattern` stands in, or `""`.
    fn visit(&mut self, pattern: &Pattern, owner: &str) {
        match &pattern.kind {
            PatternKind::Literal(string) => {
                self.add(self.macro_as_text(pattern, owner));
                self.add(self.utf_8_bytes(string, pattern.span));
            }
            PatternKind::Class(_) => self.add(class_slip(self.text(pattern), pattern.span)),
            PatternKind::Union(parts) => parts.iter().for_each(|part| self.visit(part, owner)),
            PatternKind::Concat(parts) => {
                self.add(parts.windows(3).find_map(|three| self.decimal_point(three)));
                self.add(self.unquoted_utf_8_bytes(parts));
                parts.iter().for_each(|part| self.visit(part, owner));
            }
            PatternKind::Not(_) | PatternKind::UpTo(_)
                if matches!(self.text(pattern), "!=" | "~=") =>
            {
                let text = self.text(pattern);
                let message = format!("the `{}` of `{text}` is an operator", &text[..1]);
                let warning = Diagnostic::warning("unquoted-operator", message).at(pattern.span);
                self.add(Some(
                    warning.help(format!(r#"to match the two signs, write `"{text}"`"#)),
                ));
            }
            PatternKind::Repeat { inner, .. }
            | PatternKind::Not(inner)
            | PatternKind::UpTo(inner)
            | PatternKind::Capture(_, inner)
            | PatternKind::Case { inner, .. } => self.visit(inner, owner),
            PatternKind::Newline | PatternKind::Macro(_) | PatternKind::EndOfInput => {}
        }
    }

    /// `DIGIT` or `"{DIGIT}"` for `{DIGIT}`. A macro of one letter, such as `E`, proves nothing.
    fn macro_as_text(&self, literal: &Pattern, owner: &str) -> Option<Diagnostic> {
        let (before, rest) = self.around(literal.span);
        let quoted = self.text(literal).strip_prefix("\"{").and_then(|it| it.strip_suffix("}\""));
        let (name, span) = match quoted {
            Some(name) => (name, literal.span),
            None if before.ends_with(in_word) => return None,
            None => {
                let name = leading(rest, in_word);
                (name, literal.span.part(0..name.len()))
            }
        };
        (name.len() > 1 && name != owner && self.macros.contains(name)).then(|| {
            let message = format!("this matches the letters of `{name}`, and not that macro");
            let help = match quoted {
                Some(_) => format!(
                    r#"for the macro, remove the quotes; for the text, write `"\{{{name}}}"`"#
                ),
                None => format!(r#"for the macro, write `{{{name}}}`; for the text, `"{name}"`"#),
            };
            Diagnostic::warning("macro-as-text", message).at(span).help(help)
        })
    }

    /// `"\xC3\xB1"` for `ñ`, as flex needs it.
    fn utf_8_bytes(&self, string: &[u32], span: Span) -> Option<Diagnostic> {
        let is_doubtful =
            self.is_text && string.len() > 1 && self.sources.text(span).contains(r"\x");
        let bytes = is_doubtful.then(|| string.iter().map(|&c| u8::try_from(c).ok()))?;
        let text = String::from_utf8(bytes.collect::<Option<_>>()?).ok()?;
        let escape = text.chars().find(|c| !c.is_ascii())?.escape_unicode();
        let message = "these are bytes of UTF-8, but a scanner of text matches characters";
        let help = format!("write the character, as in `{escape}`, or scan with `%input bytes`");
        Some(Diagnostic::warning("latin-1", message).at(span).help(help))
    }

    fn unquoted_utf_8_bytes(&self, parts: &[Pattern]) -> Option<Diagnostic> {
        let byte = |part: &Pattern| match &part.kind {
            PatternKind::Literal(string) if self.text(part).starts_with(r"\x") => Some(string[0]),
            _ => None,
        };
        parts.split(|part| byte(part).is_none()).find_map(|run| {
            let span = run.first()?.span.to(run.last()?.span);
            self.utf_8_bytes(&run.iter().filter_map(byte).collect::<Vec<_>>(), span)
        })
    }

    /// `[0-9]+ . [0-9]+`.
    fn decimal_point(&self, three: &[Pattern]) -> Option<Diagnostic> {
        let is_digits = |part: &Pattern| {
            let starts = |start: &&str| {
                self.text(part).get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start))
            };
            ["[0-9]", "[:digit:]", "{digit}", "{digits}"].iter().any(starts)
                || self.text(part).starts_with(r"\d")
        };
        (self.text(&three[1]) == "." && is_digits(&three[0]) && is_digits(&three[2])).then(|| {
            Diagnostic::warning("unquoted-operator", "this `.` matches any character")
                .at(three[1].span)
                .help(r#"for a decimal point, write `"."`"#)
        })
    }

    /// A rule without an action, whose pattern goes on into the rule under it. A pattern that is
    /// meant to go on has its later lines indented.
    fn joined_rules(&self, head: &Pattern) -> Option<Diagnostic> {
        let file = &self.sources.files[head.span.file];
        let mut pairs = outer_sequences(head).into_iter().flat_map(|parts| parts.windows(2));
        let pair =
            pairs.find(|pair| file.line(pair[0].span.end) < file.line(pair[1].span.start))?;
        let indent = |span: Span| leading(&file.text[file.line_range(span.start)], is_blank).len();
        // The `;` of `a { };` has a warning of its own.
        let is_separator = matches!(self.sources.text(head.span.to(pair[0].span)), ";" | ",");
        (!is_separator && indent(pair[1].span) <= indent(head.span)).then(|| {
            let message = "this line has no action, so its pattern goes on into the next line";
            Diagnostic::warning("joined-rules", message)
                .at(head.span.to(pair[0].span))
                .label(pair[1].span, "this is part of the same pattern")
                .help("end the line with an action, with `{ }` to skip the text, or with `|` to share the next action")
                .help("if it is one pattern, indent its later lines")
        })
    }

    /// `"if" => { .. }`, as in a `match`.
    fn arrow(&self, pattern: &Pattern) -> Option<Diagnostic> {
        let text = self.text(pattern);
        let before = text.strip_suffix(" =>").or(text.strip_suffix(" ->"))?;
        (!before.trim_end().ends_with('|')).then(|| {
            Diagnostic::warning("stray-separator", "this arrow is part of the pattern")
                .at(pattern.span.part(text.len() - 2..text.len()))
                .help("remove it: nothing stands between a pattern and its action")
        })
    }

    /// `Digit = [0-9] # one digit`.
    fn hash_comment(&self, pattern: &Pattern) -> Option<Diagnostic> {
        let parts = outer_sequences(pattern).pop()?;
        let hash = parts.iter().skip(1).find(|part| self.text(part) == "#")?;
        let (before, _) = self.around(hash.span);
        let words = self.sources.text(hash.span.to(pattern.span)).strip_prefix("# ")?;
        let is_prose = words.chars().all(|c| c.is_alphanumeric() || " ,.'-".contains(c));
        (before.ends_with(is_blank) && is_prose).then(|| {
            Diagnostic::warning("stray-separator", "`#` starts no comment, so this is matched too")
                .at(hash.span.to(pattern.span))
                .help(r##"start a comment with `//`, or write `"#"` for the character"##)
        })
    }

    /// A `;` after every macro, as in re2c. An entity such as `&[a-z]+;` does end in one.
    fn semicolons(&self, macros: &[Macro]) -> Option<Diagnostic> {
        let is_closed = |it: &Macro| {
            let text = self.text(&it.pattern);
            let before = text.strip_suffix(';').unwrap_or_default().trim_end();
            before.ends_with([']', ')', '}', '"', '*', '+', '?']) && !text.contains('&')
        };
        let span = macros.first().filter(|_| macros.iter().all(is_closed))?.pattern.span;
        let warning = Diagnostic::warning("stray-separator", "this `;` is part of the macro");
        let help = r#"remove the `;` from each macro, or write `";"` for the character"#;
        Some(warning.at(Span { start: span.end - 1, ..span }).help(help))
    }
}
