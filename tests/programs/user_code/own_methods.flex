#[test]
fn the_scanners_methods_give_way() {
    let tokens: Vec<_> = Lexer::new(&b"ab"[..]).map(Result::unwrap).collect();
    assert_eq!(tokens, ["own text", "own line"]);
    assert_eq!(Lexer::<&[u8]>::resume(), "own resume");
}
%%
%input reader
%type &'static str
%{
    fn text(&self) -> &'static str { "own text" }
    fn line(&self) -> &'static str { "own line" }
    fn resume() -> &'static str { "own resume" }
%}
%%
a { self.text() }
b { self.line() }
