fn tokens(text: &str) -> String {
    let text = padded(text);
    let items = Lexer::new(&text).map(|item| match item {
        Ok(token) => format!("{token:?}"),
        Err(error) => format!("<{}>", error.kind()),
    });
    items.collect::<Vec<_>>().join(" ")
}

#[test]
fn an_action_yields_its_last_expression_or_what_it_returns() {
    assert_eq!(tokens("last return bare next pair"), r#"A B B A Pair(-1, "}")"#);
    assert_eq!(tokens("else either match let macro loop into"), "B B B B Int(4) Int(3) Int(5)");
    assert_eq!(tokens("deep else either match let macro if arm leave"), "A A A A A A A A");
}

#[test]
fn an_action_that_yields_nothing_lets_scanning_go_on() {
    assert_eq!(tokens("if arm leave begin %1 last"), "A");
    assert_eq!(tokens("deep begin last"), r#"Text(" ") A"#);
    let mut lexer = Lexer::new("break call");
    assert_eq!((lexer.next(), lexer.log), (None, vec!["for", "for", "call"]));
}

#[test]
fn a_return_in_a_closure_or_an_item_is_its_own() {
    assert_eq!(tokens("closure item"), "Int(2) Int(3)");
}

#[test]
fn a_static_belongs_to_one_action() {
    assert_eq!(tokens("static static static2"), "Int(1) Int(2) Int(1)");
}

#[test]
fn literals_stay_as_typed() {
    assert_eq!(tokens("quotes"), r#"Owned("}return \"{'")"#);
    assert_eq!(tokens("lines lines2"), r#"Pair(0, "one\n  two") Owned("one\n  two|one\n  two")"#);
}

#[test]
fn rules_share_an_action() {
    assert_eq!(tokens("shared shared!"), r#"Text("shared") Text("shared") <unexpected character>"#);
}

#[test]
fn an_action_fails_and_scanning_goes_on() {
    let invalid = "<invalid digit found in string>";
    assert_eq!(
        tokens("#1 #x $2 $x %x last"),
        format!("Int(1) {invalid} Int(2) {invalid} {invalid} A")
    );
    let error = Lexer::new("  #x").next().unwrap().unwrap_err();
    assert_eq!((error.span(), error.column()), (2..4, 3));
    assert_eq!(error.into_kind(), LexerErrorKind::Action("x".parse::<i64>().unwrap_err()));
}

#[test]
#[should_panic(expected = "unreachable")]
fn an_action_may_diverge() {
    tokens("never");
}
