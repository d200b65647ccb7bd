//! How far a scanner can back up.

use crate::automata::dfa::{DEAD, Dfa};
use crate::base::ids::StateId;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Backup {
    /// How many words of 64 bits hold a set of trails: none if no back-up can be long.
    pub trail_words: usize,
    /// A back-up of more bytes than this has gone round a loop.
    pub long: usize,
}

impl Backup {
    /// Peels the states that accept nothing, sources first. Those left are on or past a loop.
    pub fn of(dfa: &Dfa) -> Self {
        let waits = |state: &StateId| *state != DEAD && dfa.winner(*state).is_none();
        let targets = |state| dfa.row(state).iter().copied().filter(waits);
        let mut edges_in = dfa.accept.map(|_| 0_usize);
        dfa.states().filter(waits).flat_map(targets).for_each(|to| edges_in[to] += 1);
        let mut layer: Vec<_> =
            dfa.states().filter(|state| waits(state) && edges_in[*state] == 0).collect();
        let mut depth = 0;
        while !layer.is_empty() {
            depth += 1;
            let freed = layer.iter().flat_map(|&state| targets(state)).filter(|&to| {
                edges_in[to] -= 1;
                edges_in[to] == 0
            });
            layer = freed.collect();
        }
        let loops = edges_in.iter().any(|&count| count > 0);
        let trail_words = if loops { dfa.len().div_ceil(64) } else { 0 };
        Self { trail_words, long: (4 * depth).max(32) }
    }
}
