//! The skim: finding where tokens start and end for 64 bytes at once, and naming them by hash.
//!
//! The direct code branches on each token's first byte, and a processor often guesses that branch
//! wrongly. Most tokens of a programming language can do without it. Vector instructions cut a
//! block of input into *pieces*, by looking at neighbouring bytes alone: a word, a row of digits,
//! one sign, or signs that an operator could join. Take the rules of C:
//!
//! ```text
//! input    while (n1 <= 0x1f)
//! pieces   while  (  n1  <=  0  x1f  )
//! ```
//!
//! Each piece is looked up in one perfect hash of keywords and operators, which finds `while`, `(`
//! and `<=`. A piece that is not there gets the entry of its first byte: a name for `n1`, and an
//! integer for `0`. An entry also says which bytes could make its match longer. `x` is one of those
//! for an integer, so the skim leaves `0` to the direct code. That finds `0x1f`, and the skim goes
//! on with `)`. Strings and comments go the same way.
//!
//! A piece is taken as a token only if it starts where a match does, the DFA accepts it with that
//! action, and the DFA dies on the next byte. That makes it the longest match. The choice of pieces
//! decides only how often this holds.
//!
//! Only `scan_into` skims. A caller of `next` branches on each token, and there the direct code's
//! own branch tells the processor which way the caller's will go.

mod entries;
mod pieces;

use std::collections::BTreeMap;

use super::hash::PerfectHash;
use super::keywords::Keywords;
use super::reduced::Reduced;
use crate::automata::nfa::Start;
use crate::scanner::runtime::keywords::Key;
pub(crate) use entries::key_bits;
use entries::{Entry, Prover};
pub(crate) use pieces::Pieces;

/// With fewer keywords, a grammar is likely one of data. Its tokens follow each other regularly,
/// so that the direct code's branches are guessed well, and that is the quicker way.
const MIN_KEYWORDS: usize = 4;

/// A piece's *entry* has its action in the low half, and in the high half one bit that stands for
/// the bytes which may make the match longer. Every byte has this bit, so its piece is never taken.
pub(crate) const NO_ENTRY: u64 = 1 << 63;

/// The hash is one look-up with up to this many bits, and two with more keys than fit those.
const MAX_SPARSE_BITS: u32 = 13;

#[derive(Debug)]
pub(crate) struct Skim {
    pub pieces: Pieces,
    /// The lexical states that it serves: the first, and those with the same rules.
    pub lexical_states: Vec<usize>,
    /// Whether words are looked up with their case bits set.
    pub folds: bool,
    pub hash: PerfectHash,
    /// The key and the entry of each piece in the hash.
    pub known: Vec<(u64, u64)>,
    /// For each first byte, the entry of any other piece.
    pub defaults: Vec<u64>,
    /// For each byte, the bits of the entries whose match it may make longer.
    pub extended: Vec<u64>,
}

impl Skim {
    /// An error gives the reason why the spec gets none.
    pub(super) fn new(
        reduced: &Reduced<'_>,
        keywords: Option<&Keywords>,
    ) -> Result<Self, &'static str> {
        let few = "the first lexical state has few keywords in the hash";
        let keywords = keywords.ok_or(few)?;
        let actions = &keywords.actions[keywords.group_of[0]];
        if actions.iter().flatten().count() < MIN_KEYWORDS {
            return Err(few);
        }
        let starts = Start::by_lexical_state(&reduced.dfa.starts);
        let alike = |&state: &usize| {
            starts[state] == starts[0] && keywords.group_of[state] == keywords.group_of[0]
        };
        let lexical_states = (0..starts.len()).filter(alike).collect();

        let prover = Prover { reduced, starts: starts[0] };
        let operators = prover.operators();
        let pieces = Pieces::choose(&prover, &operators).ok_or("no rule is like a name")?;
        let defaults: Vec<_> = (0..=0xff).map(|first| prover.default(&pieces, first)).collect();
        let mut known = prover.keywords(&pieces, &defaults, keywords);
        known.extend(
            operators.iter().filter_map(|text| prover.operator(&pieces, text, keywords.folds)),
        );

        let mut extended = vec![NO_ENTRY; 256];
        let mut bits = BTreeMap::new();
        let mut pack = |entry: &Option<Entry>| {
            let packed = entry.as_ref().and_then(|entry| {
                let next = (bits.len() < 31).then(|| 1 << (32 + bits.len()));
                let bit = bits.get(&entry.extenders).copied().or(next)?;
                bits.insert(entry.extenders, bit);
                (0..256)
                    .filter(|&byte| entry.extenders[byte])
                    .for_each(|byte| extended[byte] |= bit);
                Some(bit | u64::from(entry.action))
            });
            packed.unwrap_or(NO_ENTRY)
        };
        let defaults = defaults.iter().map(&mut pack).collect();
        let known: Vec<_> = known.iter().map(|(&key, entry)| (key, pack(entry))).collect();
        let keys: Vec<_> = known.iter().map(|&(key, _)| Key::of_piece(key)).collect();
        let hash = PerfectHash::find(&keys, MAX_SPARSE_BITS).ok_or("no perfect hash was found")?;
        Ok(Self { pieces, lexical_states, folds: keywords.folds, hash, known, defaults, extended })
    }
}
