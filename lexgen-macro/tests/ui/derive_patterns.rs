use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]")]
enum Token {
    #[regex("[a-z]+(")]
    #[regex("a(?=b)")]
    #[regex(r"/\*.*?\*/")]
    #[regex("(?U)a+")]
    #[regex(r"if\b")]
    #[regex("^a")]
    #[regex("a$")]
    #[regex(r"(a)\1")]
    #[regex(r"(?-u)\xff")]
    #[regex("(?&digits)")]
    #[pattern("a | [z-a]")]
    #[pattern("{digits}")]
    Wrong,
}

#[derive(Lexer)]
#[lexer(subpattern early = "(?&late)", subpattern late = "a")]
enum Order {}

#[derive(Lexer)]
#[lexer(limit(dfa_states = 100))]
enum Explosive {
    #[token("a")]
    Small,
    #[regex("[ab]*a[ab]{10}")]
    Large,
}

fn main() {
    let _ = Token::lexer("no further error here").next();
}
