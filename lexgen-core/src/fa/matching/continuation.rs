//! Matching with a list of patterns that the rest of the word must match, one after another. The
//! first is taken apart, and a union or a star tries each of its choices.

use std::slice;

use super::StepCounter;
use crate::fa::Fallible;
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

/// Some patterns, and then the rest of the list.
#[derive(Clone, Copy)]
struct List<'a> {
    terms: &'a [Term],
    /// After a turn of a star, the input must be shorter than this: a turn that reads nothing
    /// could be taken for ever.
    shorter_than: usize,
    rest: Option<&'a List<'a>>,
}

impl<'a> List<'a> {
    fn new(terms: &'a [Term], rest: Option<&'a List<'a>>) -> Self {
        Self { terms, shorter_than: usize::MAX, rest }
    }
}

/// `term` has no complement.
pub(super) fn matches(cx: &Context, term: &Term, word: &[char]) -> Fallible<bool> {
    cx.heading("Patterns still to match");
    let counter = StepCounter::new(cx);
    let answer = go(&counter, &List::new(slice::from_ref(term), None), word, 0)?;
    counter.show_total();
    Ok(answer)
}

fn go(counter: &StepCounter, list: &List, word: &[char], depth: usize) -> Fallible<bool> {
    counter.call(depth)?;
    let next = |list: &List, word| go(counter, list, word, depth + 1);
    if word.len() >= list.shorter_than {
        return Ok(false);
    }
    if let ([], Some(rest)) = (list.terms, list.rest) {
        return next(rest, word);
    }
    counter.cx.step(|| format!("{} on {}", show(counter.cx, list), counter.cx.quote(word)));
    let [first, others @ ..] = list.terms else { return Ok(word.is_empty()) };
    let rest = List::new(others, list.rest);
    match first.kind() {
        Kind::Empty | Kind::Not(_) => Ok(false),
        Kind::Epsilon => next(&rest, word),
        Kind::Letters(set) => match word {
            [letter, after @ ..] if set.contains((*letter).into()) => next(&rest, after),
            _ => Ok(false),
        },
        Kind::Concat(parts) => next(&List::new(parts, Some(&rest)), word),
        Kind::Union(parts) => {
            for part in parts.chunks(1) {
                if next(&List::new(part, Some(&rest)), word)? {
                    return Ok(true);
                }
            }
            Ok(false)
        }
        Kind::Star(inner) => {
            let again = List { shorter_than: word.len(), ..*list };
            Ok(next(&rest, word)? || next(&List::new(slice::from_ref(inner), Some(&again)), word)?)
        }
    }
}

fn show(cx: &Context, list: &List) -> String {
    let terms = std::iter::successors(Some(list), |list| list.rest).flat_map(|list| list.terms);
    format!("⟨{}⟩", Vec::from_iter(terms.map(|term| cx.show(term))).join(", "))
}
