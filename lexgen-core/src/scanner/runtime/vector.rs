//! The tests on many bytes at once that the fast paths are written in.
//!
//! Each instruction set has a module that implements [`Vector`]. The scanner imports one of them
//! as `lanes`, with its type `Lanes`, and with `HAS_LOOKUP` and `with_lookup` for the skim.

use super::paths::AsciiSet;

/// A row of bytes, or the marks that a test has put on some of them.
pub trait Vector: Copy {
    const WIDTH: usize;

    /// The first bytes of `bytes`, which has at least [`WIDTH`](Self::WIDTH).
    fn load(bytes: &[u8]) -> Self;
    /// The bytes with the case bit of ASCII set.
    fn lower(self) -> Self;
    /// Marks each byte that is `byte`.
    fn is(self, byte: u8) -> Self;
    /// Marks each byte in the range, which leaves out at least one.
    fn within(self, low: u8, high: u8) -> Self;
    /// The marks of both.
    fn or(self, other: Self) -> Self;
    /// A bit for each mark, with the first byte's lowest.
    fn bits(self) -> u64;

    /// How many bytes from the one at `from` come before a byte whose mark is `wanted`, if any is.
    #[inline(always)]
    fn count_until(self, wanted: bool, from: usize) -> Option<usize> {
        let bits = if wanted { self.bits() } else { self.bits() ^ ((1 << Self::WIDTH) - 1) };
        lowest_bit(bits >> from)
    }
}

/// The test comes before the count, so that the branch on it is settled sooner.
#[inline(always)]
pub fn lowest_bit(bits: u64) -> Option<usize> {
    if bits == 0 { None } else { Some(bits.trailing_zeros() as usize) }
}

/// Vectors that can look each byte up in a table of sixteen.
pub trait Lookup {
    /// How many bytes it takes at once. This divides 64.
    const BYTES: usize;

    /// A bit for each of the first [`BYTES`](Self::BYTES) bytes that is in `set`.
    fn bits_in(bytes: &[u8], set: &AsciiSet) -> u64;
}

/// For each value of a byte's high four bits, its bit in an [`AsciiSet`].
pub const HIGH_BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0];

/// Work on a block that `with_lookup` does with the processor's best vectors. Where the processor
/// has none that will do, both results are 0.
pub trait Kernel {
    /// It must be inlined, so that it is compiled for the instructions of `V`.
    fn run<V: Lookup>(self) -> (u64, u64);
}
