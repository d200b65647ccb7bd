//! Holds the scanner to `proc-macro2`.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};

use super::{Lexer, Token};

/// A token as `proc-macro2` has it, where each character of an operator stands alone.
#[derive(Debug, PartialEq)]
enum Piece {
    Ident(String),
    Literal(String),
    Punct(char),
}

fn puncts(text: &str) -> Vec<Piece> {
    text.chars().map(Piece::Punct).collect()
}

fn theirs(stream: TokenStream) -> Vec<Piece> {
    let pieces = |tree| match tree {
        TokenTree::Ident(ident) => vec![Piece::Ident(ident.to_string())],
        TokenTree::Literal(literal) => vec![Piece::Literal(literal.to_string())],
        TokenTree::Punct(punct) => vec![Piece::Punct(punct.as_char())],
        TokenTree::Group(group) => {
            let mut pieces = puncts(match group.delimiter() {
                Delimiter::Parenthesis => "()",
                Delimiter::Bracket => "[]",
                Delimiter::Brace => "{}",
                Delimiter::None => unreachable!("source has no invisible groups"),
            });
            pieces.splice(1..1, theirs(group.stream()));
            pieces
        }
    };
    stream.into_iter().flat_map(pieces).collect()
}

fn ours(source: &str) -> Vec<Piece> {
    let attribute = |opener, text| {
        let mut pieces = puncts(opener);
        let text = Piece::Literal(Literal::string(text).to_string());
        pieces.extend([Piece::Ident("doc".into()), Piece::Punct('='), text, Piece::Punct(']')]);
        pieces
    };
    let pieces = |token| match token {
        Token::Ident(text) => vec![Piece::Ident(text.into())],
        Token::Lifetime(text) => vec![Piece::Punct('\''), Piece::Ident(text[1..].into())],
        Token::Literal(text) => vec![Piece::Literal(text.into())],
        Token::Punct(text) => puncts(text),
        Token::OuterDoc(text) => attribute("#[", text),
        Token::InnerDoc(text) => attribute("#![", text),
        Token::Unclosed(text) => panic!("unclosed: {text}"),
    };
    Lexer::new(source).map(Result::unwrap).flat_map(pieces).collect()
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let files = |path: PathBuf| match path.file_name().unwrap().to_str().unwrap() {
        name if name.starts_with('.') || name == "target" => Vec::new(),
        _ if path.is_dir() => rust_files(&path),
        name => Vec::from_iter(name.ends_with(".rs").then(|| path.clone())),
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| files(entry.unwrap().path())).collect()
}

#[test]
fn the_workspace_splits_as_proc_macro2_splits_it() {
    let files = rust_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    assert!(files.iter().any(|file| file.ends_with("sample.rs")) && files.len() > 50);
    for file in files {
        let source = fs::read_to_string(&file).unwrap();
        let (ours, theirs) = (ours(&source), theirs(source.parse().unwrap()));
        let difference = ours.iter().zip(&theirs).find(|(ours, theirs)| ours != theirs);
        assert_eq!((difference, ours.len()), (None, theirs.len()), "in {}", file.display());
    }
}

#[test]
fn what_is_never_closed_is_one_token() {
    for source in ["/* a /* b */ c", "r##\"a\"# b", "\"a\\\" b"] {
        let tokens: Vec<_> = Lexer::new(source).map(Result::unwrap).collect();
        assert_eq!(tokens, [Token::Unclosed(source)]);
    }
}
