//! A DFA's run: a sequence of configurations, each a state and the input that is left.

use crate::fa::automaton::Dfa;
use crate::fa::letters::quote_letters;
use crate::fa::run::Run;

pub(super) fn matches(run: &Run, dfa: &Dfa, word: &[char]) -> bool {
    configurations(run, dfa, word).is_some_and(|states| dfa.accepts(states[word.len()]))
}

/// The state after each prefix of `word`. `None` if a letter is not in the alphabet.
pub(crate) fn configurations(run: &Run, dfa: &Dfa, word: &[char]) -> Option<Vec<usize>> {
    run.heading("Configurations");
    dfa.show(run);
    let mut state = dfa.start;
    let mut states = vec![state];
    run.step(|| format!("  ({}, {})", dfa.name(state), quote_letters(word)));
    for (read, &letter) in (1..).zip(word) {
        state = dfa.next(state, run.column_of(letter)?);
        run.step(|| format!("⊢ ({}, {})", dfa.name(state), quote_letters(&word[read..])));
        states.push(state);
    }
    let verdict = if dfa.accepts(state) { "accepts" } else { "does not accept" };
    run.step(|| format!("{} {verdict}", dfa.name(state)));
    Some(states)
}
