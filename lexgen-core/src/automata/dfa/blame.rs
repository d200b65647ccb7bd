//! Which rule made the subset construction explode.

use crate::automata::nfa::Nfa;
use crate::base::ids::{RuleId, StateId};
use crate::base::intern::Interner;

/// NFA states to look at, which bounds the time.
const SAMPLE: usize = 4_000_000;

/// The rule whose own states occur in the most combinations among the newest `subsets`.
pub(super) fn most_varied_rule(nfa: &Nfa, subsets: &Interner<StateId>) -> Option<RuleId> {
    let mut combinations = Interner::default();
    let mut counts = vec![0_usize; nfa.fragments.len()];
    let mut looked_at = 0;
    for id in (0..subsets.len() as u32).rev() {
        let mut members = subsets.get(id);
        looked_at += members.len();
        while let Some(&first) = members.first() {
            let fragment = nfa.fragment_of(first);
            let end = fragment
                .map_or(StateId::new(first.index() + 1), |fragment| nfa.fragments[fragment].1.end);
            let (own, others) = members.split_at(members.partition_point(|&state| state < end));
            let known = combinations.len();
            if let Some(fragment) = fragment.filter(|_| combinations.intern(own) as usize == known)
            {
                counts[fragment] += 1;
            }
            members = others;
        }
        if looked_at > SAMPLE {
            break;
        }
    }
    let most = (0..counts.len()).rev().max_by_key(|&fragment| counts[fragment])?;
    Some(nfa.fragments[most].0)
}
