//! The loop behind every construction of a DFA: follow each letter from each state found so far.

use std::collections::HashMap;
use std::hash::Hash;
use std::rc::Rc;

use super::{Dfa, Row, StateSet};
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::context::Context;

/// The bytes that a state and a cell of the table take, with the copies made on the way out.
const STATE_BYTES: usize = 200;
const CELL_BYTES: usize = 32;

/// A DFA as a textbook defines it: a start, a transition function and the accepting states.
pub(crate) trait Construction {
    type State: Eq + Hash;

    fn start(&self) -> Fallible<Self::State>;

    /// `letter` stands for its whole `column`.
    fn next(&self, state: &Self::State, column: usize, letter: char) -> Fallible<Self::State>;

    fn accepts(&self, state: &Self::State) -> bool;

    fn name(&self, state: &Self::State) -> String;

    /// The words of memory that `state` holds.
    fn size(&self, state: &Self::State) -> usize;

    /// The states of the definition, reachable or not.
    fn every_state(&self) -> impl Iterator<Item = Self::State> {
        std::iter::empty()
    }

    /// A move, for the working.
    fn explain(&self, from: &Self::State, label: &str, _letter: char, to: &Self::State) -> String {
        format!("δ({}, {label}) = {}", self.name(from), self.name(to))
    }
}

pub(crate) fn explore<C: Construction>(cx: &Context, construction: &C) -> Fallible<Dfa> {
    let letters = cx.letters();
    let mut found = Found { states: Vec::new(), numbers: HashMap::new(), bytes: 0 };
    found.number(cx, construction, construction.start()?)?;
    cx.step(|| format!("start: {}", construction.name(&found.states[0])));
    if cx.settings.keep_unreachable {
        for state in construction.every_state() {
            found.number(cx, construction, state)?;
        }
    }

    let mut table: Vec<Vec<usize>> = Vec::new();
    while let Some(state) = found.states.get(table.len()).cloned() {
        let mut row = Vec::with_capacity(letters.len());
        for (column, &letter) in letters.iter().enumerate() {
            let known = found.states.len();
            let next =
                found.number(cx, construction, construction.next(&state, column, letter)?)?;
            cx.step(|| {
                let (label, to) = (cx.column_name(column), &found.states[next]);
                construction.explain(&state, &label, letter, to)
                    + if next == known { "  (new)" } else { "" }
            });
            row.push(next);
        }
        table.push(row);
    }

    let mut rows = Vec::with_capacity(table.len());
    for (state, next) in found.states.iter().zip(table) {
        let name = construction.name(state);
        found.bytes += name.len();
        cx.check(Limit::DfaMemory, found.bytes)?;
        rows.push(Row { name, accepting: construction.accepts(state), next });
    }
    let accepting = rows.iter().filter(|row| row.accepting).count();
    cx.step(|| format!("states: {}, accepting: {accepting}", rows.len()));
    Ok(Dfa { rows, start: 0 })
}

/// The states so far, numbered in the order in which they were found.
struct Found<S> {
    states: Vec<Rc<S>>,
    numbers: HashMap<Rc<S>, usize>,
    bytes: usize,
}

impl<S: Eq + Hash> Found<S> {
    fn number(
        &mut self,
        cx: &Context,
        of: &impl Construction<State = S>,
        state: S,
    ) -> Fallible<usize> {
        let size = of.size(&state);
        cx.spend(100 + 4 * size)?;
        if let Some(&number) = self.numbers.get(&state) {
            return Ok(number);
        }
        self.bytes += STATE_BYTES + CELL_BYTES * cx.alphabet.len() + size_of::<usize>() * size;
        cx.check(Limit::DfaStates, self.states.len() + 1)?;
        cx.check(Limit::DfaMemory, self.bytes)?;
        let state = Rc::new(state);
        self.numbers.insert(Rc::clone(&state), self.states.len());
        self.states.push(state);
        Ok(self.states.len() - 1)
    }
}

/// Every set of states below `count`, by counting in binary.
pub(crate) fn all_subsets(count: usize) -> impl Iterator<Item = StateSet> {
    std::iter::successors(Some(Vec::new()), move |set: &StateSet| {
        let carry = (0..).zip(set).take_while(|&(bit, &state)| bit == state).count();
        (carry < count).then(|| [&[carry], &set[carry..]].concat())
    })
}
