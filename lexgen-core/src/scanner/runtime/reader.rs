//! Input from a stream.
//!
//! The scanner sees a *window*: the part of the input that it still needs. Say that a read gives
//! `let gr` and the first byte of `ö`. The window becomes `let gr`, and the odd byte waits. The match
//! `gr` could grow, so the cursor asks for a refill. That drops `let`, reads on, and adds `öße `.

extern crate std;

use self::std::{io, string::String, sync::Arc, vec::Vec};
use super::core::convert::Infallible;
use super::core::{fmt, ops};
use super::cursor::Cursor;
use super::error::ErrorKind;
use super::source::Source;
use super::tables::Tables;
use super::window::Window;

const TOO_LARGE: &str = "it has more bytes than a `usize` can count on this target";

/// An I/O error. Two are equal if their kinds are.
#[derive(Clone, Debug)]
pub struct ReadError(Arc<io::Error>);

impl ops::Deref for ReadError {
    type Target = io::Error;

    fn deref(&self) -> &io::Error {
        &self.0
    }
}

impl PartialEq for ReadError {
    fn eq(&self, other: &Self) -> bool {
        self.kind() == other.kind()
    }
}

impl Eq for ReadError {}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub use self::io::Read;

#[derive(Clone)]
enum Closed {
    Ended,
    /// At this many bytes that are not UTF-8.
    Invalid(usize),
    Failed(ReadError),
}

pub type ByteStream<R> = Stream<R, Vec<u8>>;

#[derive(Clone)]
pub struct Stream<R, W = String> {
    reader: R,
    window: W,
    offset: usize,
    first_column: usize,
    /// Bytes as they were read. Those in `unchecked` are not yet in `window`.
    raw: Vec<u8>,
    unchecked: ops::Range<usize>,
    reader_ended: bool,
    closed: Option<Closed>,
}

impl<R: Read, W: Window> Stream<R, W> {
    /// `reader` gives the input from `offset` on, and is asked for `buffer` bytes at a time.
    pub fn new(reader: R, offset: usize, buffer: usize) -> Self {
        let (window, raw) = (W::default(), std::vec![0; buffer.max(4)]);
        let (unchecked, closed) = (0..0, None);
        Self {
            reader,
            window,
            offset,
            first_column: 1,
            raw,
            unchecked,
            reader_ended: false,
            closed,
        }
    }

    /// Moves the whole characters that were read to `window`. Returns whether it moved any or closed.
    fn check(&mut self) -> bool {
        let before = self.window.bytes().len();
        let invalid = self.window.append(&self.raw[self.unchecked.clone()], self.reader_ended);
        let moved = self.window.bytes().len() - before;
        self.unchecked.start += moved;
        self.closed = invalid.map(Closed::Invalid);
        moved > 0 || self.closed.is_some()
    }

    fn read(&mut self) {
        self.raw.copy_within(self.unchecked.clone(), 0);
        self.unchecked = 0..self.unchecked.len();
        // Offsets, and lines and columns counted from 1, must fit in a `usize`.
        let held = self.window.bytes().len() + self.unchecked.len();
        let countable = (usize::MAX - 1).saturating_sub(self.offset).saturating_sub(held);
        let end = self.raw.len().min(self.unchecked.end.saturating_add(countable.max(1)));
        let room = &mut self.raw[self.unchecked.end..end];
        let read = self.reader.read(room).and_then(|count| match count > countable {
            true => Err(io::Error::new(io::ErrorKind::FileTooLarge, TOO_LARGE)),
            false => Ok(count),
        });
        match read {
            Ok(0) => self.reader_ended = true,
            Ok(count) => self.unchecked.end += count.min(room.len()),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => self.closed = Some(Closed::Failed(ReadError(Arc::new(error)))),
        }
    }
}

impl<R: Read, W: Window> Source for Stream<R, W> {
    type Failure = ReadError;

    const STREAMS: bool = true;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.window.bytes()
    }

    #[inline]
    fn offset(&self) -> usize {
        self.offset
    }

    fn is_open(&self) -> bool {
        self.closed.is_none()
    }

    fn has_failed(&self) -> bool {
        matches!(self.closed, Some(Closed::Failed(_)))
    }

    fn has_ended(&self) -> bool {
        matches!(self.closed, Some(Closed::Ended))
    }

    fn first_column(&self) -> usize {
        self.first_column
    }

    fn refill(&mut self, unneeded: usize, column: usize) {
        if unneeded > 0 {
            self.window.drop_front(unneeded);
            (self.offset, self.first_column) = (self.offset + unneeded, column);
        }
        while self.closed.is_none() && !self.check() {
            if self.reader_ended {
                self.closed = Some(Closed::Ended);
            } else {
                self.read();
            }
        }
    }

    fn take_fault(&mut self) -> Option<ErrorKind<Infallible, ReadError>> {
        match self.closed.replace(Closed::Ended)? {
            Closed::Ended => None,
            Closed::Failed(error) => Some(ErrorKind::Io(error)),
            Closed::Invalid(len) => {
                self.window.append(&b"   "[..len], true);
                self.unchecked.start += len;
                self.closed = None;
                Some(ErrorKind::InvalidUtf8)
            }
        }
    }
}

impl<R: Read, W: Window, T: Tables> Cursor<Stream<R, W>, T> {
    /// The text of a named group, which is given as a range of the whole input.
    #[inline]
    pub fn part(&self, group: Option<ops::Range<usize>>) -> Option<&W::Text> {
        let (group, offset) = (group?, self.source.offset);
        Some(
            self.source
                .window
                .slice(group.start.wrapping_sub(offset)..group.end.wrapping_sub(offset)),
        )
    }

    #[inline]
    pub fn text(&self) -> &W::Text {
        self.source.window.slice(self.range())
    }

    #[inline]
    pub fn remainder(&self) -> &W::Text {
        self.source.window.slice(self.end..self.source.bytes().len())
    }

    /// Whether no input follows the match. It reads on if it must.
    #[doc(alias = "yyatEOF")]
    pub fn at_end(&mut self) -> bool {
        self.read_ahead(1);
        self.nothing_follows()
    }
}
