//! Vectors for WebAssembly. This module is compiled only where `simd128` is turned on.

use super::core::arch::wasm32::*;
use super::paths::AsciiSet;
use super::vector::{HIGH_BITS, Kernel, Lookup, Vector};

/// Sixteen bytes. A marked byte is all ones.
#[derive(Clone, Copy)]
pub struct Lanes(v128);

pub const HAS_LOOKUP: bool = true;

#[inline(never)]
pub fn with_lookup(kernel: impl Kernel) -> (u64, u64) {
    kernel.run::<Lanes>()
}

impl Vector for Lanes {
    const WIDTH: usize = 16;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        // The compiler makes one load of this, so it needs no unsafe code.
        let all = u128::from_le_bytes(*bytes.first_chunk().unwrap_or(&[0; 16]));
        Self(u64x2(all as u64, (all >> 64) as u64))
    }

    #[inline(always)]
    fn lower(self) -> Self {
        Self(v128_or(self.0, u8x16_splat(0x20)))
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        Self(u8x16_eq(self.0, u8x16_splat(byte)))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        Self(u8x16_le(u8x16_sub(self.0, u8x16_splat(low)), u8x16_splat(high - low)))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(v128_or(self.0, other.0))
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        u64::from(u8x16_bitmask(self.0))
    }
}

impl Lookup for Lanes {
    const BYTES: usize = 16;

    #[inline(always)]
    fn bits_in(bytes: &[u8], set: &AsciiSet) -> u64 {
        let bytes = Self::load(bytes).0;
        let column = u8x16_swizzle(Self::load(set).0, v128_and(bytes, u8x16_splat(15)));
        let bit = u8x16_swizzle(Self::load(&HIGH_BITS).0, u8x16_shr(bytes, 4));
        Self(u8x16_ne(v128_and(column, bit), u8x16_splat(0))).bits()
    }
}
