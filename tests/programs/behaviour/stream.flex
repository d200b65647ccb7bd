#[derive(Debug, PartialEq)]
pub enum Token { Word, Call, Line, Start, Semicolon }
%%
%buffer 64
%token_size_limit 1000
%field words: String
%%
^ "#"                { Token::Start }
[a-zé€😀]+ / " "* "(" { Token::Call }
[a-zé€😀]+            { Token::Word }
"'" [a-z]+           { self.words.push_str(self.text()); }
";"                  { Token::Semicolon }
\R                   { Token::Line }
" "+ | "("           { }
