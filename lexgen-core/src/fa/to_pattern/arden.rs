//! Solving equations. Each state has an unknown, the words accepted from it, and an equation with
//! a term for each move. By Arden's rule, the least solution of X = rX + s is X = r*s.

use super::{Steps, add, in_order, steps_from};
use crate::fa::algebra::laws;
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;
use crate::fa::pattern::Term;
use crate::fa::{Fallible, Notation};

/// Stands in an equation, in place of an unknown, for the term that has none.
const CONSTANT: usize = usize::MAX;

/// Solves for the states of `first` in that order, then from the last up, and for the start last.
pub(super) fn solve(cx: &Context, mut automaton: Automaton, first: &[usize]) -> Fallible<Term> {
    let start = if let [only] = automaton.initial()[..] { only } else { automaton.add_start() };
    automaton.make_names_distinct();
    cx.heading("Solving the equations");
    let show = |note: &str, unknown: usize, equation: &Steps| {
        cx.step(|| format!("{note}{}", written(cx, &automaton, unknown, equation)));
    };
    let mut equations = Vec::new();
    for (unknown, state) in automaton.states.iter().enumerate() {
        let mut equation = steps_from(cx, state)?;
        equation.extend(state.accepting.then(|| (CONSTANT, Term::epsilon())));
        show("", unknown, &equation);
        equations.push(equation);
    }

    let mut solution = Steps::new();
    let order = in_order(first, (0..equations.len()).rev());
    for unknown in order.into_iter().filter(|&it| it != start).chain([start]) {
        solution = std::mem::take(&mut equations[unknown]);
        if let Some(own) = solution.remove(&unknown) {
            let around = laws::star(cx, &own);
            for term in solution.values_mut() {
                *term = laws::concat(cx, &[around.clone(), term.clone()])?;
            }
            show("by Arden's rule: ", unknown, &solution);
        }
        cx.spend(2 * equations.len())?;
        for (other, equation) in equations.iter_mut().enumerate() {
            let Some(factor) = equation.remove(&unknown) else { continue };
            for (&next, term) in &solution {
                add(cx, equation, next, laws::concat(cx, &[factor.clone(), term.clone()])?)?;
            }
            show(&format!("putting in {}: ", name(&automaton, unknown)), other, equation);
        }
    }
    Ok(solution.remove(&CONSTANT).unwrap_or_else(Term::empty))
}

fn name(automaton: &Automaton, unknown: usize) -> String {
    match automaton.name(unknown) {
        name if name.starts_with('X') => name.into(),
        name if name.starts_with(|c: char| c.is_ascii_digit()) => format!("X{name}"),
        name => format!("X_{name}"),
    }
}

fn written(cx: &Context, automaton: &Automaton, unknown: usize, equation: &Steps) -> String {
    let term = |(&next, factor): (&usize, &Term)| match next {
        CONSTANT => cx.show(factor),
        _ if factor.is_epsilon() => name(automaton, next),
        _ => format!("{} {}", cx.show_factor(factor), name(automaton, next)),
    };
    let mut terms = Vec::from_iter(equation.iter().map(term));
    terms.extend(equation.is_empty().then(|| cx.show(&Term::empty())));
    let or = if cx.settings.notation == Notation::Spec { " | " } else { " + " };
    format!("{} = {}", name(automaton, unknown), terms.join(or))
}
