//! Automata with named states, and the constructions that lead from one to another.

mod dfa;
mod epsilon;
mod explore;
pub(super) mod glue;
mod product;
mod saturation;
mod subsets;
pub(super) mod table;
mod trim;

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::base::charset::CharSet;

pub(super) use dfa::{Dfa, Row};
pub(super) use epsilon::{Closures, remove_epsilons};
pub(super) use explore::{Construction, all_subsets, explore};
pub(super) use product::product;
pub(super) use saturation::saturate;
pub(super) use subsets::determinize;

/// The name of the dead state that completion adds, and of the empty set of states.
pub(super) const DEAD: &str = "∅";

/// States, as sorted indices.
pub(super) type StateSet = Vec<usize>;

/// Any finite automaton. It may have ε-moves and several initial states, and has at least one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Automaton {
    pub states: Vec<State>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub name: String,
    pub initial: bool,
    pub accepting: bool,
    pub edges: Vec<Edge>,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    /// `None` for an ε-move. A set is not empty.
    pub label: Option<CharSet>,
    pub to: usize,
}

impl Automaton {
    pub fn len(&self) -> usize {
        self.states.len()
    }

    pub fn add_state(&mut self, name: impl Into<String>) -> usize {
        self.states.push(State { name: name.into(), ..State::default() });
        self.len() - 1
    }

    /// Adds a state whose name is its number.
    pub fn add_numbered(&mut self) -> usize {
        self.add_state(self.len().to_string())
    }

    pub fn add_edge(&mut self, from: usize, label: Option<CharSet>, to: usize) {
        self.states[from].edges.push(Edge { label, to });
    }

    /// Adds a copy of `other`'s states. Returns what was added to their indices.
    pub fn append(&mut self, other: &Automaton) -> usize {
        let base = self.len();
        self.states.extend_from_slice(&other.states);
        for edge in self.states[base..].iter_mut().flat_map(|state| &mut state.edges) {
            edge.to += base;
        }
        base
    }

    /// Adds a state that takes the place of the initial ones, with an ε-move to each.
    pub fn add_start(&mut self) -> usize {
        let (old, start) = (self.initial(), self.add_state("start"));
        self.states[start].initial = true;
        for state in old {
            self.states[state].initial = false;
            self.add_edge(start, None, state);
        }
        start
    }

    pub fn initial(&self) -> StateSet {
        (0..self.len()).filter(|&state| self.states[state].initial).collect()
    }

    pub fn accepting(&self) -> StateSet {
        (0..self.len()).filter(|&state| self.states[state].accepting).collect()
    }

    pub fn any_accepts(&self, states: &[usize]) -> bool {
        states.iter().any(|&state| self.states[state].accepting)
    }

    pub fn edges(&self) -> impl Iterator<Item = (usize, &Edge)> {
        let states = self.states.iter().enumerate();
        states.flat_map(|(from, state)| state.edges.iter().map(move |edge| (from, edge)))
    }

    pub fn labels(&self) -> impl Iterator<Item = &CharSet> {
        self.edges().filter_map(|(_, edge)| edge.label.as_ref())
    }

    /// Where `letter` leads from `states`, or one ε-move for `None`.
    pub fn targets(&self, states: &[usize], letter: Option<char>) -> StateSet {
        let reads = |edge: &&Edge| match (&edge.label, letter) {
            (Some(set), Some(letter)) => set.contains(letter.into()),
            (label, letter) => label.is_none() && letter.is_none(),
        };
        let edges = states.iter().flat_map(|&state| &self.states[state].edges);
        let mut targets: StateSet = edges.filter(reads).map(|edge| edge.to).collect();
        targets.sort_unstable();
        targets.dedup();
        targets
    }

    pub fn is_deterministic(&self) -> bool {
        self.initial().len() == 1 && self.states.iter().all(State::is_deterministic)
    }

    pub fn name(&self, state: usize) -> &str {
        &self.states[state].name
    }

    pub fn set_name(&self, states: &[usize]) -> String {
        set_name(states.iter().map(|&state| self.name(state)))
    }

    /// Adds `_2`, `_3` and so on to each name that an earlier state has.
    pub fn make_names_distinct(&mut self) {
        let mut taken = HashSet::new();
        let repeats: StateSet =
            (0..self.len()).filter(|&it| !taken.insert(self.name(it))).collect();
        let mut last_suffix: HashMap<&str, usize> = HashMap::new();
        let mut renamed = Vec::new();
        for state in repeats {
            let suffix = last_suffix.entry(self.name(state)).or_insert(1);
            let names = std::iter::repeat_with(|| {
                *suffix += 1;
                format!("{}_{suffix}", self.name(state))
            });
            renamed
                .extend(names.filter(|name| !taken.contains(&**name)).map(|it| (state, it)).next());
        }
        for (state, name) in renamed {
            self.states[state].name = name;
        }
    }
}

impl State {
    /// Its edges in the order of their targets, with at most one ε-move and one set to each.
    pub fn merged_edges(&self) -> Vec<Edge> {
        let mut merged: BTreeMap<(usize, bool), Vec<CharSet>> = BTreeMap::new();
        for edge in &self.edges {
            merged.entry((edge.to, edge.label.is_some())).or_default().extend(edge.label.clone());
        }
        let edge = |((to, reads), sets): ((usize, bool), Vec<CharSet>)| Edge {
            label: reads.then(|| sets.into_iter().collect()),
            to,
        };
        merged.into_iter().map(edge).collect()
    }

    /// The letters that it has a move on.
    pub fn letters(&self) -> CharSet {
        self.edges.iter().filter_map(|edge| edge.label.clone()).collect()
    }

    fn is_deterministic(&self) -> bool {
        let sizes = self.merged_edges().into_iter().map(|edge| Some(edge.label?.len()));
        sizes.sum::<Option<usize>>() == Some(self.letters().len())
    }
}

/// `{q0,q2}`, or `∅`.
pub(super) fn set_name<'n>(names: impl IntoIterator<Item = &'n str>) -> String {
    let names = Vec::from_iter(names);
    if names.is_empty() { DEAD.into() } else { format!("{{{}}}", names.join(",")) }
}
