//! Runs the scanners that were imported from the files of this folder.

#[allow(unreachable_code)]
#[rustfmt::skip]
mod awkward;
#[allow(unreachable_code)]
#[rustfmt::skip]
mod awkward_java;
#[rustfmt::skip]
mod cup;
#[rustfmt::skip]
mod printing;
#[rustfmt::skip]
mod yacc;

use std::io::Read;

fn yacc() {
    use yacc::{Constant, Token::*};
    let input = b"#a\nwhile IF x_1 42 0x1f 2.5 != +;/* /* */ a */ \"a\\nb\" \r#?$ unread";
    let expected = [
        Some(While),
        Some(If),
        Some(Id(b"x_1")),
        Some(Num(42)),
        Some(Num(31)),
        Some(Real(2.5)),
        Some(Compare(Constant::Ne)),
        Some(Char(b'+')),
        Some(Char(b';')),
        Some(Text(b"a\nb".to_vec())),
        None,
        None,
    ];
    assert_eq!(yacc::Lexer::new(input).map(Result::ok).collect::<Vec<_>>(), expected);
}

fn cup() {
    use cup::Token::*;
    let mut scanner = cup::Scanner::new("while true größe 7 1.5f 'é' <éa> + \"a\\tb\"\n...");
    let tokens: Vec<_> = scanner.by_ref().take(10).map(Result::unwrap).collect();
    let expected = [
        While,
        Bool(true),
        Id("größe"),
        Num(7),
        Real(1.5),
        Char('é'),
        Tag("éa"),
        Symbol('+'),
        StringLiteral("a\tb".into()),
        Range,
    ];
    assert_eq!((tokens, scanner.count), (expected.into(), 6));
    let error = scanner.next().unwrap().unwrap_err().to_string();
    assert!(error.contains("Illegal <.> in line 2"), "{error}");
    assert_eq!(scanner.map(Result::unwrap).collect::<Vec<_>>(), [Eof]);
}

fn awkward() {
    use awkward::Token::*;
    let tokens: Vec<_> = awkward::Lexer::new(b"efjxy").map(Result::unwrap).collect();
    assert_eq!(tokens, [N(Some(1.5)), N(None), Code(-1), Self_]);

    let mut scanner = awkward_java::Lexer::new(b"b\xe9");
    assert_eq!(scanner.yylex().unwrap().unwrap(), awkward_java::Token::B("b".into()));
    assert_eq!((scanner.type_, scanner.lexeme.as_str()), (7, "none"));
}

fn main() {
    yacc();
    cup();
    awkward();
    let mut input = Vec::new();
    std::io::stdin().read_to_end(&mut input).unwrap();
    assert_eq!(printing::Lexer::new(&input).count(), 0);
}
