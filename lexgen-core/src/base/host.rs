//! The user's own code in a spec: where it stands, and just enough of Rust and Java to tell code
//! from strings and comments.

use std::ops::Range;

use crate::base::diagnostic::Span;
use crate::base::ids::{ActionId, IdVec};

/// Where the spec holds code in the host language.
#[derive(Clone, Debug, Default)]
pub(crate) struct HostCode {
    /// The first section.
    pub prelude: Span,
    pub class: Option<Span>,
    pub token_type: Option<Span>,
    /// `%int`: tokens are `i32` unless `%type` says otherwise.
    pub int_tokens: bool,
    pub error_type: Option<Span>,
    pub function: Option<Span>,
    pub token_size_limit: Option<Span>,
    pub fields: Vec<Span>,
    pub constructor_args: Vec<Span>,
    /// The insides of `%{ %}`, `%init{ %init}`, `%before{ %before}`, `%eof{ %eof}` and
    /// `%eofval{ %eofval}`.
    pub items: Vec<Span>,
    pub init: Vec<Span>,
    pub before: Vec<Span>,
    pub eof: Vec<Span>,
    pub eof_value: Vec<Span>,
    /// Each with its braces.
    pub actions: IdVec<ActionId, Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    /// An identifier, a keyword or a number.
    Word,
    /// A string or a character.
    Literal,
    Comment,
    /// A string or a comment that runs to the end of the text.
    Unclosed,
    Symbol(char),
}

/// The pieces of `code`, without white space. Comments nest in Rust and not in Java.
pub(crate) fn pieces(
    code: &str,
    nested_comments: bool,
) -> impl Iterator<Item = (Piece, Range<usize>)> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let rest = code[at..].trim_start();
        let start = code.len() - rest.len();
        let (piece, len) = first_piece(rest, rest.chars().next()?, nested_comments);
        at = start + len;
        Some((piece, start..at))
    })
}

pub(crate) fn in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn first_piece(code: &str, first: char, nested_comments: bool) -> (Piece, usize) {
    let closed =
        |piece, len: Option<usize>| len.map_or((Piece::Unclosed, code.len()), |len| (piece, len));
    match first {
        '/' if code.starts_with("//") => (Piece::Comment, code.find('\n').unwrap_or(code.len())),
        '/' if code.starts_with("/*") => {
            closed(Piece::Comment, block_comment_len(code, nested_comments))
        }
        '"' => closed(Piece::Literal, string_len(code)),
        '\'' => character_len(code).map_or((Piece::Symbol(first), 1), |len| (Piece::Literal, len)),
        _ if in_word(first) => {
            let (word, after) = code.split_at(code.find(|c| !in_word(c)).unwrap_or(code.len()));
            let quoted = after.trim_start_matches('#');
            if !matches!(word, "r" | "br" | "cr") || !quoted.starts_with('"') {
                return (Piece::Word, word.len());
            }
            let closer = format!("\"{}", &after[..after.len() - quoted.len()]);
            let body = word.len() + closer.len();
            closed(Piece::Literal, code[body..].find(&closer).map(|len| body + len + closer.len()))
        }
        _ => (Piece::Symbol(first), first.len_utf8()),
    }
}

/// `code` starts with `/*`.
pub(crate) fn block_comment_len(code: &str, nested: bool) -> Option<usize> {
    let (mut at, mut depth) = (2, 1_usize);
    while depth > 0 {
        match code.as_bytes().get(at..at + 2)? {
            b"*/" => depth -= 1,
            b"/*" if nested => depth += 1,
            _ => at -= 1,
        }
        at += 2;
    }
    Some(at)
}

fn string_len(code: &str) -> Option<usize> {
    let mut at = 1;
    loop {
        match code.as_bytes().get(at)? {
            b'"' => return Some(at + 1),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
}

/// `None` for the quote of a lifetime or a label.
fn character_len(code: &str) -> Option<usize> {
    let mut chars = code.char_indices().skip(1);
    let reach =
        if chars.next()?.1 == '\\' { chars.next().map_or(0, |_| r"{10_FFFF}'".len()) } else { 1 };
    chars.take(reach).find(|&(_, c)| c == '\'').map(|(at, _)| at + 1)
}
