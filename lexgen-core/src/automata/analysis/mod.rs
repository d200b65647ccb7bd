//! What the automata show about the rules.

mod coverage;
mod emptiness;
mod hidden;
#[cfg(feature = "macros")]
mod overlaps;
mod paths;

use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::{Dfa, Subsets};
use crate::automata::nfa::Start;
use crate::automata::regex::RuleSet;
use crate::automata::spelling::{Speller, quoted};
use crate::base::diagnostic::{Diagnostic, Example};
use crate::base::ids::{ClassId, StateId};
use crate::base::settings::Settings;

#[cfg(feature = "macros")]
pub(crate) use overlaps::{Overlap, overlaps};

/// The warnings about a scanner's rules. Takes time linear in the size of the DFA.
pub(crate) fn warnings(
    rules: &RuleSet,
    alphabet: &Alphabet,
    subsets: &Subsets,
    settings: &Settings,
) -> Vec<Diagnostic> {
    let speller = Speller::new(alphabet, rules.bytes, settings.keep_bom);
    let scanner = Scanner { rules, alphabet, subsets, dfa: &subsets.dfa, speller };
    let mut matches_something = rules.rules.map(|_| false);
    for &rule in subsets.rule_lists.iter().flatten() {
        matches_something[rule] = true;
    }
    let mut found = hidden::never_match(&scanner, &matches_something);
    found.extend(hidden::unused_eof_rules(rules));
    found.extend(emptiness::match_nothing(&scanner, &matches_something));
    found.extend(emptiness::empty_match(&scanner, &matches_something));
    // A standalone scanner echoes unmatched text, so it is meant to leave some.
    found.extend(coverage::gaps(&scanner, !settings.standalone, settings.dialect));
    found
}

/// What each check looks at.
struct Scanner<'a> {
    rules: &'a RuleSet,
    alphabet: &'a Alphabet,
    subsets: &'a Subsets,
    dfa: &'a Dfa,
    speller: Speller,
}

impl Scanner<'_> {
    /// Where input that is scanned in a lexical state starts, which is at the start of a line.
    fn start(&self, state: usize) -> StateId {
        self.dfa.start(Start::new(state, true))
    }

    /// The classes of which one character alone is no match from `start`, most readable first.
    fn unmatched_classes(&self, start: StateId) -> impl Iterator<Item = ClassId> {
        let classes = self.speller.by_readability().iter().copied();
        classes.filter(move |&class| self.dfa.winner(self.dfa.step(start, class)).is_none())
    }

    fn example(&self, state: usize, classes: &[ClassId]) -> Example {
        Example { state: self.rules.states[state].name.clone(), input: self.speller.input(classes) }
    }

    /// `"if"`, or `"if" in state CODE` where there is more than one state.
    fn describe(&self, example: &Example) -> String {
        let input = quoted(&example.input, self.rules.bytes);
        match self.rules.states.len() {
            1 => input,
            _ => format!("{input} in state `{}`", example.state),
        }
    }
}
