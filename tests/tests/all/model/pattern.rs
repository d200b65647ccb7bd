//! Patterns, and how they are written.

use std::fmt;

use super::subject::Subject;

pub const LINE_ENDS: &str = "\n\x0b\x0c\r\u{85}\u{2028}\u{2029}";

/// The characters that fold together, other than plain pairs in Latin-1.
const FOLDS: [&str; 7] = ["sSſ", "kK\u{212a}", "яЯ", "σςΣ", "µμΜ", "åÅ\u{212b}", "ßẞ"];

#[derive(Clone, Debug)]
pub enum Pattern {
    Text(String),
    Class {
        ranges: Vec<(char, char)>,
        negated: bool,
    },
    Dot,
    LineEnd,
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat(Box<Pattern>, usize, Option<usize>),
    Not(Box<Pattern>),
    UpTo(Box<Pattern>),
    /// `(?i: r)`, or `(?-i: r)` for `false`.
    Case(bool, Box<Pattern>),
    EndOfInput,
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

    /// The length of every match, if its form shows that there is only one.
    fn length(&self) -> Option<usize> {
        match self {
            Self::Text(text) => Some(text.chars().count()),
            Self::Class { .. } | Self::Dot => Some(1),
            Self::EndOfInput => Some(0),
            Self::Case(_, inner) => inner.length(),
            Self::Sequence(parts) => parts.iter().map(Self::length).sum(),
            Self::Choice(parts) => {
                parts[0].length().filter(|&len| parts.iter().all(|part| part.length() == Some(len)))
            }
            Self::Repeat(inner, min, max) if *max == Some(*min) => Some(inner.length()? * min),
            Self::LineEnd | Self::Repeat(..) | Self::Not(_) | Self::UpTo(_) => None,
        }
    }

    /// Its alternatives with their lengths, if each has only one.
    pub fn fixed_choices(&self) -> Option<Vec<(&Self, usize)>> {
        match self {
            Self::LineEnd => Some(vec![(self, 1), (self, 2)]),
            Self::Choice(parts) => {
                Some(parts.iter().map(Self::fixed_choices).collect::<Option<Vec<_>>>()?.concat())
            }
            _ => Some(vec![(self, self.length()?)]),
        }
    }

    pub fn matches_empty(&self) -> bool {
        !Subject::new(&[], false).ends(self, vec![0]).is_empty()
    }
}

/// `character` in each of its cases.
pub fn cases(character: char) -> Vec<char> {
    match FOLDS.iter().find(|forms| forms.contains(character)) {
        Some(forms) => forms.chars().collect(),
        None => character.to_lowercase().chain(character.to_uppercase()).collect(),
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
            Self::Case(true, inner) => write!(f, "(?i: {inner})"),
            Self::Case(false, inner) => write!(f, "(?-i: {inner})"),
            Self::EndOfInput => write!(f, "<<EOF>>"),
        }
    }
}
