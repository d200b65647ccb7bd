// The source that is built against both crates, where `library` names one of them.

use std::fmt::Debug;

use library::{Lexer, Logos, Source};

use crate::input::{Input, View};

/// Scans an input, as the first part of a longer one or as a whole.
pub type Trace = fn(&Input, bool) -> Vec<String>;

/// Every item with its span, and then where the lexer stopped.
fn trace<'s, T>(input: &'s T::Source, partial: bool) -> Vec<String>
where
    T: Logos<'s, Extras = usize> + Debug,
{
    let mut lexer = if partial { Lexer::<T>::new_partial(input) } else { Lexer::new(input) };
    let mut lines = Vec::new();
    while let Some(item) = lexer.next() {
        lines.push(format!("{item:?} {:?} {:?}", lexer.span(), lexer.slice()));
    }
    lines.push(format!("end {:?} {}", lexer.span(), lexer.extras));
    lines
}

fn unmatched<'s, T: Logos<'s>>(lexer: &mut Lexer<'s, T>) -> String {
    format!("at {:?}", lexer.span())
}

/// Takes up to three more bytes, and then yields, skips or fails by the length.
fn swallow<'s, T: Logos<'s>>(
    lexer: &mut Lexer<'s, T>,
) -> library::FilterResult<usize, &'static str> {
    let end = lexer.span().end;
    let more = (0..4).rfind(|more| lexer.source().is_boundary(end + more));
    lexer.bump(more.unwrap_or(0));
    match lexer.span().len() % 3 {
        0 => library::FilterResult::Skip,
        1 => library::FilterResult::Emit(end),
        _ => library::FilterResult::Error("refused"),
    }
}

include!(concat!(env!("OUT_DIR"), "/grammars.rs"));
