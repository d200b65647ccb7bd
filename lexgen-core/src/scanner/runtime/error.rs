//! What goes wrong in a scan.

use super::core::{convert::Infallible, error::Error, fmt, ops::Range};

/// What went wrong. `E` is the error of the spec's actions, and `I` that of its input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind<E, I> {
    /// No rule matches here. The error covers one character.
    Unmatched,
    /// An action failed.
    Action(E),
    /// A callback of a derive refused the match. The error covers the match.
    Rejected,
    /// Actions ran 1,000 times without moving. The error covers one character.
    Stalled,
    /// A match is longer than `%token_size_limit`. Scanning ends.
    TooLong,
    /// `push_state` found the stack full, and only changed the state.
    StackFull,
    /// A stream holds bytes that are not UTF-8. The error covers them.
    InvalidUtf8,
    /// A stream could not be read. Scanning ends.
    Io(I),
}

/// An error, with its place in the input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ScanError<E, I> {
    pub(super) kind: ErrorKind<E, I>,
    pub(super) span: Range<usize>,
    pub(super) line: usize,
    pub(super) column: usize,
}

impl<E, I> ScanError<E, I> {
    /// What went wrong.
    pub fn kind(&self) -> &ErrorKind<E, I> {
        &self.kind
    }

    /// What went wrong, by value.
    pub fn into_kind(self) -> ErrorKind<E, I> {
        self.kind
    }

    /// Whether its kind is `Unmatched`.
    pub fn is_unmatched(&self) -> bool {
        matches!(self.kind, ErrorKind::Unmatched)
    }

    /// The bytes of input that it covers.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The line where it starts, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column where it starts, from 1, in characters.
    pub fn column(&self) -> usize {
        self.column
    }
}

impl<I> ErrorKind<Infallible, I> {
    pub(super) fn widen<E>(self) -> ErrorKind<E, I> {
        match self {
            Self::Unmatched => ErrorKind::Unmatched,
            Self::Action(never) => match never {},
            Self::Rejected => ErrorKind::Rejected,
            Self::Stalled => ErrorKind::Stalled,
            Self::TooLong => ErrorKind::TooLong,
            Self::StackFull => ErrorKind::StackFull,
            Self::InvalidUtf8 => ErrorKind::InvalidUtf8,
            Self::Io(error) => ErrorKind::Io(error),
        }
    }
}

impl<E: fmt::Display, I: fmt::Display> fmt::Display for ErrorKind<E, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unmatched => f.write_str("unexpected character"),
            Self::Action(error) => error.fmt(f),
            Self::Rejected => f.write_str("invalid token"),
            Self::Stalled => f.write_str("the scanner's actions do not move on"),
            Self::TooLong => f.write_str("token too long"),
            Self::StackFull => f.write_str("too many states pushed"),
            Self::InvalidUtf8 => f.write_str("invalid UTF-8"),
            Self::Io(error) => write!(f, "cannot read the input: {error}"),
        }
    }
}

impl<E: fmt::Display, I: fmt::Display> fmt::Display for ScanError<E, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line, self.column, self.kind)?;
        match self.kind {
            ErrorKind::InvalidUtf8 | ErrorKind::Io(_) => write!(f, " (byte {})", self.span.start),
            _ => Ok(()),
        }
    }
}

impl<E, I> Error for ScanError<E, I>
where
    E: fmt::Debug + fmt::Display,
    I: fmt::Debug + fmt::Display,
{
}
