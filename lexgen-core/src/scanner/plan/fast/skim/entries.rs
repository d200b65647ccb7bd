//! Proves, from the DFA, which token a piece is. A piece with no entry is left to the direct code.

use std::collections::{BTreeMap, BTreeSet};

use super::pieces::{Pieces, has, set};
use crate::automata::dfa::DEAD;
use crate::base::ids::StateId;
use crate::scanner::plan::ActionNumber;
use crate::scanner::plan::fast::keywords::Keywords;
use crate::scanner::plan::fast::reduced::{Acceptance, Reduced};
use crate::scanner::plan::fast::runs::ByteSet;
use crate::scanner::runtime::keywords::{CASE_BITS, KEY_BYTES};
use crate::scanner::runtime::paths::WORD_BYTES;

const MAX_OPERATOR_LEN: usize = 4;
const MAX_OPERATORS: usize = 256;

/// A piece that can lead to more states than this is no plain name or number.
const MAX_STATES: usize = 32;

/// The bits to keep of a word that starts with a piece of `len` bytes, and then the bits to flip.
/// That gives the piece itself if it fits, and otherwise a key that no piece which fits can have.
pub(crate) fn key_bits(len: usize) -> [u64; 2] {
    match len {
        ..WORD_BYTES => [(1 << (8 * len)) - 1, 0],
        WORD_BYTES => [u64::MAX, 0],
        _ => [u64::MAX, (0x80 | len as u64) << 56],
    }
}

fn piece_key(word: u64, len: usize) -> u64 {
    let [kept, flipped] = key_bits(len);
    word & kept ^ flipped
}

#[derive(Clone)]
pub(super) struct Entry {
    pub action: ActionNumber,
    /// The bytes that may make the match longer. It does no harm to name too many.
    pub extenders: ByteSet,
}

pub(super) struct Prover<'r, 'a> {
    pub reduced: &'r Reduced<'a>,
    /// Within a line and at its start. The skim does not know which holds, so both must agree.
    pub starts: [StateId; 2],
}

impl Prover<'_, '_> {
    /// The entry of every piece that starts with `first` and is not in the hash.
    pub fn default(&self, pieces: &Pieces, first: u8) -> Option<Entry> {
        self.entry(&self.closure(first, &pieces.rest(first)?)?)
    }

    /// Whether each row of `blanks` is skipped whole, and no match in it takes in another ASCII
    /// byte. A character outside ASCII may be taken in, since its piece has no entry.
    pub fn skips_rows(&self, blanks: &ByteSet) -> bool {
        let reduced = self.reduced;
        let firsts = (0..0x80).filter(|&byte| has(blanks, byte));
        let begun = firsts.flat_map(|first| self.starts.iter().map(move |&at| (at, first)));
        let mut fresh: Vec<_> = begun.map(|(at, first)| reduced.step_byte(at, first)).collect();
        let mut seen = BTreeSet::new();
        while let Some(state) = fresh.pop() {
            let is_skipped = reduced.acceptance(state).is_some_and(Acceptance::only_skips);
            if !is_skipped || seen.len() > MAX_STATES {
                return false;
            }
            let edges = (0..0x80).map(|byte| (byte, reduced.step_byte(state, byte)));
            // Where the DFA dies on a blank, the next match starts with it.
            for (byte, next) in edges.filter(|&(_, next)| next != DEAD) {
                if !has(blanks, byte) {
                    return false;
                }
                fresh.extend(seen.insert(next).then_some(next));
            }
        }
        true
    }

    /// The texts of signs that are whole matches. Those that go on as a string or a comment are not.
    pub fn operators(&self) -> Vec<Vec<u8>> {
        let reduced = self.reduced;
        let (mut layer, mut operators) = (vec![(Vec::new(), self.starts[0])], Vec::new());
        for len in 1..=MAX_OPERATOR_LEN {
            let signs =
                || (1..0x80).filter(move |byte: &u8| len == 1 || byte.is_ascii_punctuation());
            let longer = layer.iter().flat_map(|(text, state)| {
                signs().map(move |sign| (text, sign, reduced.step_byte(*state, sign)))
            });
            let longer = longer.filter(|&(_, sign, state)| {
                state != DEAD
                    && !sign.is_ascii_alphanumeric()
                    && (len == 1 || reduced.step_byte(state, b'z') == DEAD)
            });
            layer = longer
                .take(MAX_OPERATORS)
                .map(|(text, sign, state)| ([&text[..], &[sign]].concat(), state))
                .collect();
            let matches = layer.iter().filter(|(_, state)| reduced.acceptance(*state).is_some());
            operators.extend(matches.map(|(text, _)| text.clone()));
            layer.retain(|(_, state)| reduced.step_byte(*state, b'z') == DEAD);
        }
        operators.truncate(MAX_OPERATORS);
        operators
    }

    /// The key and the entry of an operator, unless it is a word or a blank.
    pub fn operator(
        &self,
        pieces: &Pieces,
        text: &[u8],
        folds: bool,
    ) -> Option<(u64, Option<Entry>)> {
        // With its case bit set, a word that starts with `@` has the key of an operator `` ` ``.
        if pieces.rest(text[0]).is_some() || folds && has(&pieces.letters, text[0] ^ 0x20) {
            return None;
        }
        let walk = |&start| text.iter().fold(start, |at, &byte| self.reduced.step_byte(at, byte));
        let mut entry = self.entry(&self.starts.iter().map(walk).collect());
        // A sign that would have joined the piece cannot follow it, and fewer sets take fewer bits.
        if let Some(entry) =
            entry.as_mut().filter(|_| has(&pieces.joins_next, text[text.len() - 1]))
        {
            entry.extenders =
                set(|byte| has(&entry.extenders, byte) || has(&pieces.joins_last, byte));
        }
        let word = text.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
        Some((piece_key(word, text.len()), entry))
    }

    /// The keys and entries of the keywords that are words. Each ends where its host would.
    pub fn keywords(
        &self,
        pieces: &Pieces,
        defaults: &[Option<Entry>],
        keywords: &Keywords,
    ) -> BTreeMap<u64, Option<Entry>> {
        let case_bits = if keywords.folds { CASE_BITS } else { 0 };
        let mut known = BTreeMap::new();
        for (keyword, action) in
            keywords.entries.iter().zip(&keywords.actions[keywords.group_of[0]])
        {
            let (Some(action), len) = (*action, keyword.key.len) else { continue };
            let (word, fold) = (keyword.key.bytes[0], keyword.fold[0]);
            let first = word as u8;
            let forms = [first, first & !(fold as u8)];
            let Some(rest) = forms.iter().find_map(|&first| pieces.rest(first)) else { continue };
            if len > WORD_BYTES {
                // A key of the direct code gives one length for all words from there on.
                let lengths = if len > KEY_BYTES { len..64 } else { len..len + 1 };
                known.extend(lengths.map(|len| (piece_key(word | case_bits, len), None)));
                continue;
            }
            let bytes = word.to_le_bytes().into_iter().zip(fold.to_le_bytes()).take(len);
            // With the case bits set, the key must stand for this keyword's spellings and no more.
            let is_exact = |(byte, fold): (u8, u8)| {
                has(&rest, byte) && (!keywords.folds || fold != 0 || !has(&rest, byte ^ 0x20))
            };
            let hosts = forms.map(|first| defaults[usize::from(first)].as_ref());
            let entry = match hosts {
                [Some(lower), Some(upper)]
                    if has(&pieces.letters, first) && bytes.clone().all(is_exact) =>
                {
                    let extenders =
                        set(|byte| has(&lower.extenders, byte) || has(&upper.extenders, byte));
                    Some(Entry { action, extenders })
                }
                _ => None,
            };
            known.insert(piece_key(word | case_bits, len), entry);
        }
        known
    }

    /// The states after `first` and any number of `rest`.
    fn closure(&self, first: u8, rest: &ByteSet) -> Option<BTreeSet<StateId>> {
        let reduced = self.reduced;
        let mut fresh: Vec<_> =
            self.starts.iter().map(|&at| reduced.step_byte(at, first)).collect();
        let mut states = BTreeSet::new();
        while let Some(state) = fresh.pop() {
            if state == DEAD || states.len() > MAX_STATES {
                return None;
            }
            if states.insert(state) {
                let row = (0..0x80).filter(|&byte| has(rest, byte));
                fresh.extend(
                    row.map(|byte| reduced.step_byte(state, byte)).filter(|&to| to != state),
                );
            }
        }
        Some(states)
    }

    /// The entry of a piece that leads to one of `states`, if they all accept it alike.
    fn entry(&self, states: &BTreeSet<StateId>) -> Option<Entry> {
        let reduced = self.reduced;
        let acceptance =
            reduced.acceptance(*states.first()?).filter(|it| it.context_of.is_none())?;
        let extends = |state: StateId, byte: u8| match reduced.narrow().contains(&byte) {
            true => reduced.step_byte(state, byte) != DEAD,
            false => {
                reduced.wide_classes.iter().any(|&class| reduced.step(state, class) != Some(DEAD))
            }
        };
        let takes_wide = states.iter().any(|&state| extends(state, 0xff));
        let extenders = set(|byte| match reduced.narrow().contains(&byte) {
            true => states.iter().any(|&state| extends(state, byte)),
            false => takes_wide,
        });
        let agree = states.iter().all(|&state| reduced.acceptance(state) == Some(acceptance));
        agree.then_some(Entry { action: acceptance.action, extenders })
    }
}
