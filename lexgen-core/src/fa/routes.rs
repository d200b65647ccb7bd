//! The ways between the forms of a language: pattern, ε-NFA, NFA, DFA and minimal DFA.

use std::borrow::Cow;

use super::automaton::{Automaton, Dfa, determinize, remove_epsilons, saturate};
use super::context::Context;
use super::language::Form;
use super::pattern::Term;
use super::{Fallible, Job, Method, Target, construct, minimize, to_pattern};

impl Form {
    pub fn to_automaton(&self, cx: &Context) -> Fallible<Cow<'_, Automaton>> {
        Ok(match self {
            Self::Pattern(term) => Cow::Owned(construct::automaton(cx, term)?),
            Self::Automaton(automaton) => Cow::Borrowed(automaton),
        })
    }

    /// A DFA to answer questions with. An automaton's own states are kept, so that the answer can
    /// speak of them, unless a way of minimising was named.
    pub fn to_dfa(&self, cx: &Context) -> Fallible<Dfa> {
        match self {
            Self::Automaton(automaton) if cx.named(Job::Minimize).is_none() => {
                to_dfa(cx, automaton)
            }
            _ => self.to_minimal(cx),
        }
    }

    /// A pattern's states have no names worth keeping, so they are numbered: every route then
    /// ends in the same table.
    pub fn to_minimal(&self, cx: &Context) -> Fallible<Dfa> {
        let dfa = to_dfa(cx, &*self.to_automaton(cx)?)?;
        let minimal = minimize::minimal(cx, dfa)?;
        Ok(match self {
            Self::Pattern(_) => minimal.renumbered(cx),
            Self::Automaton(_) => minimal,
        })
    }

    pub fn to_pattern(&self, cx: &Context) -> Fallible<Term> {
        match self {
            Self::Pattern(term) => Ok(term.clone()),
            Self::Automaton(automaton) => to_pattern::pattern(cx, automaton),
        }
    }
}

fn without_epsilons(cx: &Context, automaton: &Automaton) -> Fallible<Automaton> {
    match cx.method(Job::RemoveEpsilons) {
        Some(Method::Saturation) => saturate(cx, automaton),
        _ => remove_epsilons(cx, automaton),
    }
}

/// The subset construction can follow ε-moves itself. They go first only if a way to remove them
/// was named.
fn to_dfa(cx: &Context, automaton: &Automaton) -> Fallible<Dfa> {
    match cx.named(Job::RemoveEpsilons) {
        Some(_) => determinize(cx, &without_epsilons(cx, automaton)?),
        None => determinize(cx, automaton),
    }
}

pub(super) fn convert(cx: &Context, form: &Form, target: Target) -> Fallible<Form> {
    let automaton = match (target, form) {
        (Target::Pattern, _) => return pattern_by_named_methods(cx, form).map(Form::Pattern),
        // Nothing is built, so nothing is dropped.
        (Target::EpsilonNfa, Form::Automaton(automaton)) => {
            return Ok(Form::Automaton(completed_and_renamed(cx, automaton.clone())));
        }
        (Target::EpsilonNfa, _) => form.to_automaton(cx)?.into_owned(),
        (Target::Nfa, _) => without_epsilons(cx, &*form.to_automaton(cx)?)?,
        (Target::Dfa, _) => to_dfa(cx, &*form.to_automaton(cx)?)?.to_automaton(cx),
        (Target::MinimalDfa, _) => form.to_minimal(cx)?.to_automaton(cx),
    };
    Ok(Form::Automaton(completed_and_renamed(cx, trimmed(cx, automaton))))
}

/// A pattern goes through an automaton, and an automaton through the minimal one, only if a
/// method on that way was named.
fn pattern_by_named_methods(cx: &Context, form: &Form) -> Fallible<Term> {
    let named = |job| cx.named(job).is_some();
    let is_pattern = matches!(form, Form::Pattern(_));
    if named(Job::Minimize) || is_pattern && named(Job::ToPattern) && !named(Job::ToAutomaton) {
        to_pattern::pattern(cx, &form.to_minimal(cx)?.to_automaton(cx))
    } else if named(Job::ToAutomaton) {
        to_pattern::pattern(cx, &*form.to_automaton(cx)?)
    } else {
        form.to_pattern(cx)
    }
}

/// Without the states that the settings do not ask for.
pub(super) fn trimmed(cx: &Context, mut automaton: Automaton) -> Automaton {
    if !cx.settings.keep_unreachable {
        automaton = automaton.without_unreachable(cx);
    }
    if cx.settings.complete { automaton } else { automaton.without_dead(cx) }
}

/// Completed and renamed, if the settings ask for that.
fn completed_and_renamed(cx: &Context, mut automaton: Automaton) -> Automaton {
    if cx.settings.complete {
        automaton.complete(cx);
    }
    if cx.settings.rename {
        cx.heading("Renaming");
        for (number, state) in automaton.states.iter_mut().enumerate() {
            cx.step(|| format!("q{number} = {}", state.name));
            state.name = format!("q{number}");
        }
    }
    automaton
}
