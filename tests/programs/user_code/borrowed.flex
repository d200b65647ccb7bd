#[derive(Debug, PartialEq)]
pub enum Token<'a> { Word(&'a str) }

#[test]
fn a_type_borrows_from_the_input_with_no_lifetime_named() {
    let items: Vec<_> = Lexer::new("a1").map(|item| item.map_err(|e| e.into_kind())).collect();
    assert_eq!(items, [Ok(Token::Word("a")), Err(LexerErrorKind::Action(("1", Token::Word(""))))]);
}
%%
%error (&str, Token<'_>)
%%
[a-z] { Token::Word(self.text()) }
[0-9] { Err((self.text(), Token::Word(""))) }
