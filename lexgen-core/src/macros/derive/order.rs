//! The warning for regexes that logos would rank the other way round.
//!
//! If `[0-9a-z]+` stands above `0x[0-9A-F]+`, both match `0x0`, and the first wins by its place.
//! logos gives them the priorities 2 and 6, so it chooses the second, and that one gets the warning.

use crate::automata::analysis::{Overlap, overlaps};
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::{ActionId, IdVec, RuleId};
use crate::compiled::Automata;
use crate::syntax::derive::Derive;

const NAME: &str = "regex-order";

impl Derive {
    /// For each rule, `in_logos` has the priority that logos gives it if it is a `regex`. Actions
    /// that are alike agree in `action_of`. A rule that never wins has a warning of its own.
    pub(super) fn order_warnings(
        &self,
        automata: &Automata,
        in_logos: &IdVec<RuleId, Option<i64>>,
        action_of: &IdVec<ActionId, usize>,
    ) -> Vec<Diagnostic> {
        if self.grammar.warnings.shows(NAME) == Some(false) {
            return Vec::new();
        }
        let Automata { rules, alphabet, subsets, .. } = automata;
        let mut wins = rules.rules.map(|_| false);
        subsets.dfa.accept.iter().flatten().for_each(|&rule| wins[rule] = true);
        let priority = |rule: RuleId| self.rules[rule.index()].priority.unwrap_or(0);
        let action = |rule: RuleId| action_of[rules.rules[rule].action];
        let contest = |matching: &[RuleId]| {
            let winner = *matching.first()?;
            let peers = matching.iter().copied().filter(|&rule| priority(rule) == priority(winner));
            let choice = peers.rev().max_by_key(|&rule| in_logos[rule])?;
            let differs = in_logos[winner].is_some() && action(choice) != action(winner);
            (differs && wins[choice]).then_some((winner, choice))
        };
        let warning = |Overlap { winner, loser, input }: Overlap| {
            let message =
                format!("rule {} takes {input}, which this regex also matches", winner.number());
            Diagnostic::warning(NAME, message)
                .at(rules.rules[loser].span)
                .note("of two regexes of equal priority the earlier wins; logos would choose this one")
                .help("give the one that should win a higher `priority`")
        };
        overlaps(rules, alphabet, subsets, contest).into_iter().map(warning).collect()
    }
}
