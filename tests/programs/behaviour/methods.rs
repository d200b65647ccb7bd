fn scan(text: &str) -> String {
    trace!(Lexer::new(input(&padded(text))))
}

#[test]
fn a_match_has_its_text_and_its_place() {
    let text = padded("ab\r\n  cé d\re\n\nf");
    let mut lexer = Lexer::new(input(&text));
    assert_eq!((lexer.span(), lexer.line(), lexer.column()), (0..0, 1, 1));
    let mut found = Vec::new();
    while let Some(item) = lexer.next() {
        assert_eq!(item, Ok(Token::Word));
        found.push(format!("{}@{}:{}", owned(lexer.text()), lexer.line(), lexer.column()));
    }
    let d = if INPUT == "bytes" { "d@2:7" } else { "d@2:6" };
    assert_eq!(found, ["ab@1:1", "cé@2:3", d, "e@3:1", "f@5:1"]);
    assert_eq!((lexer.span(), lexer.next()), (text.len()..text.len(), None));
    assert_eq!(scan("\n a ?"), "Word@2..3 Line(2, 4)@4..5");
}

#[test]
fn an_unmatched_character_is_one_error() {
    assert_eq!(scan("a##b"), "Word@0..1 Unmatched!1..2 Unmatched!2..3 Word@3..4");
    let error = Lexer::new(input("\n  #")).next().unwrap().unwrap_err();
    assert_eq!((error.kind(), error.line(), error.column()), (&LexerErrorKind::Unmatched, 2, 3));
    let error: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert_eq!(error.to_string(), "line 2, column 3: unexpected character");
}

#[test]
fn scan_into_stops_at_an_error_and_goes_on_after_it() {
    let text = padded("a (b) # * c");
    let (mut lexer, mut tokens) = (Lexer::new(input(&text)), Vec::new());
    assert_eq!(lexer.scan_into(&mut tokens).unwrap_err().span(), 6..7);
    let first =
        [(Token::Word, 0..1), (Token::Open, 2..3), (Token::Inside, 3..4), (Token::Close, 4..5)];
    assert_eq!(tokens, first);
    assert_eq!(lexer.next(), Some(Ok(Token::Extra)));
    assert_eq!(lexer.scan_into(&mut tokens), Ok(()));
    assert_eq!(tokens[4..], [(Token::Extra, 8..9), (Token::Own, 8..9), (Token::Word, 10..11)]);
    assert_eq!((lexer.scan_into(&mut tokens), tokens.len(), lexer.next()), (Ok(()), 7, None));
}

#[test]
fn states_nest_and_an_empty_stack_pops_to_the_first() {
    let wanted =
        "Open@0..1 Open@1..2 Close@2..3 Inside@3..4 Close@4..5 Word@5..6 Close@6..7 Word@7..8";
    assert_eq!(scan("(()a)b)c"), wanted);
    let text = "(".repeat(1000) + &")".repeat(999) + "a";
    let mut lexer = Lexer::new(input(&text));
    assert!(lexer.by_ref().take(1000).all(|item| item == Ok(Token::Open)));
    assert_eq!((lexer.state(), lexer.state_depth()), (LexerState::INNER, 1000));
    assert_eq!(lexer.last(), Some(Ok(Token::Inside)));
}

#[test]
fn a_caller_changes_the_state_between_tokens() {
    let text = padded("a b c");
    let mut lexer = Lexer::new(input(&text));
    assert_eq!(lexer.next(), Some(Ok(Token::Word)));
    lexer.begin(LexerState::INNER);
    assert_eq!(lexer.next(), Some(Ok(Token::Inside)));
    lexer.pop_state();
    assert_eq!((lexer.state(), lexer.next()), (LexerState::YYINITIAL, Some(Ok(Token::Word))));
}

#[test]
fn pushback_counts_characters() {
    let wanted = if INPUT == "bytes" { "Back@0..3 Word@3..5" } else { "Back@0..2 Word@2..5" };
    assert_eq!(scan("<abé"), wanted);
}

#[test]
fn pushback_stops_at_the_start_of_the_match() {
    let text = padded("a bc d");
    let mut lexer = Lexer::new(input(&text));
    lexer.nth(1);
    lexer.pushback(usize::MAX);
    assert_eq!(lexer.span(), 2..2);
    assert_eq!(trace!(lexer), "Word@2..4 Word@5..6");
}

#[test]
fn a_thousand_actions_in_one_place_are_an_error() {
    let (backs, idles) = ("Back@2..2 ".repeat(1000), "Idle@3..3 ".repeat(1000));
    assert_eq!(scan("a < b"), format!("Word@0..1 {backs}Stalled!2..3 Word@4..5"));
    assert_eq!(scan("~xx#;a"), format!("Idle@1..3 {idles}Stalled!3..4 Word@5..6"));
    assert_eq!(trace!(Lexer::new(input("~"))), "", "no empty match at the end");
}

#[test]
fn many_short_steps_are_no_stall() {
    let text = "<ab ".repeat(2000);
    assert!(Lexer::new(input(&text)).all(|item| item.is_ok()));
}

#[test]
fn more_joins_matches() {
    assert_eq!(scan("a &&bc d"), "Word@0..1 Word@2..6 Word@7..8");
    assert_eq!(scan("& a"), "Word@2..3");
    assert_eq!(scan("&#a"), "Unmatched!1..2 Word@2..3");
    assert_eq!(scan("\n&?"), "Line(2, 1)@1..3");
}

#[test]
fn bump_takes_whole_characters_and_stops_at_the_end() {
    assert_eq!(scan("=3#\n#a?"), "Taken@0..5 Word@5..6 Line(2, 3)@6..7");
    let wanted = if INPUT == "bytes" { "Taken@0..3 Word@3..5" } else { "Taken@0..4 Word@4..5" };
    assert_eq!(scan("=1éa"), wanted);
    let mut lexer = Lexer::new(input("a # # # #"));
    lexer.next();
    lexer.bump(usize::MAX);
    assert_eq!((owned(lexer.text()), lexer.next()), ("a # # # #".into(), None));
}

#[test]
fn the_remainder_follows_the_match() {
    let mut lexer = Lexer::new(input("a bcdef"));
    lexer.next();
    assert_eq!(owned(lexer.remainder()), if INPUT == "reader" { " b" } else { " bcdef" });
}

#[test]
fn emitted_tokens_come_before_the_actions_own() {
    assert_eq!(scan("*a+b"), "Extra@0..1 Extra@0..1 Own@0..1 Word@1..2 Extra@2..3 Word@3..4");
    assert_eq!(trace!(Lexer::new(input("+"))), "Extra@0..1");
}

#[test]
fn a_clone_goes_its_own_way() {
    let text = padded("(( a)) * b");
    for taken in 0..10 {
        let mut lexer = Lexer::new(input(&text));
        lexer.by_ref().take(taken).for_each(drop);
        let wanted: Vec<_> = Lexer::new(input(&text)).skip(taken).collect();
        assert_eq!(lexer.clone().collect::<Vec<_>>(), wanted);
        assert_eq!(lexer.collect::<Vec<_>>(), wanted);
    }
}

#[test]
fn peeking_keeps_the_span() {
    let mut tokens = Lexer::new(input("a bc #")).spanned();
    assert_eq!(tokens.peek(), Some(&Ok((0, Token::Word, 1))));
    assert_eq!(tokens.peek(), Some(&Ok((0, Token::Word, 1))));
    assert_eq!(tokens.clone().count(), 3);
    assert_eq!(tokens.next(), Some(Ok((0, Token::Word, 1))));
    assert_eq!(tokens.next(), Some(Ok((2, Token::Word, 4))));
    assert!(tokens.peek().unwrap().is_err() && tokens.next().unwrap().is_err());
    assert!(tokens.peek().is_none() && tokens.next().is_none());
}

#[test]
fn scanning_resumes_in_the_middle() {
    let text = padded("a\nbc)?");
    let rest = if INPUT == "reader" { &text[3..] } else { &text };
    let line = if INPUT == "reader" { "Line(1, 3)" } else { "Line(2, 4)" };
    let found = trace!(Lexer::resume(input(rest), 3, LexerState::INNER));
    assert_eq!(found, format!("Inside@3..4 Close@4..5 {line}@5..6"));
    if INPUT == "str" {
        assert_eq!(trace!(Lexer::resume(input("éa"), 1, LexerState::INNER)), "Inside@2..3");
        assert_eq!(trace!(Lexer::resume(input("a"), usize::MAX, LexerState::INNER)), "");
    }
}

#[test]
fn text_steps_over_a_first_byte_order_mark() {
    let wanted = match INPUT {
        "bytes" => "Word@0..3 Line(1, 4)@3..4 Word@4..7",
        _ => "Line(1, 1)@3..4 Unmatched!4..7",
    };
    assert_eq!(scan("\u{feff}?\u{feff}"), wanted);
}
