//! A quick test of inclusion, by the shapes of two patterns.

use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

/// If true, `big` matches every word that `small` does. If false, it still may.
pub(super) fn includes(cx: &Context, big: &Term, small: &Term) -> bool {
    if big == small {
        return true;
    }
    if small.nullable() && !big.nullable() || !cx.can_afford(1) {
        return false;
    }
    let in_big = |part: &Term| includes(cx, big, part);
    match (big.kind(), small.kind()) {
        (_, Kind::Empty | Kind::Epsilon) => true,
        (_, Kind::Union(parts)) => parts.iter().all(in_big),
        (Kind::Letters(big), Kind::Letters(small)) => small.difference(big).is_empty(),
        (Kind::Union(parts), _) => parts.iter().any(|part| includes(cx, part, small)),
        (Kind::Star(_), Kind::Star(inner)) => in_big(inner),
        (Kind::Star(_), Kind::Concat(parts)) if parts.iter().all(in_big) => true,
        (Kind::Star(inner), _) => includes(cx, inner, small),
        (Kind::Concat(parts), _) => covers(cx, parts, small.factors()),
        _ => false,
    }
}

/// Whether each of `big` in turn takes what it can of `small`, or is left out, with none over.
fn covers(cx: &Context, big: &[Term], small: &[Term]) -> bool {
    let shared = big.iter().rev().zip(small.iter().rev()).take_while(|(a, b)| a == b).count();
    let (big, mut small) = (&big[..big.len() - shared], &small[..small.len() - shared]);
    for part in big {
        let most = if part.starred().is_some() { small.len() } else { 1 };
        let taken = small.iter().take(most).take_while(|next| includes(cx, part, next)).count();
        if taken == 0 && !part.nullable() {
            return false;
        }
        small = &small[taken..];
    }
    small.is_empty()
}
