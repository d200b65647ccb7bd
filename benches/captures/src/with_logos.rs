//! logos finds each token, and its callback asks `regex` for the groups.

use logos::{Lexer, Logos};
use regex::{CaptureLocations, Regex};

use crate::Token;

/// A regex that is compiled once, with room for its groups, so that no token allocates.
pub struct Groups(Regex, CaptureLocations);

impl Groups {
    fn new(pattern: &str) -> Self {
        let regex = Regex::new(pattern).expect("the pattern is valid");
        let room = regex.capture_locations();
        Self(regex, room)
    }

    fn of<'s, const N: usize>(&mut self, text: &'s str) -> [Option<&'s str>; N] {
        self.0.captures_read(&mut self.1, text);
        std::array::from_fn(|group| self.1.get(group + 1).map(|(start, end)| &text[start..end]))
    }
}

pub struct Regexes([Groups; 4]);

impl Regexes {
    pub fn new() -> Self {
        Self(
            [
                "^([0-9]{4})-([0-9]{2})-([0-9]{2})$",
                r"^([0-9]{1,3})\.([0-9]{1,3})\.([0-9]{1,3})\.([0-9]{1,3})(?::([0-9]+))?$",
                "^([a-z][a-z0-9.]*)@([a-z0-9.]+)$",
                "^([a-z_]+)=([a-z0-9]+)?$",
            ]
            .map(Groups::new),
        )
    }
}

#[derive(Logos)]
#[logos(skip r"[ \n]+", extras = Regexes)]
enum Found<'s> {
    #[regex("[0-9]{4}-[0-9]{2}-[0-9]{2}", date)]
    #[regex(r"[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}(:[0-9]+)?", address)]
    #[regex("[a-z][a-z0-9.]*@[a-z0-9.]+", mail)]
    #[regex("[a-z_]+=[a-z0-9]*", pair)]
    #[regex("[a-z_]+", |_| Token::Word)]
    Token(Token<'s>),
}

fn groups<'s, const N: usize>(
    lexer: &mut Lexer<'s, Found<'s>>,
    rule: usize,
) -> [Option<&'s str>; N] {
    let text = lexer.slice();
    lexer.extras.0[rule].of(text)
}

fn date<'s>(lexer: &mut Lexer<'s, Found<'s>>) -> Option<Token<'s>> {
    let [year, month, day] = groups(lexer, 0);
    Some(Token::Date([year?, month?, day?]))
}

fn address<'s>(lexer: &mut Lexer<'s, Found<'s>>) -> Option<Token<'s>> {
    let [a, b, c, d, port] = groups(lexer, 1);
    Some(Token::Address([a?, b?, c?, d?], port))
}

fn mail<'s>(lexer: &mut Lexer<'s, Found<'s>>) -> Option<Token<'s>> {
    let [user, host] = groups(lexer, 2);
    Some(Token::Mail([user?, host?]))
}

fn pair<'s>(lexer: &mut Lexer<'s, Found<'s>>) -> Option<Token<'s>> {
    let [key, value] = groups(lexer, 3);
    Some(Token::Pair(key?, value))
}

pub fn scan<'s>(text: &'s str, mut consume: impl FnMut(Token<'s>)) {
    for found in Found::lexer_with_extras(text, Regexes::new()) {
        let Found::Token(token) = found.expect("every character is in a token");
        consume(token);
    }
}
