//! Letters, words, and the alphabet that operands mention.

use super::Fallible;
use crate::Diagnostic;
use crate::base::charset::{CharSet, MAX_CHAR};
use crate::base::json;
use crate::base::unicode;

/// An alphabet or a class of up to this many letters is shown letter by letter.
pub(super) const MAX_LISTED: usize = 16;

/// A file of up to this many letters has a transition for each, not for classes of them.
pub(super) const MAX_SPELT_OUT: usize = 64;

/// A word as it is shown: in quotes, with JSON's escapes, or `ε` if it is empty.
pub fn quote(word: &str) -> String {
    if word.is_empty() { "ε".into() } else { json::string(word) }
}

pub(super) fn single(letter: char) -> CharSet {
    CharSet::single(letter.into())
}

pub(super) fn set_of(letters: impl IntoIterator<Item = char>) -> CharSet {
    CharSet::new(letters.into_iter().map(|letter| (letter.into(), letter.into())))
}

pub(super) fn members(set: &CharSet) -> impl Iterator<Item = char> + '_ {
    set.ranges().iter().flat_map(|&(low, high)| low..=high).filter_map(char::from_u32)
}

/// The member of `set`, if it has just one.
pub(super) fn only_member(set: &CharSet) -> Option<char> {
    members(set).next().filter(|_| set.len() == 1)
}

/// A member that is easy to read, if there is one. `set` is not empty.
pub(super) fn example(set: &CharSet) -> char {
    let plain = ('0'..='9').chain('a'..='z').chain('!'..='~').find(|&c| set.contains(c.into()));
    plain.or_else(|| members(set).next()).unwrap_or_default()
}

/// Whether `set` is most of Unicode, as `[^a]`, `.` and `Σ` are.
pub(super) fn is_negated(set: &CharSet) -> bool {
    set.len() > MAX_CHAR as usize / 2
}

/// A warning, if one alphabet is the other in capitals. A word processor does that to a table.
pub(super) fn case_warning(a: &CharSet, b: &CharSet) -> Option<Diagnostic> {
    let small = |set| set_of(members(set).flat_map(char::to_lowercase));
    (a != b && a.len() == b.len() && a.len() <= MAX_SPELT_OUT && small(a) == small(b)).then(|| {
        let message = "the two operands have the same letters but for their case";
        Diagnostic::warning("alphabet", message).help("`A` and `a` are different letters")
    })
}

/// Whether `alphabet` has `letter` because somebody named it.
pub(super) fn is_listed(alphabet: &CharSet, letter: char) -> bool {
    alphabet.contains(letter.into()) && !is_negated(alphabet)
}

/// The letters that `sets` speak of. A negated class, such as `[^a]` or `.`, speaks of them all.
pub(super) fn mentioned<'s>(sets: impl IntoIterator<Item = &'s CharSet>) -> CharSet {
    let mut sets: Vec<&CharSet> = sets.into_iter().collect();
    sets.sort_unstable();
    sets.dedup();
    if sets.iter().any(|set| is_negated(set)) {
        return unicode::scalar_values();
    }
    sets.into_iter().cloned().collect::<CharSet>().intersection(&unicode::scalar_values())
}

/// A class is cut down to `alphabet`, but a lone letter outside it is a mistake.
pub(super) fn check_within<'s>(
    sets: impl IntoIterator<Item = &'s CharSet>,
    alphabet: &CharSet,
    user: &str,
) -> Fallible<()> {
    match sets.into_iter().filter_map(only_member).find(|&c| !alphabet.contains(c.into())) {
        None => Ok(()),
        Some(letter) => {
            let message = format!("{user} uses `{letter}`, which is not in the alphabet");
            Err(Diagnostic::error("alphabet", message))
        }
    }
}
