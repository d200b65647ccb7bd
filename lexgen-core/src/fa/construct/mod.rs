//! From a pattern to an automaton.

mod brzozowski;
mod complement;
pub(super) mod direct;
mod glushkov;
mod rewrite;
mod side_by_side;
mod thompson;
mod thompson_linked;

use super::automaton::Automaton;
use super::context::Context;
use super::pattern::Term;
use super::{Fallible, Job, Method};

pub(super) use complement::without_complements;
pub(super) use rewrite::split_edges;
pub(super) use thompson::smallest;

pub(super) fn automaton(cx: &Context, term: &Term) -> Fallible<Automaton> {
    let mut automaton = match cx.method(Job::ToAutomaton) {
        Some(Method::Glushkov) => glushkov::build(cx, &without_complements(cx, term)?)?,
        Some(Method::Brzozowski) => brzozowski::build(cx, term)?.to_automaton(cx),
        Some(Method::Rewrite) => rewrite::build(cx, &without_complements(cx, term)?)?,
        Some(Method::Direct) => direct::build(cx, term)?.to_automaton(cx),
        Some(Method::ThompsonLinked) => thompson_linked::build(cx, term)?,
        Some(Method::SideBySide) => side_by_side::build(cx, &without_complements(cx, term)?)?,
        _ => thompson::build(cx, term)?,
    };
    automaton.make_names_distinct();
    Ok(automaton)
}
