//! Removing ε-moves by saturation, in one pass over a worklist of transitions.
//!
//! The worklist starts with the transitions of the initial states. A letter's edge is extended over
//! the ε-moves after it: `p -a-> q` and `q -ε-> r` give `p -a-> r`. An initial state's ε-move is
//! extended over any edge after it: `s -ε-> p` and `p -a-> q` give `s -a-> q`. Only the states that a
//! letter's edge reaches are kept, and only an initial state can become accepting.

use std::collections::{HashSet, VecDeque};

use super::{Automaton, Edge, State};
use crate::base::charset::CharSet;
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::context::Context;

/// A source, a label or `None` for ε, and a target.
type Transition<'a> = (usize, Option<&'a CharSet>, usize);

pub(crate) fn saturate(cx: &Context, nfa: &Automaton) -> Fallible<Automaton> {
    cx.heading("Removing ε-moves by saturation");
    nfa.show(cx);
    let name = |&(from, label, to): &Transition| nfa.edge_name(cx, from, label, to);
    let leaving = |from: usize| {
        nfa.states[from].edges.iter().map(move |edge| (from, edge.label.as_ref(), edge.to))
    };
    let mut result = Automaton {
        states: nfa.states.iter().map(|it| State { edges: Vec::new(), ..it.clone() }).collect(),
    };
    let mut seen = HashSet::new();
    let mut worklist = VecDeque::from_iter(
        nfa.initial().into_iter().flat_map(leaving).filter(|it| seen.insert(*it)),
    );
    cx.step(|| format!("worklist: {}", Vec::from_iter(worklist.iter().map(name)).join(",  ")));

    while let Some(taken @ (from, label, to)) = worklist.pop_front() {
        let extended = |next @ (_, next_label, beyond)| match (label, next_label) {
            (None, _) => (from, next_label, beyond),
            (Some(_), None) => (from, label, beyond),
            (Some(_), Some(_)) => next,
        };
        let added = Vec::from_iter(leaving(to).map(extended).filter(|it| seen.insert(*it)));
        let newly_accepts =
            label.is_none() && nfa.states[to].accepting && !result.states[from].accepting;
        result.states[from].accepting |= newly_accepts;
        result.states[from].edges.extend(label.map(|set| Edge { label: Some(set.clone()), to }));
        cx.step(|| {
            let mut line = format!(
                "take {}: {}",
                name(&taken),
                if label.is_some() { "keep it" } else { "drop it" }
            );
            line.extend(newly_accepts.then(|| format!("; {} now accepts", nfa.name(from))));
            line.extend(
                (!added.is_empty()).then(|| {
                    format!("; add {}", Vec::from_iter(added.iter().map(name)).join(",  "))
                }),
            );
            line
        });
        cx.spend(50 * (1 + nfa.states[to].edges.len()))?;
        cx.check(Limit::NfaSize, seen.len())?;
        worklist.extend(added);
    }
    let result = cx.quietly(|| result.without_unreachable(cx));
    cx.step(|| "the states that were reached, with the edges that were kept:".into());
    result.show(cx);
    Ok(result)
}
