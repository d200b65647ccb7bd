use core::num::ParseIntError;

/// A token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// A keyword.
    Keyword,
    /// A name, by its length.
    Name(usize),
    /// A number.
    Number(i64),
    /// An operator.
    Sign,
    /// The end.
    End,
}
%%
%public
%error ParseIntError
%caseless
%function nextToken
%ctorarg limit: usize
%field depth: usize = 0
%init{
    self.depth += 1;
%init}
%before{
    self.set_start(self.span().start);
%before}
%eof{
    self.depth = 0;
%eof}
%{
    /// Whether comments nest too deeply.
    #[must_use]
    pub fn is_deep(&self) -> bool {
        self.depth > self.limit
    }
%}
%xstate COMMENT
%state unused_state
%%
"if" | "else" | "a_keyword_of_more_than_sixteen_bytes" { Token::Keyword }
[a-zA-Z_\p{Greek}]+ / [ a]* "(" { return Token::Keyword; }
[a-zA-Z_\p{Greek}]+  { Token::Name(self.text().len()) }
^ [0-9]+ $           { return Token::Number("1".parse()?); }
"<" | "<=" | "..."   { Token::Sign }
"!"                  { if self.is_deep() { return Token::Sign; } }
"?"                  { if self.is_deep() { Token::Sign } else { Token::End } }
"$" (?<name> [a-z]+) (?<Digits> [0-9]+)? / (" " | <<EOF>>) { Token::Name(name.len() + Digits.iter().len()) }
"@"                  { unreachable!() }
"*"                  { self.emit(Token::Sign); }
\" ~\" | \s+         { }
"/*"                 { self.depth += 1; self.push_state(COMMENT); }
<COMMENT> "*/"       { self.pop_state(); }
<COMMENT> [^]        { }
<<EOF>>              { Token::End }
