//! From one edge that the whole pattern labels, split edges until only letters and ε remain.

use std::collections::VecDeque;

use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::algebra::without_empty;
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

/// `term` has no complement.
pub(super) fn build(cx: &Context, term: &Term) -> Fallible<Automaton> {
    cx.heading("Rewriting edges");
    let plain = without_empty(term);
    if plain != *term {
        cx.step(|| format!("removing ∅: {} = {}", cx.show(term), cx.show(&plain)));
    }
    let mut nfa = Automaton::default();
    let (start, end) = (nfa.add_numbered(), nfa.add_numbered());
    nfa.states[start].initial = true;
    nfa.states[end].accepting = true;
    cx.step(|| format!("{start} -{}-> {end}", cx.show(&plain)));
    split_edges(cx, &mut nfa, [(start, plain, end)].into(), Automaton::add_numbered)?;
    Ok(nfa)
}

/// Adds `pending` to `nfa`, with states from `new_state` between. No label has a complement.
pub(crate) fn split_edges(
    cx: &Context,
    nfa: &mut Automaton,
    mut pending: VecDeque<(usize, Term, usize)>,
    mut new_state: impl FnMut(&mut Automaton) -> usize,
) -> Fallible<()> {
    let mut edges = 0;
    while let Some((from, label, to)) = pending.pop_front() {
        let pieces: Vec<(usize, Term, usize)> = match label.kind() {
            Kind::Empty | Kind::Not(_) => continue,
            Kind::Epsilon | Kind::Letters(_) => {
                let set = if let Kind::Letters(set) = label.kind() { Some(set) } else { None };
                nfa.add_edge(from, set.cloned(), to);
                edges += 1;
                continue;
            }
            Kind::Union(parts) => parts.iter().map(|part| (from, part.clone(), to)).collect(),
            Kind::Concat(parts) => {
                let mut stops = vec![from];
                stops.extend(parts[1..].iter().map(|_| new_state(nfa)));
                stops.push(to);
                (stops.windows(2).zip(parts))
                    .map(|(ends, it)| (ends[0], it.clone(), ends[1]))
                    .collect()
            }
            // The loop needs a state of its own, or it would mix with the neighbours' edges.
            Kind::Star(inner) => {
                let (hub, epsilon) = (new_state(nfa), Term::epsilon());
                vec![(from, epsilon.clone(), hub), (hub, inner.clone(), hub), (hub, epsilon, to)]
            }
        };
        cx.step(|| {
            let show = |(from, label, to): &(usize, Term, usize)| {
                let label = if label.is_epsilon() { "ε".into() } else { cx.show(label) };
                format!("{} -{label}-> {}", nfa.name(*from), nfa.name(*to))
            };
            let pieces = Vec::from_iter(pieces.iter().map(show)).join(",  ");
            format!("{}  becomes  {pieces}", show(&(from, label.clone(), to)))
        });
        pending.extend(pieces);
        cx.check(Limit::NfaSize, nfa.len() + edges + pending.len())?;
    }
    Ok(())
}
