#[derive(Debug, PartialEq)]
pub enum Token { If, Word, Call, Number(u32), Text }
%%
%xstate COMMENT
%%
"if"                { Token::If }
\p{L}+ / " "* "("   { Token::Call }
\p{L}+              { Token::Word }
[0-9]+              { Token::Number(self.text().parse()?) }
\" [^\"]* \"        { Token::Text }
"/*"                { self.push_state(COMMENT); }
<COMMENT> "*/"      { self.pop_state(); }
<*> [^]             { }
