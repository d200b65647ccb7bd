#[test]
fn a_states_constant_needs_no_reader_and_takes_any() {
    let mut lexer = Lexer::new(std::io::repeat(b'a'));
    lexer.begin(Lexer::STRING);
    assert_eq!(lexer.state(), Lexer::<std::fs::File>::STRING);
    assert!(matches!(lexer.state(), Lexer::STRING));
    assert_eq!((lexer.next(), lexer.state()), (Some(Ok(1)), Lexer::YYINITIAL));
}
%%
%input reader
%type u8
%xstate STRING
%%
<STRING> a { self.begin(Self::YYINITIAL); 1 }
