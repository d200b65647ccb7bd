//! Patterns in the spec's syntax, read by the generator's own parser.

use super::parsed::ParsedPattern;
use super::term::Term;
use crate::automata::regex::{Kind, Regex};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Sources, Span};
use crate::base::limits::Limits;
use crate::fa::letters;
use crate::fa::settings::Settings;
use crate::syntax::lower::Lowering;
use crate::syntax::spec;
use crate::{Diagnostic, Error};

pub(super) fn parse(name: &str, text: &str, limits: &Limits) -> Result<ParsedPattern, Error> {
    ParsedPattern::by(name, text, limits, |sources, found| {
        in_spec_syntax(sources, 0, limits, found)
    })
}

/// The generator's parser knows no symbols, so it is given their characters in place of the names.
pub(super) fn parse_with_symbols(
    name: &str,
    text: &str,
    settings: &Settings,
) -> Result<ParsedPattern, Error> {
    let Settings { symbols, limits, .. } = settings;
    if symbols.is_empty() {
        return parse(name, text, limits);
    }
    let (mut translated, mut rest, mut in_count) = (String::new(), text, false);
    while let Some(next) = rest.chars().next() {
        in_count = next == '{' || in_count && next != '}';
        let symbol = symbols.at_start(rest).filter(|_| !in_count);
        let (letter, length) = symbol.unwrap_or((next, next.len_utf8()));
        translated.extend((!letter.is_whitespace()).then_some(letter));
        rest = &rest[length..];
    }
    parse(name, &translated, limits).map_err(|error| {
        error.as_cause_of(Diagnostic::error("syntax", format!("`{text}` is not a pattern"))).into()
    })
}

fn in_spec_syntax(
    sources: &mut Sources,
    file: usize,
    limits: &Limits,
    found: &mut Vec<Diagnostic>,
) -> Option<ParsedPattern> {
    let (pattern, diagnostics) = spec::parse_pattern(sources, file, *limits);
    found.extend(diagnostics);
    let text = &sources.files[file].text;
    let whole = Span { file, start: 0, end: text.len() };
    let mut lowering = Lowering::new(&[], false, *limits);
    let rule = lowering.rule(&pattern?, whole);
    found.extend(lowering.finish(false));
    if rule.at_line_start || rule.tail.is_some() {
        let message = "`^`, `$` and `/` look outside a word, so they work only in a scanner";
        let help = "to match the character, put `\\` before it";
        found.push(Diagnostic::error("context", message).at(whole).help(help));
    }
    if found.iter().any(Diagnostic::is_error) {
        return None;
    }
    if let Some(symbol) = text.chars().find(|c| "εϵλ∅∪Σ".contains(*c) && !text.contains(['[', '"']))
    {
        let message = format!("`{symbol}` is a plain letter in the spec's syntax");
        let help =
            format!("use `--textbook` for its usual meaning, or `[{symbol}]` for the letter");
        found.push(Diagnostic::warning("textbook-symbol", message).help(help));
    }
    let sets = Regex::nodes([&rule.head]).filter_map(|node| match node.kind() {
        Kind::Set(set) => Some(set),
        _ => None,
    });
    let mentioned = letters::mentioned(sets);
    Some(ParsedPattern { term: lower(&rule.head), mentioned, warnings: Vec::new() })
}

/// Writes out `+`, `?`, counts and `~`.
fn lower(regex: &Regex) -> Term {
    match regex.kind() {
        Kind::Set(set) => Term::letters(set.clone()),
        Kind::Concat(parts) => Term::concat(parts.iter().map(lower).collect()),
        Kind::Union(parts) => Term::union(parts.iter().map(lower).collect()),
        &Kind::Repeat { ref inner, min, max } => {
            let inner = lower(inner);
            let mut parts = vec![inner.clone(); min];
            match max {
                Some(max) => parts.resize(max, Term::union(vec![inner, Term::epsilon()])),
                None => parts.push(inner.star()),
            }
            Term::concat(parts)
        }
        Kind::Not(inner) => lower(inner).complement(),
        Kind::UpTo(inner) => {
            let (inner, anything) = (lower(inner), Term::letters(CharSet::any()).star());
            let holding = Term::concat(vec![anything.clone(), inner.clone(), anything]);
            Term::concat(vec![holding.complement(), inner])
        }
    }
}
