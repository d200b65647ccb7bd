//! The error for two rules of the highest priority that match the same text.
//!
//! `[a-c]x` and `[b-d]x+` both have priority 4. One state of the DFA accepts for both, and the
//! shortest input that reaches it, `bx`, goes into the message. A third rule of priority 5 that
//! matched all such text would settle the tie.

use crate::automata::analysis::{Overlap, overlaps};
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::{IdVec, RuleId};
use crate::base::neighbour::Neighbour;
use crate::compiled::Automata;
use crate::syntax::derive::logos::Origin;

pub(super) fn errors(automata: &Automata, origins: &IdVec<RuleId, Origin>) -> Vec<Diagnostic> {
    let Automata { rules, alphabet, subsets, .. } = automata;
    let tie_in_front_of = |matching: &[RuleId], next| {
        let mut matching =
            matching.iter().copied().filter(|&rule| origins[rule].followed_by.has(next));
        let first = matching.next()?;
        let second = matching.find(|&rule| origins[rule].matcher != origins[first].matcher)?;
        (origins[first].priority == origins[second].priority).then_some((first, second))
    };
    let tie = |matching: &[RuleId]| {
        Neighbour::ALL.iter().find_map(|&next| tie_in_front_of(matching, next))
    };
    let error = |Overlap { winner, loser, input }| {
        let (other, priority) = (winner.number(), origins[winner].priority);
        let message =
            format!("rule {other} also matches {input}, and both have priority {priority}");
        let help =
            format!("give the one that should win `priority = {}`", priority.saturating_add(1));
        Diagnostic::error("tie", message).at(rules.rules[loser].span).help(help)
    };
    overlaps(rules, alphabet, subsets, tie).into_iter().map(error).collect()
}
