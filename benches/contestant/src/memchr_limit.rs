//! The limit for any scanner: `memchr` for a byte that UTF-8 never holds.

use crate::{Role, abi::Input};
use std::ops::Range;

#[derive(Clone, Copy)]
pub enum Token {
    Found,
}

pub struct Search<'s> {
    hits: memchr::Memchr<'s>,
    at: usize,
}

impl Search<'_> {
    pub fn span(&self) -> Range<usize> {
        self.at..self.at + 1
    }
}

impl Iterator for Search<'_> {
    type Item = Result<Token, ()>;

    fn next(&mut self) -> Option<Self::Item> {
        self.at = self.hits.next()?;
        Some(Ok(Token::Found))
    }
}

pub fn open(input: &Input) -> Search<'_> {
    let hits = memchr::memchr_iter(0xFF, input.text().as_bytes());
    Search { hits, at: 0 }
}

pub fn role(_: Token) -> Role {
    Role::Text
}

pub fn observe(_: &mut Search) -> usize {
    0
}
