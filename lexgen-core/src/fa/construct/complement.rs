//! How a method that has no rule for the spec's `!` gets past one: by way of a DFA.

use super::thompson::smallest;
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, to_pattern};

/// An equivalent pattern with no `!`, for the methods that know only the textbook's operators.
pub(crate) fn without_complements(cx: &Context, term: &Term) -> Fallible<Term> {
    match term.kind() {
        _ if !term.has_complement() => Ok(term.clone()),
        Kind::Not(_) => cx.quietly(|| to_pattern::eliminate(cx, &smallest(cx, term)?, &[])),
        _ => cx.admit(term.try_map(|part| without_complements(cx, part))?),
    }
}
