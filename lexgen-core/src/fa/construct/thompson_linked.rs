//! Thompson's construction as many courses draw it. Each part of the pattern has a start and an end
//! of its own, and an ε-move links the parts of a concatenation: `ab` is `0 -a-> 1 -ε-> 2 -b-> 3`.

use super::thompson::{after, embed, smallest};
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

pub(super) fn build(cx: &Context, term: &Term) -> Fallible<Automaton> {
    cx.heading("Thompson's construction, with linked concatenations");
    let mut nfa = Automaton::default();
    let (start, end) = fragment(cx, &mut nfa, term, &[])?;
    nfa.states[start].initial = true;
    nfa.states[end].accepting = true;
    Ok(nfa)
}

/// Builds `term` with an ε-move to its start from each of `sources`. Returns its start and its end.
fn fragment(
    cx: &Context,
    nfa: &mut Automaton,
    term: &Term,
    sources: &[usize],
) -> Fallible<(usize, usize)> {
    cx.check(Limit::NfaSize, 3 * nfa.len())?;
    // A concatenation starts where its first part does, which is at the next new state too.
    let start = if let Kind::Concat(_) = term.kind() { nfa.len() } else { after(nfa, sources) };
    let end = match term.kind() {
        Kind::Empty => nfa.add_numbered(),
        Kind::Epsilon => after(nfa, &[start]),
        Kind::Letters(set) => {
            let end = nfa.add_numbered();
            nfa.add_edge(start, Some(set.clone()), end);
            end
        }
        Kind::Concat(parts) => {
            let mut end = fragment(cx, nfa, &parts[0], sources)?.1;
            for part in &parts[1..] {
                end = fragment(cx, nfa, part, &[end])?.1;
            }
            end
        }
        Kind::Union(parts) => {
            let ends = parts.iter().map(|part| Ok(fragment(cx, nfa, part, &[start])?.1));
            let ends: Vec<usize> = ends.collect::<Fallible<_>>()?;
            after(nfa, &ends)
        }
        Kind::Star(inner) => {
            let (entry, exit) = fragment(cx, nfa, inner, &[start])?;
            nfa.add_edge(exit, None, entry);
            after(nfa, &[start, exit])
        }
        Kind::Not(_) => embed(nfa, &smallest(cx, term)?, start),
    };
    cx.step(|| format!("{}: from {start} to {end}", cx.show(term)));
    Ok((start, end))
}
