//! Tokens with their places.

use super::core::{fmt, iter::FusedIterator, ops::Range};

/// A scanner.
pub trait Located: Iterator<Item = Result<Self::Token, Self::Error>> {
    /// What it yields.
    type Token;
    /// What it yields where it fails.
    type Error;

    /// The bytes of its last match.
    fn last_span(&self) -> Range<usize>;
}

type Item<L> = Result<(usize, <L as Located>::Token, usize), <L as Located>::Error>;

/// Yields each token between its start and its end, and can look one ahead.
pub struct Spanned<L: Located> {
    lexer: L,
    peeked: Option<Item<L>>,
}

impl<L: Located> Spanned<L> {
    #[doc(hidden)]
    pub fn new(lexer: L) -> Self {
        Self { lexer, peeked: None }
    }

    /// The item that `next` will give. Its action runs now.
    #[inline]
    pub fn peek(&mut self) -> Option<&Item<L>> {
        if self.peeked.is_none() {
            self.peeked = self.next();
        }
        self.peeked.as_ref()
    }

    /// The scanner. After `peek`, its match is the peeked one.
    pub fn lexer(&self) -> &L {
        &self.lexer
    }

    /// The scanner, to change its state or its fields.
    pub fn lexer_mut(&mut self) -> &mut L {
        &mut self.lexer
    }
}

impl<L: Located> Iterator for Spanned<L> {
    type Item = Item<L>;

    #[inline]
    fn next(&mut self) -> Option<Item<L>> {
        if self.peeked.is_some() {
            return self.peeked.take();
        }
        let token = self.lexer.next()?;
        let span = self.lexer.last_span();
        Some(token.map(|token| (span.start, token, span.end)))
    }
}

impl<L: Located + FusedIterator> FusedIterator for Spanned<L> {}

impl<L: Located + Clone> Clone for Spanned<L>
where
    Item<L>: Clone,
{
    fn clone(&self) -> Self {
        Self { lexer: self.lexer.clone(), peeked: self.peeked.clone() }
    }
}

impl<L: Located + fmt::Debug> fmt::Debug for Spanned<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Spanned").field("lexer", &self.lexer).finish_non_exhaustive()
    }
}
