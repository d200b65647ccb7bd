//! Input from a stream.

extern crate std;

use self::std::{io, string::String, sync::Arc, vec::Vec};
use super::core::convert::Infallible;
use super::core::{fmt, ops, str};
use super::cursor::Cursor;
use super::error::ErrorKind;
use super::source::Source;
use super::tables::Tables;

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

#[derive(Clone)]
pub struct Stream<R> {
    reader: R,
    text: String,
    offset: usize,
    /// Bytes as they were read. Those in `unchecked` are not yet in `text`.
    raw: Vec<u8>,
    unchecked: ops::Range<usize>,
    reader_ended: bool,
    closed: Option<Closed>,
}

impl<R: Read> Stream<R> {
    /// `reader` gives the input from `offset` on, and is asked for `buffer` bytes at a time.
    pub fn new(reader: R, offset: usize, buffer: usize) -> Self {
        let (text, raw) = (String::new(), std::vec![0; buffer.max(4)]);
        Self { reader, text, offset, raw, unchecked: 0..0, reader_ended: false, closed: None }
    }

    /// Moves the whole characters that were read to `text`. Returns whether it moved any or closed.
    fn check(&mut self) -> bool {
        let bytes = &self.raw[self.unchecked.clone()];
        // Leaving a cut character aside at once saves checking the rest twice.
        let last_lead = bytes.iter().rev().take(3).position(|byte| *byte >= 0xc0);
        let (whole, cut) = bytes.split_at(bytes.len() - last_lead.map_or(0, |back| back + 1));
        let before = self.text.len();
        let rest = match str::from_utf8(whole) {
            Ok(text) => {
                self.text.push_str(text);
                cut
            }
            Err(_) => bytes,
        };
        let mut valid = rest;
        if let Err(error) = str::from_utf8(rest) {
            valid = &rest[..error.valid_up_to()];
            let cut_off = self.reader_ended.then_some(rest.len() - valid.len());
            self.closed = error.error_len().or(cut_off).map(Closed::Invalid);
        }
        self.text.push_str(str::from_utf8(valid).unwrap_or_default());
        self.unchecked.start += self.text.len() - before;
        self.text.len() > before || self.closed.is_some()
    }

    fn read(&mut self) {
        self.raw.copy_within(self.unchecked.clone(), 0);
        self.unchecked = 0..self.unchecked.len();
        let room = &mut self.raw[self.unchecked.end..];
        match self.reader.read(room) {
            Ok(0) => self.reader_ended = true,
            Ok(count) => self.unchecked.end += count.min(room.len()),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => self.closed = Some(Closed::Failed(ReadError(Arc::new(error)))),
        }
    }
}

impl<R: Read> Source for Stream<R> {
    type Failure = ReadError;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.text.as_bytes()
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

    fn refill(&mut self, unneeded: usize) {
        self.text.drain(..unneeded);
        self.offset += unneeded;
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
                self.text.push_str(&"   "[..len]);
                self.unchecked.start += len;
                self.closed = None;
                Some(ErrorKind::InvalidUtf8)
            }
        }
    }
}

impl<R: Read, T: Tables, const TRAILS: usize> Cursor<Stream<R>, T, TRAILS> {
    #[inline]
    pub fn text(&self) -> &str {
        self.source.text.get(self.range()).unwrap_or_default()
    }

    #[inline]
    pub fn remainder(&self) -> &str {
        self.source.text.get(self.range().end..).unwrap_or_default()
    }
}
