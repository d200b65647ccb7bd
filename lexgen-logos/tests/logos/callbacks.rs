//! Each type that a callback may give.

use std::ops::Range;

use logos::{Filter, FilterResult, Lexer, Logos, Skip};

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    At(Range<usize>),
    Said(u8),
}

impl From<u8> for Fault {
    fn from(code: u8) -> Self {
        Self::Said(code)
    }
}

/// Whether the match ends in `+`. Named as an option of `#[derive(Lexer)]` is.
fn state(lex: &Lexer<Token>) -> bool {
    lex.slice().ends_with('+')
}

fn or<T>(lex: &Lexer<Token>, value: T, code: u8) -> Result<T, u8> {
    if state(lex) { Ok(value) } else { Err(code) }
}

fn choose<T>(lex: &Lexer<Token>, value: T) -> FilterResult<T, u8> {
    match lex.slice().as_bytes()[1] {
        b'+' => FilterResult::Emit(value),
        b'-' => FilterResult::Error(9),
        _ => FilterResult::Skip,
    }
}

#[derive(Logos, Debug, PartialEq)]
#[logos(extras = u32, error(Fault, callback = |lex| Fault::At(lex.span())))]
#[logos(skip(" ", |lex| lex.extras += 1), skip("s.", callback = |lex| or(lex, Skip, 1)))]
enum Token {
    #[regex("a.", |lex| let step = 100; lex.extras += step;)]
    #[regex("b.", state)]
    #[regex("c.", |lex| or(lex, (), 2))]
    #[regex("d.", |lex| or(lex, Skip, 3))]
    #[regex("e.", |_| Token::Value(5))]
    #[regex("f.", |lex| or(lex, Token::Value(6), 4))]
    #[regex("g.", |lex| if state(lex) { Filter::Emit(Token::Value(7)) } else { Filter::Skip })]
    #[regex("h.", |lex| choose(lex, Token::Value(8)))]
    #[regex("i.", |_| Skip)]
    Unit,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[regex("j.", |_| 1)]
    #[regex("k.", |lex| or(lex, 2, 5))]
    #[regex("l.", |lex| if state(lex) { Filter::Emit(3) } else { Filter::Skip })]
    #[regex("m.", |lex| choose(lex, 4))]
    Value(u8),
    #[token("_", logos::skip)]
    Ignored,
}

fn items(input: &str) -> Vec<Result<Token, Fault>> {
    Token::lexer(input).collect()
}

#[test]
fn a_unit_variant_takes_a_truth_a_result_a_skip_or_any_token() {
    let (unit, value) = (|| Ok(Token::Unit), |n| Ok(Token::Value(n)));
    let yielded = [unit(), unit(), unit(), value(5), value(6), value(7), value(8)];
    assert_eq!(items("a+b+c+d+e+f+g+h+i+_"), yielded);
    let refused = [Fault::At(0..2), 2.into(), 3.into(), 4.into(), 9.into()];
    assert_eq!(items("b-c-d-f-g-h-h."), refused.map(Err));
}

#[test]
fn a_field_takes_a_value_an_option_a_result_or_a_filter() {
    assert_eq!(items("7j+k+l+m+"), [7, 1, 2, 3, 4].map(|n| Ok(Token::Value(n))));
    assert_eq!(items("256k-l-m-m."), [Fault::At(0..3), 5.into(), 9.into()].map(Err));
}

#[test]
fn a_skip_may_count_and_fail_and_unmatched_text_goes_to_the_error_callback() {
    let mut lexer = Token::lexer_with_extras("  s+s-a.?", 10);
    let items: Vec<_> = lexer.by_ref().collect();
    assert_eq!(items, [Err(1.into()), Ok(Token::Unit), Err(Fault::At(8..9))]);
    assert_eq!(lexer.extras, 112);
}

/// Each of these is clean under logos, so it must be under these lints too.
#[deny(unused_parens, unused_braces)]
#[deny(clippy::redundant_closure, clippy::redundant_closure_for_method_calls)]
mod linted {
    use logos::{Lexer, Logos};

    fn length(lex: &mut Lexer<Token>) -> usize {
        lex.span().len()
    }

    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("a+", |lex| length(lex))]
        #[regex("b+", |lex| (length(lex) * 10))]
        #[regex("c+", |lex| { length(lex) * 100 })]
        #[regex("d+", |lex: &mut Lexer<Token>| -> Option<usize> { length(lex).checked_sub(2) })]
        Length(usize),
        #[token("e", |lex| lex.span())]
        At(logos::Span),
    }

    #[test]
    fn a_closure_meets_no_lint_on_closures() {
        let lengths = [2, 10, 100, 0].map(|length| Ok(Token::Length(length)));
        assert_eq!(Token::lexer("aabcdd").collect::<Vec<_>>(), lengths);
        assert_eq!(Token::lexer("ed").collect::<Vec<_>>(), [Ok(Token::At(0..1)), Err(())]);
    }
}
