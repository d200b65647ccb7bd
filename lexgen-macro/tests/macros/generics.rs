//! Enums with more parameters than the input's lifetime.

use std::str::FromStr;

use lexgen_macro::Lexer;

use crate::tokens;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", error = T::Err)]
enum Number<'s, T = u8>
where
    T: FromStr,
{
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.text().parse())]
    Value(T),
    #[token("+")]
    Plus,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = &'t [T; N])]
enum Lookup<'s, 't: 's, T, const N: usize> {
    #[regex("[a-z]")]
    Name(&'s str),
    #[regex("[0-9]", |lex| lex.extras.get(lex.text().parse::<usize>().ok()?))]
    Entry(&'t T),
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(input = reader)]
enum Owned<S: for<'a> From<&'a str>> {
    #[regex("[a-z]+")]
    Word(S),
}

#[test]
fn one_enum_scans_into_any_type_and_its_error_follows() {
    let wide = tokens(Number::<u16>::lexer("x + 256"));
    assert_eq!(wide, [Number::Name("x"), Number::Plus, Number::Value(256)]);
    let mut narrow: NumberLexerSpanned<'_, u8> = Number::lexer("256").spanned();
    let error: NumberLexerError<u8> = narrow.next().unwrap().unwrap_err();
    assert_eq!(error.span(), 0..3);
    assert_eq!(tokens(Owned::<Box<str>>::lexer(&b"ab"[..])), [Owned::Word("ab".into())]);
}

#[test]
fn a_token_may_borrow_from_the_extras_for_longer_than_from_the_input() {
    let table = ['x', 'y'];
    let entry = {
        let input = String::from("a1");
        let tokens = tokens(Lookup::lexer_with_extras(&input, &table));
        let [Lookup::Name("a"), Lookup::Entry(entry)] = tokens[..] else { panic!("{tokens:?}") };
        entry
    };
    assert_eq!(entry, &'y');
}
