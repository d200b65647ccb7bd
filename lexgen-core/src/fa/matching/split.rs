//! Matching by the definition: a concatenation or a star tries each way to split the word.

use super::{StepCounter, indent};
use crate::fa::Fallible;
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

pub(super) fn matches(cx: &Context, term: &Term, word: &[char]) -> Fallible<bool> {
    cx.heading("Splitting the word (each answer follows those that it rests on)");
    let counter = StepCounter::new(cx);
    let answer = whole(&counter, term, word, 0)?;
    counter.show_total();
    Ok(answer)
}

/// Whether `term` matches all of `word`.
fn whole(counter: &StepCounter, term: &Term, word: &[char], depth: usize) -> Fallible<bool> {
    counter.call(depth)?;
    let answer = match term.kind() {
        Kind::Empty => false,
        Kind::Epsilon => word.is_empty(),
        Kind::Letters(set) => matches!(word, &[letter] if set.contains(letter.into())),
        Kind::Union(parts) => any(parts, |part| whole(counter, part, word, depth + 1))?,
        Kind::Concat(parts) => sequence(counter, parts, word, depth + 1)?,
        // The first piece is not empty, or the recursion would never end.
        Kind::Star(inner) => {
            word.is_empty()
                || any(1..=word.len(), |cut| {
                    Ok(whole(counter, inner, &word[..cut], depth + 1)?
                        && whole(counter, term, &word[cut..], depth + 1)?)
                })?
        }
        Kind::Not(inner) => !whole(counter, inner, word, depth + 1)?,
    };
    counter.cx.step(|| {
        let (term, answer) = (counter.cx.show(term), if answer { "yes" } else { "no" });
        format!("{}{term} on {}: {answer}", indent(depth), counter.cx.quote(word))
    });
    Ok(answer)
}

fn sequence(counter: &StepCounter, parts: &[Term], word: &[char], depth: usize) -> Fallible<bool> {
    if let [last] = parts {
        return whole(counter, last, word, depth);
    }
    any(0..=word.len(), |cut| {
        Ok(whole(counter, &parts[0], &word[..cut], depth)?
            && sequence(counter, &parts[1..], &word[cut..], depth + 1)?)
    })
}

fn any<T>(
    items: impl IntoIterator<Item = T>,
    test: impl Fn(T) -> Fallible<bool>,
) -> Fallible<bool> {
    for item in items {
        if test(item)? {
            return Ok(true);
        }
    }
    Ok(false)
}
