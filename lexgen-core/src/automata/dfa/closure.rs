//! Epsilon closures.

use crate::automata::nfa::{EPSILON, Nfa};
use crate::base::ids::{IdVec, StateId};

/// Computes closures without allocating.
pub(super) struct Closure<'n> {
    nfa: &'n Nfa,
    /// Whether each state is listed in a closure that reaches it.
    listed: IdVec<StateId, bool>,
    /// One bit for each state, clear between calls.
    reached: Vec<u64>,
    queue: Vec<StateId>,
    members: Vec<StateId>,
    /// States and edges visited so far.
    pub work: usize,
}

impl<'n> Closure<'n> {
    /// Unless `whole`, closures list only the states that read or accept.
    pub fn new(nfa: &'n Nfa, whole: bool) -> Self {
        let matters = |state: StateId| {
            nfa.accept[state].is_some() || nfa.edges(state).iter().any(|edge| edge.label != EPSILON)
        };
        let listed = nfa.accept.ids().map(|state| whole || matters(state)).collect();
        Self {
            nfa,
            listed,
            reached: vec![0; nfa.len().div_ceil(64)],
            queue: Vec::new(),
            members: Vec::new(),
            work: 0,
        }
    }

    #[inline]
    pub fn add(&mut self, state: StateId) {
        let (word, bit) = (&mut self.reached[state.index() / 64], 1 << (state.index() % 64));
        if *word & bit == 0 {
            *word |= bit;
            self.queue.push(state);
        }
    }

    /// The closure, in order, of the states added since the last call.
    pub fn take(&mut self) -> &[StateId] {
        let mut done = 0;
        while let Some(&state) = self.queue.get(done) {
            done += 1;
            let edges = self.nfa.edges(state);
            self.work += edges.len();
            for edge in edges {
                if edge.label == EPSILON {
                    self.add(edge.to);
                }
            }
        }
        self.work += done;
        self.members.clear();
        // Reading the bits back sorts a large closure for free.
        if done * 8 > self.reached.len() {
            for (index, word) in self.reached.iter_mut().enumerate() {
                while *word != 0 {
                    let state = StateId::new(index * 64 + word.trailing_zeros() as usize);
                    *word &= *word - 1;
                    if self.listed[state] {
                        self.members.push(state);
                    }
                }
            }
        } else {
            for &state in &self.queue {
                self.reached[state.index() / 64] = 0;
                if self.listed[state] {
                    self.members.push(state);
                }
            }
            self.members.sort_unstable();
        }
        self.queue.clear();
        &self.members
    }
}
