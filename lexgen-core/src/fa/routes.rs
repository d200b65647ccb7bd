//! The ways between the forms of a language: pattern, ε-NFA, NFA, DFA and minimal DFA.

use std::borrow::Cow;

use super::automaton::{Automaton, Dfa, determinize, remove_epsilons};
use super::language::Form;
use super::pattern::Term;
use super::run::Run;
use super::{Fallible, Job, Target, construct, minimize, to_pattern};

impl Form {
    pub fn to_automaton(&self, run: &Run) -> Fallible<Cow<'_, Automaton>> {
        Ok(match self {
            Self::Pattern(term) => Cow::Owned(construct::automaton(run, term)?),
            Self::Automaton(automaton) => Cow::Borrowed(automaton),
        })
    }

    /// A DFA to answer questions with. An automaton's own states are kept, so that the answer can
    /// speak of them, unless a way of minimising was named.
    pub fn to_dfa(&self, run: &Run) -> Fallible<Dfa> {
        match self {
            Self::Automaton(automaton) if run.named(Job::Minimize).is_none() => {
                determinize(run, automaton)
            }
            _ => self.to_minimal(run),
        }
    }

    /// A pattern's states have no names worth keeping, so they are numbered: every route then
    /// ends in the same table.
    pub fn to_minimal(&self, run: &Run) -> Fallible<Dfa> {
        let dfa = determinize(run, &*self.to_automaton(run)?)?;
        let minimal = minimize::minimal(run, dfa)?;
        Ok(match self {
            Self::Pattern(_) => minimal.renumbered(run),
            Self::Automaton(_) => minimal,
        })
    }

    pub fn to_pattern(&self, run: &Run) -> Fallible<Term> {
        match self {
            Self::Pattern(term) => Ok(term.clone()),
            Self::Automaton(automaton) => to_pattern::pattern(run, automaton),
        }
    }
}

pub(super) fn convert(run: &Run, form: &Form, target: Target) -> Fallible<Form> {
    let automaton = match (target, form) {
        (Target::Pattern, _) => return pattern_by_named_methods(run, form).map(Form::Pattern),
        // Nothing is built, so nothing is dropped.
        (Target::EpsilonNfa, Form::Automaton(automaton)) => {
            return Ok(Form::Automaton(dressed(run, automaton.clone())));
        }
        (Target::EpsilonNfa, _) => form.to_automaton(run)?.into_owned(),
        (Target::Nfa, _) => remove_epsilons(run, &*form.to_automaton(run)?)?,
        (Target::Dfa, _) => determinize(run, &*form.to_automaton(run)?)?.to_automaton(run),
        (Target::MinimalDfa, _) => form.to_minimal(run)?.to_automaton(run),
    };
    Ok(Form::Automaton(dressed(run, trimmed(run, automaton))))
}

/// A pattern goes through an automaton, and an automaton through the minimal one, only if a
/// method on that way was named.
fn pattern_by_named_methods(run: &Run, form: &Form) -> Fallible<Term> {
    let named = |job| run.named(job).is_some();
    let is_pattern = matches!(form, Form::Pattern(_));
    if named(Job::Minimize) || is_pattern && named(Job::ToPattern) && !named(Job::ToAutomaton) {
        to_pattern::pattern(run, &form.to_minimal(run)?.to_automaton(run))
    } else if named(Job::ToAutomaton) {
        to_pattern::pattern(run, &*form.to_automaton(run)?)
    } else {
        form.to_pattern(run)
    }
}

/// Without the states that the settings do not ask for.
pub(super) fn trimmed(run: &Run, mut automaton: Automaton) -> Automaton {
    if !run.settings.keep_unreachable {
        automaton = automaton.without_unreachable(run);
    }
    if run.settings.complete { automaton } else { automaton.without_dead(run) }
}

/// Completed and renamed, if the settings ask for that.
fn dressed(run: &Run, mut automaton: Automaton) -> Automaton {
    if run.settings.complete {
        automaton.complete(run);
    }
    if run.settings.rename {
        for (number, state) in automaton.states.iter_mut().enumerate() {
            state.name = format!("q{number}");
        }
    }
    automaton
}
