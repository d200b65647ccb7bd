//! flex's patterns, written for a spec.

use std::collections::HashMap;

use crate::syntax::flex_layout::{Brackets, ClassOperator, Token};

pub(super) struct PatternWriter<'a> {
    /// Whether the spec says `%caseless`.
    pub caseless: bool,
    /// The spec's name for each definition.
    pub macros: &'a HashMap<&'a str, String>,
}

impl PatternWriter<'_> {
    pub fn pattern(&self, tokens: &[Token]) -> String {
        tokens.iter().map(|token| self.token(token)).collect()
    }

    fn token(&self, token: &Token) -> String {
        match token {
            Token::Text { bytes, quoted, caseless } => self.text(bytes, *quoted, *caseless),
            Token::Class(chain) => class(chain),
            Token::Macro(name) => format!("{{{}}}", self.macros[name.as_str()]),
            Token::Open => "(".into(),
            Token::Close => ")".into(),
            Token::Or => "|".into(),
            Token::Repeat(0, None) => "*".into(),
            Token::Repeat(1, None) => "+".into(),
            Token::Repeat(0, Some(1)) => "?".into(),
            Token::Repeat(min, None) => format!("{{{min},}}"),
            Token::Repeat(min, Some(max)) if min == max => format!("{{{min}}}"),
            Token::Repeat(min, Some(max)) => format!("{{{min},{max}}}"),
            Token::LineStart => "^".into(),
            Token::LineEnd => r"/\n".into(),
            Token::Context => "/".into(),
        }
    }

    /// `%caseless` leaves classes alone, and folds more than ASCII. So a byte that it would get
    /// wrong is written as a class.
    fn text(&self, bytes: &[u8], quoted: bool, caseless: bool) -> String {
        let needs_class = |byte: &u8| match byte.is_ascii_alphabetic() {
            true => caseless != self.caseless,
            false => self.caseless && !byte.is_ascii(),
        };
        let part = |run: &[u8]| match *run {
            [byte] if needs_class(&byte) && caseless && byte.is_ascii() => {
                let letter = char::from(byte);
                format!("[{}{}]", letter.to_ascii_lowercase(), letter.to_ascii_uppercase())
            }
            [byte] if needs_class(&byte) => format!("[{}]", escaped(byte, "")),
            [byte] if !quoted && byte != b' ' => escaped(byte, "|(){}[]<>\\.*+?^$/\"~!%"),
            _ => format!("\"{}\"", run.iter().map(|&b| escaped(b, "\\\"")).collect::<String>()),
        };
        let parts: Vec<_> =
            bytes.chunk_by(|a, b| !needs_class(a) && !needs_class(b)).map(part).collect();
        match parts.len() {
            0 => "\"\"".into(),
            1 => parts.concat(),
            _ => format!("({})", parts.concat()),
        }
    }
}

fn class(chain: &[(ClassOperator, Brackets)]) -> String {
    let first = chain.first().map(|(_, first)| brackets(first)).unwrap_or_default();
    chain.iter().skip(1).fold(first, |left, (operator, right)| match operator {
        ClassOperator::Add => format!("[{left}{}]", brackets(right)),
        ClassOperator::Subtract => format!("[{left}--{}]", brackets(right)),
    })
}

fn brackets(Brackets { negated, ranges }: &Brackets) -> String {
    let mut text = String::from(if *negated { "[^" } else { "[" });
    for (index, &(low, high)) in ranges.iter().enumerate() {
        if ranges[index.saturating_sub(64)..index].contains(&(low, high)) {
            continue;
        }
        let ends = [low, high].map(|byte| escaped(byte, "[]{}\\\"^-&|~"));
        // `[:digit:]` would be a class of its own.
        text += if text == "[" && low == b':' { "\\" } else { "" };
        text += &ends[..if low == high { 1 } else { 2 }].join("-");
    }
    text + "]"
}

/// `byte`, with a backslash if it is one of `special`.
fn escaped(byte: u8, special: &str) -> String {
    match char::from(byte) {
        '\n' => r"\n".into(),
        '\r' => r"\r".into(),
        '\t' => r"\t".into(),
        '\x0c' => r"\f".into(),
        c if special.contains(c) => format!("\\{c}"),
        c @ ' '..='~' => c.into(),
        _ => format!("\\x{byte:02X}"),
    }
}
