//! From the `regex` crate's syntax to that of the lex family, which quotes its literals.

use crate::grammar::{Matcher, Rule};
use std::str::Chars;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Lexgen,
    Flex,
    Re2c,
}

pub fn of_rule(rule: &Rule, dialect: Dialect) -> String {
    match (&rule.matcher, dialect) {
        (Matcher::Caseless(text), Dialect::Flex) => format!("(?i:{text})"),
        (Matcher::Caseless(text), Dialect::Re2c) => format!("'{text}'"),
        (Matcher::Literal(text) | Matcher::Caseless(text), _) => format!("{text:?}"),
        (Matcher::Pattern(text), _) => translate(text, dialect),
    }
}

/// Translates a pattern in the subset that `Grammar` describes.
pub fn translate(pattern: &str, dialect: Dialect) -> String {
    let mut text = String::new();
    let mut chars = pattern.chars();
    while let Some(next) = chars.next() {
        match next {
            '(' | ')' | '|' | '*' | '+' | '?' => text.push(next),
            '{' => text += &format!("{{{}}}", take_until(&mut chars, '}')),
            '[' => text += &class(&take_until(&mut chars, ']'), dialect),
            '\\' => match chars.next().expect("an escape is complete") {
                letter @ ('n' | 'r' | 't') => text += &format!("\"\\{letter}\""),
                symbol => text += &format!("{:?}", symbol.to_string()),
            },
            literal => text += &format!("{:?}", literal.to_string()),
        }
    }
    text
}

/// The text up to the next unescaped `close`, which is dropped.
fn take_until(chars: &mut Chars, close: char) -> String {
    let mut text = String::new();
    while let Some(next) = chars.next().filter(|&next| next != close) {
        text.push(next);
        if next == '\\' {
            text.extend(chars.next());
        }
    }
    text
}

/// flex and re2c scan bytes here, so to them every byte outside ASCII is a letter.
fn class(members: &str, dialect: Dialect) -> String {
    if dialect == Dialect::Lexgen {
        return format!("[{members}]");
    }
    let members = members
        .replace(r"\p{XID_Start}", r"a-zA-Z\x80-\xFF")
        .replace(r"\p{XID_Continue}", r"a-zA-Z0-9_\x80-\xFF")
        .replace("\\\"", "\"");
    match members.strip_prefix('^') {
        // re2c is at its fastest when a final NUL, which no rule takes, stands for bounds checks.
        Some(excluded) if dialect == Dialect::Re2c => format!(r"[^\x00{excluded}]"),
        _ => format!("[{members}]"),
    }
}
