//! Patterns made from patterns, by recursion.

use crate::fa::Fallible;
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

/// The pattern for each word of `term` backwards.
pub(crate) fn reversed(cx: &Context, term: &Term) -> Term {
    let result = match term.kind() {
        Kind::Concat(parts) => {
            Term::concat(parts.iter().rev().map(|it| reversed(cx, it)).collect())
        }
        _ => term.map(|part| reversed(cx, part)),
    };
    if !term.kind().parts().is_empty() {
        cx.step(|| format!("reverse({}) = {}", cx.show(term), cx.show(&result)));
    }
    result
}

/// The pattern for each word of `term` but ε.
pub(crate) fn non_empty(cx: &Context, term: &Term) -> Fallible<Term> {
    if !term.nullable() {
        cx.step(|| format!("{} is not nullable, so it stays", cx.show(term)));
        return Ok(term.clone());
    }
    let mut choices = Vec::new();
    match term.kind() {
        Kind::Empty | Kind::Epsilon | Kind::Letters(_) => {}
        Kind::Union(parts) => {
            choices = parts.iter().map(|part| non_empty(cx, part)).collect::<Fallible<_>>()?;
        }
        // Every part is nullable, and one of them is the first to match a letter.
        Kind::Concat(parts) => {
            for (index, part) in parts.iter().enumerate() {
                cx.spend(40 * (parts.len() - index))?;
                let first = [non_empty(cx, part)?];
                choices.push(Term::tidy_concat(&[&first, &parts[index + 1..]].concat()));
            }
        }
        Kind::Star(inner) => {
            choices.push(Term::tidy_concat(&[non_empty(cx, inner)?, term.clone()]))
        }
        Kind::Not(inner) => {
            choices.push(Term::union(vec![inner.clone(), Term::epsilon()]).complement());
        }
    }
    let result = cx.admit(Term::tidy_union(&choices))?;
    cx.step(|| format!("nonempty({}) = {}", cx.show(term), cx.show(&result)));
    Ok(result)
}

/// An equivalent pattern that is ∅ or does not hold it. `term` has no complement.
pub(crate) fn without_empty(term: &Term) -> Term {
    let term = term.map(without_empty);
    match term.kind() {
        Kind::Concat(parts) if parts.iter().any(Term::is_empty) => Term::empty(),
        Kind::Union(parts) => {
            Term::union(parts.iter().filter(|part| !part.is_empty()).cloned().collect())
        }
        Kind::Star(inner) if inner.is_empty() => Term::epsilon(),
        _ => term,
    }
}
