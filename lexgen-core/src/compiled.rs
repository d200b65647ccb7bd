//! A spec with its automata built.

use std::path::Path;
use std::sync::Arc;

use crate::Options;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Subsets;
use crate::automata::minimize::Minimal;
use crate::automata::nfa::Nfa;
use crate::automata::regex::RuleSet;
use crate::base::diagnostic::{Diagnostic, Sources};
use crate::base::host::HostCode;
use crate::base::settings::Settings;
use crate::syntax::spec::Outline;

/// What each stage up to minimisation made of a rule set.
#[derive(Debug)]
pub(crate) struct Automata {
    pub rules: RuleSet,
    pub alphabet: Alphabet,
    pub nfa: Nfa,
    pub subsets: Subsets,
    pub minimal: Minimal,
}

/// A spec that has no errors, with its automata. [`Options::load`] makes one.
#[derive(Debug)]
pub struct Compiled {
    pub(crate) sources: Arc<Sources>,
    /// The caller's options, with the spec's limits and back end where they set none.
    pub(crate) options: Options,
    pub(crate) settings: Settings,
    pub(crate) host: HostCode,
    #[cfg_attr(not(feature = "import"), allow(dead_code))]
    pub(crate) outline: Outline,
    pub(crate) automata: Automata,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// The size of each stage of a [`Compiled`] spec. The counts leave out the dead state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sizes {
    /// Rules, with those for `<<EOF>>`.
    pub rules: usize,
    /// Classes of characters.
    pub classes: usize,
    /// States of the NFA.
    pub nfa_states: usize,
    /// States of the DFA before minimisation.
    pub dfa_states: usize,
    /// States of the minimal DFA.
    pub minimal_states: usize,
}

impl Compiled {
    /// The warnings and notes that were not silenced.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The spec's file and the files that it includes.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.sources.files.iter().filter_map(|file| file.path.as_deref())
    }

    /// The names of the lexical states. The first is `YYINITIAL`.
    pub fn states(&self) -> impl Iterator<Item = &str> {
        self.automata.rules.states.iter().map(|state| state.name.as_str())
    }

    /// How large each stage came out.
    pub fn sizes(&self) -> Sizes {
        let Automata { rules, alphabet, nfa, subsets, minimal } = &self.automata;
        Sizes {
            rules: rules.rules.len(),
            classes: alphabet.len(),
            nfa_states: nfa.len(),
            dfa_states: subsets.dfa.len() - 1,
            minimal_states: minimal.dfa.len() - 1,
        }
    }
}
