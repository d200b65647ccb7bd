//! An NFA's run: the set of states that it could be in, after each letter.

use crate::fa::Fallible;
use crate::fa::automaton::{Automaton, Closures};
use crate::fa::context::Context;

pub(super) fn matches(cx: &Context, nfa: &Automaton, word: &[char]) -> Fallible<bool> {
    cx.heading("Sets of states");
    nfa.show(cx);
    let closures = Closures::new(cx, nfa);
    let mut states = closures.of(nfa.initial())?;
    cx.step(|| format!("  ({}, {})", nfa.set_name(&states), cx.quote(word)));
    for (read, &letter) in (1..).zip(word) {
        states = closures.after(&states, letter)?;
        cx.step(|| format!("⊢ ({}, {})", nfa.set_name(&states), cx.quote(&word[read..])));
    }
    states.retain(|&state| nfa.states[state].accepting);
    cx.step(|| format!("accepting among them: {}", nfa.set_name(&states)));
    Ok(!states.is_empty())
}
