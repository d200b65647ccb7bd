fn tokens(text: &str) -> Vec<&'static str> {
    let mut lexer = Lexer::new(input(text));
    let tokens = lexer.by_ref().map(Result::unwrap).collect();
    lexer.begin(LexerState::CHAIN);
    assert_eq!([lexer.next(), lexer.next()], [None, None], "the end is for good");
    assert_eq!(lexer.ends, 1, "`%eof{{` runs once");
    tokens
}

#[test]
fn the_action_at_the_end_runs_once() {
    assert_eq!(tokens(""), ["end"]);
    assert_eq!(trace!(Lexer::new(input(&padded("")))), r#""end"@80..80"#);
}

#[test]
fn the_next_states_action_follows() {
    assert_eq!(tokens("chain"), ["chain", "queued", "last"]);
    assert_eq!(tokens("silent"), ["end"]);
}

#[test]
fn eofval_serves_the_other_states() {
    assert_eq!(tokens("other"), ["eofval"]);
}

#[test]
fn a_cycle_of_states_ends() {
    assert_eq!(tokens("ping"), ["ping"; 500]);
}

#[test]
fn an_unclosed_token_is_reported_whole() {
    let error = Lexer::new(input(" \"abc")).next().unwrap().unwrap_err();
    assert_eq!(
        (error.span(), error.to_string()),
        (1..5, "line 1, column 2: unclosed \"abc".into())
    );
}

#[test]
fn text_that_is_given_back_at_the_end_is_scanned_again() {
    assert_eq!(tokens("<word < word"), ["less", "word", "less", "word", "end"]);
    assert_eq!(tokens("<"), ["less", "end"]);
    let found = trace!(Lexer::new(input(&padded("<word"))));
    assert_eq!(found, r#""less"@0..1 "word"@1..5 "end"@85..85"#);
}

#[test]
fn giving_it_back_for_ever_is_a_stall() {
    assert_eq!(trace!(Lexer::new(input("@a"))), "Stalled!1..2");
}
