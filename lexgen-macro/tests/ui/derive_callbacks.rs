#[derive(lexgen_macro::Lexer)]
#[lexer(error = String)]
enum Token {
    #[regex("[0-9]+")]
    NoCallback(i64),
    #[token("a", |lex| lex.text())]
    WrongValue(i64),
    #[token("b", |lex| lex.text().parse::<i64>())]
    WrongError(i64),
    #[token("c", |_| 'c')]
    Unit,
    #[token("d", |lex| lex.slice().len())]
    NoMethod(usize),
}

fn main() {}
