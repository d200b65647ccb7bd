//! What callbacks may give.

use std::num::ParseIntError;
use std::ops::ControlFlow::{self, Break, Continue};

use lexgen_macro::Lexer;

use crate::tokens;

#[derive(Debug, PartialEq)]
enum Fault<'s> {
    Number,
    Word(&'s str),
}

impl From<ParseIntError> for Fault<'_> {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", error = Fault<'s>, extras = usize)]
#[lexer(skip("\n", |lex| lex.extras += 1), skip("@[a-z]+", |lex| Err(Fault::Word(lex.text()))))]
enum Token<'s> {
    #[regex("v[0-9]+", |lex| lex.text().len())]
    Length(usize),
    #[regex("o[0-9]+", |lex| lex.text()[1..].parse().ok())]
    #[regex("r[0-9]+", callback = |lex| lex.text()[1..].parse())]
    #[regex("c[0-9]+", unless_zero)]
    Byte(u8),
    #[regex("'[a-z]*'", |lex| lex.text().trim_matches('\''))]
    Quoted(&'s str),
    #[regex("m[0-9]*", |lex| lex.text()[1..].parse::<u8>().ok())]
    Maybe(Option<u8>),
    #[regex("u[0-9]", |lex| lex.extras += 10)]
    #[regex("b[0-9]", |lex| lex.text() == "b1")]
    #[regex("t[0-9]", |lex| (lex.text() == "t1").then_some(Token::Byte(1)))]
    #[regex("f[0-9]", |lex| if lex.text() == "f1" { Break(()) } else { Continue(()) })]
    #[regex("e[0-9]", |lex| if lex.text() == "e1" { Ok(()) } else { Err(Fault::Number) })]
    #[token("s", skip)]
    Unit,
    #[regex("[0-9]:", |lex| { lex.bump(usize::from(lex.text().as_bytes()[0] - b'0')); &lex.text()[2..] })]
    Counted(&'s str),
    #[token(";", |lex| lex.emit(Token::Unit))]
    End,
}

fn unless_zero(lex: &mut TokenLexer<'_>) -> ControlFlow<Result<u8, ParseIntError>> {
    match lex.text()[1..].parse() {
        Ok(0) => Continue(()),
        parsed => Break(parsed),
    }
}

fn scan(input: &str) -> Vec<Result<Token<'_>, TokenLexerErrorKind<'_>>> {
    Token::lexer(input).map(|item| item.map_err(TokenLexerError::into_kind)).collect()
}

#[test]
fn a_value_comes_plain_or_wrapped() {
    use Token::{Byte, Counted, Length, Maybe, Quoted};
    assert_eq!(
        tokens(Token::lexer("v12 o1 r2 c0 c3 'a' m m4 3:a b")),
        [
            Length(3),
            Byte(1),
            Byte(2),
            Byte(3),
            Quoted("a"),
            Maybe(None),
            Maybe(Some(4)),
            Counted("a b")
        ]
    );
}

#[test]
fn a_unit_variant_yields_itself_another_token_or_none() {
    use Token::{Byte, End, Unit};
    assert_eq!(
        tokens(Token::lexer("u1 b1 t1 f0 f1 s e1;")),
        [Unit, Unit, Byte(1), Unit, Unit, Unit, End]
    );
}

#[test]
fn none_and_false_reject_and_an_error_is_converted() {
    use TokenLexerErrorKind as Kind;
    assert_eq!(scan("o256 b0 t0"), [const { Err(Kind::Rejected) }; 3]);
    assert_eq!(scan("r256 c256 e0"), [const { Err(Kind::Action(Fault::Number)) }; 3]);
    assert_eq!(scan("@ab v1"), [Err(Kind::Action(Fault::Word("@ab"))), Ok(Token::Length(2))]);
}

#[test]
fn a_rejected_match_is_one_error_over_all_of_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ")]
    enum Number {
        #[regex("[0-9]+", |lex| lex.text().parse())]
        Byte(u8),
    }
    let items = Number::lexer("1 256 2 999")
        .map(|item| item.map_err(|error| (error.span(), error.to_string())));
    let error = |span, column| Err((span, format!("line 1, column {column}: invalid token")));
    assert_eq!(
        items.collect::<Vec<_>>(),
        [Ok(Number::Byte(1)), error(2..5, 3), Ok(Number::Byte(2)), error(8..11, 9)]
    );
}

#[test]
fn extras_start_as_the_default_or_as_given() {
    for (mut lexer, count) in [(Token::lexer("\nu1\n"), 12), (Token::lexer_with_extras("\n", 5), 6)]
    {
        lexer.by_ref().for_each(drop);
        assert_eq!(lexer.extras, count);
    }
}

#[test]
fn extras_may_borrow_and_have_no_default() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ", extras = &'s mut Vec<String>)]
    enum Name {
        #[regex("[a-z]+", |lex| { lex.extras.push(lex.text().into()); lex.extras.len() })]
        Numbered(usize),
    }
    let mut names = Vec::new();
    assert_eq!(
        tokens(Name::lexer_with_extras("a b", &mut names)),
        [Name::Numbered(1), Name::Numbered(2)]
    );
    assert_eq!(names, ["a", "b"]);
}
