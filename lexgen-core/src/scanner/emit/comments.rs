//! What a written match table says of its rows and columns.

use super::Blueprint;
use crate::automata::dfa::DEAD;
use crate::automata::nfa::Start;
use crate::automata::spelling::{Speller, quoted};
use crate::base::ids::{ClassId, IdVec, StateId};

const MAX_CHARACTERS: usize = 24;
const MAX_RANGES: usize = 6;

/// For each class, its first few members.
pub(super) fn classes(blueprint: Blueprint<'_>) -> Vec<String> {
    let show = |c: u32| match char::from_u32(c).filter(char::is_ascii) {
        Some(c) => format!("{c:?}"),
        None => format!("U+{c:04X}"),
    };
    let classes = blueprint.alphabet.classes.entries();
    let describe = classes.map(|(class, set)| {
        if set.is_empty() {
            return format!("  {class}: the end of input");
        }
        let ranges = set.ranges().iter().take(MAX_RANGES).map(|&(low, high)| match low == high {
            true => show(low),
            false => format!("{}-{}", show(low), show(high)),
        });
        let rest = if set.ranges().len() > MAX_RANGES { " and more" } else { "" };
        format!("  {class}: {}{rest}", ranges.collect::<Vec<_>>().join(" "))
    });
    describe.collect()
}

/// For each state, a shortest way to it and what it accepts.
pub(super) fn states(blueprint: Blueprint<'_>) -> Vec<String> {
    let Blueprint { rules, alphabet, plan, settings, .. } = blueprint;
    let (dfa, speller) = (&plan.table, Speller::new(alphabet, rules.bytes, settings.keep_bom));
    let mut ways = IdVec::<StateId, Option<(Start, Vec<ClassId>)>>::filled(None, dfa.len());
    let mut queue = std::collections::VecDeque::new();
    for start in Start::all(rules.states.len()).filter(|&start| dfa.start(start) != DEAD) {
        ways[dfa.start(start)].get_or_insert((start, Vec::new()));
        queue.push_back(dfa.start(start));
    }
    while let Some(state) = queue.pop_front() {
        let Some((start, way)) = ways[state].clone() else { continue };
        for &class in speller.by_readability().iter().filter(|_| way.len() < MAX_CHARACTERS) {
            let to = dfa.step(state, class);
            if to != DEAD && ways[to].is_none() {
                ways[to] = Some((start, [&way[..], &[class]].concat()));
                queue.push_back(to);
            }
        }
    }
    let describe = ways.entries().map(|(state, way)| {
        let place = match way {
            _ if state == DEAD => "no rule can match".into(),
            _ if state >= plan.context_states => return format!("{state}: for trailing context"),
            None if blueprint.alphabet.end_class().is_some() => {
                "far in, or at the end of input".into()
            }
            None => "far in".into(),
            Some((start, way)) => {
                let name = &rules.states[start.lexical_state].name;
                let line = if start.at_line_start { " at a line's start" } else { "" };
                let input = quoted(&speller.input(way), rules.bytes);
                match (way.is_empty(), rules.states.len()) {
                    (true, _) => format!("start of {name}{line}"),
                    (false, 1) => format!("after {input}{line}"),
                    (false, _) => format!("after {input} in {name}{line}"),
                }
            }
        };
        match dfa.winner(state) {
            Some(rule) => format!("{state}: {place}; accepts rule {}", rule.number()),
            None => format!("{state}: {place}"),
        }
    });
    describe.collect()
}
