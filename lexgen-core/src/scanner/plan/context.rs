//! How each rule gives its trailing context back.
//!
//! The scanner's DFA matches a rule's *head* and its context, the *tail*, as one. The cheapest way
//! that works then finds where the head ends.
//!
//! | Rule                         | Its [`Context`] | On a match                                      |
//! |------------------------------|-----------------|-------------------------------------------------|
//! | `[a-z]+ / "("`               | `TailLength(1)` | `max(` ends one character earlier.              |
//! | `"if" / " "* "("`            | `HeadLength(2)` | `if  (` ends two characters after its start.    |
//! | `[a-z]+ / (" "+ \| <<EOF>>)` | `Search`        | No blank can end the head, so blanks are cut off. |
//! | `[ab]+ / b+ c`               | `Search`        | The runtime's `context` reads `abbc` again.     |
//!
//! `<<EOF>>` is one more class of the alphabet, which the scanner reads once where the input ends.
//! It counts as no characters.

use super::reachable;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::{self, DEAD, Dfa, Identity};
use crate::automata::minimize;
use crate::automata::nfa::{Blowup, Builder};
use crate::automata::regex::RuleSet;
use crate::base::ids::{IdVec, RuleId, StateId};
use crate::base::limits::Limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Context {
    None,
    /// The context has this many characters.
    TailLength(usize),
    /// What comes before it has this many.
    HeadLength(usize),
    /// Both vary, and have DFAs that start at these states of the table. The context's accepts the
    /// rank of its alternative.
    Search {
        head: StateId,
        tail: StateId,
        tail_states: usize,
        /// The ASCII characters that the context can hold, if none of them can end the head.
        tail_ascii: Option<u128>,
    },
}

/// One for each rule. Adds the states that searches need to `table`.
pub(super) fn of_rules(
    rules: &RuleSet,
    alphabet: &Alphabet,
    limits: &Limits,
    table: &mut Dfa,
) -> Result<IdVec<RuleId, Context>, Blowup> {
    let mut contexts = rules.rules.map(|_| Context::None);
    let mut builder = Builder::new(alphabet, limits, minimize::complement);
    let (mut searching, mut starts) = (Vec::new(), Vec::new());
    for (rule, pattern) in rules.patterns() {
        let Some(tail) = &pattern.tail else { continue };
        match (tail.length(), pattern.head.length()) {
            (Some(length), _) => contexts[rule] = Context::TailLength(length),
            (_, Some(length)) => contexts[rule] = Context::HeadLength(length),
            (None, None) => {
                searching.push(rule);
                let head = builder.choices(rule, std::slice::from_ref(&pattern.head))?;
                starts.extend([head, builder.choices(rule, &pattern.tail_choices())?]);
            }
        }
    }
    if searching.is_empty() {
        return Ok(contexts);
    }
    let dfa = dfa::determinize(&builder.finish(starts), Identity::Behaviour, limits, &mut 0)?.dfa;
    let dfa = minimize::minimize(&dfa).dfa;

    let shift = table.len() - 1;
    let moved =
        |state: StateId| if state == DEAD { DEAD } else { StateId::new(state.index() + shift) };
    table.next.extend(dfa.next[dfa.classes..].iter().copied().map(moved));
    table.accept.extend(dfa.accept.iter().skip(1));
    for (rule, &[head, tail]) in searching.into_iter().zip(dfa.starts.as_chunks().0) {
        let (of_head, of_tail) = (reachable(&dfa, head), reachable(&dfa, tail));
        let ends_head = ascii_into(&dfa, alphabet, &of_head, |to| dfa.winner(to).is_some());
        let in_tail = ascii_into(&dfa, alphabet, &of_tail, |to| to != DEAD);
        contexts[rule] = Context::Search {
            head: moved(head),
            tail: moved(tail),
            tail_states: of_tail.len(),
            tail_ascii: (ends_head & in_tail == 0).then_some(in_tail),
        };
    }
    Ok(contexts)
}

/// A bit for each ASCII character that leads from one of `states` to a `wanted` state.
fn ascii_into(
    dfa: &Dfa,
    alphabet: &Alphabet,
    states: &[StateId],
    wanted: impl Fn(StateId) -> bool,
) -> u128 {
    let leads = |class| states.iter().any(|&state| wanted(dfa.step(state, class)));
    (0..128).filter(|&c| alphabet.class_of(c).is_some_and(leads)).map(|c| 1 << c).sum()
}
