//! What the cursor needs to know about one spec's fast paths.

use super::tables::Tables;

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

    /// Whether the skim's tables, which are all the items below, hold in this lexical state.
    #[inline(always)]
    fn skims_in(_lexical_state: usize) -> bool {
        false
    }

    /// Letters, digits, blanks, the signs that join the next one, and those that join the last.
    const PIECE_SETS: [AsciiSet; 5] = [[0; 16]; 5];
    const DIGITS_ARE_IN_WORDS: bool = false;
    const SKIPS_BLANKS: bool = false;

    /// The bits to set in a piece that starts with `first`, so that its case does not matter.
    #[inline(always)]
    fn case_bits(_first: u8) -> u64 {
        0
    }

    /// A piece's entry: its action in the low half, and in the high half one bit that stands for
    /// the bytes which may make the match longer.
    #[inline(always)]
    fn piece_entry(_key: u64, _first: u8) -> u32 {
        UNSURE
    }

    /// The bits of the entries whose match `next` may make longer. It always has [`UNSURE`].
    #[inline(always)]
    fn extended_entries(_next: u8) -> u32 {
        UNSURE
    }
}

/// The entry of a piece that is left to the direct code, whatever follows it.
pub const UNSURE: u32 = 1 << 31;

/// The bytes of a piece that its key holds.
pub const WORD_BYTES: usize = 8;

/// For each length, the bits of a word to keep, and then those to flip.
static KEY_BITS: [[u64; 64]; 2] = {
    let (mut bits, mut len) = ([[u64::MAX; 64], [0; 64]], 0);
    while len < 64 {
        if len < WORD_BYTES {
            bits[0][len] = (1 << (8 * len)) - 1;
        } else if len > WORD_BYTES {
            bits[1][len] = (0x80 | len as u64) << 56;
        }
        len += 1;
    }
    bits
};

/// The key of the piece of `len` bytes that `word` starts with: the piece itself if it fits, and
/// otherwise a number that no piece of ASCII which fits can have.
#[inline(always)]
pub fn piece_key(word: u64, len: usize) -> u64 {
    word & KEY_BITS[0][len] ^ KEY_BITS[1][len]
}
