//! The automata of a spec, or of some of its rules, with words for their parts.

use std::path::Path;

use super::pattern::PATTERN_FILE;
use crate::Compiled;
use crate::automata::dfa::{self, Identity, Subsets};
use crate::automata::minimize::{self, Minimal};
use crate::base::charset::CharSet;
use crate::base::ids::{ClassId, RuleId};
use crate::base::limits::Limit;
use crate::compiled::Automata;
use crate::tools::picture::Labels;

/// The textbook's DFA is given up past this many states, or this many steps of work.
const MAX_TEXTBOOK_STATES: usize = 2000;
const MAX_TEXTBOOK_WORK: usize = 20_000_000;

pub(super) struct Stages<'a> {
    pub compiled: &'a Compiled,
    pub automata: &'a Automata,
    /// The generator's subset construction merges some states as it goes. This one does not.
    textbook: Option<(Subsets, Minimal)>,
    labels: Labels,
}

impl<'a> Stages<'a> {
    pub fn new(compiled: &'a Compiled, automata: &'a Automata) -> Self {
        let mut limits = compiled.options.limits;
        limits.set(Limit::DfaStates, MAX_TEXTBOOK_STATES);
        limits.set(Limit::DfaWork, MAX_TEXTBOOK_WORK);
        let subsets = dfa::determinize(&automata.nfa, Identity::WholeClosure, &limits, &mut 0);
        let textbook = subsets.ok().map(|subsets| {
            let minimal = minimize::minimize(&subsets.dfa);
            (subsets, minimal)
        });
        let labels = Labels::new(automata.rules.universe());
        let files = compiled.sources.files.iter();
        let labels = files.fold(labels, |labels, file| labels.with_properties_in(&file.text));
        Self { compiled, automata, textbook, labels }
    }

    /// The spec's name without its folder, or the pattern if it stands alone.
    pub fn title(&self) -> String {
        let file = &self.compiled.sources.files[0];
        match Path::new(&file.name).file_name() {
            Some(name) if file.name != PATTERN_FILE => name.to_string_lossy().into_owned(),
            _ => file.text.to_string(),
        }
    }

    pub fn subsets(&self) -> &Subsets {
        self.textbook.as_ref().map_or(&self.automata.subsets, |(subsets, _)| subsets)
    }

    /// The same table, with the same numbers, whichever DFA it was made from.
    pub fn minimal(&self) -> &Minimal {
        self.textbook.as_ref().map_or(&self.automata.minimal, |(_, minimal)| minimal)
    }

    /// The union of `classes`, in pattern syntax.
    pub fn label(&self, classes: &[ClassId]) -> String {
        let alphabet = &self.automata.alphabet;
        let sets = classes.iter().map(|&class| &alphabet.classes[class]);
        let characters = || self.labels.of(&sets.clone().cloned().collect::<CharSet>());
        match alphabet.end_class().filter(|end| classes.contains(end)) {
            None => characters(),
            Some(_) if classes.len() == 1 => "<<EOF>>".into(),
            Some(_) => characters() + " | <<EOF>>",
        }
    }

    /// Each class in pattern syntax.
    pub fn class_labels(&self) -> Vec<String> {
        self.automata.alphabet.classes.ids().map(|class| self.label(&[class])).collect()
    }

    /// A rule's pattern as it was typed, on one line.
    pub fn pattern(&self, rule: RuleId) -> String {
        let text = self.compiled.sources.text(self.automata.rules.rules[rule].span);
        let mut lines = text.lines();
        let first = lines.next().unwrap_or("").to_owned();
        lines.fold(first, |joined, line| joined + " " + line.trim_start())
    }
}
