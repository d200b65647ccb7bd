//! From a pattern to an automaton.

mod brzozowski;
pub(super) mod direct;
mod glushkov;
mod rewrite;
mod thompson;

use super::automaton::{Automaton, determinize};
use super::pattern::{Kind, Term, without_complements};
use super::run::Run;
use super::{Fallible, Job, Method, minimize};

pub(super) use rewrite::split_edges;

pub(super) fn automaton(run: &Run, term: &Term) -> Fallible<Automaton> {
    let mut automaton = match run.method(Job::ToAutomaton) {
        Some(Method::Glushkov) => glushkov::build(run, &without_complements(run, term)?)?,
        Some(Method::Brzozowski) => brzozowski::build(run, term)?.to_automaton(run),
        Some(Method::Rewrite) => rewrite::build(run, &without_complements(run, term)?)?,
        Some(Method::Direct) => direct::build(run, term)?.to_automaton(run),
        _ => thompson::build(run, term)?,
    };
    automaton.make_names_distinct();
    Ok(automaton)
}

/// The minimal DFA without its dead state, as a means to some other end. This is how a method
/// that has no rule for `!` gets past one.
pub(super) fn smallest(run: &Run, term: &Term) -> Fallible<Automaton> {
    run.quietly(|| {
        let dfa = match term.kind() {
            Kind::Not(inner) => determinize(run, &thompson::build(run, inner)?)?.complemented(),
            _ => determinize(run, &thompson::build(run, term)?)?,
        };
        Ok(minimize::by_default(run, dfa)?.renumbered(run).to_automaton(run).without_dead(run))
    })
}
