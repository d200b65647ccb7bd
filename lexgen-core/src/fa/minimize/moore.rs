//! Moore's algorithm. Two states are k-equivalent if no word of up to k letters tells them apart:
//! that is, if they are (k-1)-equivalent and so are their successors on each letter.

use std::collections::HashMap;

use super::{Partition, show};
use crate::fa::Fallible;
use crate::fa::automaton::Dfa;
use crate::fa::context::Context;

pub(super) fn partition(cx: &Context, dfa: &Dfa) -> Fallible<Partition> {
    let mut current = group_by(dfa, |state| vec![usize::from(dfa.accepts(state))]);
    cx.step(|| format!("0-equivalence: {}", show(dfa, &current)));
    let mut round = 0;
    loop {
        round += 1;
        cx.spend(dfa.len() * (50 + 4 * cx.alphabet.len()))?;
        let refined = group_by(dfa, |state| {
            let successors = dfa.rows[state].next.iter().map(|&next| current[next]);
            successors.chain([current[state]]).collect()
        });
        cx.step(|| format!("{round}-equivalence: {}", show(dfa, &refined)));
        if refined == current {
            return Ok(current);
        }
        current = refined;
    }
}

/// States with equal signatures share a block. Blocks are numbered as they are met.
fn group_by(dfa: &Dfa, signature: impl Fn(usize) -> Vec<usize>) -> Partition {
    let mut numbers = HashMap::new();
    let number = |state| {
        let fresh = numbers.len();
        *numbers.entry(signature(state)).or_insert(fresh)
    };
    (0..dfa.len()).map(number).collect()
}
