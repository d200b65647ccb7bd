//! Patterns: how they are written, and what they match.

use std::collections::HashMap;
use std::fmt;

pub const LINE_ENDS: &str = "\n\x0b\x0c\r\u{85}\u{2028}\u{2029}";

/// The characters that fold together, other than plain pairs of ASCII.
const FOLDS: [&str; 5] = ["sSſ", "kK\u{212a}", "éÉ", "яЯ", "σςΣ"];

#[derive(Clone, Debug)]
pub enum Pattern {
    Text(String),
    Class { ranges: Vec<(char, char)>, negated: bool },
    Dot,
    LineEnd,
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat(Box<Pattern>, usize, Option<usize>),
    Not(Box<Pattern>),
    UpTo(Box<Pattern>),
}

impl Pattern {
    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    /// `members` is as between brackets, with ranges and a leading `^` but no escapes.
    pub fn class(members: &str) -> Self {
        let negated = members.starts_with('^');
        let characters: Vec<char> = members.chars().skip(negated.into()).collect();
        let (mut rest, mut ranges) = (&characters[..], Vec::new());
        while let [low, '-', high, after @ ..] | [low @ high, after @ ..] = rest {
            ranges.push((*low, *high));
            rest = after;
        }
        Self::Class { ranges, negated }
    }

    pub fn at_least(self, count: usize) -> Self {
        Self::Repeat(self.into(), count, None)
    }

    pub fn optional(self) -> Self {
        Self::Repeat(self.into(), 0, Some(1))
    }

    pub fn then(self, next: Self) -> Self {
        Self::Sequence(vec![self, next])
    }

    pub fn or(self, other: Self) -> Self {
        Self::Choice(vec![self, other])
    }

    pub fn matches_empty(&self) -> bool {
        !Subject::new(&[], false).ends(self, vec![0]).is_empty()
    }
}

/// `character` in each of its cases.
pub fn cases(character: char) -> Vec<char> {
    match FOLDS.iter().find(|forms| forms.contains(character)) {
        Some(forms) => forms.chars().collect(),
        None => vec![character.to_ascii_lowercase(), character.to_ascii_uppercase()],
    }
}

fn escaped(character: char) -> String {
    match character {
        _ if character.is_ascii_alphanumeric() => character.into(),
        _ if character.is_ascii_punctuation() => format!("\\{character}"),
        _ => format!("\\u{{{:x}}}", u32::from(character)),
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined =
            |parts: &[Self], by| parts.iter().map(Self::to_string).collect::<Vec<_>>().join(by);
        let range = |&(low, high): &(char, char)| match low == high {
            true => escaped(low),
            false => format!("{}-{}", escaped(low), escaped(high)),
        };
        match self {
            Self::Text(text) => write!(f, "\"{}\"", text.chars().map(escaped).collect::<String>()),
            Self::Class { ranges, negated } => {
                let members: String = ranges.iter().map(range).collect();
                write!(f, "[{}{members}]", if *negated { "^" } else { "" })
            }
            Self::Dot => write!(f, "."),
            Self::LineEnd => write!(f, "\\R"),
            Self::Sequence(parts) => write!(f, "({})", joined(parts, " ")),
            Self::Choice(parts) => write!(f, "({})", joined(parts, " | ")),
            Self::Repeat(inner, 0, None) => write!(f, "({inner}*)"),
            Self::Repeat(inner, 1, None) => write!(f, "({inner}+)"),
            Self::Repeat(inner, 0, Some(1)) => write!(f, "({inner}?)"),
            Self::Repeat(inner, min, None) => write!(f, "({inner}{{{min},}})"),
            Self::Repeat(inner, min, Some(max)) => write!(f, "({inner}{{{min},{max}}})"),
            Self::Not(inner) => write!(f, "(!{inner})"),
            Self::UpTo(inner) => write!(f, "(~{inner})"),
        }
    }
}

/// Text that patterns are tried on. Positions count characters.
pub struct Subject<'a> {
    text: &'a [char],
    caseless: bool,
    known: HashMap<(*const Pattern, usize), Vec<usize>>,
}

impl<'a> Subject<'a> {
    pub fn new(text: &'a [char], caseless: bool) -> Self {
        Self { text, caseless, known: HashMap::new() }
    }

    /// Each position where a match of `pattern` from one of `starts` ends, in rising order.
    pub fn ends(&mut self, pattern: &Pattern, starts: Vec<usize>) -> Vec<usize> {
        if starts.is_empty() {
            return starts;
        }
        let last = self.text.len();
        let mut ends = match pattern {
            Pattern::Text(text) => text.chars().fold(starts, |starts, wanted| {
                self.step(starts, |c| c == wanted || self.caseless && cases(wanted).contains(&c))
            }),
            Pattern::Class { ranges, negated } => {
                self.step(starts, |c| ranges.iter().any(|r| r.0 <= c && c <= r.1) != *negated)
            }
            Pattern::Dot => self.step(starts, |c| !LINE_ENDS.contains(c)),
            Pattern::LineEnd => {
                let pairs = self.step(self.step(starts.clone(), |c| c == '\r'), |c| c == '\n');
                [pairs, self.step(starts, |c| LINE_ENDS.contains(c))].concat()
            }
            Pattern::Sequence(parts) => parts.iter().fold(starts, |at, part| self.ends(part, at)),
            Pattern::Choice(parts) => {
                parts.iter().flat_map(|part| self.ends(part, starts.clone())).collect()
            }
            Pattern::Repeat(inner, min, max) => {
                let mut fresh = (0..*min).fold(starts, |at, _| self.ends(inner, at));
                let mut ends = fresh.clone();
                for _ in *min..max.unwrap_or(usize::MAX) {
                    fresh = self.ends(inner, fresh);
                    fresh.retain(|end| ends.binary_search(end).is_err());
                    if fresh.is_empty() {
                        break;
                    }
                    fresh
                        .iter()
                        .for_each(|&end| ends.insert(ends.partition_point(|&at| at < end), end));
                }
                ends
            }
            Pattern::Not(inner) => self.each_start(pattern, starts, |subject, start| {
                let matched = subject.ends(inner, vec![start]);
                (start..=last).filter(|end| matched.binary_search(end).is_err()).collect()
            }),
            // JFlex defines `~r` as `!([^]* r [^]*) r`.
            Pattern::UpTo(inner) => self.each_start(pattern, starts, |subject, start| {
                let first = subject.ends(inner, (start..=last).collect()).first().copied();
                subject.ends(inner, (start..first.unwrap_or(start)).collect())
            }),
        };
        ends.sort_unstable();
        ends.dedup();
        ends
    }

    fn step(&self, mut positions: Vec<usize>, takes: impl Fn(char) -> bool) -> Vec<usize> {
        positions.retain_mut(|at| {
            *at += 1;
            self.text.get(*at - 1).is_some_and(|&c| takes(c))
        });
        positions
    }

    /// The union of `ends_from` over `starts`, worked out once for each start of `pattern`.
    fn each_start(
        &mut self,
        pattern: &Pattern,
        starts: Vec<usize>,
        ends_from: impl Fn(&mut Self, usize) -> Vec<usize>,
    ) -> Vec<usize> {
        let mut is_end = vec![false; self.text.len() + 1];
        for start in starts {
            let key = (std::ptr::from_ref(pattern), start);
            if !self.known.contains_key(&key) {
                let ends = ends_from(self, start);
                self.known.insert(key, ends);
            }
            self.known[&key].iter().for_each(|&end| is_end[end] = true);
        }
        (0..is_end.len()).filter(|&end| is_end[end]).collect()
    }
}
