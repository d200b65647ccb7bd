//! Rules that match the same text, for the derives to judge by their priorities.

use std::collections::HashSet;

use super::Scanner;
use super::paths::Paths;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Subsets;
use crate::automata::regex::RuleSet;
use crate::automata::spelling::Speller;
use crate::base::diagnostic::ENOUGH_FINDINGS;
use crate::base::ids::RuleId;

/// Two rules, with a shortest input that both match.
pub(crate) struct Overlap {
    pub winner: RuleId,
    pub loser: RuleId,
    /// The input in quotes, with its lexical state where there are several.
    pub input: String,
}

/// `contest` gets all the rules that match one text, in order, and picks two to report.
pub(crate) fn overlaps(
    rules: &RuleSet,
    alphabet: &Alphabet,
    subsets: &Subsets,
    contest: impl Fn(&[RuleId]) -> Option<(RuleId, RuleId)>,
) -> Vec<Overlap> {
    let contests: Vec<_> = subsets.rule_lists.iter().map(contest).collect();
    if contests.iter().all(Option::is_none) {
        return Vec::new();
    }
    let speller = Speller::new(alphabet, rules.bytes, true);
    let scanner = Scanner { rules, alphabet, subsets, dfa: &subsets.dfa, speller };
    let starts = (0..rules.states.len()).map(|state| scanner.start(state));
    let paths = Paths::new(scanner.dfa, starts, scanner.speller.by_readability());
    let mut seen = HashSet::new();
    let found = paths.ends().enumerate().filter_map(|(path, state)| {
        let list = subsets.accepting[state];
        let (winner, loser) = contests[list as usize].filter(|&pair| seen.insert(pair))?;
        let (state, classes) = paths.path(path);
        Some(Overlap { winner, loser, input: scanner.describe(&scanner.example(state, &classes)) })
    });
    found.take(ENOUGH_FINDINGS).collect()
}
