#![deny(warnings)]

#[derive(lexgen_macro::Lexer)]
#[lexer(skip = " *", states(Unused), subpattern spare = "x")]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[regex("if|else")]
    Keyword,
    #[regex("[a&&b]")]
    Nothing,
}

lexgen_macro::lexer!(
    r"
%%
%type u8
%%
[^] { 1 }
a   { 2 }
"
);

fn main() {
    let _ = (Token::lexer(""), Lexer::new(""), Token::Nothing);
}
