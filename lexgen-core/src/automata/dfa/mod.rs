//! The subset construction.

mod blame;
mod closure;
mod subsets;

use crate::automata::nfa::{Edge, Nfa, Start};
use crate::base::ids::{ClassId, IdVec, RuleId, StateId};
use crate::base::intern::Interner;

pub(crate) use subsets::{Identity, Subsets, determinize};

/// The state that accepts nothing and that no input leaves.
pub(crate) const DEAD: StateId = StateId::new(0);

/// A complete DFA over classes. State 0 is [`DEAD`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Dfa {
    pub classes: usize,
    /// One row of `classes` targets for each state.
    pub next: Vec<StateId>,
    /// For each state, the rule that wins there.
    pub accept: IdVec<StateId, Option<RuleId>>,
    /// One for each start of the NFA.
    pub starts: Vec<StateId>,
}

impl Dfa {
    /// The number of states, with the dead one.
    pub fn len(&self) -> usize {
        self.accept.len()
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        self.accept.ids()
    }

    /// Only for the DFA of a whole scanner.
    pub fn start(&self, start: Start) -> StateId {
        self.starts[start.index()]
    }

    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.next[state.index() * self.classes..][..self.classes]
    }

    pub fn step(&self, state: StateId, class: ClassId) -> StateId {
        self.next[state.index() * self.classes + class.index()]
    }

    pub fn winner(&self, state: StateId) -> Option<RuleId> {
        self.accept[state]
    }

    /// The live states that `state` leads to, in order, each with the classes that lead there.
    pub fn edges(&self, state: StateId) -> Vec<(StateId, Vec<ClassId>)> {
        let moves = self.row(state).iter().copied().zip((0..).map(ClassId::new));
        let mut moves: Vec<_> = moves.filter(|&(to, _)| to != DEAD).collect();
        moves.sort_unstable();
        let by_target = moves.chunk_by(|a, b| a.0 == b.0);
        by_target
            .map(|moves| (moves[0].0, moves.iter().map(|&(_, class)| class).collect()))
            .collect()
    }

    /// The same automaton as an NFA, with one edge for each pair of states.
    pub fn to_nfa(&self) -> Nfa {
        let mut labels = Interner::default();
        let mut edges = Vec::new();
        for from in self.states() {
            for (to, classes) in self.edges(from) {
                edges.push((from, Edge { label: labels.intern(&classes), to }));
            }
        }
        Nfa::new(self.classes, labels, self.starts.clone(), self.accept.clone(), &edges)
    }
}
