//! Code as a list of words, numbers, literals and operators.

use std::ops::Range;

use super::Language;
use crate::base::host::{self, Piece};

const OPERATORS: &[&str] = &[
    "<<=", ">>=", "->", "::", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+=",
    "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##",
];

#[derive(Clone, Debug)]
pub(crate) struct Lexeme {
    pub text: String,
    /// Its place in the code. For what a macro supplied, the place of the macro's use.
    pub range: Range<usize>,
    pub from_macro: bool,
}

impl Lexeme {
    pub fn is_word(&self) -> bool {
        self.text.starts_with(|c: char| c.is_alphabetic() || c == '_')
    }

    /// The same place with other text.
    pub fn with_text(&self, text: &str) -> Self {
        Self { text: text.into(), ..self.clone() }
    }
}

/// The lexemes of `code`, and the places of its comments.
pub(crate) fn lexemes(code: &str) -> (Vec<Lexeme>, Vec<Range<usize>>) {
    let (mut lexemes, mut comments, mut end) = (Vec::new(), Vec::new(), 0);
    for (piece, range) in host::pieces(code, false) {
        let rest = &code[range.start..];
        if piece == Piece::Comment {
            comments.push(range);
        } else if range.start >= end {
            let operator = OPERATORS.iter().find(|operator| rest.starts_with(**operator));
            end = range.start + operator.map_or(number_len(rest), |op| op.len()).max(range.len());
            let range = range.start..end;
            lexemes.push(Lexeme { text: code[range.clone()].into(), range, from_macro: false });
        }
    }
    (lexemes, comments)
}

/// The length of the number that `code` starts with, such as `1.5e-3f`, or 0.
fn number_len(code: &str) -> usize {
    if !code.strip_prefix('.').unwrap_or(code).starts_with(|c: char| c.is_ascii_digit()) {
        return 0;
    }
    let ends = |&(at, c): &(usize, char)| {
        let is_sign = matches!(c, '+' | '-') && code[..at].ends_with(['e', 'E']);
        !host::in_word(c) && c != '.' && !is_sign
    };
    code.char_indices().find(ends).map_or(code.len(), |(at, _)| at)
}

pub(crate) fn texts(lexemes: &[Lexeme]) -> Vec<&str> {
    lexemes.iter().map(|lexeme| lexeme.text.as_str()).collect()
}

/// The index of the first lexeme outside all brackets that is `wanted`. A closing bracket counts as
/// outside the pair that it closes.
pub(crate) fn find_outside(lexemes: &[Lexeme], wanted: impl Fn(&str) -> bool) -> Option<usize> {
    let mut depth = 0_i64;
    lexemes.iter().position(|Lexeme { text, .. }| {
        depth -= i64::from(matches!(text.as_str(), ")" | "]" | "}"));
        let found = depth <= 0 && wanted(text);
        depth += i64::from(matches!(text.as_str(), "(" | "[" | "{"));
        found
    })
}

/// What is between `opener`, which `lexemes` must start with, and its partner; and what follows.
pub(crate) fn bracketed<'l>(
    lexemes: &'l [Lexeme],
    opener: &str,
) -> Option<(&'l [Lexeme], &'l [Lexeme])> {
    lexemes.first().filter(|first| first.text == opener)?;
    let closer = find_outside(lexemes, |text| matches!(text, ")" | "]" | "}"))?;
    Some((&lexemes[1..closer], &lexemes[closer + 1..]))
}

/// The parts between the commas that are outside all brackets.
pub(crate) fn split_commas(mut lexemes: &[Lexeme]) -> Vec<&[Lexeme]> {
    let mut parts = Vec::new();
    while let Some(comma) = find_outside(lexemes, |text| text == ",") {
        parts.push(&lexemes[..comma]);
        lexemes = &lexemes[comma + 1..];
    }
    parts.extend(Some(lexemes).filter(|last| !last.is_empty() || !parts.is_empty()));
    parts
}

/// What a string or character literal holds: bytes in C, and UTF-8 in Java.
pub(crate) fn unescape(literal: &str, language: Language) -> Option<Vec<u8>> {
    let inside = literal.get(1..)?.strip_suffix(literal.chars().next()?)?;
    let (mut chars, mut bytes) = (inside.chars().peekable(), Vec::new());
    while let Some(c) = chars.next() {
        let code = match (c, chars.peek()) {
            // It stands for a byte that could not be decoded.
            (char::REPLACEMENT_CHARACTER | '\n', _) => return None,
            ('\\', Some(&escape)) => {
                let (radix, most) = match escape {
                    '0'..='7' => (8, 3),
                    'x' if language == Language::C => (16, 7),
                    'u' if language == Language::Java => (16, 4),
                    _ => (0, 0),
                };
                chars.next_if(|_| radix != 8);
                let digits = std::iter::from_fn(|| chars.next_if(|c| c.is_digit(radix)));
                match radix {
                    0 => b"\x07\x08\t\n\x0b\x0c\r\\'\"?"["abtnvfr\\'\"?".find(escape)?].into(),
                    _ => u32::from_str_radix(&digits.take(most).collect::<String>(), radix).ok()?,
                }
            }
            _ => {
                bytes.extend(c.encode_utf8(&mut [0; 4]).bytes());
                continue;
            }
        };
        match language {
            Language::C => bytes.push(code.try_into().ok()?),
            Language::Java => bytes.extend(char::from_u32(code)?.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    Some(bytes)
}
