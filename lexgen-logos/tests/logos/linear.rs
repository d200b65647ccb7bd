//! Inputs on which a lexer that forgot its failures would read billions of characters.

use logos::Logos;

const LENGTH: usize = 100_000;

#[derive(Logos, Debug, PartialEq)]
enum Token {
    #[regex("a|b|c")]
    One,
    #[regex("a+!")]
    #[regex("(b{20})+!")]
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
        assert!(lexer.by_ref().take(LENGTH / 2 + 1).all(|item| item == Ok(Token::One)));
        assert_eq!((lexer.next(), lexer.next()), (Some(Ok(Token::Closed)), None));
    }
}

#[test]
fn nor_is_the_text_before_an_assertion_that_fails() {
    let input = "a".repeat(LENGTH) + "?aa";
    let mut lexer = Asserting::lexer(&input);
    assert!(lexer.by_ref().take(LENGTH).all(|item| item == Ok(Asserting::One)));
    assert_eq!(lexer.collect::<Vec<_>>(), [Err(()), Ok(Asserting::Last)]);
}

#[test]
fn an_error_keeps_its_span_where_it_meets_an_earlier_failure() {
    let input = format!("ab{}?", "a".repeat(100));
    let items: Vec<_> = Asserting::lexer(&input).spanned().collect();
    assert_eq!(items, [(Ok(Asserting::One), 0..1), (Err(()), 1..102), (Err(()), 102..103)]);
}
