//! Operations that keep an automaton's states, and add or turn its edges.

use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::automaton::{Automaton, Closures};
use crate::fa::context::Context;

pub(crate) fn side_by_side(cx: &Context, a: &Automaton, b: &Automaton) -> Automaton {
    cx.heading("Union: both automata side by side, with the initial states of both");
    a.show_with(cx, b);
    let mut both = a.clone();
    both.append(b);
    both
}

/// As [`concat`], with no new state even if `b` has several initial ones.
pub(crate) fn concat_each(cx: &Context, a: &Automaton, b: &Automaton) -> Fallible<Automaton> {
    cx.heading(
        "Concatenation: ε-moves from the first's accepting states to the second's initial ones",
    );
    a.show_with(cx, b);
    let (ends, starts) = (a.accepting(), b.initial());
    cx.check(Limit::NfaSize, ends.len().saturating_mul(starts.len()))?;
    let mut both = a.clone();
    let base = both.append(b);
    starts.iter().for_each(|&start| both.states[base + start].initial = false);
    for end in ends {
        both.states[end].accepting = false;
        starts.iter().for_each(|&start| both.add_edge(end, None, base + start));
    }
    Ok(both)
}

pub(crate) fn concat(cx: &Context, a: &Automaton, b: &Automaton) -> Automaton {
    cx.heading("Concatenation: ε-moves from the first's accepting states to the second's start");
    a.show_with(cx, b);
    let mut second = b.clone();
    let entry = if let [only] = b.initial()[..] { only } else { second.add_start() };
    second.states[entry].initial = false;
    let mut both = a.clone();
    let base = both.append(&second);
    for state in a.accepting() {
        both.states[state].accepting = false;
        both.add_edge(state, None, base + entry);
    }
    both
}

pub(crate) fn star(cx: &Context, a: &Automaton) -> Automaton {
    cx.heading(
        "Star: a new start that accepts, with an ε-move back to it from each accepting state",
    );
    a.show(cx);
    let mut result = a.clone();
    let start = result.add_start();
    result.states[start].accepting = true;
    a.accepting().into_iter().for_each(|state| result.add_edge(state, None, start));
    result
}

pub(crate) fn reverse(cx: &Context, a: &Automaton) -> Automaton {
    cx.heading("Reversal: each edge turns round, and initial and accepting states change places");
    a.show(cx);
    let mut result = a.clone();
    for state in &mut result.states {
        std::mem::swap(&mut state.initial, &mut state.accepting);
        state.edges.clear();
    }
    for (from, edge) in a.edges() {
        cx.step(|| {
            format!(
                "{}  becomes  {}",
                a.edge_name(cx, from, edge.label.as_ref(), edge.to),
                a.edge_name(cx, edge.to, edge.label.as_ref(), from)
            )
        });
        result.add_edge(edge.to, edge.label.clone(), from);
    }
    cx.step(|| {
        format!("initial: {}, accepting: {}", a.set_name(&a.accepting()), a.set_name(&a.initial()))
    });
    if result.initial().is_empty() {
        result.add_start();
    }
    result
}

pub(crate) fn non_empty(cx: &Context, a: &Automaton) -> Fallible<Automaton> {
    cx.heading(
        "Without ε: a new start that does not accept, with the old start's moves on letters",
    );
    a.show(cx);
    let old = Closures::new(cx, a).of(a.initial())?;
    let moves = old.iter().flat_map(|&state| &a.states[state].edges);
    let mut result = a.clone();
    let start = result.add_start();
    result.states[start].edges = moves.filter(|edge| edge.label.is_some()).cloned().collect();
    cx.step(|| format!("the old start's closure is {}", a.set_name(&old)));
    for edge in &result.states[start].edges {
        cx.step(|| {
            format!("new edge: {}", result.edge_name(cx, start, edge.label.as_ref(), edge.to))
        });
    }
    Ok(result)
}
