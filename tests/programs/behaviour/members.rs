#[test]
fn arguments_reach_fields_and_init() {
    let mut lexer = Lexer::new(input("ab"), 4, "kept", 3);
    assert_eq!((lexer.input, lexer.state()), ("kept", LexerState::LATER));
    assert_eq!([lexer.next_token(), lexer.next()], [Some(Ok(46_i32)), Some(Ok(52))]);
    assert_eq!(format!("{lexer:?}"), "Lexer { state: LATER, span: 1..2, .. }");
}

#[test]
fn the_byte_order_mark_is_kept() {
    assert_eq!(trace!(Lexer::new(input("\u{feff}a"), 0, "", 0)), "-1@0..3 0@3..4");
}

#[test]
fn every_line_end_counts() {
    let mut lexer = Lexer::new(input("\n\r\n\r\x0b\x0c\u{85}\u{2028}\u{2029}a"), 0, "", 0);
    lexer.next();
    assert_eq!((lexer.line(), lexer.column()), (9, 1));
}

#[test]
fn a_stack_that_the_spec_does_not_use_holds_64_states() {
    let mut lexer = Lexer::new(input("a"), 0, "", 0);
    (0..65).for_each(|_| lexer.push_state(LexerState::LATER));
    assert_eq!(lexer.state_depth(), 64);
    assert_eq!(trace!(lexer), "StackFull!0..0 0@0..1");
}
