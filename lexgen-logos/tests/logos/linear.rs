//! Inputs on which a lexer that forgot its failures would read billions of characters.

use std::time::{Duration, Instant};

use logos::Logos;

const LENGTH: usize = 100_000;

/// Takes `count` items that must each be `token`. In linear time that is a fraction of a second.
fn expect_quickly<T: PartialEq>(
    lexer: impl Iterator<Item = Result<T, ()>>,
    count: usize,
    token: T,
) {
    let (deadline, expected) = (Instant::now() + Duration::from_secs(20), Ok(token));
    let in_time = lexer.take(count).inspect(|_| assert!(Instant::now() < deadline, "too slow"));
    assert_eq!(in_time.filter(|item| *item == expected).count(), count);
}

#[derive(Logos, Debug, PartialEq)]
enum Token {
    #[regex("a|b|c")]
    One,
    #[regex("a+!")]
    // Each `b` of the repeat needs a trail, and without `std` there is room for 16.
    #[cfg_attr(feature = "std", regex("(b{20})+!"))]
    #[cfg_attr(not(feature = "std"), regex("(b{12})+!"))]
    Closed,
}

#[derive(Logos, Debug, PartialEq)]
enum Asserting {
    #[token("a")]
    One,
    #[regex("a+$", priority = 1)]
    Last,
    #[regex("[ab]b*a*!")]
    Closed,
}

#[test]
fn a_long_back_up_is_not_read_again() {
    for letter in ["a", "b"] {
        let input = letter.repeat(LENGTH / 2) + "ca!";
        let mut lexer = Token::lexer(&input);
        expect_quickly(&mut lexer, LENGTH / 2 + 1, Token::One);
        assert_eq!((lexer.next(), lexer.next()), (Some(Ok(Token::Closed)), None));
    }
}

#[test]
fn nor_is_the_text_before_an_assertion_that_fails() {
    let input = "a".repeat(LENGTH) + "?aa";
    let mut lexer = Asserting::lexer(&input);
    expect_quickly(&mut lexer, LENGTH, Asserting::One);
    assert_eq!(lexer.collect::<Vec<_>>(), [Err(()), Ok(Asserting::Last)]);
}

#[test]
fn an_error_keeps_its_span_where_it_meets_an_earlier_failure() {
    let input = format!("ab{}?", "a".repeat(100));
    let items: Vec<_> = Asserting::lexer(&input).spanned().collect();
    assert_eq!(items, [(Ok(Asserting::One), 0..1), (Err(()), 1..102), (Err(()), 102..103)]);
}
