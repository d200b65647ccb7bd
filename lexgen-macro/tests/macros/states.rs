//! Lexical states in a derive.

use lexgen_macro::Lexer;

use crate::tokens;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(states(Comment, Raw), skip(" ", state(Raw, YYINITIAL)))]
#[lexer(skip(token = "(*", state(YYINITIAL, Comment), push = Comment))]
#[lexer(skip(token = "*)", state = Comment, pop), skip("(?s).", state = Comment))]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
    #[token("<", begin = Raw)]
    #[token("<<", |lex| lex.begin(Raw))]
    Open,
    #[regex("[a-z]+", state = Raw)]
    #[regex("[0-9]", state = Raw, begin = YYINITIAL)]
    Letters(&'s str),
    #[pattern("<<EOF>>", state = Comment, |lex| lex.state_depth())]
    Unclosed(usize),
}

#[test]
fn a_rule_is_active_only_in_its_states() {
    use Token::{Letters, Open, Word};
    assert_eq!(
        tokens(Token::lexer("a < b 1 c << d")),
        [Word("a"), Open, Letters("b"), Letters("1"), Word("c"), Open, Letters("d")]
    );
    assert!(Token::lexer("<<<").nth(1).unwrap().is_err());
    assert!(Token::lexer("1").next().unwrap().is_err());
}

#[test]
fn states_nest_to_any_depth() {
    let input = format!("a {} x {} b (* (*", "(*".repeat(1000), "*)".repeat(1000));
    assert_eq!(
        tokens(Token::lexer(&input)),
        [Token::Word("a"), Token::Word("b"), Token::Unclosed(2)]
    );
}

#[test]
fn a_caller_can_set_the_state() {
    let mut lexer = TokenLexer::resume("a b", 2, TokenLexerState::Raw);
    assert_eq!(lexer.next(), Some(Ok(Token::Letters("b"))));
    assert_eq!(lexer.state(), TokenLexer::Raw);
}
