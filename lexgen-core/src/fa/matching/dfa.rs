//! A DFA's run: a sequence of configurations, each a state and the input that is left.

use crate::fa::automaton::Dfa;
use crate::fa::context::Context;

pub(super) fn matches(cx: &Context, dfa: &Dfa, word: &[char]) -> bool {
    configurations(cx, dfa, word).is_some_and(|states| dfa.accepts(states[word.len()]))
}

/// The state after each prefix of `word`. `None` if a letter is not in the alphabet.
pub(crate) fn configurations(cx: &Context, dfa: &Dfa, word: &[char]) -> Option<Vec<usize>> {
    cx.heading("Configurations");
    dfa.show(cx);
    let mut state = dfa.start;
    let mut states = vec![state];
    cx.step(|| format!("  ({}, {})", dfa.name(state), cx.quote(word)));
    for (read, &letter) in (1..).zip(word) {
        state = dfa.next(state, cx.column_of(letter)?);
        cx.step(|| format!("⊢ ({}, {})", dfa.name(state), cx.quote(&word[read..])));
        states.push(state);
    }
    let verdict = if dfa.accepts(state) { "accepts" } else { "does not accept" };
    cx.step(|| format!("{} {verdict}", dfa.name(state)));
    Some(states)
}
