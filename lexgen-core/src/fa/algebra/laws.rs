//! The algebraic laws. Each is used in the direction that makes a pattern smaller.

use super::inclusion::includes;
use crate::base::charset::CharSet;
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, Notation};

/// The parts of a wider union are not compared in pairs.
const MAX_UNION_PARTS: usize = 100;

/// A law, and what it makes of a term.
type Rewritten = Option<(&'static str, Term)>;

/// The union of simplified parts, simplified.
pub(crate) fn union(cx: &Context, parts: &[Term]) -> Fallible<Term> {
    cx.spend(200 + 30 * parts.iter().map(|part| part.choices().len()).sum::<usize>())?;
    cx.admit(settled(cx, Term::tidy_union(parts)))
}

/// The concatenation of simplified parts, simplified.
pub(crate) fn concat(cx: &Context, parts: &[Term]) -> Fallible<Term> {
    cx.spend(200 + 10 * parts.iter().map(|part| part.factors().len()).sum::<usize>())?;
    cx.admit(settled(cx, Term::tidy_concat(parts)))
}

/// The star of a simplified term, simplified.
pub(crate) fn star(cx: &Context, inner: &Term) -> Term {
    settled(cx, inner.clone().star())
}

/// Uses laws on the outermost operator until none applies. The parts are simplified already.
pub(crate) fn settle(cx: &Context, mut term: Term) -> Term {
    while let Some((law, next)) = rewrite(cx, &term) {
        cx.step(|| {
            // Regrouping, and gathering letters in a class, may not show in the text.
            let (before, after) = (cx.show(&term), cx.show(&next));
            if before == after { String::new() } else { format!("{before} = {after}    by {law}") }
        });
        term = next;
    }
    term
}

fn settled(cx: &Context, term: Term) -> Term {
    cx.quietly(|| settle(cx, term))
}

fn rewrite(cx: &Context, term: &Term) -> Rewritten {
    let tidied = |law, tidy: Term| (tidy != *term).then_some((law, tidy));
    let affordable = |parts: &[Term]| cx.can_afford(4 * parts.len());
    match term.kind() {
        Kind::Empty | Kind::Epsilon | Kind::Letters(_) => None,
        Kind::Union(parts) => tidied("r + ∅ = r + r = r, in any grouping", Term::tidy_union(parts))
            .or_else(|| affordable(parts).then(|| of_union(cx, parts))?),
        Kind::Concat(parts) => {
            tidied("εr = r and ∅r = ∅, in any grouping", Term::tidy_concat(parts))
                .or_else(|| affordable(parts).then(|| of_concat(cx, parts))?)
        }
        Kind::Star(inner) => of_star(cx, inner),
        Kind::Not(inner) => match inner.kind() {
            Kind::Not(twice) => Some(("!!r = r", twice.clone())),
            _ => None,
        },
    }
}

fn of_union(cx: &Context, parts: &[Term]) -> Rewritten {
    if let Some(rest) = without_covered(parts, |big, small| includes(cx, big, small)) {
        return Some(("r + s = s, where s includes r", rest));
    }
    if parts.iter().any(Term::nullable)
        && let Some((index, star)) = (0..).zip(parts).find_map(|(i, part)| Some((i, plus(part)?)))
    {
        return Some(("ε + rr* = r*", Term::union(spliced(parts, index, 1, star.clone()))));
    }
    let set_of = |part: &Term| match part.kind() {
        Kind::Letters(set) => Some(set.clone()),
        _ => None,
    };
    if parts.iter().filter_map(set_of).count() > 1 {
        let class = Term::letters(parts.iter().filter_map(set_of).collect::<CharSet>());
        let merged = replacing(parts, |part| set_of(part).is_some(), class);
        return Some(("gathering the single letters", merged));
    }
    let left = factored(cx, parts, false).map(|term| ("rs + rt = r(s + t)", term));
    left.or_else(|| factored(cx, parts, true).map(|term| ("sr + tr = (s + t)r", term)))
}

/// Takes what some of `parts` start with, or end with, out of them, if that is smaller.
fn factored(cx: &Context, parts: &[Term], from_end: bool) -> Option<Term> {
    let nth = |part: &'_ Term, n: usize| -> Option<Term> {
        let factors = part.factors();
        factors.get(if from_end { factors.len().checked_sub(n + 1)? } else { n }).cloned()
    };
    let mut groups: Vec<&Term> = parts.iter().filter(|part| !part.is_epsilon()).collect();
    groups.sort_by_cached_key(|part| nth(part, 0));
    groups.chunk_by(|a, b| nth(a, 0) == nth(b, 0)).filter(|group| group.len() > 1).find_map(
        |group| {
            if !cx.can_afford(group.iter().map(|part| 10 + part.factors().len()).sum()) {
                return None;
            }
            let all_share = |&n: &usize| group.iter().all(|part| nth(part, n) == nth(group[0], n));
            let shared = (0..group[0].factors().len()).take_while(all_share).count();
            // The shared factors and the others.
            let cut = |part: &Term| {
                let factors = part.factors();
                let (head, tail) =
                    factors.split_at(if from_end { factors.len() - shared } else { shared });
                let (head, tail) = (Term::concat(head.to_vec()), Term::concat(tail.to_vec()));
                if from_end { (tail, head) } else { (head, tail) }
            };
            let others: Vec<Term> = group.iter().map(|part| cut(part).1).collect();
            let mut factors = [cut(group[0]).0, settled(cx, Term::tidy_union(&others))];
            if from_end {
                factors.reverse();
            }
            let product = settled(cx, Term::tidy_concat(&factors));
            let whole = replacing(parts, |part| nth(part, 0) == nth(group[0], 0), product);
            // The spec's `ab?` is shorter than `a|ab`, though it has as many nodes.
            let slack = usize::from(cx.settings.notation == Notation::Spec);
            (whole.size() <= parts.iter().map(Term::size).sum::<usize>() + slack).then_some(whole)
        },
    )
}

fn of_concat(cx: &Context, parts: &[Term]) -> Rewritten {
    (0..parts.len() - 1).find_map(|index| {
        let (left, right) = (&parts[index], &parts[index + 1]);
        let with = |count, term| Term::tidy_concat(&spliced(parts, index, count, term));
        for (outer, other, other_is_right) in [(left, right, true), (right, left, false)] {
            let Some(inner) = outer.starred() else { continue };
            if other.nullable() && includes(cx, outer, other) {
                return Some(("r*s = sr* = r*, where ε ⊆ s ⊆ r*", with(2, outer.clone())));
            }
            let body = other.starred().map_or(&[][..], Term::factors);
            let ends = if other_is_right { body.split_last() } else { body.split_first() };
            if let Some((_, rest)) = ends.filter(|(end, _)| *end == outer) {
                let either = Term::tidy_union(&[inner.clone(), Term::concat(rest.to_vec())]);
                let either = star(cx, &settled(cx, either));
                return Some(("r*(sr*)* = (r*s)*r* = (r + s)*", with(2, either)));
            }
        }
        let body = left.starred()?.factors();
        let after = parts[index + 1..].strip_prefix(body)?;
        (after.first() == Some(left)).then(|| ("r*rr* = rr*", with(1, Term::epsilon())))
    })
}

fn of_star(cx: &Context, inner: &Term) -> Rewritten {
    let star_of = |choices: &[Term]| settled(cx, Term::tidy_union(choices)).star();
    match inner.kind() {
        Kind::Empty | Kind::Epsilon => return Some(("∅* = ε* = ε", Term::epsilon())),
        Kind::Star(_) => return Some(("r** = r*", inner.clone())),
        _ if !cx.can_afford(4 * inner.choices().len()) => return None,
        _ => {}
    }
    let choices = inner.choices();
    for (index, choice) in choices.iter().enumerate() {
        let (law, simpler) = match (choice.kind(), plus(choice).and_then(Term::starred)) {
            (Kind::Epsilon, _) => ("(ε + r)* = r*", Term::empty()),
            (Kind::Star(body), _) => ("(r* + s)* = (r + s)*", body.clone()),
            (Kind::Concat(parts), _) if choice.nullable() => {
                ("(rs)* = (r + s)*, where both are nullable", Term::tidy_union(parts))
            }
            (_, Some(body)) => ("(rr* + s)* = (r + s)*", body.clone()),
            _ => continue,
        };
        return Some((law, star_of(&spliced(choices, index, 1, simpler))));
    }
    let rest = without_covered(choices, |big, small| includes(cx, &big.clone().star(), small))?;
    Some(("(r + s)* = r*, where r* includes s", star_of(&[rest])))
}

/// The `r*` of `rr*` or `r*r`.
fn plus(term: &Term) -> Option<&Term> {
    let ends = [term.factors().split_last()?, term.factors().split_first()?];
    let is_plus =
        |(end, rest): &(&Term, &[Term])| end.starred().is_some_and(|r| r.factors() == *rest);
    ends.into_iter().find(is_plus).map(|(end, _)| end)
}

/// The union of `parts` without the first that another covers.
fn without_covered(parts: &[Term], covers: impl Fn(&Term, &Term) -> bool) -> Option<Term> {
    let rivals = &parts[..if parts.len() > MAX_UNION_PARTS { 0 } else { parts.len() }];
    let small =
        parts.iter().find(|&small| rivals.iter().any(|big| big != small && covers(big, small)))?;
    Some(Term::union(parts.iter().filter(|part| *part != small).cloned().collect()))
}

/// `parts` with `term` in place of `count` of them.
fn spliced(parts: &[Term], index: usize, count: usize, term: Term) -> Vec<Term> {
    [&parts[..index], &[term], &parts[index + count..]].concat()
}

/// The union of `parts`, with `term` once in place of all that are `chosen`.
fn replacing(parts: &[Term], chosen: impl Fn(&Term) -> bool, term: Term) -> Term {
    let mut term = Some(term);
    let kept =
        parts.iter().filter_map(|it| if chosen(it) { term.take() } else { Some(it.clone()) });
    Term::union(kept.collect())
}
