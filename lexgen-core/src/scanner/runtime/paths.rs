//! What the cursor needs to know about one spec's fast paths.

use super::tables::Tables;

/// Whether this is taken for a build with no optimisation. There each operation on vectors is a
/// call, and plain loops over bytes are several times quicker.
pub const IS_DEBUG: bool = cfg!(debug_assertions);

/// Whether [`FastPaths::common`] is worth a try. With a whole vector of input it makes no call, and
/// so need save no registers.
#[inline(always)]
pub fn suits_common(input: &[u8]) -> bool {
    !IS_DEBUG && input.len() >= 16
}

/// A match that a fast path found.
pub struct Found {
    pub start: usize,
    pub end: usize,
    pub action: usize,
}

/// A set of ASCII bytes. For each value of a byte's low four bits, it has a bit for each value of
/// the high four.
pub type AsciiSet = [u8; 16];

pub trait FastPaths: Tables {
    /// Whether any action runs at the end of the input.
    const ACTS_AT_END: bool = false;

    /// The next match that is not skipped, or `None` to leave it to the table. Moves `at` past
    /// the skipped ones. A match is never empty. Unless `is_whole`, more input may follow.
    fn direct(
        &self,
        input: &[u8],
        is_whole: bool,
        at: &mut usize,
        lexical_state: usize,
    ) -> Option<Found>;

    /// As [`direct`](Self::direct), but it finds only the commonest matches, in few instructions.
    fn common(
        &self,
        input: &[u8],
        is_whole: bool,
        at: &mut usize,
        lexical_state: usize,
    ) -> Option<Found>;

    /// Whether the skim's tables, which are all the items below, hold in this lexical state.
    #[inline(always)]
    fn skims_in(_lexical_state: usize) -> bool {
        false
    }

    /// Letters, digits, blanks, the signs that join the next one, and those that join the last.
    const PIECE_SETS: [AsciiSet; 5] = [[0; 16]; 5];
    const DIGITS_ARE_IN_WORDS: bool = false;
    const SKIPS_BLANKS: bool = false;

    /// The action of the piece of `len` bytes that `word` starts with, if the piece is a whole
    /// match. `next` is the byte after it.
    #[inline(always)]
    fn name_piece(_word: u64, _len: usize, _next: u8) -> Option<usize> {
        None
    }
}

/// The bytes of a piece that its key holds.
pub const WORD_BYTES: usize = 8;
