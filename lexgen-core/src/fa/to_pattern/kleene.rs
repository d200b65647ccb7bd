//! Kleene's algorithm. With the states numbered from 1, r(k,i,j) is the pattern for the paths from
//! i to j that pass through no state above k:
//!
//! ```text
//! r(k,i,j) = r(k-1,i,j) + r(k-1,i,k) r(k-1,k,k)* r(k-1,k,j)
//! ```

use super::{add, steps_from};
use crate::fa::Fallible;
use crate::fa::algebra::laws;
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;
use crate::fa::pattern::Term;

pub(super) fn tabulate(cx: &Context, automaton: &Automaton) -> Fallible<Term> {
    let count = automaton.len();
    cx.spend(count.saturating_pow(3).saturating_mul(4))?;
    cx.heading("Kleene's algorithm");
    automaton.show(cx);
    (0..count).for_each(|i| cx.step(|| format!("state {} is {}", i + 1, automaton.name(i))));

    let mut r: Vec<Vec<Term>> = Vec::new();
    for (i, state) in automaton.states.iter().enumerate() {
        let mut steps = steps_from(cx, state)?;
        add(cx, &mut steps, i, Term::epsilon())?;
        r.push((0..count).map(|j| steps.remove(&j).unwrap_or_else(Term::empty)).collect());
    }
    show(cx, 0, &r);

    for k in 0..count {
        let (around, from_k) = (laws::star(cx, &r[k][k]), r[k].clone());
        for row in &mut r {
            let to_k = row[k].clone();
            for (entry, from_k) in row.iter_mut().zip(&from_k) {
                if !to_k.is_empty() && !from_k.is_empty() {
                    let through =
                        laws::concat(cx, &[to_k.clone(), around.clone(), from_k.clone()])?;
                    *entry = laws::union(cx, &[entry.clone(), through])?;
                }
            }
        }
        show(cx, k + 1, &r);
    }

    let accepting = automaton.accepting();
    let ends = automaton.initial().into_iter().flat_map(|i| accepting.iter().map(move |&j| (i, j)));
    let (names, paths): (Vec<String>, Vec<Term>) =
        ends.map(|(i, j)| (format!("r({count},{},{})", i + 1, j + 1), r[i][j].clone())).unzip();
    cx.step(|| format!("the language is the union of: {}", names.join(", ")));
    laws::union(cx, &paths)
}

fn show(cx: &Context, k: usize, r: &[Vec<Term>]) {
    for (i, row) in (1..).zip(r).take_while(|_| cx.is_showing()) {
        for (j, entry) in (1..).zip(row) {
            cx.step(|| format!("r({k},{i},{j}) = {}", cx.show(entry)));
        }
    }
}
