//! Where the input comes from.

use super::core::convert::Infallible;
use super::error::ErrorKind;

/// The input, or a window on it that starts and ends between characters.
pub trait Source {
    /// What a failed read gives.
    type Failure;

    /// Whether the window moves.
    const STREAMS: bool = false;

    fn bytes(&self) -> &[u8];

    /// The offset of the window in the whole input.
    #[inline]
    fn offset(&self) -> usize {
        0
    }

    /// Whether [`refill`](Self::refill) may bring more.
    #[inline]
    fn is_open(&self) -> bool {
        false
    }

    /// Whether a read has failed, so that the window may end inside a token.
    #[inline]
    fn has_failed(&self) -> bool {
        false
    }

    /// Whether the input is known to end where the window does.
    #[inline]
    fn has_ended(&self) -> bool {
        true
    }

    /// The column of the window's first byte, if the scanner keeps a history.
    fn first_column(&self) -> usize {
        1
    }

    /// Drops the first `unneeded` bytes, which end at `column`, and adds at least one character or
    /// closes.
    fn refill(&mut self, _unneeded: usize, _column: usize) {}

    /// Why the source closed, unless the input ended. Bytes that are not text join the window as
    /// blanks, and the source opens again.
    fn take_fault(&mut self) -> Option<ErrorKind<Infallible, Self::Failure>> {
        None
    }
}

impl Source for &str {
    type Failure = Infallible;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl Source for &[u8] {
    type Failure = Infallible;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }
}
