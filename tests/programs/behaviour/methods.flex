#[derive(Clone, Debug, PartialEq)]
pub enum Token { Word, Open, Close, Back, Taken, Extra, Own, Inside, Idle, Line(usize, usize) }
%%
%xstate INNER, STUCK
Letter = [a-z\x80-\xff]
%%
<YYINITIAL, INNER> {
  [ \r\n]+        { }
  "("             { self.push_state(INNER); Token::Open }
  ")"             { self.pop_state(); Token::Close }
}
{Letter}+         { Token::Word }
"<" {Letter}*     { self.pushback(2); Token::Back }
"&"               { self.more(); }
"=" [0-9]         { self.bump(crate::owned(self.text())[1..].parse().unwrap()); Token::Taken }
"*"               { self.emit(Token::Extra); self.emit(Token::Extra); Token::Own }
"+"               { self.emit(Token::Extra); }
"?"               { Token::Line(self.line(), self.column()) }
"~"               { self.begin(STUCK); }
<INNER> {Letter}+ { Token::Inside }
<STUCK> "x"*      { Token::Idle }
<STUCK> ";"       { self.begin(YYINITIAL); }
