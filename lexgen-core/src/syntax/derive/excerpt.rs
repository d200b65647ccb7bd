//! Points at a place inside a pattern, where rustc can point only at the whole string.

use std::ops::Range;

use crate::base::diagnostic::printable;

/// Characters of a pattern that are quoted on each side of a place in it.
const CONTEXT: usize = 40;

/// Two lines: `text` around `place`, and marks under `place`.
pub(crate) fn excerpt(text: &str, place: Range<usize>) -> String {
    let before = &text[..place.start];
    let start = before.char_indices().rev().take(CONTEXT).last().map_or(0, |(at, _)| at);
    let first = |text: &str| printable(&text.chars().take(CONTEXT).collect::<String>());
    let (before, after) = (printable(&before[start..]), first(&text[place.start..]));
    let marks = "^".repeat(first(&text[place]).chars().count().max(1));
    format!("    {before}{after}\n    {}{marks}", " ".repeat(before.chars().count()))
}
