//! From an automaton to a pattern. Each method simplifies as it goes, as one would on paper.

mod arden;
mod elimination;
mod kleene;

use std::collections::BTreeMap;

use super::algebra::laws;
use super::automaton::{Automaton, State};
use super::context::Context;
use super::pattern::Term;
use super::{Fallible, Job, Method};

pub(super) use elimination::eliminate;

pub(super) fn pattern(cx: &Context, automaton: &Automaton) -> Fallible<Term> {
    let useful = automaton.clone().without_unreachable(cx).without_dead(cx);
    match cx.method(Job::ToPattern) {
        Some(Method::Kleene) => kleene::tabulate(cx, &useful),
        Some(Method::Arden) => arden::solve(cx, useful),
        _ => eliminate(cx, &useful),
    }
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
