//! Kleene's algorithm. With the states numbered from 1, r(k,i,j) is the pattern for the paths from
//! i to j that pass through no state above k:
//!
//! ```text
//! r(k,i,j) = r(k-1,i,j) + r(k-1,i,k) r(k-1,k,k)* r(k-1,k,j)
//! ```

use super::{add, in_order, steps_from};
use crate::fa::algebra::laws;
use crate::fa::automaton::{Automaton, State};
use crate::fa::context::Context;
use crate::fa::pattern::Term;
use crate::fa::{Fallible, Notation};

/// The states of `first` get the lowest numbers.
pub(super) fn tabulate(cx: &Context, automaton: &Automaton, first: &[usize]) -> Fallible<Term> {
    let count = automaton.len();
    cx.spend(count.saturating_pow(3).saturating_mul(4))?;
    cx.heading("Kleene's algorithm");
    automaton.show(cx);
    // States that are already called 1 to n keep those numbers.
    let called =
        |number: usize| automaton.states.iter().position(|it| it.name == number.to_string());
    let own: Option<Vec<usize>> = (1..=count).map(called).collect();
    let (order, how) = match own.filter(|_| first.is_empty()) {
        Some(own) => (own, "by their names"),
        None if first.is_empty() => (Vec::from_iter(0..count), "in the order of the table's rows"),
        None => (in_order(first, 0..count), "in the order that was asked for"),
    };
    cx.step(|| format!("the states are numbered from 1, {how}:"));
    (1..)
        .zip(&order)
        .for_each(|(i, &state)| cx.step(|| format!("state {i} is {}", automaton.name(state))));

    let mut r: Vec<Vec<Term>> = Vec::new();
    for (i, &state) in (1..).zip(&order) {
        let mut steps = steps_from(cx, &automaton.states[state])?;
        add(cx, &mut steps, state, Term::epsilon())?;
        let row =
            Vec::from_iter(order.iter().map(|to| steps.remove(to).unwrap_or_else(Term::empty)));
        (1..)
            .zip(&row)
            .for_each(|(j, entry)| cx.step(|| format!("r(0,{i},{j}) = {}", cx.show(entry))));
        r.push(row);
    }

    for k in 0..count {
        let (around, from_k) = (laws::star(cx, &r[k][k]), r[k].clone());
        for (i, row) in r.iter_mut().enumerate() {
            let to_k = row[k].clone();
            for (j, entry) in row.iter_mut().enumerate() {
                let old = entry.clone();
                if !to_k.is_empty() && !from_k[j].is_empty() {
                    let through =
                        laws::concat(cx, &[to_k.clone(), around.clone(), from_k[j].clone()])?;
                    *entry = laws::union(cx, &[old.clone(), through])?;
                }
                cx.step(|| {
                    substitution(cx, [k, i, j], entry, [&old, &to_k, &from_k[k], &from_k[j]])
                });
            }
        }
    }

    let numbers = |has: fn(&State) -> bool| {
        Vec::from_iter((0..count).filter(|&i| has(&automaton.states[order[i]])))
    };
    let accepting = numbers(|state| state.accepting);
    let ends = numbers(|state| state.initial)
        .into_iter()
        .flat_map(|i| accepting.iter().map(move |&j| (i, j)));
    let (names, paths): (Vec<String>, Vec<Term>) =
        ends.map(|(i, j)| (format!("r({count},{},{})", i + 1, j + 1), r[i][j].clone())).unzip();
    cx.step(|| format!("the language is the union of: {}", names.join(", ")));
    laws::union(cx, &paths)
}

/// An entry of round `k + 1`, then the rule for it, then that rule with the four `parts` put in.
fn substitution(cx: &Context, [k, i, j]: [usize; 3], entry: &Term, parts: [&Term; 4]) -> String {
    let (next, i, j) = (k + 1, i + 1, j + 1);
    let or = if cx.settings.notation == Notation::Spec { '|' } else { '+' };
    let [old, into, around, out] = parts.map(|part| cx.show(part));
    format!(
        "r({next},{i},{j}) = {}    by r({k},{i},{j}) {or} r({k},{i},{next}) r({k},{next},{next})* \
         r({k},{next},{j}) = ({old}) {or} ({into}) ({around})* ({out})",
        cx.show(entry)
    )
}
