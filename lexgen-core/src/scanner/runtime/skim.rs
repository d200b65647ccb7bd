//! The skim finds the pieces of 64 bytes at once, and names each with no branch on what it is.
//!
//! `plan/fast/skim` has an example, and says why its tokens are those of the DFA.

use super::core::marker::PhantomData;
use super::lanes::with_lookup;
use super::paths::{FastPaths, Found, WORD_BYTES, piece_key};
use super::vector::{Kernel, Lookup};

const BLOCK: usize = 64;

/// A block with room to read a whole word at its last byte.
type Padded = [u8; BLOCK + WORD_BYTES];

/// The debt grows by this much for each piece that is left to the direct code, and falls by
/// `BLOCK_GAIN` for each block.
const MISS_COST: u32 = 2;
const BLOCK_GAIN: u32 = 3;
/// With a higher debt the skim does not pay, and pauses for this many bytes.
const MAX_DEBT: u32 = 24;
const PAUSE: usize = 4096;

/// The pieces of one block that are still to be taken.
#[derive(Clone, Default)]
pub struct Skim {
    /// The block's offset.
    base: usize,
    /// A bit for the first byte of each piece, and one for the byte after each.
    starts: u64,
    ends: u64,
    /// No block is read before this offset.
    paused_until: usize,
    debt: u32,
}

impl Skim {
    /// The token after the one that ended at `at`, if the skim is sure of it. Any other token must
    /// be reported to [`passed`](Self::passed).
    #[inline(always)]
    pub fn next<T: FastPaths>(&mut self, input: &[u8], at: usize) -> Option<Found> {
        if self.ends == 0 {
            if at < self.paused_until {
                return None;
            }
            self.read_block::<T>(input, at);
            if self.ends == 0 {
                return None;
            }
        }
        let block: &Padded = input.get(self.base..)?.first_chunk()?;
        let end = self.ends.trailing_zeros() as usize;
        let start = (self.starts | 1 << (BLOCK - 1)).trailing_zeros() as usize;
        let word = u64::from_le_bytes(*block[start..].first_chunk()?);
        let first = block[start];
        let key = piece_key(word | T::case_bits(first), end.wrapping_sub(start) % BLOCK);
        let entry = T::piece_entry(key, first);
        if entry & T::extended_entries(block[end]) != 0 {
            self.debt += MISS_COST;
            return None;
        }
        self.starts &= self.starts.wrapping_sub(1);
        self.ends &= self.ends - 1;
        Some(Found {
            start: self.base + start,
            end: self.base + end,
            action: entry as u16 as usize,
        })
    }

    /// Goes on after a token that was found some other way. Where it ends with a piece, the block's
    /// later pieces still hold.
    #[inline(always)]
    pub fn passed(&mut self, end: usize) {
        let index = end.wrapping_sub(self.base);
        if index < BLOCK && self.ends >> index & 1 == 1 {
            self.starts &= u64::MAX << index;
            self.ends &= u64::MAX << index << 1;
        } else {
            self.ends = 0;
        }
    }

    /// Forgets the block, since the next match may start anywhere.
    #[inline(always)]
    pub fn discard(&mut self) {
        self.ends = 0;
    }

    #[inline(always)]
    fn read_block<T: FastPaths>(&mut self, input: &[u8], at: usize) {
        let block = input.get(at..).and_then(<[u8]>::first_chunk);
        match block {
            Some(block) if self.debt <= MAX_DEBT => {
                (self.starts, self.ends) = with_lookup(Boundaries::<T>(block, PhantomData));
                self.debt = if self.ends == 0 {
                    self.debt + MISS_COST
                } else {
                    self.debt.saturating_sub(BLOCK_GAIN)
                };
                self.base = at;
            }
            _ => {
                (self.paused_until, self.debt) =
                    (at.saturating_add(PAUSE), MAX_DEBT - 2 * MISS_COST)
            }
        }
    }
}

/// Finds the starts and the ends of a block's pieces. A token or a skipped match starts with it.
struct Boundaries<'a, T>(&'a Padded, PhantomData<T>);

impl<T: FastPaths> Kernel for Boundaries<'_, T> {
    #[inline(always)]
    fn run<V: Lookup>(self) -> (u64, u64) {
        let mut sets = [0; 5];
        for at in (0..BLOCK).step_by(V::BYTES) {
            for (bits, set) in sets.iter_mut().zip(&T::PIECE_SETS) {
                *bits |= V::bits_in(&self.0[at..], set) << at;
            }
        }
        let [letters, digits, blanks, joins_next, joins_last] = sets;
        let words = if T::DIGITS_ARE_IN_WORDS { letters | digits } else { letters };
        // A bit that is added to a row of ones clears the rest of that row.
        let seconds = letters << 1 & words;
        let in_words = (words & !words.wrapping_add(seconds)) | seconds;
        let mut inside = in_words | (digits << 1 & digits) | (joins_next << 1 & joins_last);
        let taken = if T::SKIPS_BLANKS {
            !blanks
        } else {
            inside |= blanks << 1 & blanks;
            u64::MAX
        };
        (taken & !inside, taken << 1 & !inside)
    }
}
