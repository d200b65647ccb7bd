//! Quotients. A's automaton stays as it is, with other initial or other accepting states.

use std::collections::HashSet;

use crate::base::limits::Limit;
use crate::fa::algebra::derivatives;
use crate::fa::automaton::{Automaton, StateSet, glue};
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, letters};

/// Starts wherever a word of B leads. A pattern's quotient by one word is its derivative.
pub(crate) fn left_quotient(cx: &Context, a: &Form, b: &Form) -> Fallible<Form> {
    if let (Form::Pattern(a), Form::Pattern(b)) = (a, b)
        && let Some(word) = as_word(b)
    {
        cx.heading("Left quotient: the derivative by each letter of the divisor");
        return derivatives(cx, a.clone(), &word).map(Form::Pattern);
    }
    let (mut a, b) = (a.to_automaton(cx)?.into_owned(), b.to_automaton(cx)?);
    cx.heading("Left quotient: the pairs of states that one word leads to in both automata");
    a.show_with(cx, &b);
    let reached = reached_by(cx, &a, &b)?;
    cx.step(|| format!("the divisor's words lead to {}, the new start", a.set_name(&reached)));
    a.states.iter_mut().for_each(|state| state.initial = false);
    reached.iter().for_each(|&state| a.states[state].initial = true);
    if reached.is_empty() {
        a.add_start();
    }
    Ok(Form::Automaton(a))
}

/// Accepts wherever a word of B leads on to acceptance: the left quotient, seen backwards.
pub(crate) fn right_quotient(cx: &Context, a: &Form, b: &Form) -> Fallible<Form> {
    let (mut a, b) = (a.to_automaton(cx)?.into_owned(), b.to_automaton(cx)?);
    cx.heading("Right quotient: the pairs of states from which both automata accept one word");
    a.show_with(cx, &b);
    let backwards = |automaton| cx.quietly(|| glue::reverse(cx, automaton));
    let mut reached = reached_by(cx, &backwards(&a), &backwards(&b))?;
    reached.retain(|&state| state < a.len());
    cx.step(|| format!("a word of the divisor is accepted from {}", a.set_name(&reached)));
    a.states.iter_mut().for_each(|state| state.accepting = false);
    reached.iter().for_each(|&state| a.states[state].accepting = true);
    Ok(Form::Automaton(a))
}

/// The states of `a` that some word of `b` leads to, by running the two side by side.
fn reached_by(cx: &Context, a: &Automaton, b: &Automaton) -> Fallible<StateSet> {
    let (mut seen, mut stack) = (HashSet::new(), Vec::new());
    let mut visit = |pair: (usize, usize), stack: &mut Vec<_>| {
        if seen.insert(pair) {
            stack.push(pair);
        }
        cx.spend(50)?;
        cx.check(Limit::NfaSize, seen.len())
    };
    cx.step(|| "each pair is a state of the first, and one of the second, the divisor:".into());
    let starts_of_b = b.initial();
    for p in a.initial() {
        starts_of_b.iter().try_for_each(|&q| visit((p, q), &mut stack))?;
    }
    let (letters, mut reached) = (cx.letters(), vec![false; a.len()]);
    while let Some((p, q)) = stack.pop() {
        reached[p] |= b.states[q].accepting;
        cx.step(|| {
            let kept = if b.states[q].accepting {
                format!(": a whole word of the divisor, so {} counts", a.name(p))
            } else {
                String::new()
            };
            format!("({},{}){kept}", a.name(p), b.name(q))
        });
        cx.spend((letters.len() + 1) * (10 + a.states[p].edges.len() + b.states[q].edges.len()))?;
        a.targets(&[p], None).into_iter().try_for_each(|p| visit((p, q), &mut stack))?;
        b.targets(&[q], None).into_iter().try_for_each(|q| visit((p, q), &mut stack))?;
        for &letter in &letters {
            let in_b = b.targets(&[q], Some(letter));
            for p in a.targets(&[p], Some(letter)) {
                in_b.iter().try_for_each(|&q| visit((p, q), &mut stack))?;
            }
        }
    }
    Ok((0..a.len()).filter(|&state| reached[state]).collect())
}

fn as_word(term: &Term) -> Option<Vec<char>> {
    let letter = |factor: &Term| match factor.kind() {
        Kind::Letters(set) => letters::only_member(set),
        _ => None,
    };
    term.factors().iter().map(letter).collect()
}
