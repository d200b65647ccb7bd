//! Matching by derivatives: take each letter off the pattern, and see if what is left matches ε.

use crate::fa::pattern::{Term, derivative};
use crate::fa::run::Run;
use crate::fa::{Fallible, letters};

pub(super) fn matches(run: &Run, mut term: Term, word: &[char]) -> Fallible<bool> {
    run.heading("Derivatives");
    for &letter in word {
        let next = derivative(run, &term, letter)?;
        run.step(|| {
            let letter = run.labels.of(&letters::single(letter));
            format!("D_{letter}({}) = {}", run.show(&term), run.show(&next))
        });
        term = next;
    }
    let verdict = if term.nullable() { "is nullable" } else { "is not nullable" };
    run.step(|| format!("{} {verdict}", run.show(&term)));
    Ok(term.nullable())
}
