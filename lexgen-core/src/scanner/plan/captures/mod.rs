//! How a rule finds its named groups, once the scanner's DFA has chosen the match.
//!
//! Each end of a group is a *tag*. Take this rule:
//!
//! ```text
//! "$" (?<key> [a-z]+) ("=" (?<value> [0-9]+))?
//! ```
//!
//! `key` always starts one character into the match, so that tag is counted off. The other three
//! are found by a *tagged DFA* (V. Laurikari, 2000), whose edges may also write to registers. Every
//! register starts unset. On `$ab=12` it does this:
//!
//! | At | Reads   | Writes                                  |
//! |----|---------|-----------------------------------------|
//! | 0  | `$ab`   | Nothing                                 |
//! | 3  | `=`     | 3 to the register of `key`'s end        |
//! | 4  | `1`     | 4 to the register of `value`'s start    |
//! | 5  | Nothing | No edge changes anything now, so it stops |
//!
//! Its last state says that `value` ends where the match does, at 6. Had the match been `$ab`, the
//! last state would have said that of `key`, and `value` would have stayed unset.
//!
//! [`program`] writes the pattern as an NFA whose choices are in order of preference, and
//! [`tagged`] makes that deterministic. The runtime's `captures` runs the result.

mod program;
mod tagged;

use std::collections::HashMap;

use crate::automata::alphabet::Alphabet;
use crate::automata::nfa::Blowup;
use crate::automata::regex::{Group, Kind, Regex, RuleSet};
use crate::base::ids::{IdVec, RuleId};
use crate::base::limits::{Exceeded, Limits};
use program::Program;

pub(crate) use tagged::TaggedDfa;

/// The groups of one rule.
#[derive(Debug)]
pub(crate) struct Captures {
    /// Each with the tags of its start and its end.
    pub groups: Vec<(Group, [Tag; 2])>,
    /// `None` if every tag is counted off.
    pub dfa: Option<TaggedDfa>,
}

/// Where one end of a group lies.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Tag {
    AfterStart(Distance),
    BeforeEnd(Distance),
    /// The tagged DFA finds it, under this number.
    Found(usize),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Distance {
    pub characters: usize,
    /// Whether that is its length in bytes too.
    pub is_ascii: bool,
}

impl Distance {
    const ZERO: Option<Self> = Some(Self { characters: 0, is_ascii: true });

    fn of(regex: &Regex) -> Option<Self> {
        let is_ascii = |node: &Regex| match node.kind() {
            Kind::Set(set) => set.ranges().last().is_none_or(|range| range.1 < 0x80),
            _ => true,
        };
        Some(Self { characters: regex.length()?, is_ascii: Regex::nodes([regex]).all(is_ascii) })
    }

    fn sum(a: Option<Self>, b: Option<Self>) -> Option<Self> {
        let (a, b) = a.zip(b)?;
        let characters = a.characters.checked_add(b.characters)?;
        Some(Self { characters, is_ascii: a.is_ascii && b.is_ascii })
    }
}

/// Recurses as deep as the patterns are.
pub(super) fn of_rules(
    rules: &RuleSet,
    alphabet: &Alphabet,
    limits: &Limits,
) -> Result<IdVec<RuleId, Option<Captures>>, Blowup> {
    let mut all = rules.rules.map(|_| None);
    let mut work = 0;
    for (rule, pattern) in rules.patterns().filter(|(_, pattern)| pattern.head.has_groups()) {
        let captures = Captures::new(&pattern.head, alphabet, limits, &mut work);
        all[rule] = Some(captures.map_err(|exceeded| Blowup { exceeded, rule: Some(rule) })?);
    }
    Ok(all)
}

impl Captures {
    /// `head` has passed [`RulePattern::check`](crate::automata::regex::RulePattern::check).
    fn new(
        head: &Regex,
        alphabet: &Alphabet,
        limits: &Limits,
        work: &mut usize,
    ) -> Result<Self, Exceeded> {
        let mut counted = HashMap::new();
        count_off(head, Distance::ZERO, Distance::ZERO, &mut counted);
        let mut found = 0;
        let with_tags = |group: Group| {
            let known = counted.get(group.name.as_str()).copied().unwrap_or_default();
            let tags = known.map(|tag| {
                tag.unwrap_or_else(|| {
                    found += 1;
                    Tag::Found(found - 1)
                })
            });
            (group, tags)
        };
        let groups: Vec<_> = head.groups().into_iter().flatten().map(with_tags).collect();
        if found == 0 {
            return Ok(Self { groups, dfa: None });
        }
        let program = Program::new(head, &groups, alphabet, limits, work)?;
        Ok(Self { groups, dfa: Some(TaggedDfa::new(&program, found, limits, work)?) })
    }
}

/// Gathers the tags that lie at a fixed distance from an end of the match. Every match passes
/// through `regex` once, with `before` and `after` on either side of it, where those are fixed.
fn count_off<'r>(
    regex: &'r Regex,
    mut before: Option<Distance>,
    after: Option<Distance>,
    counted: &mut HashMap<&'r str, [Option<Tag>; 2]>,
) {
    let (Kind::Concat(parts), true) = (regex.kind(), regex.has_groups()) else { return };
    let tag = |before: Option<Distance>, after: Option<Distance>| {
        before.map(Tag::AfterStart).or(after.map(Tag::BeforeEnd))
    };
    let lengths: Vec<_> = parts.iter().map(Distance::of).collect();
    // For each part, the distance from its start to the match's end.
    let mut rest = vec![after; parts.len() + 1];
    for index in (0..parts.len()).rev() {
        rest[index] = Distance::sum(lengths[index], rest[index + 1]);
    }
    let start = tag(before, rest[0]);
    for (index, part) in parts.iter().enumerate() {
        count_off(part, before, rest[index + 1], counted);
        before = Distance::sum(before, lengths[index]);
    }
    counted.extend(regex.group_name().map(|name| (name, [start, tag(before, after)])));
}
