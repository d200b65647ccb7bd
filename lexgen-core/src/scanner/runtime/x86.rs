//! Vectors for x86-64: SSE2, which this module's target has, and for the skim AVX2 if it is there.

use super::core::arch::x86_64::*;
use super::core::sync::atomic::{AtomicU8, Ordering};
use super::paths::AsciiSet;
use super::vector::{HIGH_BITS, Kernel, Lookup, Vector};

/// Sixteen bytes. A marked byte is all ones.
#[derive(Clone, Copy)]
pub struct Lanes(__m128i);

/// Only `with_avx2` names this type, so its method runs only with AVX2.
struct Avx2;

pub const HAS_LOOKUP: bool = true;

#[inline(always)]
pub fn with_lookup(kernel: impl Kernel) -> (u64, u64) {
    // SAFETY: the processor has AVX2.
    if has_avx2() { unsafe { with_avx2(kernel) } } else { (0, 0) }
}

#[target_feature(enable = "avx2")]
fn with_avx2(kernel: impl Kernel) -> (u64, u64) {
    kernel.run::<Avx2>()
}

#[inline(always)]
fn has_avx2() -> bool {
    const YES: u8 = 1;
    const UNKNOWN: u8 = 2;
    static FOUND: AtomicU8 = AtomicU8::new(UNKNOWN);
    let mut found = FOUND.load(Ordering::Relaxed);
    if found == UNKNOWN {
        found = u8::from(detect_avx2());
        FOUND.store(found, Ordering::Relaxed);
    }
    found == YES
}

/// Asks the processor itself, since a scanner cannot tell whether its crate has `std`.
#[cold]
#[allow(unused_unsafe, reason = "`__cpuid` is safe in newer Rust")]
fn detect_avx2() -> bool {
    const AVX_AND_XGETBV: u32 = 1 << 28 | 1 << 27;
    const SAVES_WIDE_REGISTERS: u64 = 0b110;
    const AVX2: u32 = 1 << 5;
    // SAFETY: x86-64 has `cpuid` outside enclaves and Miri, and `xgetbv` if `cpuid` says so.
    !cfg!(any(target_env = "sgx", miri))
        && unsafe {
            __cpuid(0).eax >= 7
                && __cpuid(1).ecx & AVX_AND_XGETBV == AVX_AND_XGETBV
                && _xgetbv(0) & SAVES_WIDE_REGISTERS == SAVES_WIDE_REGISTERS
                && __cpuid_count(7, 0).ebx & AVX2 != 0
        }
}

impl Vector for Lanes {
    const WIDTH: usize = 16;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        assert!(bytes.len() >= 16);
        // SAFETY: the target has SSE2, the slice is long enough, and the load needs no alignment.
        Self(unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) })
    }

    #[inline(always)]
    fn lower(self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_or_si128(self.0, _mm_set1_epi8(0x20)) })
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_cmpeq_epi8(self.0, _mm_set1_epi8(byte as i8)) })
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        // The range is moved to the bottom of the signed bytes, where one compare finds it.
        let shift = 0x80_u8.wrapping_sub(low);
        let above = high.wrapping_add(shift).wrapping_add(1);
        // SAFETY: the target has SSE2.
        Self(unsafe {
            let moved = _mm_add_epi8(self.0, _mm_set1_epi8(shift as i8));
            _mm_cmplt_epi8(moved, _mm_set1_epi8(above as i8))
        })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        // SAFETY: the target has SSE2.
        unsafe { _mm_movemask_epi8(self.0) as u32 as u64 }
    }
}

impl Lookup for Avx2 {
    const BYTES: usize = 32;

    #[inline(always)]
    fn bits_in(bytes: &[u8], set: &AsciiSet) -> u64 {
        assert!(bytes.len() >= 32);
        // SAFETY: this runs only with AVX2, the slice is long enough, and the load needs no
        // alignment.
        let outside = unsafe {
            let bytes = _mm256_loadu_si256(bytes.as_ptr().cast());
            let high_bits = _mm256_broadcastsi128_si256(Lanes::load(&HIGH_BITS).0);
            let set = _mm256_broadcastsi128_si256(Lanes::load(set).0);
            let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(15));
            let bit = _mm256_shuffle_epi8(high_bits, high);
            let found = _mm256_and_si256(_mm256_shuffle_epi8(set, bytes), bit);
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(found, _mm256_setzero_si256()))
        };
        u64::from(!outside as u32)
    }
}
