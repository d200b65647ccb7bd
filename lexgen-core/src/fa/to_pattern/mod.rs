//! From an automaton to a pattern. Each method simplifies as it goes, as one would on paper.

mod arden;
mod elimination;
mod kleene;

use std::collections::BTreeMap;

use super::automaton::{Automaton, State};
use super::pattern::{Term, laws};
use super::run::Run;
use super::{Fallible, Job, Method};

pub(super) use elimination::eliminate;

pub(super) fn pattern(run: &Run, automaton: &Automaton) -> Fallible<Term> {
    let useful = automaton.clone().without_unreachable(run).without_dead(run);
    match run.method(Job::ToPattern) {
        Some(Method::Kleene) => kleene::tabulate(run, &useful),
        Some(Method::Arden) => arden::solve(run, useful),
        _ => eliminate(run, &useful),
    }
}

/// For each state that is one step away, the pattern for that step.
type Steps = BTreeMap<usize, Term>;

fn steps_from(run: &Run, state: &State) -> Fallible<Steps> {
    let mut steps = Steps::new();
    for edge in state.merged_edges() {
        add(run, &mut steps, edge.to, edge.label.map_or_else(Term::epsilon, Term::letters))?;
    }
    Ok(steps)
}

/// Adds `term` as another way to `to`.
fn add(run: &Run, steps: &mut Steps, to: usize, term: Term) -> Fallible<()> {
    let both = match steps.get(&to) {
        Some(old) => laws::union(run, &[old.clone(), term])?,
        None => term,
    };
    steps.insert(to, both);
    Ok(())
}
