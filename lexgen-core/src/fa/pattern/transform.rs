//! Patterns made from patterns, by recursion.

use std::collections::HashMap;

use super::{Kind, Term};
use crate::base::charset::CharSet;
use crate::fa::run::Run;
use crate::fa::{Fallible, construct, to_pattern};

impl Term {
    /// With `replace` of each set of letters in its place.
    pub fn substitute(&self, replace: impl Fn(&CharSet) -> Term) -> Term {
        fn walk(term: &Term, images: &HashMap<&CharSet, Term>) -> Term {
            match term.kind() {
                Kind::Letters(set) => images[set].clone(),
                _ => term.map(|part| walk(part, images)),
            }
        }
        walk(self, &self.sets().into_iter().map(|set| (set, replace(set))).collect())
    }

    /// With each class cut down to `alphabet`.
    pub fn within(&self, alphabet: &CharSet) -> Term {
        self.substitute(|set| Term::letters(set.intersection(alphabet)))
    }
}

/// The pattern for each word of `term` backwards.
pub(crate) fn reversed(term: &Term) -> Term {
    match term.kind() {
        Kind::Concat(parts) => Term::concat(parts.iter().rev().map(reversed).collect()),
        _ => term.map(reversed),
    }
}

/// The pattern for each word of `term` but ε.
pub(crate) fn non_empty(run: &Run, term: &Term) -> Fallible<Term> {
    if !term.nullable() {
        return Ok(term.clone());
    }
    let mut choices = Vec::new();
    match term.kind() {
        Kind::Empty | Kind::Epsilon | Kind::Letters(_) => {}
        Kind::Union(parts) => {
            choices = parts.iter().map(|part| non_empty(run, part)).collect::<Fallible<_>>()?;
        }
        // Every part is nullable, and one of them is the first to match a letter.
        Kind::Concat(parts) => {
            for (index, part) in parts.iter().enumerate() {
                run.spend(40 * (parts.len() - index))?;
                let first = [non_empty(run, part)?];
                choices.push(Term::tidy_concat(&[&first, &parts[index + 1..]].concat()));
            }
        }
        Kind::Star(inner) => {
            choices.push(Term::tidy_concat(&[non_empty(run, inner)?, term.clone()]))
        }
        Kind::Not(inner) => {
            choices.push(Term::union(vec![inner.clone(), Term::epsilon()]).complement());
        }
    }
    run.admit(Term::tidy_union(&choices))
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

/// An equivalent pattern with no `!`, for the methods that know only the textbook's operators.
pub(crate) fn without_complements(run: &Run, term: &Term) -> Fallible<Term> {
    match term.kind() {
        _ if !term.has_complement() => Ok(term.clone()),
        Kind::Not(_) => {
            run.quietly(|| to_pattern::eliminate(run, &construct::smallest(run, term)?))
        }
        _ => run.admit(term.try_map(|part| without_complements(run, part))?),
    }
}
