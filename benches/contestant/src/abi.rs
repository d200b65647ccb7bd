//! The types that cross between the driver and a contestant. Both compile this file.

/// The kind of a record for unmatched input.
pub const ERROR_KIND: u32 = u32::MAX;

/// `len` bytes of UTF-8 and then two NULs, which only re2c and flex are shown. The bytes are
/// writable because flex ends each match with a NUL in place, which it then takes back.
#[repr(C)]
pub struct Input {
    pub bytes: *mut u8,
    pub len: usize,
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
