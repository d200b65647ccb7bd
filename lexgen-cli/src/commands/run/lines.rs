//! How `lexgen run` prints one match.

use std::ops::Range;

use lexgen_core::cli_support::{self, json, printable};
use lexgen_core::{Compiled, Match};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Jsonl,
}

/// The input, as the scanner sees it.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    pub is_text: bool,
}

impl Input<'_> {
    /// A part of it as a JSON string. Where it is not text, each byte is shown as the character of
    /// the same number, which loses nothing.
    pub fn quote(self, span: Range<usize>) -> String {
        let part = self.bytes.get(span).unwrap_or_default();
        match self.is_text {
            true => json::string(&String::from_utf8_lossy(part)),
            false => json::string(&part.iter().copied().map(char::from).collect::<String>()),
        }
    }

    /// The JSON fields that say where a match is, and what its text is.
    pub fn fields(
        self,
        span: Range<usize>,
        line: usize,
        column: usize,
    ) -> [(&'static str, String); 5] {
        [
            ("start", span.start.to_string()),
            ("end", span.end.to_string()),
            ("line", line.to_string()),
            ("column", column.to_string()),
            ("text", self.quote(span)),
        ]
    }
}

pub fn json_line(found: &Match, input: Input) -> String {
    let groups = found.captures.iter().map(|group| {
        let span = group.span.as_ref().map(|span| json::array([span.start, span.end]));
        (group.name.as_str(), json::or_null(span))
    });
    let captures = (!found.captures.is_empty()).then(|| ("captures", json::object(groups)));
    let fields = [("rule", json::or_null(found.rule)), ("state", json::string(found.state))];
    let place = input.fields(found.span.clone(), found.line, found.column);
    json::object(fields.into_iter().chain(place).chain(captures))
}

/// The text format: place, state, rule, the rule's pattern, text, groups.
pub struct Columns {
    patterns: Vec<String>,
    state_width: usize,
    pattern_width: usize,
}

impl Columns {
    const WIDEST_PATTERN: usize = 24;

    pub fn of(compiled: &Compiled) -> Self {
        let shorten = |pattern: &str| {
            let pattern = printable(&pattern.split_whitespace().collect::<Vec<_>>().join(" "));
            match pattern.chars().nth(Self::WIDEST_PATTERN) {
                Some(_) => format!("{pattern:.0$}...", Self::WIDEST_PATTERN - 3),
                None => pattern,
            }
        };
        let patterns: Vec<_> = cli_support::patterns(compiled).map(shorten).collect();
        let width = |text: &str| text.chars().count();
        Self {
            state_width: compiled.states().map(width).max().unwrap_or(0),
            pattern_width: patterns.iter().map(|pattern| width(pattern)).max().unwrap_or(0),
            patterns,
        }
    }

    pub fn line(&self, found: &Match, input: Input) -> String {
        let Self { state_width, pattern_width, .. } = *self;
        let (rule, pattern) = match found.rule {
            Some(rule) => (format!("rule {rule}"), self.patterns[rule - 1].as_str()),
            None => ("no rule".into(), ""),
        };
        let place = format!("{}:{}", found.line, found.column);
        let (state, text) = (found.state, input.quote(found.span.clone()));
        let groups = found.captures.iter().map(|group| {
            let text = group.span.clone().map_or("none".into(), |span| input.quote(span));
            format!("  {}={text}", group.name)
        });
        let groups: String = groups.collect();
        format!(
            "{place:<7} {state:<state_width$}  {rule:<8} {pattern:<pattern_width$}  {text}{groups}"
        )
    }
}
