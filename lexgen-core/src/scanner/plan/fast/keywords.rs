//! Takes keywords out of the DFA and puts them in a perfect hash.
//!
//! With the rules `"while"` and `[a-z]+`, the DFA has a state for each of `w`, `wh`, `whi`, `whil`
//! and `while`, and a scanner must branch on every letter. Without the first rule, one state that
//! loops takes any word. The scanner then packs the word's first 16 bytes and its length into a
//! *key*, and multiplies that by a seed. The top bits of the product choose a slot of a table:
//!
//! ```text
//! word     key                    slot   the slot holds     action
//! while    65_6c_69_68_77, 5      3      `while`, 5 bytes   that of "while"
//! whale    65_6c_61_68_77, 5      1      nothing            that of [a-z]+
//! ```
//!
//! [`hash`](super::hash) finds a seed under which no two keywords share a slot, so one comparison
//! settles it. `runtime/keywords.rs` makes the keys, and `emit/fast/keywords.rs` the look-up.
//!
//! A rule is a keyword if it wins on each of its words wherever it is active, and an open-ended
//! rule, its *host*, matches them too. Without the keyword, each match is then just as long. A
//! caseless keyword also matches two letters outside ASCII, `ſ` and the Kelvin sign. The table finds those.

use std::collections::{BTreeSet, HashMap};

use super::Stages;
use super::hash::PerfectHash;
use super::words::{self, Letter, Word};
use crate::automata::dfa::Dfa;
use crate::automata::nfa::Start;
use crate::automata::regex::{Kind, Regex};
use crate::base::ids::{RuleId, StateId};
use crate::scanner::plan::{ActionNumber, Context};
use crate::scanner::runtime::keywords::{CASE_BITS, KEY_BYTES, Key};

/// Each group of lexical states after the first repeats the column of actions. This bounds them.
const MAX_EXTRA_ACTIONS: usize = 1 << 16;

/// Each slot of the table takes 18 bytes or more.
const MAX_SPARSE_BITS: u32 = 9;

#[derive(Debug)]
pub(crate) struct Keywords {
    /// The keyword rules, in order.
    pub rules: Vec<RuleId>,
    pub hash: PerfectHash,
    pub entries: Vec<Entry>,
    /// Whether words are hashed with their case bits set.
    pub folds: bool,
    /// For each group of lexical states, each entry's action there. `DONE` marks the first
    /// bytes of a keyword that is too long for a key.
    pub actions: Vec<Vec<Option<ActionNumber>>>,
    /// For each lexical state, its index in `actions`.
    pub group_of: Vec<usize>,
}

/// A word matches if its key, with the bits of `fold` set, is `key`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Entry {
    pub key: Key,
    pub fold: [u64; 2],
}

#[derive(Default)]
pub(super) struct Selection {
    pub table: Option<Keywords>,
    /// The keyword rules, in order, with their words.
    pub removed: Vec<(RuleId, Vec<Word>)>,
    pub hosts: BTreeSet<RuleId>,
    /// The rules that are words but stay in the DFA, each with the reason.
    pub kept: Vec<(RuleId, &'static str)>,
}

pub(super) fn select(stages: Stages<'_>) -> Selection {
    let Stages { rules, plan, .. } = stages;
    let universe = rules.universe();
    let plain = rules.patterns().filter(|&(rule, _)| plan.contexts[rule] == Context::None);
    let candidates = plain
        .filter(|(_, pattern)| !pattern.at_line_start)
        .filter_map(|(rule, pattern)| Some((rule, words::of(&pattern.head, &universe)?)));

    let mut selection = Selection::default();
    let mut can_host = HashMap::new();
    for (rule, words) in candidates {
        match hosts_of(stages, rule, &words, &mut can_host) {
            Ok(hosts) => {
                selection.hosts.extend(hosts);
                selection.removed.push((rule, words));
            }
            Err(reason) => selection.kept.push((rule, reason)),
        }
    }
    selection.table = table(stages, &mut selection);
    if selection.table.is_none() {
        selection.removed.clear();
        selection.hosts.clear();
    }
    selection
}

/// The starts of the lexical states in which `rule` is active.
pub(super) fn starts_of(stages: Stages<'_>, rule: RuleId, dfa: &Dfa) -> Vec<StateId> {
    let rules = stages.rules;
    let active = |start: &Start| rules.rules[rule].is_active(start.lexical_state, &rules.states);
    let starts = Start::all(rules.states.len()).filter(active);
    let mut starts: Vec<_> = starts.map(|start| dfa.start(start)).collect();
    starts.sort_unstable();
    starts.dedup();
    starts
}

/// Moves `states` on by each form of `letter`.
pub(super) fn step_all(stages: Stages<'_>, dfa: &Dfa, states: &mut Vec<StateId>, letter: Letter) {
    let [first, second] = letter.forms().map(|c| stages.plan.classes.class(c));
    for index in 0..states.len() {
        if second != first {
            states.push(dfa.step(states[index], second));
        }
        states[index] = dfa.step(states[index], first);
    }
    if states.len() > 1 {
        states.sort_unstable();
        states.dedup();
    }
}

fn hosts_of(
    stages: Stages<'_>,
    rule: RuleId,
    words: &[Word],
    can_host: &mut HashMap<RuleId, bool>,
) -> Result<Vec<RuleId>, &'static str> {
    let Stages { rules, subsets, plan, .. } = stages;
    let starts = starts_of(stages, rule, &subsets.dfa);
    let mut hosts = Vec::new();
    for word in words {
        let mut states = starts.clone();
        word.iter().for_each(|&letter| step_all(stages, &subsets.dfa, &mut states, letter));
        for state in states {
            let accepting = subsets.rules(state);
            if accepting.first() != Some(&rule) {
                return Err("an earlier rule also matches");
            }
            let host = *accepting.get(1).ok_or("no later rule also matches")?;
            let suits = *can_host.entry(host).or_insert_with(|| {
                let head = rules.rules[host].pattern.iter().map(|pattern| &pattern.head);
                plan.contexts[host] == Context::None && Regex::nodes(head).any(is_open_ended)
            });
            if !suits {
                return Err("the next rule that matches is a word too, or has trailing context");
            }
            hosts.push(host);
        }
    }
    Ok(hosts)
}

fn is_open_ended(regex: &Regex) -> bool {
    matches!(regex.kind(), Kind::Repeat { max: None, .. } | Kind::Not(_) | Kind::UpTo(_))
}

/// Moves the rules whose keys clash from `removed` to `kept`.
fn table(stages: Stages<'_>, selection: &mut Selection) -> Option<Keywords> {
    let Stages { rules, actions, .. } = stages;
    let Selection { removed, kept, .. } = selection;
    let mut letters = removed.iter().flat_map(|(_, words)| words).flatten();
    let folds = letters.any(|letter| matches!(letter, Letter::Folded(..)));
    let hashed = |entry: &Entry| entry.key.folded([if folds { CASE_BITS } else { 0 }; 2]);

    let (mut entries, mut index_of, mut owners) = (Vec::new(), HashMap::new(), Vec::new());
    removed.retain(|(rule, words)| {
        let mut indices = Vec::new();
        for entry in words.iter().map(|word| entry(word, rules.bytes, folds)) {
            let index = *index_of.entry(hashed(&entry)).or_insert(entries.len());
            if index == entries.len() {
                entries.push(entry);
            } else if entries[index] != entry {
                kept.push((*rule, "another keyword differs from it only in case"));
                return false;
            }
            indices.push(index);
        }
        owners.push((*rule, indices));
        true
    });
    if removed.is_empty() {
        return None;
    }
    let mut groups = Vec::new();
    let group_of = (0..rules.states.len()).map(|state| {
        let mut group = vec![None; entries.len()];
        for (rule, indices) in &owners {
            for &index in
                indices.iter().filter(|_| rules.rules[*rule].is_active(state, &rules.states))
            {
                let is_long = entries[index].key.len > KEY_BYTES;
                group[index] = Some(if is_long { ActionNumber::DONE } else { actions[*rule] });
            }
        }
        let index = groups.iter().position(|known| *known == group).unwrap_or(groups.len());
        groups.extend((index == groups.len()).then_some(group));
        (index * entries.len() <= MAX_EXTRA_ACTIONS).then_some(index)
    });
    let Some(group_of) = group_of.collect() else {
        let reason = "too many lexical states have keywords of their own";
        kept.extend(removed.iter().map(|(rule, _)| (*rule, reason)));
        return None;
    };
    let hash = PerfectHash::find(&entries.iter().map(hashed).collect::<Vec<_>>(), MAX_SPARSE_BITS)?;
    let rules = removed.iter().map(|(rule, _)| *rule).collect();
    Some(Keywords { rules, hash, entries, folds, actions: groups, group_of })
}

fn entry(word: &Word, bytes: bool, folds: bool) -> Entry {
    let (mut text, mut fold) = (Vec::new(), Vec::new());
    for &letter in word {
        match (letter, char::from_u32(letter.forms()[0])) {
            (Letter::Exact(_), Some(c)) if !bytes => {
                text.extend(c.encode_utf8(&mut [0; 4]).bytes())
            }
            _ => text.push(letter.forms()[0] as u8),
        }
        fold.resize(text.len(), if matches!(letter, Letter::Folded(..)) { 0x20 } else { 0 });
    }
    let len = text.len();
    if folds && len > KEY_BYTES {
        fold.fill(0x20);
    }
    let fold = Key::new(&fold, 0, len).bytes;
    Entry { key: Key::new(&text, 0, len).folded(fold), fold }
}
