//! Chooses the sets of bytes by which the skim cuts its input into pieces.

use super::entries::Prover;
use crate::automata::dfa::DEAD;
use crate::scanner::plan::ActionNumber;
use crate::scanner::plan::fast::runs::ByteSet;

/// All of these are ASCII. Letters, digits, blanks and signs share no byte.
#[derive(Debug)]
pub(crate) struct Pieces {
    /// A word is one of these, and then any more of them.
    pub letters: ByteSet,
    /// Whether a word may also go on with `digits`.
    pub digits_are_in_words: bool,
    pub digits: ByteSet,
    pub blanks: ByteSet,
    /// Whether any row of blanks is skipped. If not, it is a piece.
    pub skips_blanks: bool,
    /// A sign of the first set and a sign of the second after it are in one piece.
    pub joins_next: ByteSet,
    pub joins_last: ByteSet,
}

pub(super) fn set(mut holds: impl FnMut(u8) -> bool) -> ByteSet {
    std::array::from_fn(|byte| holds(byte as u8))
}

pub(super) fn has(set: &ByteSet, byte: u8) -> bool {
    set[usize::from(byte)]
}

impl Pieces {
    /// `None` if words in lower case are not one kind of token.
    pub(super) fn choose(prover: &Prover<'_, '_>, operators: &[Vec<u8>]) -> Option<Self> {
        let reduced = prover.reduced;
        let loop_after = |text: &[u8]| {
            let state = text.iter().fold(prover.starts[0], |at, &byte| reduced.step_byte(at, byte));
            set(|byte| byte.is_ascii() && state != DEAD && reduced.step_byte(state, byte) == state)
        };
        let words = loop_after(b"zzzz");
        let letters =
            set(|byte| byte.is_ascii_graphic() && !byte.is_ascii_digit() && has(&words, byte));
        let digits = set(|byte| byte.is_ascii_digit());
        let digits_are_in_words = (b'0'..=b'9').all(|digit| has(&words, digit));

        // Where a line's end is a token, the other blanks may still be skipped.
        let is_skipped = |byte: u8| {
            let acceptance = reduced.acceptance(reduced.step_byte(prover.starts[0], byte));
            acceptance.is_some_and(|acceptance| acceptance.action == ActionNumber::SKIP)
        };
        let is_space = |byte: u8| byte < b'!' || byte == 0x7f;
        let skipped = set(|byte| is_space(byte) && is_skipped(byte));
        let skips_blanks = has(&skipped, b' ') && prover.skips_rows(&skipped);
        let row = loop_after(b"  ");
        let blanks =
            if skips_blanks { skipped } else { set(|byte| is_space(byte) && has(&row, byte)) };

        let is_sign = |byte: &u8| byte.is_ascii_punctuation() && !has(&letters, *byte);
        let pairs = || {
            let joinable = operators.iter().filter(|text| text.iter().all(is_sign));
            joinable.flat_map(|text| text.windows(2))
        };
        let [joins_next, joins_last] =
            [0, 1].map(|side| set(|byte| pairs().any(|pair| pair[side] == byte)));
        let pieces = Self {
            letters,
            digits_are_in_words,
            digits,
            blanks,
            skips_blanks,
            joins_next,
            joins_last,
        };
        prover.default(&pieces, b'z').map(|_| pieces)
    }

    /// What may follow `first` in its piece, if that is a word, or a row of digits or of blanks.
    pub(super) fn rest(&self, first: u8) -> Option<ByteSet> {
        let is_in_word =
            |byte| has(&self.letters, byte) || self.digits_are_in_words && has(&self.digits, byte);
        let words = has(&self.letters, first).then(|| set(is_in_word));
        words.or([self.digits, self.blanks].into_iter().find(|row| has(row, first)))
    }
}
