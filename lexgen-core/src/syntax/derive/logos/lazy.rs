//! Non-greedy repeats.
//!
//! A scanner takes the longest match, so a repeat cannot simply prefer fewer turns. Take `<.*?>` on
//! `<a><b>`. The repeat and its closing text, `.*>`, match both `a>` and `a><b>`. They are replaced
//! by those of their matches that do not start with a shorter one. Only `a>` is left, so the longest
//! match of the whole regex is `<a>`.
//!
//! That is exact where the closing text has a fixed length and nothing after it can fail. Any other
//! non-greedy repeat is left greedy, as logos leaves them all: people write `//.*?` for a whole line.

use regex_syntax::hir::{Hir, HirKind, Repetition};

use super::restrict::without;
use crate::automata::regex::{Kind, Regex};
use crate::base::charset::CharSet;
use crate::base::diagnostic::Diagnostic;
use crate::syntax::derive::translate::is_lazy;

/// Lowers a part that has no assertion, with every repeat greedy.
pub(super) type Lower<'a> = dyn FnMut(&Hir) -> Result<Regex, Diagnostic> + 'a;

/// `hir` ends its pattern, or all that comes after it is optional.
pub(super) fn resolve(hir: &Hir, lower: &mut Lower<'_>) -> Result<Regex, Diagnostic> {
    let kind = match hir.kind() {
        _ if !holds_lazy(hir) => return lower(hir),
        HirKind::Capture(group) => return resolve(&group.sub, lower),
        HirKind::Concat(_) => return sequence(hir, lower),
        HirKind::Alternation(parts) => {
            Kind::Union(parts.iter().map(|part| resolve(part, lower)).collect::<Result<_, _>>()?)
        }
        HirKind::Repetition(repeat) if repeat.min <= 1 => Kind::Repeat {
            inner: resolve(&repeat.sub, lower)?,
            min: repeat.min as usize,
            max: repeat.max.map(|max| max as usize),
        },
        _ => return lower(hir),
    };
    Ok(Regex::new(kind, None))
}

fn sequence(hir: &Hir, lower: &mut Lower<'_>) -> Result<Regex, Diagnostic> {
    let mut parts = Vec::new();
    flatten(hir, &mut parts);
    let is_needed = |part: &Hir| part.properties().minimum_len() != Some(0);
    let last = parts.iter().rposition(is_needed).unwrap_or(0);
    let mut lowered = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        lowered.push(if index < last { lower(part)? } else { resolve(part, lower)? });
    }
    let is_repeat = |index: usize| as_lazy(&parts[index]).is_some();
    let is_fixed = |index: usize| lowered[index].length().is_some();
    let closed = (0..last).rev().take_while(|&index| is_repeat(index) || is_fixed(index));
    let first = closed.filter(|&index| is_repeat(index)).last();
    if let Some(first) = first.filter(|_| is_fixed(last)) {
        let stretch = shortest(Regex::concat(lowered[first..=last].to_vec()));
        lowered.splice(first..=last, [stretch]);
    }
    Ok(Regex::concat(lowered))
}

/// The parts of a sequence, out of their groups, and with a greedy `a+` as `a` and `a*`.
fn flatten(hir: &Hir, parts: &mut Vec<Hir>) {
    match hir.kind() {
        HirKind::Capture(group) => flatten(&group.sub, parts),
        HirKind::Concat(inner) => inner.iter().for_each(|part| flatten(part, parts)),
        HirKind::Repetition(repeat) if repeat.greedy && repeat.min > 0 && !holds_lazy(hir) => {
            let turns = |min, max| Hir::repetition(Repetition { min, max, ..repeat.clone() });
            let spare = repeat.max.map(|max| max - repeat.min);
            parts.extend([turns(repeat.min, Some(repeat.min)), turns(0, spare)]);
        }
        _ => parts.push(hir.clone()),
    }
}

/// The matches of `regex` that do not start with a shorter one.
fn shortest(regex: Regex) -> Regex {
    let any = Regex::set(CharSet::any());
    let longer = Regex::concat(vec![regex.clone(), any.clone(), any.star()]);
    without(regex, longer)
}

fn as_lazy(hir: &Hir) -> Option<&Repetition> {
    match hir.kind() {
        HirKind::Repetition(repeat) if is_lazy(repeat) => Some(repeat),
        _ => None,
    }
}

fn holds_lazy(hir: &Hir) -> bool {
    as_lazy(hir).is_some() || hir.kind().subs().iter().any(holds_lazy)
}
