//! A program such as a user would write: one derived scanner with several callers.
//!
//! The driver builds this crate once for each grammar and generator, under Cargo's default
//! profiles. The module `tokens` supplies `Token<'s>`, its scanner `Lexer<'s>`, and the functions
//! `lexer`, `kind`, `role` and `text`.

#[path = "../../contestant/src/abi.rs"]
pub mod abi;
mod parser;

#[cfg(feature = "generated")]
#[allow(warnings)]
mod tokens {
    include!(env!("CONTESTANT_SOURCE"));
}
#[cfg(not(feature = "generated"))]
mod tokens;

use abi::Input;
pub use abi::Role;
use std::hint::black_box;
use std::ops::Range;
use tokens::Token;

type Spanned<'s> = (Token<'s>, Range<usize>);

/// Hands every token to `sink`, so that the driver can compare streams.
#[unsafe(no_mangle)]
pub extern "C" fn list_tokens(input: &Input, sink: abi::Sink, records: &mut Vec<abi::Record>) {
    let source = input.text();
    let mut lexer = tokens::lexer(source);
    while let Some(token) = lexer.next() {
        let Range { start, end } = lexer.span();
        let carried = token.as_ref().ok().and_then(tokens::text);
        assert!(carried.is_none_or(|text| std::ptr::eq(text, &source[start..end])));
        let kind = token.as_ref().map_or(abi::ERROR_KIND, tokens::kind);
        sink(records, abi::Record { kind, start, end });
    }
}

fn collect_by_next(source: &str) -> Vec<Spanned<'_>> {
    let (mut lexer, mut all) = (tokens::lexer(source), Vec::new());
    while let Some(token) = lexer.next() {
        if let Ok(token) = token {
            all.push((token, lexer.span()));
        }
    }
    all
}

/// The quickest way that the generator offers.
#[cfg(feature = "lexgen")]
fn collect(source: &str) -> Vec<Spanned<'_>> {
    use tokens::*;
    let (mut lexer, mut all) = (lexer(source), Vec::new());
    while lexer.scan_into(&mut all).is_err() {}
    all
}
#[cfg(not(feature = "lexgen"))]
use collect_by_next as collect;

/// Reads the length and one token, and leaves the compiler to assume that all are read.
fn digest(all: Vec<Spanned<'_>>) -> usize {
    let all = black_box(all);
    let middle = all.get(all.len() / 2);
    all.len() + middle.map_or(0, |(token, span)| tokens::kind(token) as usize + span.end)
}

fn over_pieces(input: &Input, work: fn(&str) -> usize) -> usize {
    input.pieces().fold(0, |sum: usize, piece| sum.rotate_left(1) ^ work(piece))
}

#[unsafe(no_mangle)]
pub extern "C" fn consume_by_collect(input: &Input) -> usize {
    over_pieces(input, |source| digest(collect(source)))
}

#[unsafe(no_mangle)]
pub extern "C" fn consume_by_next(input: &Input) -> usize {
    over_pieces(input, |source| digest(collect_by_next(source)))
}

#[unsafe(no_mangle)]
pub extern "C" fn consume_by_parser(input: &Input) -> usize {
    over_pieces(input, parser::parse)
}

/// Makes a scanner for each small input, and looks at each token's role and span.
#[unsafe(no_mangle)]
pub extern "C" fn consume_by_short(input: &Input) -> usize {
    over_pieces(input, |source| {
        let (mut lexer, mut sum) = (tokens::lexer(source), 0_usize);
        while let Some(token) = lexer.next() {
            let role = token.map_or(Role::Operator, |token| tokens::role(&black_box(token)));
            sum = sum.rotate_left(3) ^ (role as usize + lexer.span().end);
        }
        sum
    })
}
