#[derive(Debug, PartialEq)]
pub(crate) enum Token { Int(u32), Plus }
%%
%error std::num::ParseIntError
%include digits.inc
%%
{Digits} { return Token::Int(self.text().parse()?); }
"+"      { Token::Plus }
[^]      { }
