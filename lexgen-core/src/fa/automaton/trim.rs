//! Dropping the states that do not matter, and adding the one that completes a table.

use super::{Automaton, DEAD, StateSet};
use crate::fa::context::Context;

impl Automaton {
    /// For each state, whether some word leads to it.
    pub fn reachable(&self) -> Vec<bool> {
        flood(self.len(), self.initial(), self.edges().map(|(from, edge)| (from, edge.to)))
    }

    /// For each state, whether some word is accepted from it.
    pub fn live(&self) -> Vec<bool> {
        flood(self.len(), self.accepting(), self.edges().map(|(from, edge)| (edge.to, from)))
    }

    pub fn without_unreachable(self, cx: &Context) -> Self {
        let reachable = self.reachable();
        self.keeping(cx, &reachable, "Dropping unreachable states")
    }

    /// If no word is accepted, one initial state stays, with no moves.
    pub fn without_dead(mut self, cx: &Context) -> Self {
        let (mut live, initial) = (self.live(), self.initial());
        if !initial.iter().any(|&state| live[state]) {
            for state in &mut self.states {
                state.edges.retain(|edge| live[edge.to]);
            }
            live[initial[0]] = true;
        }
        self.keeping(cx, &live, "Dropping dead states")
    }

    fn keeping(self, cx: &Context, kept: &[bool], title: &str) -> Self {
        let (staying, dropped): (StateSet, StateSet) = (0..self.len()).partition(|&it| kept[it]);
        if dropped.is_empty() {
            return self;
        }
        cx.heading(title);
        cx.step(|| Vec::from_iter(dropped.iter().map(|&state| self.name(state))).join(", "));
        let mut index = vec![0; self.len()];
        (0..).zip(staying).for_each(|(new, old)| index[old] = new);
        let states = self.states.into_iter().zip(kept).filter(|(_, kept)| **kept);
        let states = states.map(|(mut state, _)| {
            state.edges.retain(|edge| kept[edge.to]);
            state.edges.iter_mut().for_each(|edge| edge.to = index[edge.to]);
            state
        });
        Self { states: states.collect() }
    }

    /// Whether each state has a move on each letter.
    pub fn is_complete(&self, cx: &Context) -> bool {
        self.states.iter().all(|state| state.letters() == cx.sigma)
    }

    /// Sends each missing move to a new dead state.
    pub fn complete(&mut self, cx: &Context) {
        if self.is_complete(cx) {
            return;
        }
        cx.heading("Completion");
        let dead = self.add_state(DEAD);
        for state in 0..self.len() {
            let missing = cx.sigma.difference(&self.states[state].letters());
            if !missing.is_empty() {
                cx.step(|| format!("δ({}, {}) = {DEAD}", self.name(state), cx.labels.of(&missing)));
                self.add_edge(state, Some(missing), dead);
            }
        }
    }
}

/// Which of `count` nodes the `arrows` lead to from `stack`.
fn flood(
    count: usize,
    mut stack: StateSet,
    arrows: impl Iterator<Item = (usize, usize)>,
) -> Vec<bool> {
    let mut next = vec![Vec::new(); count];
    arrows.for_each(|(from, to)| next[from].push(to));
    let mut seen = vec![false; count];
    while let Some(node) = stack.pop() {
        if !std::mem::replace(&mut seen[node], true) {
            stack.append(&mut next[node]);
        }
    }
    seen
}
