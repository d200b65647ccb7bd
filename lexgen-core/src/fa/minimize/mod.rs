//! From a DFA to the minimal one: drop the unreachable states, and merge the equivalent ones.

mod hopcroft;
mod moore;
pub(super) mod table_filling;

use super::automaton::{DEAD, Dfa, Row, StateSet, set_name};
use super::context::Context;
use super::{Fallible, Job, Method};

/// For each state, the number of its block.
type Partition = Vec<usize>;

pub(super) fn minimal(cx: &Context, dfa: Dfa) -> Fallible<Dfa> {
    match cx.method(Job::Minimize) {
        Some(Method::Moore) => by(cx, dfa, "Moore's minimisation", moore::partition),
        Some(Method::TableFilling) => {
            by(cx, dfa, "Minimising by filling the table of pairs", table_filling::partition)
        }
        _ => by_default(cx, dfa),
    }
}

pub(super) fn by_default(cx: &Context, dfa: Dfa) -> Fallible<Dfa> {
    by(cx, dfa, "Hopcroft's minimisation", hopcroft::partition)
}

/// The sets of states that accept the same words.
pub(super) fn equivalent_states(cx: &Context, dfa: &Dfa) -> Fallible<Vec<StateSet>> {
    Ok(blocks(&cx.quietly(|| hopcroft::partition(cx, dfa))?))
}

fn by(
    cx: &Context,
    mut dfa: Dfa,
    title: &str,
    partition: fn(&Context, &Dfa) -> Fallible<Partition>,
) -> Fallible<Dfa> {
    cx.heading(title);
    let mut reachable = dfa.reachable();
    if reachable.len() < dfa.len() {
        reachable.sort_unstable();
        let others = (0..dfa.len()).filter(|state| reachable.binary_search(state).is_err());
        cx.step(|| format!("unreachable: {}", dfa.set_name(&Vec::from_iter(others))));
        dfa = dfa.select(&reachable);
    }
    let lettered = lettered(cx, &dfa);
    let shown = lettered.as_ref().unwrap_or(&dfa);
    shown.show(cx);
    let partition = partition(cx, shown)?;
    cx.step(|| format!("classes: {}", show(shown, &partition)));
    Ok(quotient(&dfa, &partition))
}

/// Sets of sets are hard to read, so the working calls states with such names A, B and so on.
fn lettered(cx: &Context, dfa: &Dfa) -> Option<Dfa> {
    if !cx.is_showing() || !dfa.rows.iter().any(|row| row.name.contains([',', '{', '('])) {
        return None;
    }
    let mut lettered = dfa.clone();
    let names = (0..).flat_map(|lap: usize| {
        ('A'..='Z')
            .map(move |letter| if lap == 0 { letter.into() } else { format!("{letter}{lap}") })
    });
    for (row, name) in lettered.rows.iter_mut().zip(names) {
        cx.step(|| format!("{name} is {}", row.name));
        row.name = name;
    }
    Some(lettered)
}

/// The blocks, in the order of their first states.
fn blocks(partition: &Partition) -> Vec<StateSet> {
    let mut blocks = vec![Vec::new(); partition.iter().max().map_or(0, |last| last + 1)];
    partition.iter().enumerate().for_each(|(state, &block)| blocks[block].push(state));
    blocks.retain(|block| !block.is_empty());
    blocks.sort_unstable();
    blocks
}

fn show(dfa: &Dfa, partition: &Partition) -> String {
    Vec::from_iter(blocks(partition).iter().map(|block| dfa.set_name(block))).join(" ")
}

/// A state for each block. One that merges nothing keeps its name.
fn quotient(dfa: &Dfa, partition: &Partition) -> Dfa {
    let blocks = blocks(partition);
    let mut merged_into = vec![0; dfa.len()];
    for (number, block) in blocks.iter().enumerate() {
        block.iter().for_each(|&state| merged_into[state] = number);
    }
    let row = |block: &StateSet| {
        let names = block.iter().map(|&state| dfa.name(state)).filter(|&name| name != DEAD);
        let names = Vec::from_iter(names);
        Row {
            name: if let [only] = names[..] { only.into() } else { set_name(names) },
            accepting: dfa.accepts(block[0]),
            next: dfa.rows[block[0]].next.iter().map(|&next| merged_into[next]).collect(),
        }
    };
    Dfa { rows: blocks.iter().map(row).collect(), start: merged_into[dfa.start] }
}
