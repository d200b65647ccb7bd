//! The skim finds the pieces of 64 bytes at once, and names each with no branch on what it is.
//!
//! `plan/fast/skim` has an example, and says why its tokens are those of the DFA.

use super::core::marker::PhantomData;
use super::lanes::{HAS_LOOKUP, with_lookup};
use super::paths::{FastPaths, Found, IS_DEBUG, WORD_BYTES};
use super::sweep::Shortcut;
use super::vector::{Kernel, Lookup};

const BLOCK: usize = 64;

/// A block with room to read a whole word at its last byte.
type Padded = [u8; BLOCK + WORD_BYTES];

/// The debt grows by one for each piece that is left to the direct code, and falls by this much
/// for each block.
const BLOCK_GAIN: u32 = 2;
/// With a higher debt the skim does not pay, and pauses for this many bytes.
const MAX_DEBT: u32 = 16;
const PAUSE: usize = 2048;

/// The pieces of one block that are still to be taken.
pub struct Skim<'a> {
    block: &'a Padded,
    /// The block's offset.
    base: usize,
    /// A bit for the first byte of each piece, and one for the byte after each.
    starts: u64,
    ends: u64,
    /// No block is read before this offset.
    paused_until: usize,
    debt: u32,
}

impl<'a> Shortcut<'a> for Skim<'a> {
    const NEW: Self = Self {
        block: &[0; BLOCK + WORD_BYTES],
        base: 0,
        starts: 0,
        ends: 0,
        paused_until: 0,
        debt: 0,
    };

    #[inline(always)]
    fn next<T: FastPaths>(&mut self, input: &'a [u8], at: usize, state: usize) -> Option<Found> {
        if const { !HAS_LOOKUP || IS_DEBUG } || !T::skims_in(state) {
            return None;
        }
        if self.ends == 0 {
            if at < self.paused_until {
                return None;
            }
            self.read_block::<T>(input, at);
            if self.ends == 0 {
                return None;
            }
        }
        let end = self.ends.trailing_zeros() as usize;
        let start = self.starts.trailing_zeros() as usize % BLOCK;
        let word = u64::from_le_bytes(*self.block[start..].first_chunk()?);
        let action = T::name_piece(word, end.wrapping_sub(start) % BLOCK, self.block[end]);
        let Some(action) = action else {
            self.debt += 1;
            return None;
        };
        self.starts &= self.starts.wrapping_sub(1);
        self.ends &= self.ends - 1;
        Some(Found { start: self.base + start, end: self.base + end, action })
    }

    /// Where the match ends with a piece, the block's later pieces still hold.
    #[inline(always)]
    fn passed(&mut self, end: usize) {
        let index = end.wrapping_sub(self.base);
        if index < BLOCK && self.ends >> index & 1 == 1 {
            self.starts &= u64::MAX << index;
            self.ends &= u64::MAX << index << 1;
        } else {
            self.ends = 0;
        }
    }
}

impl<'a> Skim<'a> {
    #[inline(always)]
    fn read_block<T: FastPaths>(&mut self, input: &'a [u8], at: usize) {
        match input.get(at..).and_then(<[u8]>::first_chunk) {
            Some(block) if self.debt <= MAX_DEBT => {
                (self.starts, self.ends) = with_lookup(Boundaries::<T>(block, PhantomData));
                let is_empty = self.ends == 0;
                self.debt =
                    if is_empty { self.debt + 1 } else { self.debt.saturating_sub(BLOCK_GAIN) };
                (self.block, self.base) = (block, at);
            }
            _ => (self.paused_until, self.debt) = (at.saturating_add(PAUSE), MAX_DEBT / 2),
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
