//! Scanners beside each other, in functions, in macros and among the user's names.

use crate::tokens;

mod crowded {
    #![allow(dead_code)]

    struct Result;
    struct Option;
    struct Error;
    struct State;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Default;
    struct From;

    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    #[lexer(states(Inner), extras = u8, error = u8)]
    pub(super) enum First<'a> {
        #[token("a", push = Inner)]
        Ok(&'a str),
        #[token("b", state = Inner, |lex| lex.extras)]
        Error(u8),
    }

    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    pub(super) enum Second {
        #[token("a", |_| true)]
        None,
    }

    lexgen_macro::lexer!("tests/macros/specs/sum.flex");
    lexgen_macro::lexer!("%%\n%class Other\n%type u8\n%%\n[^] { return 7; }");
}

#[test]
fn scanners_share_a_module_with_the_users_names() {
    use crowded::{First, Lexer, Other, Second, Token};
    assert_eq!(tokens(First::lexer("ab")), [First::Ok("a"), First::Error(0)]);
    assert_eq!(tokens(Second::lexer("a")), [Second::None]);
    assert_eq!(tokens(Lexer::new("1 + 20")), [Token::Int(1), Token::Plus, Token::Int(20)]);
    assert_eq!(tokens(Other::new("a")), [7]);
}

#[test]
fn a_spec_expands_in_a_macro_in_a_function() {
    macro_rules! scanner {
        ($spec:expr) => {
            lexgen_macro::lexer!($spec);
        };
    }
    scanner!(
        r#"
        %%
        %type usize
        %%
        a+  { if self.text().len() > 1 { return self.column(); } }
        b   { macro_rules! twice { ($n:expr) => { 2 * $n }; } return twice!(self.line()); }
        [^] { }
        "#
    );
    assert_eq!(tokens(Lexer::new("a aa b")), [3, 2]);
}

#[test]
fn a_derive_takes_its_parts_from_a_macro() {
    macro_rules! token {
        ($name:ident, $text:literal, $regex:expr, $field:ty, $callback:expr) => {
            #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
            enum $name<'s> {
                #[token($text, $callback)]
                Called($field),
                #[regex($regex)]
                Text(&'s str),
            }
        };
    }
    token!(Token, "a", "b+", usize, |lex| lex.span().end);
    assert_eq!(tokens(Token::lexer("bba")), [Token::Text("bb"), Token::Called(3)]);
}

mod imported {
    #![allow(dead_code, non_camel_case_types)]

    use Token::*;

    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    #[lexer(states(state), extras = u8, error = TokenLexerError)]
    pub(super) enum Token {
        #[token("a", begin = state)]
        input,
        #[token("b", state = state)]
        error,
        extras,
        token,
        str,
        usize,
    }

    #[derive(Debug)]
    pub(super) struct TokenLexerError;

    pub(super) const BOTH: [Token; 2] = [input, error];
}

#[test]
fn a_derives_variants_may_be_imported() {
    assert_eq!(tokens(imported::Token::lexer("ab")), imported::BOTH);
}

#[test]
#[deny(nonstandard_style, unused_attributes)]
fn a_spec_may_start_as_a_module_does() {
    lexgen_macro::lexer!(
        r"
        //! Digits.
        /*! And more. */
        #![allow(non_upper_case_globals, non_snake_case)]
        const seven: u8 = 7;
        %%
        %type u8
        %%
        [^] { let Eight = seven + 1; Eight }
        "
    );
    assert_eq!(tokens(Lexer::new("a")), [8]);
}
