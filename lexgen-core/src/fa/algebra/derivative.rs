//! Brzozowski's derivative: the words that may follow a letter.

use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, letters};

/// The pattern for every `w` such that `term` matches `letter` and then `w`.
pub(crate) fn derivative(cx: &Context, term: &Term, letter: char) -> Fallible<Term> {
    let derive = |part: &Term| derivative(cx, part, letter);
    let then = |first: Term, rest: &[Term]| {
        if first.is_empty() {
            return Ok(first);
        }
        cx.spend(8 * (first.factors().len() + rest.len()))?;
        Ok(Term::tidy_concat(&[&[first], rest].concat()))
    };
    cx.spend(60)?;
    cx.admit(match term.kind() {
        Kind::Letters(set) if set.contains(letter.into()) => Term::epsilon(),
        Kind::Empty | Kind::Epsilon | Kind::Letters(_) => Term::empty(),
        Kind::Union(parts) => {
            sorted_union(&parts.iter().map(derive).collect::<Fallible<Vec<_>>>()?)
        }
        // D(rs) = D(r)s, plus D(s) if r is nullable.
        Kind::Concat(parts) => {
            let mut choices = Vec::new();
            for (index, part) in parts.iter().enumerate() {
                choices.push(then(derive(part)?, &parts[index + 1..])?);
                if !part.nullable() {
                    break;
                }
            }
            sorted_union(&choices)
        }
        Kind::Star(inner) => then(derive(inner)?, std::slice::from_ref(term))?,
        Kind::Not(inner) => derive(inner)?.complement(),
    })
}

/// The derivative by each letter of `word` in turn, with each in the working.
pub(crate) fn derivatives(cx: &Context, mut term: Term, word: &[char]) -> Fallible<Term> {
    for &letter in word {
        let next = derivative(cx, &term, letter)?;
        cx.step(|| {
            let letter = cx.labels.of(&letters::single(letter));
            format!("D_{letter}({}) = {}", cx.show(&term), cx.show(&next))
        });
        term = next;
    }
    Ok(term)
}

/// A pattern has finitely many derivatives only if unions that differ in order, grouping or
/// repetition count as the same.
fn sorted_union(parts: &[Term]) -> Term {
    let mut choices: Vec<Term> = parts.iter().flat_map(Term::choices).cloned().collect();
    choices.sort();
    choices.dedup();
    Term::union(choices)
}
