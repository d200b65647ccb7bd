//! Cuts an expression down to some of its matches.

use crate::automata::regex::{Kind, Regex};
use crate::base::charset::CharSet;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    First,
    Last,
}

/// The matches of `regex` that have one of `characters` at `end`, if there are any.
///
/// With `b` at the first end, `a*[bc]d` becomes `bd`.
pub(super) fn restrict(regex: &Regex, end: End, characters: &CharSet) -> Option<Regex> {
    let join = |outer: Regex, inner: &[Regex]| match end {
        End::First => Regex::concat([&[outer], inner].concat()),
        End::Last => Regex::concat([inner, &[outer]].concat()),
    };
    let mut choices = Vec::new();
    match regex.kind() {
        Kind::Set(set) => {
            return Some(set.intersection(characters)).filter(|it| !it.is_empty()).map(Regex::set);
        }
        Kind::Union(parts) => {
            choices.extend(parts.iter().filter_map(|part| restrict(part, end, characters)));
        }
        Kind::Concat(parts) => {
            let split = if end == End::First { <[_]>::split_first } else { <[_]>::split_last };
            let mut rest = &parts[..];
            while let Some((part, inner)) = split(rest) {
                choices.extend(restrict(part, end, characters).map(|part| join(part, inner)));
                rest = if part.nullable() { inner } else { &[] };
            }
        }
        Kind::Repeat { inner, min, max } if *max != Some(0) => {
            let (min, max) = (min.saturating_sub(1), max.map(|max| max - 1));
            let others = Regex::new(Kind::Repeat { inner: inner.clone(), min, max }, None);
            choices.extend(restrict(inner, end, characters).map(|part| join(part, &[others])));
        }
        // No turn of a repeat has a character, and a regex has no other kind of part.
        _ => {}
    }
    if choices.len() > 1 { Some(Regex::new(Kind::Union(choices), None)) } else { choices.pop() }
}

/// The matches of `regex` that `unwanted` does not match.
pub(super) fn without(regex: Regex, unwanted: Regex) -> Regex {
    let not = |regex| Regex::new(Kind::Not(regex), None);
    not(Regex::new(Kind::Union(vec![not(regex), unwanted]), None))
}
