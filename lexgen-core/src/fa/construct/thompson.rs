//! Thompson's construction: each operator joins the fragments of its parts with ε-moves.
//!
//! States are numbered as in the Dragon Book, where the end of one part of a concatenation is the
//! start of the next.

use crate::base::limits::Limit;
use crate::fa::automaton::{Automaton, determinize};
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, minimize};

pub(super) fn build(cx: &Context, term: &Term) -> Fallible<Automaton> {
    cx.heading("Thompson's construction");
    let mut nfa = Automaton::default();
    let start = nfa.add_numbered();
    let end = fragment(cx, &mut nfa, term, start)?;
    nfa.states[start].initial = true;
    nfa.states[end].accepting = true;
    Ok(nfa)
}

/// Builds `term` from `start`, which gets no edge in. Returns its end, which has no edge out.
fn fragment(cx: &Context, nfa: &mut Automaton, term: &Term, start: usize) -> Fallible<usize> {
    // A state has two edges on average, at most.
    cx.check(Limit::NfaSize, 3 * nfa.len())?;
    let end = match term.kind() {
        Kind::Empty | Kind::Epsilon | Kind::Letters(_) | Kind::Not(_) => {
            leaf(cx, nfa, term, start)?
        }
        Kind::Concat(parts) => {
            parts.iter().try_fold(start, |at, part| fragment(cx, nfa, part, at))?
        }
        Kind::Union(parts) => {
            let mut ends = Vec::new();
            for part in parts {
                let entry = after(nfa, &[start]);
                ends.push(fragment(cx, nfa, part, entry)?);
            }
            after(nfa, &ends)
        }
        Kind::Star(inner) => {
            let entry = after(nfa, &[start]);
            let exit = fragment(cx, nfa, inner, entry)?;
            nfa.add_edge(exit, None, entry);
            after(nfa, &[start, exit])
        }
    };
    cx.step(|| format!("{}: from {start} to {end}", cx.show(term)));
    Ok(end)
}

/// Builds from `start` a term that is not made of fragments, and returns its end.
pub(super) fn leaf(
    cx: &Context,
    nfa: &mut Automaton,
    term: &Term,
    start: usize,
) -> Fallible<usize> {
    Ok(match term.kind() {
        Kind::Empty => nfa.add_numbered(),
        Kind::Epsilon => after(nfa, &[start]),
        Kind::Letters(set) => {
            let end = nfa.add_numbered();
            nfa.add_edge(start, Some(set.clone()), end);
            end
        }
        _ => embed(nfa, &smallest(cx, term)?, start),
    })
}

/// A new state with an ε-move from each of `sources`.
pub(super) fn after(nfa: &mut Automaton, sources: &[usize]) -> usize {
    let state = nfa.add_numbered();
    sources.iter().for_each(|&source| nfa.add_edge(source, None, state));
    state
}

/// Makes a fragment of a whole automaton.
fn embed(nfa: &mut Automaton, other: &Automaton, start: usize) -> usize {
    let base = nfa.append(other);
    for (number, state) in nfa.states.iter_mut().enumerate().skip(base) {
        (state.name, state.initial, state.accepting) = (number.to_string(), false, false);
    }
    other.initial().into_iter().for_each(|state| nfa.add_edge(start, None, base + state));
    after(nfa, &Vec::from_iter(other.accepting().into_iter().map(|state| base + state)))
}

/// The minimal DFA without its dead state, as a means to some other end. This is how a method
/// that has no rule for `!` gets past one.
pub(crate) fn smallest(cx: &Context, term: &Term) -> Fallible<Automaton> {
    cx.quietly(|| {
        let dfa = match term.kind() {
            Kind::Not(inner) => determinize(cx, &build(cx, inner)?)?.complemented(),
            _ => determinize(cx, &build(cx, term)?)?,
        };
        Ok(minimize::by_default(cx, dfa)?.renumbered(cx).to_automaton(cx).without_dead(cx))
    })
}
