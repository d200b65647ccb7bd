//! Scanners and the core on a 32-bit target without threads. `.ci/portability` runs this.

use std::io::{self, Read};

use lexgen_core::{Limit, Options};

macro_rules! scanners {
    ($($backend:ident)*) => {$(
        mod $backend {
            pub mod words {
                include!(concat!(env!("SCANNERS"), "/", stringify!($backend), "/words.rs"));
            }
            pub mod stream {
                include!(concat!(env!("SCANNERS"), "/", stringify!($backend), "/stream.rs"));
            }
        }
    )*};
}

scanners!(fast safe table);

const LINE: &str = "if iffy größe  (42 /* if */ \"a text of more than sixteen bytes\"\n";

macro_rules! check_scanners {
    ($backend:ident) => {{
        use $backend::words::Token::{Call, If, Number, Text, Word};
        let input = LINE.repeat(50);
        let mut lexer = $backend::words::Lexer::new(&input);
        for line in 1..=50 {
            let tokens: Vec<_> = lexer.by_ref().take(5).map(Result::unwrap).collect();
            assert_eq!(tokens, [If, Word, Call, Number(42), Text]);
            assert_eq!((lexer.line(), lexer.span().end), (line, line * LINE.len() - 1));
        }
        assert!(lexer.next().is_none());

        // The reader has given almost 4 GiB already.
        use $backend::stream::{Lexer, LexerErrorKind, LexerState};
        let rest = b"abc ".chain(io::repeat(b' '));
        let mut lexer = Lexer::resume(rest, u32::MAX as usize - 100_000, LexerState::YYINITIAL);
        assert_eq!(lexer.next(), Some(Ok(1)));
        let kind = lexer.next().unwrap().unwrap_err().into_kind();
        assert!(matches!(kind, LexerErrorKind::Io(e) if e.kind() == io::ErrorKind::FileTooLarge));
        assert!(lexer.next().is_none());
    }};
}

fn check_the_core() {
    let compiled = Options::new().load_str("words.flex", include_str!("words.flex")).unwrap();
    let interpreter = compiled.interpreter().unwrap();
    let rules: Vec<_> = interpreter.scan("if é").map(|found| found.rule).collect();
    assert_eq!(rules, [Some(1), Some(8), Some(3)]);
    assert!(compiled.generate().unwrap().source().contains("struct Lexer"));

    // The default limit on nesting keeps a spec within the default stack.
    let limit = Limit::Nesting.default_value();
    for (depth, fits) in [(limit - 4, true), (10_000, false)] {
        let nested = |open: &str, inside| open.repeat(depth) + inside + &")".repeat(depth);
        let macros: String =
            (0..depth).map(|n| format!("M{} = (b | {{M{n}}} c)*\n", n + 1)).collect();
        for (head, pattern, action) in [
            (String::new(), nested("(b|", "a"), "1".into()),
            (format!("M0 = a\n{macros}"), format!("{{M{depth}}}"), "1".into()),
            (String::new(), "a".into(), "if a { ".repeat(depth / 2) + &"}".repeat(depth / 2)),
        ] {
            let spec = format!("%%\n{head}\n%%\n{pattern} {{ {action} }}");
            let loaded = Options::new().load_str("deep.flex", &spec);
            assert_eq!(loaded.and_then(|compiled| compiled.generate()).is_ok(), fits);
        }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn check() {
    check_scanners!(fast);
    check_scanners!(safe);
    check_scanners!(table);
    check_the_core();
}
