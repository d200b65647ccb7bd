//! Takes `$`, `^` and `(?-u:\b)` out of a regex.
//!
//! An assertion asks only what kind of character stands on each side of it. So the regex is read
//! from left to right, and its matches so far are kept apart by their *gap*: the kind that they
//! end with, and the kinds that may come next. For `[a-]+\b`:
//!
//! | After | Matches | End with | May come next |
//! |---|---|---|---|
//! | `[a-]+` | `[a-]*a` | a word character | anything |
//! | | `[a-]*-` | another | anything |
//! | `\b` | `[a-]*a` | a word character | anything but a word character |
//! | | `[a-]*-` | another | a word character |
//!
//! A later part of the regex is cut down to start with what may come next. What is left at the end
//! is checked by the scanner, against the byte after the match.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use regex_syntax::hir::{Hir, HirKind, Look, Repetition};

use super::lazy::Lower;
use super::restrict::{End, restrict};
use crate::automata::regex::{Kind, Regex};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::{Limit, Limits};
use crate::base::neighbour::{Neighbour, Neighbours};

/// The kind of the last character, if there is one yet, and the kinds that may come next.
type Gap = (Option<Neighbour>, Neighbours);

type Matches = BTreeMap<Gap, Regex>;

/// Expressions without assertions, each with what may come after it.
pub(super) fn resolve(
    hir: &Hir,
    span: Span,
    limits: &Limits,
    lower: &mut Lower<'_>,
) -> Result<Vec<(Neighbours, Regex)>, Diagnostic> {
    let matches = Resolver { span, limits, lower }.after(only((None, Neighbours::ALL)), hir)?;
    let mut by_next = BTreeMap::new();
    matches.into_iter().for_each(|((_, next), regex)| add(&mut by_next, next, regex));
    Ok(by_next.into_iter().collect())
}

struct Resolver<'a, 'l> {
    span: Span,
    limits: &'a Limits,
    lower: &'a mut Lower<'l>,
}

impl Resolver<'_, '_> {
    /// The matches of `before` and then `hir`.
    fn after(&mut self, before: Matches, hir: &Hir) -> Result<Matches, Diagnostic> {
        let is_plain = |hir: &Hir| hir.properties().look_set().is_empty();
        let mut matches = Matches::new();
        match hir.kind() {
            HirKind::Look(look) => matches = self.assert(before, *look)?,
            HirKind::Capture(group) => matches = self.after(before, &group.sub)?,
            HirKind::Repetition(repeat) if !is_plain(hir) => {
                matches = self.repeat(before, repeat)?
            }
            HirKind::Concat(parts) if !is_plain(hir) => {
                matches = before;
                for run in parts.chunk_by(|a, b| is_plain(a) && is_plain(b)) {
                    matches = self.after(matches, &Hir::concat(run.to_vec()))?;
                }
            }
            HirKind::Alternation(parts) if !is_plain(hir) => {
                for part in parts {
                    add_all(&mut matches, self.after(before.clone(), part)?);
                }
            }
            _ => matches = append(before, &(self.lower)(hir)?),
        }
        self.within_limits(matches)
    }

    fn assert(&self, before: Matches, look: Look) -> Result<Matches, Diagnostic> {
        let refuse = |message, help| Diagnostic::error("syntax", message).at(self.span).help(help);
        let mut matches = Matches::new();
        for ((last, next), regex) in before {
            let last = last.ok_or_else(|| {
                let help = "a match starts where the last one ended, so it needs no `^`";
                refuse("a regex cannot start with an assertion", help)
            })?;
            let allowed = allowed_after(last, look).ok_or_else(|| {
                let help = r"`(?-u:\b)` is a boundary of ASCII words";
                refuse("Unicode word boundaries are not supported", help)
            })?;
            let next = Neighbours::such_that(|kind| next.has(kind) && allowed.has(kind));
            if !next.is_empty() {
                add(&mut matches, (Some(last), next), regex);
            }
        }
        Ok(matches)
    }

    fn repeat(&mut self, mut matches: Matches, repeat: &Repetition) -> Result<Matches, Diagnostic> {
        let turns = repeat.max.unwrap_or(repeat.min) as usize;
        self.check(Limit::PatternSize, turns)?;
        for turn in 0..turns {
            let mut longer = self.after(matches.clone(), &repeat.sub)?;
            if turn >= repeat.min as usize {
                add_all(&mut longer, matches);
            }
            matches = longer;
        }
        if repeat.max.is_some() { Ok(matches) } else { self.star(matches, &repeat.sub) }
    }

    /// One turn of `body` leads from gap to gap, which makes a small automaton. Its states are
    /// eliminated one by one.
    fn star(&mut self, mut matches: Matches, body: &Hir) -> Result<Matches, Diagnostic> {
        let mut turns: BTreeMap<Gap, Matches> = BTreeMap::new();
        let mut pending: Vec<Gap> = matches.keys().copied().collect();
        while let Some(gap) = pending.pop() {
            if let Entry::Vacant(entry) = turns.entry(gap) {
                pending.extend(entry.insert(self.after(only(gap), body)?).keys());
            }
        }
        while let Some((gap, mut exits)) = turns.pop_first() {
            let round = exits.remove(&gap).map(Regex::star);
            for row in turns.values_mut().chain([&mut matches]) {
                let Some(entry) = row.get_mut(&gap) else { continue };
                *entry = Regex::concat([entry.clone()].into_iter().chain(round.clone()).collect());
                let entry = entry.clone();
                for (&to, exit) in &exits {
                    add(row, to, Regex::concat(vec![entry.clone(), exit.clone()]));
                }
            }
        }
        Ok(matches)
    }

    fn within_limits(&self, matches: Matches) -> Result<Matches, Diagnostic> {
        for regex in matches.values() {
            self.check(Limit::PatternSize, regex.size())?;
            self.check(Limit::Nesting, regex.depth() / 4)?;
        }
        Ok(matches)
    }

    fn check(&self, limit: Limit, used: usize) -> Result<(), Diagnostic> {
        self.limits.check(limit, used).map_err(|exceeded| {
            exceeded.diagnostic("with its assertions worked out, this regex").at(self.span)
        })
    }
}

/// What `look` lets come after a character of the kind `last`. `None` if kinds do not tell.
fn allowed_after(last: Neighbour, look: Look) -> Option<Neighbours> {
    use Neighbour::{CarriageReturn, End, LineFeed, Word};
    let holds: fn(Neighbour, Neighbour) -> bool = match look {
        Look::Start => |_, _| false,
        Look::End => |_, next| next == End,
        Look::StartLF => |last, _| last == LineFeed,
        Look::EndLF => |_, next| matches!(next, LineFeed | End),
        Look::StartCRLF => {
            |last, next| last == LineFeed || last == CarriageReturn && next != LineFeed
        }
        Look::EndCRLF => |last, next| {
            matches!(next, CarriageReturn | End) || next == LineFeed && last != CarriageReturn
        },
        Look::WordAscii => |last, next| (last == Word) != (next == Word),
        Look::WordAsciiNegate => |last, next| (last == Word) == (next == Word),
        Look::WordStartAscii => |last, next| last != Word && next == Word,
        Look::WordEndAscii => |last, next| last == Word && next != Word,
        Look::WordStartHalfAscii => |last, _| last != Word,
        Look::WordEndHalfAscii => |_, next| next != Word,
        _ => return None,
    };
    Some(Neighbours::such_that(|next| holds(last, next)))
}

/// The matches of `before` and then `plain`, which has no assertion.
fn append(before: Matches, plain: &Regex) -> Matches {
    let mut matches = if plain.nullable() { before.clone() } else { Matches::new() };
    for ((_, next), prefix) in before {
        let Some(part) = restrict(plain, End::First, &next.characters()) else { continue };
        for last in Neighbour::ALL {
            let characters = Neighbours::such_that(|kind| kind == last).characters();
            if let Some(part) = restrict(&part, End::Last, &characters) {
                let whole = Regex::concat(vec![prefix.clone(), part]);
                add(&mut matches, (Some(last), Neighbours::ALL), whole);
            }
        }
    }
    matches
}

/// The empty match, at `gap`.
fn only(gap: Gap) -> Matches {
    Matches::from([(gap, Regex::concat(Vec::new()))])
}

fn add<Key: Ord>(matches: &mut BTreeMap<Key, Regex>, key: Key, regex: Regex) {
    let either = |known| Regex::new(Kind::Union(vec![known, regex.clone()]), None);
    let joined = matches.remove(&key).map_or_else(|| regex.clone(), either);
    matches.insert(key, joined);
}

fn add_all(matches: &mut Matches, more: Matches) {
    more.into_iter().for_each(|(gap, regex)| add(matches, gap, regex));
}
