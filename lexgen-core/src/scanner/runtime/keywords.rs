//! Keywords by perfect hash.

use super::tables::unlikely;

/// The bytes of a word that its key holds.
pub const KEY_BYTES: usize = 16;

/// The case bit of eight ASCII letters.
pub const CASE_BITS: u64 = 0x2020_2020_2020_2020;

static MASKS: [[u64; 2]; KEY_BYTES + 2] = {
    let mut masks = [[u64::MAX; 2]; KEY_BYTES + 2];
    let mut len = 0;
    while len < KEY_BYTES {
        let mask = (1_u128 << (8 * len)) - 1;
        masks[len] = [mask as u64, (mask >> 64) as u64];
        len += 1;
    }
    masks
};

/// A word's first bytes, padded with zeros, and its length: `KEY_BYTES + 1` for any longer word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    pub bytes: [u64; 2],
    pub len: usize,
}

impl Key {
    /// The key of `len` bytes at `start`.
    #[inline(always)]
    pub fn new(input: &[u8], start: usize, len: usize) -> Self {
        let word = match (input[start..].first_chunk(), input.last_chunk()) {
            (Some(bytes), _) => u128::from_le_bytes(*bytes),
            (None, Some(last)) => {
                unlikely();
                let before = start + KEY_BYTES - input.len();
                u128::from_le_bytes(*last).wrapping_shr(8 * before as u32)
            }
            (None, None) => {
                unlikely();
                input[start..].iter().rev().fold(0, |word, &byte| word << 8 | u128::from(byte))
            }
        };
        let len = len.min(KEY_BYTES + 1);
        let mask = MASKS[len];
        Self { bytes: [word as u64 & mask[0], (word >> 64) as u64 & mask[1]], len }
    }

    /// The skim's key, as the perfect hash takes it.
    #[inline(always)]
    pub fn of_piece(key: u64) -> Self {
        Self { bytes: [key, 0], len: 0 }
    }

    /// The key with these bits set.
    #[inline(always)]
    pub fn folded(self, bits: [u64; 2]) -> Self {
        Self { bytes: [self.bytes[0] | bits[0], self.bytes[1] | bits[1]], len: self.len }
    }

    /// A bucket and a slot, both below `1 << bits`. The bucket's displacement is still to be
    /// XORed into the slot.
    #[inline(always)]
    pub fn hash(self, seed: u64, bits: u32) -> (usize, usize) {
        let high =
            self.bytes[1].wrapping_add(self.len as u64).wrapping_mul(seed.rotate_left(32) | 1);
        let hash = self.bytes[0].wrapping_mul(seed).wrapping_add(high);
        ((hash >> (64 - bits)) as usize, (hash >> (64 - 2 * bits)) as usize & ((1 << bits) - 1))
    }

    /// Whether this is the key of `bytes` and `len`, with no branch.
    #[inline(always)]
    pub fn is(self, bytes: [u64; 2], len: usize) -> bool {
        (self.bytes[0] ^ bytes[0]) | (self.bytes[1] ^ bytes[1]) | (self.len ^ len) as u64 == 0
    }
}

/// `keyword` if `is_keyword`, or else `other`, with no branch.
#[inline(always)]
pub fn choose(is_keyword: bool, keyword: usize, other: usize) -> usize {
    other ^ ((other ^ keyword) & 0_usize.wrapping_sub(is_keyword as usize))
}
