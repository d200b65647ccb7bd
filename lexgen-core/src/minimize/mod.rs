//! Stage 6: Hopcroft's minimisation.

mod partition;

use crate::dfa::{self, DEAD, Dfa, Identity};
use crate::limits::{Exceeded, Limits};
use crate::nfa::{Nfa, StateId};
use partition::Partition;

/// A minimal DFA, numbered breadth first from its starts, so equal languages give equal tables.
#[derive(Debug)]
pub(crate) struct Minimal {
    pub dfa: Dfa,
    /// For each state of the original, the state that it became.
    pub merged_into: Vec<StateId>,
}

pub(crate) fn minimize(dfa: &Dfa) -> Minimal {
    minimize_as(dfa, &dfa.accept)
}

/// Minimises `dfa` as though its states accepted `accept`.
pub(crate) fn minimize_as(dfa: &Dfa, accept: &[Option<u32>]) -> Minimal {
    let incoming = Incoming::new(dfa);
    let mut partition =
        Partition::new(live_states(accept, &incoming), dfa.len(), |state| accept[state as usize]);

    // Every block splits the others once. A block that is split after its turn keeps its number
    // for the larger part, so only the smaller takes a new turn: Hopcroft's n log n.
    let mut sources_by_class = vec![Vec::new(); dfa.classes];
    let mut classes = Vec::new();
    let mut splitter = 0;
    while splitter < partition.len() {
        for &state in partition.members(splitter) {
            for &(source, class) in incoming.of(state) {
                let sources = &mut sources_by_class[class as usize];
                if sources.is_empty() {
                    classes.push(class);
                }
                sources.push(source);
            }
        }
        for class in classes.drain(..) {
            sources_by_class[class as usize].drain(..).for_each(|source| partition.mark(source));
            partition.split();
        }
        splitter += 1;
    }
    drop(incoming);
    quotient(dfa, accept, &partition)
}

/// The NFA of every string that `nfa` rejects: the [`Complement`](crate::nfa::Complement).
pub(crate) fn complement(nfa: &Nfa, limits: &Limits, work: &mut usize) -> Result<Nfa, Exceeded> {
    let mut dfa = dfa::determinize(nfa, Identity::Behaviour, limits, work)
        .map_err(|blowup| blowup.exceeded)?
        .dfa;
    // The dead state now accepts, so a copy of it takes over its edges.
    let sink = dfa.len() as StateId;
    dfa.next.extend(std::iter::repeat_n(sink, dfa.classes));
    dfa.accept.push(None);
    for target in
        dfa.next[dfa.classes..].iter_mut().chain(&mut dfa.starts).filter(|target| **target == DEAD)
    {
        *target = sink;
    }
    dfa.accept[1..].iter_mut().for_each(|accept| *accept = accept.xor(Some(0)));
    // Minimising costs about as much again for each cell.
    *work += 8 * dfa.next.len();
    Ok(minimize(&dfa).dfa.to_nfa())
}

/// The edges into each state but the dead one, as (source, class).
struct Incoming {
    first: Vec<usize>,
    edges: Vec<(StateId, u32)>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let mut first = vec![0; dfa.len() + 2];
        for &to in dfa.next.iter().filter(|&&to| to != DEAD) {
            first[to as usize + 2] += 1;
        }
        for state in 2..first.len() {
            first[state] += first[state - 1];
        }
        let mut edges = vec![(0, 0); first[dfa.len() + 1]];
        for from in dfa.states() {
            for (class, &to) in dfa.row(from).iter().enumerate() {
                if to != DEAD {
                    edges[first[to as usize + 1]] = (from, class as u32);
                    first[to as usize + 1] += 1;
                }
            }
        }
        Self { first, edges }
    }

    fn of(&self, state: StateId) -> &[(StateId, u32)] {
        &self.edges[self.first[state as usize]..self.first[state as usize + 1]]
    }
}

/// The states from which some input is accepted.
fn live_states(accept: &[Option<u32>], incoming: &Incoming) -> Vec<StateId> {
    let mut is_live: Vec<bool> = accept.iter().map(Option::is_some).collect();
    let mut live: Vec<StateId> =
        (0..accept.len() as StateId).filter(|&state| is_live[state as usize]).collect();
    let mut done = 0;
    while let Some(&state) = live.get(done) {
        done += 1;
        for &(source, _) in incoming.of(state) {
            if !std::mem::replace(&mut is_live[source as usize], true) {
                live.push(source);
            }
        }
    }
    live
}

/// The DFA whose states are the reachable blocks of `partition`.
fn quotient(dfa: &Dfa, accept: &[Option<u32>], partition: &Partition) -> Minimal {
    let mut numbers = vec![DEAD; partition.len()];
    let mut representatives = vec![DEAD];
    let mut number = |state: StateId, representatives: &mut Vec<StateId>| {
        let Some(number) = numbers.get_mut(partition.block_of[state as usize] as usize) else {
            return DEAD;
        };
        if *number == DEAD {
            *number = representatives.len() as StateId;
            representatives.push(state);
        }
        *number
    };
    let starts = dfa.starts.iter().map(|&start| number(start, &mut representatives)).collect();
    let mut next = Vec::with_capacity((partition.len() + 1) * dfa.classes);
    let mut done = 0;
    while let Some(&state) = representatives.get(done) {
        done += 1;
        next.extend(dfa.row(state).iter().map(|&to| number(to, &mut representatives)));
    }
    let accept = representatives.iter().map(|&state| accept[state as usize]).collect();
    let merged_into = partition
        .block_of
        .iter()
        .map(|&block| numbers.get(block as usize).copied().unwrap_or(DEAD))
        .collect();
    Minimal { dfa: Dfa { classes: dfa.classes, next, accept, starts }, merged_into }
}
