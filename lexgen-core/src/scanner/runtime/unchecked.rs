//! Matches as slices of an input in memory, with none of the checks of `checked`.
//!
//! The invariant is the cursor's: each match that it or a sweep holds lies in the input, with its
//! start not after its end, and both between characters.

use super::core::{ops::Range, ptr::slice_from_raw_parts};

pub trait Slice: Copy {
    /// `range` is that of a match. Only the runtime calls this.
    fn matched(self, range: Range<usize>) -> Self;
}

impl Slice for &[u8] {
    #[inline(always)]
    fn matched(self, range: Range<usize>) -> Self {
        debug_assert!(range.start <= range.end && range.end <= self.len());
        let start = self.as_ptr().wrapping_add(range.start);
        // SAFETY: a match lies in the input.
        unsafe { &*slice_from_raw_parts(start, range.end - range.start) }
    }
}

impl Slice for &str {
    #[inline(always)]
    fn matched(self, range: Range<usize>) -> Self {
        // SAFETY: a match starts and ends between characters.
        unsafe { &*(self.as_bytes().matched(range) as *const [u8] as *const str) }
    }
}
