const SIX: &[u8; 3] = b"six";

#[test]
fn a_value_is_coerced_to_the_token_type() {
    let tokens: Vec<_> = Lexer::new(b"fghiabcde").map(Result::unwrap).collect();
    assert_eq!(tokens.join(&b' '), b"six six one \x01\x02 three e ");
}
%%
%input bytes
%error std::num::TryFromIntError
%type &'s [u8]
%%
a { b"one" }
b { &[1, 2] }
c { if self.line() == 1 { b"three" } else { b"no" } }
d { match self.line() { 1 => self.remainder(), _ => b"no" } }
e { Default::default() }
f { SIX }
g { self.begin(YYINITIAL) }
h { u8::try_from(6_u32).map(|_| &SIX[..]) }
i { drop(self.text().to_vec()) }
j { std::process::exit(1) }
k { self.text().as_ref() }
