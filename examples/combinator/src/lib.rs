//! Nested lists of numbers and names, such as `[1, [x, 2]]`, parsed by combinators over tokens.

use std::ops::Range;

use winnow::Parser;
use winnow::combinator::{alt, delimited, separated};
use winnow::error::EmptyError;
use winnow::token::any;

#[derive(lexgen_macro::Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip = r"\s+")]
enum Token<'s> {
    #[token("[")]
    Open,
    #[token("]")]
    Close,
    #[token(",")]
    Comma,
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.text().parse().ok())]
    Number(u32),
}

/// What the parser makes.
#[derive(Debug, PartialEq)]
pub enum Value<'s> {
    /// A name, borrowed from the source.
    Name(&'s str),
    /// A number.
    Number(u32),
    /// Values in brackets.
    List(Vec<Value<'s>>),
}

/// winnow reads a slice. Each item is as `spanned` gives it: a start, a token and an end.
type Tokens<'t, 's> = &'t [(usize, Token<'s>, usize)];

/// The value in `source`.
///
/// # Errors
/// The bytes at which the scanner or the parser stopped.
pub fn parse(source: &str) -> Result<Value<'_>, Range<usize>> {
    let tokens: Result<Vec<_>, _> = Token::lexer(source).spanned().collect();
    let tokens = tokens.map_err(|error| error.span())?;
    value.parse(&tokens).map_err(|error| {
        // winnow's offset counts tokens, and the token there knows its bytes.
        let at_end = source.len()..source.len();
        tokens.get(error.offset()).map_or(at_end, |&(start, _, end)| start..end)
    })
}

fn value<'s>(tokens: &mut Tokens<'_, 's>) -> Result<Value<'s>, EmptyError> {
    let leaf = any.verify_map(|(_, token, _)| match token {
        Token::Name(name) => Some(Value::Name(name)),
        Token::Number(number) => Some(Value::Number(number)),
        _ => None,
    });
    let items = separated(0.., value, just(Token::Comma));
    let list = delimited(just(Token::Open), items, just(Token::Close)).map(Value::List);
    alt((leaf, list)).parse_next(tokens)
}

fn just<'t, 's: 't>(wanted: Token<'s>) -> impl Parser<Tokens<'t, 's>, (), EmptyError> {
    any.verify(move |(_, token, _)| *token == wanted).void()
}

#[cfg(test)]
mod tests {
    use super::Value::{List, Name, Number};
    use super::parse;

    #[test]
    fn lists_nest() {
        let inner = List(vec![Name("x"), List(vec![])]);
        assert_eq!(parse("[1, [x, []]]"), Ok(List(vec![Number(1), inner])));
    }

    #[test]
    fn an_error_of_either_stage_has_its_bytes() {
        assert_eq!(parse("[1, ?]"), Err(4..5));
        assert_eq!(parse("[1  abc]"), Err(4..7));
        assert_eq!(parse("[1"), Err(2..2));
    }
}
