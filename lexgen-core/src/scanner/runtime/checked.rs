//! Matches as slices of an input in memory.

use super::core::ops::Range;

pub trait Slice: Copy {
    fn matched(self, range: Range<usize>) -> Self;
}

impl Slice for &[u8] {
    #[inline(always)]
    fn matched(self, range: Range<usize>) -> Self {
        self.get(range).unwrap_or_default()
    }
}

impl Slice for &str {
    #[inline(always)]
    fn matched(self, range: Range<usize>) -> Self {
        self.get(range).unwrap_or_default()
    }
}
