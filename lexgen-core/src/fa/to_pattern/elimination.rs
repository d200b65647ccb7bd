//! State elimination. Patterns label the edges. A state is removed by joining each edge into it
//! to each edge out of it, around its loop, until one edge is left between a new start and end.

use std::collections::BTreeSet;

use super::{Steps, add, in_order, steps_from};
use crate::fa::Fallible;
use crate::fa::algebra::laws;
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;
use crate::fa::pattern::Term;

/// The states of `first` go in that order, and then always the cheapest.
pub(crate) fn eliminate(cx: &Context, automaton: &Automaton, first: &[usize]) -> Fallible<Term> {
    let mut whole = automaton.clone();
    let (start, end) = (whole.add_start(), whole.add_state("end"));
    automaton.accepting().into_iter().for_each(|state| whole.add_edge(state, None, end));
    whole.make_names_distinct();
    let mut graph = Graph::of(cx, &whole)?;

    cx.heading("State elimination");
    let show = |graph: &Graph, from: usize, to: usize| {
        let (label, name) = (&graph.out[from][&to], |state| whole.name(state));
        cx.step(|| format!("  {} -> {}: {}", name(from), name(to), cx.show(label)));
    };
    cx.step(|| "with a new start and end:".into());
    for from in std::iter::once(start).chain(0..start) {
        graph.out[from].keys().for_each(|&to| show(&graph, from, to));
    }

    let mut left = in_order(first, 0..start);
    while let Some(cheapest) = (0..left.len()).min_by_key(|&index| graph.costs[left[index]]) {
        cx.spend(left.len())?;
        let is_named = start - left.len() < first.len();
        let state = left.remove(if is_named { 0 } else { cheapest });
        cx.step(|| format!("eliminating {}:", whole.name(state)));
        for (from, to) in graph.remove(cx, state)? {
            show(&graph, from, to);
        }
    }
    Ok(graph.out[start].remove(&end).unwrap_or_else(Term::empty))
}

struct Graph {
    out: Vec<Steps>,
    sources: Vec<BTreeSet<usize>>,
    /// For each state, how much removing it would add to the labels. Taking the cheapest first
    /// keeps the pattern short.
    costs: Vec<usize>,
}

impl Graph {
    fn of(cx: &Context, automaton: &Automaton) -> Fallible<Self> {
        let out = automaton.states.iter().map(|it| steps_from(cx, it)).collect::<Fallible<_>>()?;
        let mut sources = vec![BTreeSet::new(); automaton.len()];
        automaton.edges().for_each(|(from, edge)| _ = sources[edge.to].insert(from));
        let mut graph = Self { out, sources, costs: vec![0; automaton.len()] };
        (0..automaton.len()).try_for_each(|state| graph.update_cost(cx, state))?;
        Ok(graph)
    }

    /// Returns the pairs of states whose edges changed.
    fn remove(&mut self, cx: &Context, state: usize) -> Fallible<Vec<(usize, usize)>> {
        let mut leaving = std::mem::take(&mut self.out[state]);
        let mut sources = std::mem::take(&mut self.sources[state]);
        let around = laws::star(cx, &leaving.remove(&state).unwrap_or_else(Term::empty));
        sources.remove(&state);
        leaving.keys().for_each(|&to| _ = self.sources[to].remove(&state));
        let mut changed = Vec::new();
        for &from in &sources {
            let entering = self.out[from].remove(&state).unwrap_or_else(Term::empty);
            for (&to, leaving) in &leaving {
                let path = laws::concat(cx, &[entering.clone(), around.clone(), leaving.clone()])?;
                add(cx, &mut self.out[from], to, path)?;
                self.sources[to].insert(from);
                changed.push((from, to));
            }
        }
        sources.iter().chain(leaving.keys()).try_for_each(|&it| self.update_cost(cx, it))?;
        Ok(changed)
    }

    fn update_cost(&mut self, cx: &Context, state: usize) -> Fallible<()> {
        let sources = self.sources[state].iter().filter(|&&from| from != state);
        let entering = Vec::from_iter(sources.map(|&from| self.out[from][&state].size()));
        let leaving = self.out[state].iter().filter(|(to, _)| **to != state);
        let leaving = Vec::from_iter(leaving.map(|(_, label)| label.size()));
        let around = self.out[state].get(&state).map_or(0, Term::size);
        cx.spend(10 * (entering.len() + leaving.len()))?;
        let copies = |size: usize, uses: usize| size.saturating_mul(uses.saturating_sub(1));
        self.costs[state] = copies(entering.iter().sum(), leaving.len())
            .saturating_add(copies(leaving.iter().sum(), entering.len()))
            .saturating_add(copies(around, entering.len() * leaving.len()));
        Ok(())
    }
}
