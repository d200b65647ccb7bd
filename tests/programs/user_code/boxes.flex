#[test]
fn a_box_is_coerced_and_an_action_may_end_in_any_error() {
    let show = |item: Result<Box<dyn ToString>, LexerError>| match item {
        Ok(token) => token.to_string(),
        Err(error) => error.kind().to_string(),
    };
    assert_eq!(Lexer::new("abc").map(show).collect::<Vec<_>>(), ["1", "two", "three"]);
}
%%
%type Box<dyn ToString>
%%
a { Box::new(1) }
b { Box::new("two") }
c { Err("three".into()) }
