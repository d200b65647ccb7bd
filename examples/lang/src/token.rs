//! The tokens, and with them the scanner.

/// Code is scanned in `YYINITIAL`. A quote pushes `Text` and `${` pushes `YYINITIAL` again, so
/// the stack says what a `}` returns to: a block of code, or the string around it.
#[derive(lexgen_macro::Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(states(Text), error = String)]
#[lexer(skip = r"\s+|//.*", skip(pattern = r#""/*" ~"*/""#))]
pub enum Token<'s> {
    #[token("let")]
    Let,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.text().parse().map_err(|_| "this number is too large"))]
    Int(i64),
    #[regex(r"[-+*/]", |lex| lex.text().chars().next())]
    Operator(char),
    #[token("=")]
    Equals,
    #[token(";")]
    Semicolon,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("{", push = YYINITIAL)]
    #[token("${", state = Text, push = YYINITIAL)]
    OpenBrace,
    #[token("}", pop)]
    CloseBrace,
    #[token("\"", push = Text)]
    OpenQuote,
    #[token("\"", state = Text, pop)]
    CloseQuote,
    #[regex(r#"[^"\\$]+|\$"#, state = Text)]
    #[regex(r"(?s)\\.?", state = Text, unescape)]
    Chars(&'s str),
}

fn unescape<'s>(lex: &mut TokenLexer<'s>) -> Result<&'s str, String> {
    match &lex.text()[1..] {
        "n" => Ok("\n"),
        "t" => Ok("\t"),
        plain @ ("\"" | "\\" | "$") => Ok(plain),
        _ => Err(r#"the escapes are \n, \t, \", \\ and \$"#.into()),
    }
}
