use std::num::ParseIntError;

#[derive(Debug, PartialEq)]
pub enum Token<'s> { A, B, Int(i64), Pair(i8, &'s str), Text(&'s str), Owned(String) }

impl From<i64> for Token<'_> {
    fn from(value: i64) -> Self { Token::Int(value) }
}

macro_rules! twice { ($value:expr) => { 2 * $value } }
%%
%type Token<'s>
%error ParseIntError
%field deep: bool = false
%field pub log: Vec<&'s str>
%xstate S
%{
    /// A string of several lines stays as it was typed.
    const LINES: &'static str = "one
  two";

    fn digits(&self) -> Result<i64, ParseIntError> {
        return self.text()[1..].parse();
    }
%}
Name = [a-z]
%%
" "+        { /* } */ }
"deep"      { self.deep = true }
"last"      { Token::A }
"return"    { return Token::B; }
"bare"      { return Token::B }
"pair"      { Token::Pair(-1, // a comment
                          "}") }
"if"        { if self.deep { return Token::A; } }
"begin"     { if self.deep { self.begin(S) } }
"else"      { if self.deep { Token::A } else { Token::B } }
"either"    { if self.deep { return Token::A } else { return Token::B } }
"match"     { match self.deep { true => Token::A, false => Token::B } }
"arm"       { match self.deep { true => return Token::A, false => {} } }
"leave"     { if !self.deep { return; } Token::A }
"never"     { unreachable!() }
"exit"      { std::process::abort() }
"loop"      { let mut n = 0; loop { n += 1; if n == 3 { return Token::Int(n); } } }
"break"     { for n in 0..5 { if n == 2 { break; } self.log.push("for"); } }
"closure"   { let f = |n: i64| { return n + 1; }; Token::Int(f(1)) }
"item"      { fn f() -> i64 { return 3; } Token::Int(f()) }
"macro"     { Token::Int(twice!(if self.deep { return Token::A } else { 2 })) }
"let"       { let true = self.deep else { return Token::B }; Token::A }
"into"      { 5.into() }
"call"      { self.log.push(self.text()) }
"static"    { static mut N: i64 = 0; unsafe { N += 1; Token::Int(N) } }
"static2"   { static mut N: i64 = 0; unsafe { N += 1; Token::Int(N) } }
"quotes"    { Token::Owned(format!("{}{}{}", '}', r#"return "{"#, '\'')) }
"lines"     { Token::Pair(0, "one
  two") }
"lines2"    { Token::Owned(format!("{}|{}", Self::LINES, r"one
  two")) }
"shared" |
"shared" / "!" { Token::Text(self.text()) }
"next"
            { Token::A }
"#" {Name}* [0-9]* { Token::Int(self.digits()?) }
"$" [^ ]*   { self.digits().map(Token::Int) }
"%" [^ ]*   { if let Err(error) = self.digits() { return Err(error); } }
<S> [^]     { self.begin(YYINITIAL); Token::Text(self.text()) }
