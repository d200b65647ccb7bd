#[test]
fn a_value_is_coerced_to_the_token_type() {
    let tokens: Vec<_> = Lexer::new(b"abcde").map(Result::unwrap).collect();
    assert_eq!(tokens.join(&b' '), b"one \x01\x02 three e ");
}
%%
%input bytes
%type &'s [u8]
%%
a { b"one" }
b { &[1, 2] }
c { if self.line() == 1 { b"three" } else { b"no" } }
d { match self.line() { 1 => self.remainder(), _ => b"no" } }
e { Default::default() }
