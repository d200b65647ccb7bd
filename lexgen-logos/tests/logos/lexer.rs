//! The methods of `Lexer` and `Source`.

use logos::{Lexer, Logos, Source};

use crate::show;

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(skip " +", extras = u8)]
enum Outer {
    #[regex("[a-z]+")]
    Word,
    #[token(".")]
    Dot,
    #[token("...")]
    Dots,
    #[token("'", |lex| lex.bump(1))]
    Quoted,
}

#[derive(Logos, Debug, PartialEq)]
#[logos(extras = u32)]
enum Inner {
    #[regex(".")]
    Any,
}

#[test]
fn a_lexer_knows_its_place_and_a_clone_goes_its_own_way() {
    let mut items = Outer::lexer("ab '!c  ").spanned();
    assert_eq!(items.nth(1), Some((Ok(Outer::Quoted), 3..5)));
    assert_eq!((items.source(), items.slice(), items.remainder()), ("ab '!c  ", "'!", "c  "));
    assert_eq!(items.clone().collect::<Vec<_>>(), [(Ok(Outer::Word), 5..6)]);
    items.bump(1);
    assert_eq!((items.next(), items.span()), (None, 8..8));
    assert_eq!(format!("{:?}", *items), r#"Lexer { source: "ab '!c  ", extras: 0, .. }"#);
}

#[test]
fn bump_in_a_callback_or_outside_holds_on_a_long_input() {
    let input = "'a bc ".repeat(500);
    let mut lexer = Outer::lexer(&input);
    for turn in 0..500 {
        assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Outer::Quoted)), "'a"));
        lexer.bump(turn % 3);
        assert_eq!(
            (lexer.next(), lexer.slice()),
            (Some(Ok(Outer::Word)), ["bc", "bc", "c"][turn % 3])
        );
    }
}

#[test]
#[should_panic = "between characters"]
fn bump_refuses_to_split_a_character() {
    Outer::lexer("'é").next();
}

#[test]
fn morph_keeps_the_span_and_hands_on_the_extras() {
    let mut outer = Outer::lexer_with_extras("ab\u{feff}cd", 7);
    outer.next();
    let mut inner = outer.morph::<Inner>();
    assert_eq!((inner.span(), inner.extras), (0..2, 7));
    assert_eq!((inner.next(), inner.slice()), (Some(Ok(Inner::Any)), "\u{feff}"));
    let mut outer: Lexer<Outer> = inner.morph_map_extras(|count| count as u8 + 1);
    assert_eq!((outer.next(), outer.slice(), outer.extras), (Some(Ok(Outer::Word)), "cd", 8));
    assert_eq!(outer.clone().morph_with_extras::<Inner>(3).extras, 3);
    assert_eq!(outer.morph_default_extras::<Inner>().extras, 0);
}

#[test]
fn a_partial_lexer_stops_before_a_token_that_could_go_on() {
    for (input, items, at) in [
        ("ab cd", "Word(ab)", 3),
        ("ab..", "Word(ab)", 2),
        ("ab...", "Word(ab) Dots(...)", 5),
        ("?. ", "!(?) Dot(.)", 2),
    ] {
        let mut lexer = Lexer::<Outer>::new_partial(input).morph::<Outer>();
        assert_eq!((show(&mut lexer), lexer.span()), (items.into(), at..at));
    }
}

#[test]
fn a_source_is_read_in_chunks_and_cut_between_characters() {
    let text = String::from("aé");
    assert_eq!(
        (text.read(0), text.read(1), text.read::<u8>(3)),
        (Some(b'a'), Some(b"\xc3\xa9"), None)
    );
    assert_eq!((text.slice(1..3), text.slice(1..2)), (Some("é"), None));
    assert_eq!((text.find_boundary(2), text.as_bytes().find_boundary(2)), (3, 2));
}
