//! A small sample of the module that the driver writes, so that the crate can be linted alone.

use crate::abi::Role;

#[derive(lexgen_macro::Lexer, Clone, Copy)]
#[lexer(skip = " +")]
pub enum Token<'s> {
    #[token("+")]
    Plus,
    #[regex("[a-z]+")]
    Name(&'s str),
}

pub type Lexer<'s> = TokenLexer<'s>;

pub fn lexer(source: &str) -> Lexer<'_> {
    Token::lexer(source)
}

pub fn kind(token: &Token) -> u32 {
    matches!(token, Token::Name(_)).into()
}

pub fn role(token: &Token) -> Role {
    match token {
        Token::Plus => Role::Operator,
        Token::Name(_) => Role::Name,
    }
}

pub fn text<'s>(token: &Token<'s>) -> Option<&'s str> {
    match token {
        Token::Plus => None,
        Token::Name(text) => Some(text),
    }
}
