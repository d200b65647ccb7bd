//! Thompson's construction as many courses draw it. Each part of the pattern has a start and an end
//! of its own, and an ε-move links the parts of a concatenation: `ab` is `0 -a-> 1 -ε-> 2 -b-> 3`.

use super::thompson::{after, leaf};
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
        Kind::Empty | Kind::Epsilon | Kind::Letters(_) | Kind::Not(_) => {
            leaf(cx, nfa, term, start)?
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
    };
    cx.step(|| format!("{}: from {start} to {end}", cx.show(term)));
    Ok((start, end))
}
