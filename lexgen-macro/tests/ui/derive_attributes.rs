use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(skips = " ")]
#[lexer(utf8 = false)]
#[lexer(backend = quick)]
#[lexer(error = u8, error = u16)]
#[lexer(states(Inner, Inner))]
#[lexer(no_warn(never_matches))]
#[token("misplaced")]
enum Token {
    #[token(a)]
    #[token(b"b")]
    #[token("c", priorty = 1)]
    #[token("d", state = Iner)]
    #[token("e", push = Outer)]
    #[token("f", begin = Inner, pop)]
    #[token("g", ignore(upper_case))]
    #[token("h", |_| true, |_| false)]
    #[regex("i.*", allow_greedy = true)]
    #[lexer(skip = " ")]
    Wrong,
    #[token("j")]
    Pair(u8, u8),
}

#[derive(Lexer)]
#[lexer(input = reader)]
enum Streamed<'s> {
    #[token("a")]
    Borrowed(&'s str),
}

#[derive(Lexer)]
enum Generic<T> where Vec<T>: Clone {
    Value(T),
}

#[derive(Lexer)]
struct NoEnum;

fn main() {}
