//! Bytes, streams and back ends.

use lexgen_macro::Lexer;

use crate::tokens;

#[test]
fn among_bytes_a_string_is_its_utf8_and_a_byte_string_itself() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(input = bytes, skip = b"\0", subpattern high = b"[\xf8-\xfe]")]
    enum Token<'s> {
        #[token(b"\xff.")]
        #[token(b"\xc0a", ignore(case))]
        #[regex("=(?&high)+")]
        #[pattern(r"\xc1 ~\xc1")]
        Binary(&'s [u8]),
        #[token("é!")]
        #[token("я?", ignore(case))]
        #[regex(r"\p{Greek}+|<.>")]
        Text,
    }
    let binary: [&[u8]; 4] = [b"\xff.", b"\xc0A", b"=\xf8\xfe", b"\xc1\xff\xc1"];
    assert_eq!(tokens(Token::lexer(&binary.join(&0))), binary.map(Token::Binary));
    assert_eq!(tokens(Token::lexer("é!Я?αΩ<語>".as_bytes())), [const { Token::Text }; 4]);
    for wrong in [&b"\xe0a"[..], b"\xe9!", b"<\xff>"] {
        assert!(Token::lexer(wrong).next().unwrap().is_err(), "{wrong:?}");
    }
}

#[test]
fn a_reader_is_streamed() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(input = reader, skip = r"\s+", extras = u32)]
    enum Token {
        #[regex("[a-z]+")]
        Word(String),
        #[regex("[0-9]+", |lex| lex.text().parse().ok())]
        Int(u32),
    }
    let input = std::io::Read::chain(&b"ab"[..], &b"c 12"[..]);
    assert_eq!(tokens(Token::lexer(input)), [Token::Word("abc".into()), Token::Int(12)]);
}

#[test]
fn a_byte_order_mark_is_kept_on_request() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(keep_bom)]
    enum Token {
        #[token("\u{feff}")]
        Mark,
    }
    assert_eq!(tokens(Token::lexer("\u{feff}")), [Token::Mark]);
}

#[forbid(unsafe_code)]
mod without_unsafe {
    macro_rules! words {
        ($backend:ident) => {
            #[test]
            fn $backend() {
                #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
                #[lexer(backend = $backend, skip = " +")]
                enum Token {
                    #[token("if")]
                    If,
                    #[regex("[a-z]+")]
                    Word,
                }
                let input = "if iffy ".repeat(20);
                let found = crate::tokens(Token::lexer(&input));
                assert_eq!(found.len(), 40);
                assert!(found.chunks(2).all(|pair| pair == [Token::If, Token::Word]));
            }
        };
    }
    words!(safe);
    words!(table);
}

#[test]
fn a_second_scanner_takes_over_with_no_mark_skipped_and_with_the_same_places() {
    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    #[lexer(skip = "\n")]
    enum Outer {
        #[token("'")]
        Quote,
    }
    #[derive(lexgen_macro::Lexer, Debug, PartialEq)]
    enum Inner<'s> {
        #[regex("[^']+")]
        Text(&'s str),
    }

    let mut outer = Outer::lexer("\u{feff}\n'\u{feff}a'");
    assert_eq!(outer.next(), Some(Ok(Outer::Quote)));
    let mut inner =
        InnerLexer::resume(outer.source(), outer.span().end, InnerLexerState::default());
    assert_eq!(inner.next(), Some(Ok(Inner::Text("\u{feff}a"))));
    assert_eq!((inner.span(), inner.line(), inner.column()), (5..9, 2, 2));
    outer.bump(inner.span().len());
    assert_eq!((outer.next(), outer.span()), (Some(Ok(Outer::Quote)), 9..10));
}
