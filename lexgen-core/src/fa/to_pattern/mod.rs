//! From an automaton to a pattern. Each method simplifies as it goes, as one would on paper.

mod arden;
mod elimination;
mod kleene;

use std::collections::BTreeMap;

use super::algebra::laws;
use super::automaton::{Automaton, State};
use super::cells::names::Names;
use super::context::Context;
use super::pattern::Term;
use super::{Fallible, Job, Method};
use crate::Diagnostic;

pub(super) use elimination::eliminate;

/// The states that the settings name are taken first.
pub(super) fn pattern(cx: &Context, automaton: &Automaton) -> Fallible<Term> {
    let mut known = Names::default();
    automaton.states.iter().enumerate().for_each(|(index, it)| _ = known.add(&it.name, index));
    let mut named = Vec::new();
    for name in &cx.settings.order {
        let error = |why| Diagnostic::error("usage", format!("the order names `{name}`{why}"));
        let state = known
            .get(name)
            .ok_or_else(|| error(", which is not a state").suggest(name, known.all()))?;
        if named.contains(&automaton.name(state)) {
            return Err(error(" twice"));
        }
        named.push(automaton.name(state));
    }
    let useful = automaton.clone().without_unreachable(cx).without_dead(cx);
    let first = Vec::from_iter(
        named.iter().filter_map(|name| useful.states.iter().position(|it| it.name == *name)),
    );
    match cx.method(Job::ToPattern) {
        Some(Method::Kleene) => kleene::tabulate(cx, &useful, &first),
        Some(Method::Arden) => arden::solve(cx, useful, &first),
        _ => eliminate(cx, &useful, &first),
    }
}

/// The states of `first`, and then the rest of `others`.
fn in_order(first: &[usize], others: impl Iterator<Item = usize>) -> Vec<usize> {
    first.iter().copied().chain(others.filter(|state| !first.contains(state))).collect()
}

/// For each state that is one step away, the pattern for that step.
type Steps = BTreeMap<usize, Term>;

fn steps_from(cx: &Context, state: &State) -> Fallible<Steps> {
    let mut steps = Steps::new();
    for edge in state.merged_edges() {
        add(cx, &mut steps, edge.to, edge.label.map_or_else(Term::epsilon, Term::letters))?;
    }
    Ok(steps)
}

/// Adds `term` as another way to `to`.
fn add(cx: &Context, steps: &mut Steps, to: usize, term: Term) -> Fallible<()> {
    let both = match steps.get(&to) {
        Some(old) => laws::union(cx, &[old.clone(), term])?,
        None => term,
    };
    steps.insert(to, both);
    Ok(())
}
