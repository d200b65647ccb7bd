//! Vectors of eight bytes in an ordinary integer, for any target and with no unsafe code.

use super::vector::{Kernel, Vector, lowest_bit};

const ONES: u64 = u64::MAX / 0xff;
const TOPS: u64 = 0x80 * ONES;

/// The top bit of each byte is its mark. The other bits of a mark mean nothing.
#[derive(Clone, Copy)]
pub struct Lanes(u64);

pub const HAS_LOOKUP: bool = false;

pub fn with_lookup(_kernel: impl Kernel) -> (u64, u64) {
    (0, 0)
}

impl Vector for Lanes {
    const WIDTH: usize = 8;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        Self(u64::from_le_bytes(*bytes.first_chunk().unwrap_or(&[0; 8])))
    }

    #[inline(always)]
    fn lower(self) -> Self {
        Self(self.0 | (0x20 * ONES))
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        let difference = self.0 ^ (u64::from(byte) * ONES);
        Self(!(((difference & !TOPS) + !TOPS) | difference))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        // The low seven bits are compared by a sum that cannot carry into the next byte.
        let rest = self.0 & !TOPS;
        let from = rest + u64::from(0x80 - (low & 0x7f)) * ONES;
        let to = !(rest + u64::from(0x7f - (high & 0x7f)) * ONES);
        Self(match (low >= 0x80, high >= 0x80) {
            (false, false) => from & to & !self.0,
            (true, _) => from & to & self.0,
            (false, true) => (from & !self.0) | (to & self.0),
        })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        // The product has a copy of each mark in its top byte.
        (self.0 & TOPS).wrapping_mul(0x0002_0408_1020_4081) >> 56
    }

    #[inline(always)]
    fn count_until(self, wanted: bool, from: usize) -> Option<usize> {
        let marks = if wanted { self.0 } else { !self.0 };
        Some(lowest_bit((marks & TOPS) >> (8 * from))? / 8)
    }
}
