//! The part of a stream that the scanner holds.

extern crate std;

use self::std::{string::String, vec::Vec};
use super::core::{ops, str};

/// What a stream holds its input in: a `String` for text, or a `Vec<u8>` for bytes.
pub trait Window: Default {
    type Text: ?Sized;

    fn bytes(&self) -> &[u8];
    fn slice(&self, range: ops::Range<usize>) -> &Self::Text;
    fn drop_front(&mut self, len: usize);

    /// Adds the whole characters that `bytes` starts with. If something that is no character
    /// follows them, returns its length. `is_last` says that a cut character will stay cut.
    fn append(&mut self, bytes: &[u8], is_last: bool) -> Option<usize>;
}

impl Window for String {
    type Text = str;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline]
    fn slice(&self, range: ops::Range<usize>) -> &str {
        self.get(range).unwrap_or_default()
    }

    fn drop_front(&mut self, len: usize) {
        self.drain(..len);
    }

    fn append(&mut self, bytes: &[u8], is_last: bool) -> Option<usize> {
        // Leaving a cut character aside at once saves checking the rest twice.
        let last_lead = bytes.iter().rev().take(3).position(|byte| *byte >= 0xc0);
        let (whole, cut) = bytes.split_at(bytes.len() - last_lead.map_or(0, |back| back + 1));
        let rest = match str::from_utf8(whole) {
            Ok(text) => {
                self.push_str(text);
                cut
            }
            Err(_) => bytes,
        };
        let error = str::from_utf8(rest).err();
        let valid = error.map_or(rest.len(), |error| error.valid_up_to());
        self.push_str(str::from_utf8(&rest[..valid]).unwrap_or_default());
        error?.error_len().or(is_last.then_some(rest.len() - valid))
    }
}

impl Window for Vec<u8> {
    type Text = [u8];

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline]
    fn slice(&self, range: ops::Range<usize>) -> &[u8] {
        self.get(range).unwrap_or_default()
    }

    fn drop_front(&mut self, len: usize) {
        self.drain(..len);
    }

    fn append(&mut self, bytes: &[u8], _is_last: bool) -> Option<usize> {
        self.extend_from_slice(bytes);
        None
    }
}
