/// A token of a calculation.
#[derive(Clone, Debug, PartialEq)]
pub enum Token<'s> {
    Number(f64),
    Name(&'s str),
    Let,
    /// An operator, a bracket or `;`.
    Symbol(char),
}

%%

%public
%type Token<'s>
%error std::num::ParseFloatError
%no-warn unmatched-input

%%

[0-9]+ ("." [0-9]+)? ([eE] [+\-]? [0-9]+)?  { Token::Number(self.text().parse()?) }
"let"                                       { Token::Let }
[\p{XID_Start}_] \p{XID_Continue}*          { Token::Name(self.text()) }
[+\-*/\^()=;]                               { Token::Symbol(self.text().as_bytes()[0].into()) }
\s+ | "#" .*                                { }
