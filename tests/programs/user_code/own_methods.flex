#[test]
fn the_scanners_methods_give_way() {
    let tokens: Vec<_> = Lexer::new(&b"cdab"[..]).map(Result::unwrap).collect();
    assert_eq!(tokens, ["own text", "own line"]);
    assert_eq!(Lexer::<&[u8]>::resume(), "own resume");
    assert_eq!(format!("{:?}", Lexer::new(&b""[..]).clone()), "own debug");
}

impl<R> std::fmt::Debug for Lexer<R> where R: std::io::Read {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { f.write_str("own debug") }
}

impl Clone for Lexer<&[u8]> {
    fn clone(&self) -> Self { Self::new(&[]) }
}

impl<R: std::io::Read> std::iter::FusedIterator for Lexer<R> {}
%%
%input reader
%type &'static str
%{
    fn text(&self) -> &'static str { "own text" }
    fn line(&self) -> &'static str { "own line" }
    fn resume() -> &'static str { "own resume" }
    fn collect(&mut self) {}
    fn parse(&mut self) -> std::io::Result<()> { Ok(()) }
%}
%%
a { self.text() }
b { self.line() }
c { self.collect() }
d { self.parse()? }
