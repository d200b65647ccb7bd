//! The pumping lemma: a run that is as long as the DFA has states must come to one of them twice.

use crate::fa::Fallible;
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::matching::configurations;

/// What the pumping lemma says of a word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pumping {
    /// The word is `x`, `y` and `z`, and stays in the language with any number of `y`s.
    #[non_exhaustive]
    Split {
        /// What is read before the loop.
        x: String,
        /// What the first loop of the run reads. It is not empty.
        y: String,
        /// The rest.
        z: String,
        /// The state at which the loop starts and ends.
        state: String,
        /// The pumping length, which `x` and `y` together do not pass.
        length: usize,
    },
    /// The word is in the language, but its run has no loop.
    #[non_exhaustive]
    TooShort {
        /// The pumping length: every accepted word that is this long has a split.
        length: usize,
    },
    /// The word is not in the language.
    Rejected,
}

pub(crate) fn pump(cx: &Context, form: &Form, word: &[char]) -> Fallible<Pumping> {
    let dfa = form.to_dfa(cx)?;
    let states = configurations(cx, &dfa, word);
    let Some(states) = states.filter(|states| dfa.accepts(states[word.len()])) else {
        return Ok(Pumping::Rejected);
    };
    // An accepting run meets no other states than these.
    let length = cx.quietly(|| dfa.to_automaton(cx).without_unreachable(cx).without_dead(cx).len());
    let mut first_visit = vec![None; dfa.len()];
    for (end, &state) in states.iter().enumerate() {
        if let Some(start) = first_visit[state].replace(end) {
            let [x, y, z] =
                [&word[..start], &word[start..end], &word[end..]].map(|part| cx.spell(part));
            return Ok(Pumping::Split { x, y, z, state: dfa.name(state).into(), length });
        }
    }
    Ok(Pumping::TooShort { length })
}
