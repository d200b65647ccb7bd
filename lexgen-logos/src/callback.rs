//! The types that only callbacks give.

use crate::lexer::{Lexer, Logos};

/// A callback gives this to step over its match.
pub struct Skip;

/// A callback gives this to choose between a token and none.
pub enum Filter<T> {
    /// Yields the token, with this value.
    Emit(T),
    /// Steps over the match.
    Skip,
}

/// A callback gives this to choose among a token, none and an error.
pub enum FilterResult<T, E> {
    /// Yields the token, with this value.
    Emit(T),
    /// Steps over the match.
    Skip,
    /// Yields this error, converted into the token's error type.
    Error(E),
}

/// The callback that steps over every match.
#[inline(always)]
pub fn skip<'source, Token: Logos<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}
