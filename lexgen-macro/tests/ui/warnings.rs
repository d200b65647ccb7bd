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

#[derive(lexgen_macro::Lexer)]
enum Ported {
    #[regex("[0-9a-z]+|-")]
    #[regex("ab+c*;?")]
    Word,
    #[regex("0x[0-9A-F]+")]
    Hex,
    #[regex("[-+]")]
    Sign,
    #[regex("1e[0-9.]+", priority = 1)]
    Float,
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
    let _ = (Token::lexer(""), Lexer::new(""), Token::Nothing, Ported::lexer(""));
}
