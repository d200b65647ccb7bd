//! The specs of `examples/`, put to uses that their own crates do not.

use std::fmt::Write;

use lexgen_core::Backend;

use crate::harness::{BACKENDS, Folder, generate, load};

const C: &str = include_str!("../../../examples/c/src/c.flex");

/// For each rule of the C spec, the kind of token that its action gives, or `-` for none.
const KINDS: &str = "- - - Keyword Identifier Integer Float PpNumber Character String Punctuator \
    Punctuator HeaderName Unclosed Stray";

const PRINT_TOKENS: &str = r#"
fn main() {
    let source = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut lexer = Lexer::new(&source);
    while let Some(token) = lexer.next() {
        println!("{}:{} {:?} {:?}", lexer.line(), lexer.column(), lexer.span(), token.unwrap());
    }
}"#;

/// `LEXGEN_C_FILE=/path/to/sqlite3.c` scans that in place of the sample.
#[test]
fn c_gives_the_same_tokens_interpreted_and_on_each_back_end() {
    let source = match std::env::var_os("LEXGEN_C_FILE") {
        Some(path) => std::fs::read_to_string(path).unwrap(),
        None => include_str!("../../../examples/c/sample.c").into(),
    };
    let kinds: Vec<_> = KINDS.split(' ').collect();
    let mut expected = String::new();
    for found in load(C, Backend::Table).interpreter().unwrap().scan(&source) {
        let (kind, text) = (kinds[found.rule.unwrap() - 1], &source[found.span.clone()]);
        if kind != "-" {
            let (line, column, span) = (found.line, found.column, found.span);
            writeln!(expected, "{line}:{column} {span:?} {kind}({text:?})").unwrap();
        }
    }
    assert!(expected.contains("HeaderName"));
    let folder = Folder::new();
    for backend in BACKENDS {
        folder.write("c.rs", generate(C, backend) + PRINT_TOKENS);
        folder.tool("rustc", "--edition=2024 c.rs");
        let printed = String::from_utf8(folder.run("c", &[], source.as_bytes()).stdout).unwrap();
        let difference = printed.lines().zip(expected.lines()).find(|(a, b)| a != b);
        assert_eq!((difference, printed.len()), (None, expected.len()), "{backend:?}");
    }
}

/// With no flags, `rustc` takes the 2015 edition.
#[test]
fn wc_needs_only_rustc() {
    let folder = Folder::new();
    folder.write("wc.rs", generate(include_str!("../../../examples/wc/wc.flex"), Backend::Fast));
    folder.tool("rustc", "wc.rs");
    assert_eq!(folder.run("wc", &[], b"one two three\n").stdout, b"1 3 14\n");
}
