//! A program whose own names are those that lexgen adds, in files that lexgen never sees. Beside
//! it is a scanner without them, which is used from another module.

mod plain {
    include!("plain.rs");
}

mod stream {
    include!("stream.rs");
}

mod taken {
    include!("taken.rs");

    pub struct LexerSpanned(pub u8);
}

mod elsewhere {
    pub trait Marks {
        fn set_start(&mut self, offset: usize) -> usize;
    }

    impl crate::taken::Lexer<'_> {
        pub fn finish(&self) -> u8 {
            1
        }

        pub fn at_end(&mut self) -> u8 {
            2
        }

        pub fn scan_into(&mut self, count: u8) -> u8 {
            count
        }

        pub fn source(self) -> u8 {
            3
        }
    }

    impl Marks for crate::taken::Lexer<'_> {
        fn set_start(&mut self, offset: usize) -> usize {
            offset + 1
        }
    }
}

struct Parser<'s> {
    tokens: plain::LexerSpanned<'s>,
}

/// Gives its bytes at once, and must not be asked again.
struct Once(Option<&'static [u8]>);

impl std::io::Read for Once {
    fn read(&mut self, room: &mut [u8]) -> std::io::Result<usize> {
        self.0.take().expect("read after `finish`").read(room)
    }
}

fn main() {
    use elsewhere::Marks;
    #[allow(unused_imports, reason = "the program's own `scan_into` wins over it")]
    use taken::LexerScanInto as _;

    let mut lexer = taken::Lexer::new("aa");
    assert_eq!(lexer.by_ref().map(Result::unwrap).collect::<Vec<_>>(), [1, 1]);
    assert_eq!((lexer.at_end(), lexer.set_start(3), taken::LexerSpanned(5).0), (2, 4, 5));
    assert_eq!((lexer.scan_into(7), lexer.source()), (7, 3));

    let mut parser = Parser { tokens: plain::Lexer::new("\u{feff}éaa").spanned() };
    parser.tokens.nth(1);
    let lexer = parser.tokens.lexer_mut();
    assert_eq!((lexer.source(), lexer.at_end(), lexer.column()), ("\u{feff}éaa", false, 2));
    lexer.set_start(0);
    assert_eq!((lexer.text(), lexer.column()), ("éa", 1), "it stops at a byte-order mark");
    lexer.set_start(lexer.span().start + 1);
    assert_eq!(lexer.span(), 5..6, "it starts at a whole character");
    lexer.finish();
    assert!(lexer.at_end() && parser.tokens.next().is_none());

    let mut tokens: stream::LexerSpanned<Once> = stream::Lexer::new(Once(Some(b"\xff"))).spanned();
    assert_eq!(tokens.next(), Some(Ok((0, 0xff, 1))));
    assert!(tokens.lexer_mut().at_end() && tokens.next().is_none());
}
