/// A token of JSON, as RFC 8259 defines it.
#[derive(Debug, PartialEq)]
enum Token<'s> {
    OpenBrace,
    CloseBrace,
    OpenBracket,
    CloseBracket,
    Colon,
    Comma,
    Null,
    Bool(bool),
    Number(f64),
    /// What is between the quotes, with its escapes as written.
    String(&'s str),
}

%%

%type Token<'s>
%error std::num::ParseFloatError

// What no rule matches is an error for the caller to report.
%no-warn unmatched-input

Number = "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [+\-]? [0-9]+)?
Escape = \\ ([\"\\/bfnrt] | "u" [0-9a-fA-F]{4})
String = \" ([^\"\\\x00-\x1f] | {Escape})* \"

%%

"{"         { Token::OpenBrace }
"}"         { Token::CloseBrace }
"["         { Token::OpenBracket }
"]"         { Token::CloseBracket }
":"         { Token::Colon }
","         { Token::Comma }
"null"      { Token::Null }
"true"      { Token::Bool(true) }
"false"     { Token::Bool(false) }
{Number}    { Token::Number(self.text().parse()?) }
{String}    { Token::String(&self.text()[1..self.text().len() - 1]) }
[ \t\r\n]+  { }
