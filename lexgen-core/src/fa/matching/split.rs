//! Matching by the definition: a concatenation or a star tries each way to split the word.

use super::{Guard, indent};
use crate::fa::Fallible;
use crate::fa::letters::quote_letters;
use crate::fa::pattern::{Kind, Term};
use crate::fa::run::Run;

pub(super) fn matches(run: &Run, term: &Term, word: &[char]) -> Fallible<bool> {
    run.heading("Splitting the word (each answer follows those that it rests on)");
    let guard = Guard::new(run);
    let answer = whole(&guard, term, word, 0)?;
    guard.show_total();
    Ok(answer)
}

/// Whether `term` matches all of `word`.
fn whole(guard: &Guard, term: &Term, word: &[char], depth: usize) -> Fallible<bool> {
    guard.call(depth)?;
    let answer = match term.kind() {
        Kind::Empty => false,
        Kind::Epsilon => word.is_empty(),
        Kind::Letters(set) => matches!(word, &[letter] if set.contains(letter.into())),
        Kind::Union(parts) => any(parts, |part| whole(guard, part, word, depth + 1))?,
        Kind::Concat(parts) => sequence(guard, parts, word, depth + 1)?,
        // The first piece is not empty, or the recursion would never end.
        Kind::Star(inner) => {
            word.is_empty()
                || any(1..=word.len(), |cut| {
                    Ok(whole(guard, inner, &word[..cut], depth + 1)?
                        && whole(guard, term, &word[cut..], depth + 1)?)
                })?
        }
        Kind::Not(inner) => !whole(guard, inner, word, depth + 1)?,
    };
    guard.run.step(|| {
        let (term, answer) = (guard.run.show(term), if answer { "yes" } else { "no" });
        format!("{}{term} on {}: {answer}", indent(depth), quote_letters(word))
    });
    Ok(answer)
}

fn sequence(guard: &Guard, parts: &[Term], word: &[char], depth: usize) -> Fallible<bool> {
    if let [last] = parts {
        return whole(guard, last, word, depth);
    }
    any(0..=word.len(), |cut| {
        Ok(whole(guard, &parts[0], &word[..cut], depth)?
            && sequence(guard, &parts[1..], &word[cut..], depth + 1)?)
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
