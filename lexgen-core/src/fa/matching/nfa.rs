//! An NFA's run: the set of states that it could be in, after each letter.

use crate::fa::Fallible;
use crate::fa::automaton::{Automaton, Closures};
use crate::fa::letters::quote_letters;
use crate::fa::run::Run;

pub(super) fn matches(run: &Run, nfa: &Automaton, word: &[char]) -> Fallible<bool> {
    run.heading("Sets of states");
    nfa.show(run);
    let closures = Closures::new(run, nfa);
    let mut states = closures.of(nfa.initial())?;
    run.step(|| format!("  ({}, {})", nfa.set_name(&states), quote_letters(word)));
    for (read, &letter) in (1..).zip(word) {
        states = closures.after(&states, letter)?;
        run.step(|| format!("⊢ ({}, {})", nfa.set_name(&states), quote_letters(&word[read..])));
    }
    states.retain(|&state| nfa.states[state].accepting);
    run.step(|| format!("accepting among them: {}", nfa.set_name(&states)));
    Ok(!states.is_empty())
}
