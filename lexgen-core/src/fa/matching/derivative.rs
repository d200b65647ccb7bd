//! Matching by derivatives: take each letter off the pattern, and see if what is left matches ε.

use crate::fa::algebra::derivative;
use crate::fa::context::Context;
use crate::fa::pattern::Term;
use crate::fa::{Fallible, letters};

pub(super) fn matches(cx: &Context, mut term: Term, word: &[char]) -> Fallible<bool> {
    cx.heading("Derivatives");
    for &letter in word {
        let next = derivative(cx, &term, letter)?;
        cx.step(|| {
            let letter = cx.labels.of(&letters::single(letter));
            format!("D_{letter}({}) = {}", cx.show(&term), cx.show(&next))
        });
        term = next;
    }
    let verdict = if term.nullable() { "is nullable" } else { "is not nullable" };
    cx.step(|| format!("{} {verdict}", cx.show(&term)));
    Ok(term.nullable())
}
