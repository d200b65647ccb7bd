//! The types that cross between the driver and a contestant. Both compile this file.
#![allow(dead_code, reason = "each side uses a part")]

use std::ops::Range;

/// The kind of a record for unmatched input.
pub const ERROR_KIND: u32 = u32::MAX;

/// `len` bytes of UTF-8 and then two NULs, which only re2c and flex are shown. The bytes are
/// writable because flex ends each match with a NUL in place, which it then takes back.
#[repr(C)]
pub struct Input {
    pub bytes: *mut u8,
    pub len: usize,
    /// The ranges of the text that count as inputs of their own.
    pub pieces: *const [Range<usize>],
}

impl Input {
    pub fn text(&self) -> &str {
        // SAFETY: the driver lends `len` bytes of UTF-8 for the length of the call.
        unsafe { str::from_utf8_unchecked(std::slice::from_raw_parts(self.bytes, self.len)) }
    }

    pub fn pieces(&self) -> impl Iterator<Item = &str> {
        // SAFETY: the driver lends the ranges for the length of the call.
        unsafe { &*self.pieces }.iter().map(|piece| &self.text()[piece.clone()])
    }
}

/// What a parser does with a token.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    Keyword,
    Name,
    Number,
    Text,
    Open,
    Close,
    Separator,
    Operator,
}

/// One token of a stream.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Record {
    pub kind: u32,
    pub start: usize,
    pub end: usize,
}

/// Appends to the driver's list, which is opaque to the contestant.
pub type Sink = extern "C" fn(&mut Vec<Record>, Record);
