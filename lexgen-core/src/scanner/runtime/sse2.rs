//! Tests on sixteen bytes at once. This module is compiled only where the target has SSE2.

use super::core::arch::x86_64::{
    __m128i, _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmplt_epi8, _mm_loadu_si128, _mm_movemask_epi8,
    _mm_or_si128, _mm_set1_epi8,
};

pub const WIDTH: usize = 16;

#[derive(Clone, Copy)]
pub struct Lanes(__m128i);

/// A marked byte is all ones.
#[derive(Clone, Copy)]
pub struct Marks(__m128i);

impl Lanes {
    #[inline(always)]
    pub fn load(bytes: &[u8; WIDTH]) -> Self {
        // SAFETY: the target has SSE2, the reference covers all sixteen bytes, and this load
        // needs no alignment.
        Self(unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) })
    }

    /// The bytes with the case bit of ASCII set.
    #[inline(always)]
    pub fn lower(self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_or_si128(self.0, _mm_set1_epi8(0x20)) })
    }

    #[inline(always)]
    pub fn is(self, byte: u8) -> Marks {
        // SAFETY: the target has SSE2.
        Marks(unsafe { _mm_cmpeq_epi8(self.0, _mm_set1_epi8(byte as i8)) })
    }

    /// The range leaves out at least one byte.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Marks {
        // The range is moved to the bottom of the signed bytes, where one compare finds it.
        let shift = 0x80_u8.wrapping_sub(low);
        let above = high.wrapping_add(shift).wrapping_add(1);
        // SAFETY: the target has SSE2.
        Marks(unsafe {
            let moved = _mm_add_epi8(self.0, _mm_set1_epi8(shift as i8));
            _mm_cmplt_epi8(moved, _mm_set1_epi8(above as i8))
        })
    }
}

impl Marks {
    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub fn first_set(self, from: usize) -> Option<usize> {
        lowest(self.bits() >> from)
    }

    #[inline(always)]
    pub fn first_clear(self, from: usize) -> Option<usize> {
        lowest((self.bits() ^ 0xffff) >> from)
    }

    #[inline(always)]
    fn bits(self) -> u32 {
        // SAFETY: the target has SSE2.
        unsafe { _mm_movemask_epi8(self.0) as u32 }
    }
}

#[inline(always)]
fn lowest(bits: u32) -> Option<usize> {
    if bits == 0 { None } else { Some(bits.trailing_zeros() as usize) }
}
