//! One accepting run of an NFA. A configuration is a state and the rest of the word, and a
//! breadth-first search over them finds a run with the fewest moves.

use std::collections::HashSet;

use crate::base::charset::CharSet;
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;

#[derive(Clone, Copy)]
struct Configuration {
    state: usize,
    /// How many letters have been read.
    read: usize,
    /// The index of the configuration before it.
    before: Option<usize>,
}

pub(super) fn matches(cx: &Context, nfa: &Automaton, word: &[char]) -> Fallible<bool> {
    cx.heading("An accepting run");
    nfa.show(cx);
    let starts =
        nfa.initial().into_iter().map(|state| Configuration { state, read: 0, before: None });
    let mut found = Vec::from_iter(starts);
    let mut seen: HashSet<(usize, usize)> = found.iter().map(|it| (it.state, 0)).collect();
    let mut index = 0;
    while let Some(&Configuration { state, read, .. }) = found.get(index) {
        if read == word.len() && nfa.states[state].accepting {
            show_run(cx, nfa, word, &found, index);
            cx.step(|| format!("{} accepts", nfa.name(state)));
            return Ok(true);
        }
        for edge in &nfa.states[state].edges {
            let reads_next =
                |set: &CharSet| word.get(read).is_some_and(|&it| set.contains(it.into()));
            let read = read + usize::from(edge.label.is_some());
            if edge.label.as_ref().is_none_or(reads_next) && seen.insert((edge.to, read)) {
                found.push(Configuration { state: edge.to, read, before: Some(index) });
            }
        }
        cx.spend(30 * (1 + nfa.states[state].edges.len()))?;
        cx.check(Limit::NfaSize, found.len())?;
        index += 1;
    }
    cx.step(|| "no run accepts; this one reads as much as any:".into());
    let furthest = (0..found.len()).rev().max_by_key(|&index| found[index].read);
    furthest.into_iter().for_each(|last| show_run(cx, nfa, word, &found, last));
    Ok(false)
}

fn show_run(cx: &Context, nfa: &Automaton, word: &[char], found: &[Configuration], last: usize) {
    let backwards = std::iter::successors(Some(found[last]), |it| Some(found[it.before?]));
    for Configuration { state, read, before } in Vec::from_iter(backwards).into_iter().rev() {
        let sign = if before.is_some() { '⊢' } else { ' ' };
        cx.step(|| format!("{sign} ({}, {})", nfa.name(state), cx.quote(&word[read..])));
    }
}
