fn scan(text: &str) -> String {
    trace!(Lexer::new(input(text), &mut Vec::new()))
}

#[test]
fn groups_are_locals() {
    let tokens = r#"Pair("é", Some("12"))@0..6 Pair("b", None)@7..9 End@89..89"#;
    assert_eq!(scan(&padded("$é=12 $b")), tokens);
}

#[test]
fn a_group_that_one_of_the_rules_lacks_is_optional() {
    let tokens = "Groups([Some(1..2), Some(2..4)])@0..5 Groups([Some(6..8), None])@5..9 End@9..9";
    assert_eq!(scan("<abc><12>"), tokens);
}

#[test]
fn groups_leave_out_what_more_kept() {
    let tokens = r#"Pair("a", Some("1"))@0..6 Pair("b", None)@6..8 End@88..88"#;
    assert_eq!(scan(&padded("&&$a=1$b")), tokens);
}

#[test]
fn span_of_other_text_is_empty() {
    let mut log = Vec::new();
    let mut lexer = Lexer::new(input("  ab cd"), &mut log);
    lexer.next();
    assert_eq!([lexer.span_of(lexer.text()), lexer.span_of(String::from("ab"))], [2..4, 2..2]);
}

#[test]
fn before_runs_for_skips_and_not_at_the_end() {
    let mut log = Vec::new();
    let tokens: Vec<_> = Lexer::new(input("a ?ninechars"), &mut log).map(Result::ok).collect();
    assert_eq!(
        tokens,
        [Some(Token::Word { is_last: false }), None, Some(Token::Vetoed), Some(Token::End)]
    );
    assert_eq!(log, [0..1, 1..2, 3..12]);
}

#[test]
fn set_start_goes_back_over_lines_and_buffers() {
    for indent in 0..100 {
        let (lead, quoted) = (format!("\n\n{:indent$}", ""), "\"a long\r\nstring\nof three\"");
        let (start, end) = (lead.len(), lead.len() + quoted.len());
        let first = format!("Quoted({quoted:?}, 3, {})@{start}..{end}", indent + 1);
        let second = format!(r#"Quoted("\"\"", 5, 10)@{end}..{0} End@{0}..{0}"#, end + 2);
        assert_eq!(scan(&format!("{lead}{quoted}\"\"")), format!("{first} {second}"));
    }
}

#[test]
fn set_start_goes_forward_but_not_past_the_end() {
    let tokens = r#"Quoted("ab", 2, 1)@2..4 Quoted("", 2, 5)@6..6 End@6..6"#;
    assert_eq!(scan("#\nab #"), tokens);
}

#[test]
fn set_start_reaches_all_of_memory_and_some_of_a_reader() {
    let text = format!("{:500}a", "");
    let mut log = Vec::new();
    let mut lexer = Lexer::new(input(&text), &mut log);
    lexer.next();
    lexer.set_start(0);
    let start = lexer.span().start;
    assert!(if INPUT.starts_with("reader") { (1..=500 - 32).contains(&start) } else { start == 0 });
    assert_eq!((owned(lexer.text()), lexer.column()), (text[start..].into(), start + 1));
}

#[test]
fn finish_ends_the_scan_after_its_token() {
    assert_eq!(scan(&padded("sToP a")), "Stop@0..4");
}

#[test]
fn the_end_is_known_wherever_a_read_ends() {
    for len in 1..9 {
        let word = "w".repeat(len);
        assert_eq!(scan(&word), format!("Word {{ is_last: true }}@0..{len} End@{len}..{len}"));
        assert!(scan(&format!("{word} ")).starts_with("Word { is_last: false }"));
        let digits = "7".repeat(len);
        assert!(scan(&padded(&digits)).starts_with(&format!("Last@0..{len} End")));
        assert!(scan(&format!("{digits} a")).starts_with("Word { is_last: false }"));
    }
}
