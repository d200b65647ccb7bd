//! ε-closures, and the removal of ε-moves.

use std::cell::RefCell;

use super::{Automaton, State, StateSet};
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::context::Context;

/// Works out ε-closures in one automaton.
pub(crate) struct Closures<'a> {
    cx: &'a Context<'a>,
    automaton: &'a Automaton,
    /// All false between calls.
    seen: RefCell<Vec<bool>>,
}

impl<'a> Closures<'a> {
    pub fn new(cx: &'a Context, automaton: &'a Automaton) -> Self {
        Self { cx, automaton, seen: RefCell::new(vec![false; automaton.len()]) }
    }

    /// The states that ε-moves alone reach from `states`, which are among them.
    pub fn of(&self, mut states: StateSet) -> Fallible<StateSet> {
        let mut seen = self.seen.borrow_mut();
        states.iter().for_each(|&state| seen[state] = true);
        let mut done = 0;
        while let Some(&state) = states.get(done) {
            for edge in &self.automaton.states[state].edges {
                if edge.label.is_none() && !std::mem::replace(&mut seen[edge.to], true) {
                    states.push(edge.to);
                }
            }
            done += 1;
        }
        states.iter().for_each(|&state| seen[state] = false);
        states.sort_unstable();
        self.charge(&states)?;
        Ok(states)
    }

    /// The closure of where `letter` leads from `states`.
    pub fn after(&self, states: &[usize], letter: char) -> Fallible<StateSet> {
        self.charge(states)?;
        self.of(self.automaton.targets(states, Some(letter)))
    }

    fn charge(&self, states: &[usize]) -> Fallible<()> {
        let edges = states.iter().map(|&state| self.automaton.states[state].edges.len());
        self.cx.spend(2 * states.len() + 2 * edges.sum::<usize>())
    }

    /// Puts each state's closure in the working, if there are ε-moves.
    pub fn show(&self) -> Fallible<()> {
        let Self { cx, automaton, .. } = *self;
        if automaton.edges().any(|(_, edge)| edge.label.is_none()) {
            for state in (0..automaton.len()).take_while(|_| cx.is_showing()) {
                let closure = automaton.set_name(&self.of(vec![state])?);
                cx.step(|| format!("closure({}) = {closure}", automaton.name(state)));
            }
        }
        Ok(())
    }
}

/// In one pass: each state takes the moves on letters of its whole closure, and accepts if any
/// state there does.
pub(crate) fn remove_epsilons(cx: &Context, automaton: &Automaton) -> Fallible<Automaton> {
    cx.heading("Removing ε-moves");
    automaton.show(cx);
    let closures = Closures::new(cx, automaton);
    closures.show()?;
    let (mut states, mut size) = (Vec::new(), 0);
    for (index, old) in automaton.states.iter().enumerate() {
        let closure = closures.of(vec![index])?;
        let edges = closure.iter().flat_map(|&member| &automaton.states[member].edges);
        let mut state = State {
            name: old.name.clone(),
            initial: old.initial,
            accepting: automaton.any_accepts(&closure),
            edges: edges.filter(|edge| edge.label.is_some()).cloned().collect(),
        };
        cx.spend(100 * state.edges.len())?;
        state.edges = state.merged_edges();
        size += 1 + state.edges.len();
        cx.check(Limit::NfaSize, size)?;
        states.push(state);
    }
    let result = Automaton { states };
    cx.step(|| "each state takes the moves and the acceptance of its closure:".into());
    result.show(cx);
    Ok(result)
}
