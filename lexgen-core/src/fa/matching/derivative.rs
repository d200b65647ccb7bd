//! Matching by derivatives: take each letter off the pattern, and see if what is left matches ε.

use crate::fa::Fallible;
use crate::fa::algebra::derivatives;
use crate::fa::context::Context;
use crate::fa::pattern::Term;

pub(super) fn matches(cx: &Context, term: Term, word: &[char]) -> Fallible<bool> {
    cx.heading("Derivatives");
    let term = derivatives(cx, term, word)?;
    let verdict = if term.nullable() { "is nullable" } else { "is not nullable" };
    cx.step(|| format!("{} {verdict}", cx.show(&term)));
    Ok(term.nullable())
}
