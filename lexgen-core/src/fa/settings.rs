//! What a caller has chosen.

use super::symbols::Symbols;
use super::{Method, Notation, letters};
use crate::base::charset::CharSet;
use crate::base::limits::Limits;

#[derive(Clone, Debug, Default)]
pub(super) struct Settings {
    pub notation: Notation,
    /// The alphabet, unless it is to be what the operands mention.
    pub alphabet: Option<CharSet>,
    /// Whether a file may read letters outside `alphabet`, as a wrong answer to an exercise does.
    pub allows_other_letters: bool,
    pub symbols: Symbols,
    pub methods: Vec<Method>,
    /// The names of the states that are to be eliminated first.
    pub order: Vec<String>,
    pub steps: bool,
    pub complete: bool,
    pub keep_unreachable: bool,
    pub rename: bool,
    pub max_steps: Option<usize>,
    pub limits: Limits,
}

impl Settings {
    /// The chosen alphabet, for a file whose labels have `sets`.
    pub fn alphabet_for(&self, sets: &[&CharSet]) -> Option<CharSet> {
        let named = sets
            .iter()
            .copied()
            .filter(|set| self.allows_other_letters && !letters::is_negated(set));
        Some(self.alphabet.as_ref()?.union(&letters::mentioned(named)))
    }

    /// Whether the chosen alphabet lists `letter`, which is then no sign for something else.
    pub fn lists(&self, letter: char) -> bool {
        self.alphabet.as_ref().is_some_and(|alphabet| letters::is_listed(alphabet, letter))
    }
}
