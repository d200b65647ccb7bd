//! Vectors for AArch64. This module is compiled only for little-endian targets with NEON.

use super::core::arch::aarch64::*;
use super::paths::AsciiSet;
use super::vector::{HIGH_BITS, Kernel, Lookup, Vector, lowest_bit};

/// Sixteen bytes. A marked byte is all ones.
#[derive(Clone, Copy)]
pub struct Lanes(uint8x16_t);

pub const HAS_LOOKUP: bool = true;

#[inline(never)]
pub fn with_lookup(kernel: impl Kernel) -> (u64, u64) {
    kernel.run::<Lanes>()
}

impl Vector for Lanes {
    const WIDTH: usize = 16;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        assert!(bytes.len() >= 16);
        // SAFETY: the target has NEON, the slice is long enough, and the load needs no alignment.
        Self(unsafe { vld1q_u8(bytes.as_ptr()) })
    }

    #[inline(always)]
    fn lower(self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vorrq_u8(self.0, vdupq_n_u8(0x20)) })
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vceqq_u8(self.0, vdupq_n_u8(byte)) })
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vcleq_u8(vsubq_u8(self.0, vdupq_n_u8(low)), vdupq_n_u8(high - low)) })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        // Each mark keeps its own bit of a byte, and three sums of neighbours join each eight.
        // SAFETY: the target has NEON.
        unsafe {
            let own = vandq_u8(self.0, vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201)));
            let pairs = vpaddq_u8(own, own);
            let fours = vpaddq_u8(pairs, pairs);
            u64::from(vgetq_lane_u16::<0>(vreinterpretq_u16_u8(vpaddq_u8(fours, fours))))
        }
    }

    #[inline(always)]
    fn count_until(self, wanted: bool, from: usize) -> Option<usize> {
        // One narrowing shift leaves four bits of each mark, which is quicker than `bits`.
        // SAFETY: the target has NEON.
        let marks = unsafe {
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0))))
        };
        Some(lowest_bit((if wanted { marks } else { !marks }) >> (4 * from))? / 4)
    }
}

impl Lookup for Lanes {
    const BYTES: usize = 16;

    #[inline(always)]
    fn bits_in(bytes: &[u8], set: &AsciiSet) -> u64 {
        let bytes = Self::load(bytes).0;
        let (set, high_bits) = (Self::load(set).0, Self::load(&HIGH_BITS).0);
        // SAFETY: the target has NEON.
        let marks = unsafe {
            let (low, high) = (vandq_u8(bytes, vdupq_n_u8(15)), vshrq_n_u8::<4>(bytes));
            vtstq_u8(vqtbl1q_u8(set, low), vqtbl1q_u8(high_bits, high))
        };
        Self(marks).bits()
    }
}
