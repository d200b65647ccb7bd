//! The subset construction: a DFA whose state is the set of states that an NFA could be in.

use super::{Automaton, Closures, Construction, DEAD, Dfa, Row, StateSet, all_subsets, explore};
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::context::Context;

/// An automaton that is deterministic already keeps its states, and is only completed.
pub(crate) fn determinize(cx: &Context, nfa: &Automaton) -> Fallible<Dfa> {
    if nfa.is_deterministic() {
        return tabulate(cx, nfa);
    }
    cx.heading("Subset construction");
    nfa.show(cx);
    let closures = Closures::new(cx, nfa);
    closures.show()?;
    explore(cx, &Subsets { nfa, closures })
}

struct Subsets<'a> {
    nfa: &'a Automaton,
    closures: Closures<'a>,
}

impl Construction for Subsets<'_> {
    type State = StateSet;

    fn start(&self) -> Fallible<StateSet> {
        self.closures.of(self.nfa.initial())
    }

    fn next(&self, set: &StateSet, _: usize, letter: char) -> Fallible<StateSet> {
        self.closures.after(set, letter)
    }

    fn accepts(&self, set: &StateSet) -> bool {
        self.nfa.any_accepts(set)
    }

    fn name(&self, set: &StateSet) -> String {
        self.nfa.set_name(set)
    }

    fn size(&self, set: &StateSet) -> usize {
        set.capacity()
    }

    fn every_state(&self) -> impl Iterator<Item = StateSet> {
        all_subsets(self.nfa.len())
    }

    fn explain(&self, from: &StateSet, label: &str, letter: char, to: &StateSet) -> String {
        let moved = self.nfa.targets(from, Some(letter));
        let closure =
            if moved == *to { String::new() } else { format!("closure({}) = ", self.name(&moved)) };
        format!("δ({}, {label}) = {closure}{}", self.name(from), self.name(to))
    }
}

fn tabulate(cx: &Context, automaton: &Automaton) -> Fallible<Dfa> {
    let (dead, columns) = (automaton.len(), cx.alphabet.len());
    cx.check(Limit::DfaStates, automaton.len())?;
    cx.check(Limit::DfaMemory, automaton.len().saturating_mul(32 * columns))?;
    let mut rows = Vec::new();
    for state in &automaton.states {
        let mut next = vec![dead; columns];
        for edge in &state.edges {
            for column in edge.label.iter().flat_map(|set| cx.alphabet.classes_in(set)) {
                next[column.index()] = edge.to;
            }
        }
        rows.push(Row { name: state.name.clone(), accepting: state.accepting, next });
    }
    if rows.iter().any(|row| row.next.contains(&dead)) {
        rows.push(Row { name: DEAD.into(), accepting: false, next: vec![dead; columns] });
    }
    Ok(Dfa { rows, start: automaton.initial()[0] })
}
