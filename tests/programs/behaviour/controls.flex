#[derive(Debug, PartialEq)]
pub enum Token {
    Pair(String, Option<String>),
    Groups(Vec<Option<std::ops::Range<usize>>>),
    Quoted(String, usize, usize),
    Word { is_last: bool },
    Last,
    Stop,
    Vetoed,
    End,
}
%%
%buffer 32
%ctorarg log: &'a mut Vec<std::ops::Range<usize>>
%field mark: usize
%field keys: Vec<u8>
%xstate QUOTED
%before{
    self.log.push(self.span());
    if self.span().len() == 9 { return Token::Vetoed; }
%before}
%%
"$" (?<key> [a-z\x80-\xff]+) ("=" (?<value> [0-9]+))? {
    self.keys.extend(AsRef::<[u8]>::as_ref(key));
    Token::Pair(crate::owned(key), value.map(crate::owned))
}
"<" (?<type> [a-z]) (?<rest> [a-z]*) ">" |
"<" (?<type> [0-9]+) ">" { Token::Groups(vec![Some(self.span_of(r#type)), rest.map(|rest| self.span_of(rest))]) }
"&"               { self.more(); }
\"                { self.mark = self.span().start; self.begin(QUOTED); }
<QUOTED> [^\"]    { let _ = self.line(); }
<QUOTED> \"       {
    self.set_start(self.mark);
    self.begin(YYINITIAL);
    Token::Quoted(crate::owned(self.text()), self.line(), self.column())
}
"#" \R? [a-z]*    { self.set_start(self.span().start + 2); Token::Quoted(crate::owned(self.text()), self.line(), self.column()) }
(?i: "stop")      { self.finish(); Token::Stop }
[0-9]+ / " "* <<EOF>> { Token::Last }
[a-z0-9]+         { Token::Word { is_last: self.at_end() } }
[ \r\n]           { }
<<EOF>>           { Token::End }
