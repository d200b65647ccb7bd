//! An operand: a pattern or an automaton, with its alphabet.

use std::borrow::Cow;

use super::automaton::Automaton;
use super::pattern::{ParsedPattern, Term};
use super::{Fallible, Notation, letters};
use crate::Diagnostic;
use crate::base::charset::CharSet;

/// A regular language, held as a pattern or as an automaton.
#[derive(Clone, Debug)]
pub struct Language {
    pub(super) form: Form,
    /// The letters that it mentions, or the alphabet that it was read or built over.
    pub(super) alphabet: CharSet,
    /// A pattern as it was typed.
    pub(super) source: Option<(Notation, String)>,
    /// A label in its file that reads more than one letter, and the state that its edge leaves.
    pub(super) long_label: Option<(String, String)>,
    pub(super) warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub(super) enum Form {
    Pattern(Term),
    Automaton(Automaton),
}

impl Language {
    pub(super) fn new(mut form: Form, alphabet: CharSet) -> Self {
        if let Form::Automaton(automaton) = &mut form {
            automaton.make_names_distinct();
        }
        Self { form, alphabet, source: None, long_label: None, warnings: Vec::new() }
    }

    /// `fixed` is the alphabet that the caller chose, and errors call the pattern `name`.
    pub(super) fn of_pattern(
        parsed: ParsedPattern,
        fixed: Option<&CharSet>,
        name: &str,
    ) -> Fallible<Self> {
        if let Some(alphabet) = fixed {
            letters::check_within(parsed.term.sets(), alphabet, name)?;
        }
        let alphabet = fixed.cloned().unwrap_or(parsed.mentioned);
        Ok(Self { warnings: parsed.warnings, ..Self::new(Form::Pattern(parsed.term), alphabet) })
    }

    /// The number of states, if it is an automaton.
    pub fn states(&self) -> Option<usize> {
        match &self.form {
            Form::Pattern(_) => None,
            Form::Automaton(automaton) => Some(automaton.len()),
        }
    }

    /// What was doubtful in the text that it was read from.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Whether its words depend on the alphabet, as those of `Σ*a` and `!a` do.
    pub(super) fn depends_on_alphabet(&self) -> bool {
        let Form::Pattern(term) = &self.form else { return false };
        term.has_complement() || term.sets().into_iter().any(letters::is_negated)
    }

    /// Its form over `alphabet`, which holds its own. "Any letter" in a pattern means those.
    pub(super) fn over(&self, alphabet: &CharSet) -> Cow<'_, Form> {
        match &self.form {
            Form::Pattern(term) => Cow::Owned(Form::Pattern(term.within(alphabet))),
            automaton => Cow::Borrowed(automaton),
        }
    }
}

impl Form {
    /// The sets of letters that it tells apart.
    pub fn sets(&self) -> Vec<&CharSet> {
        match self {
            Self::Pattern(term) => term.sets(),
            Self::Automaton(automaton) => automaton.labels().collect(),
        }
    }
}
