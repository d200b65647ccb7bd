//! Hopcroft's minimisation.

mod partition;
#[cfg(test)]
mod tests;

use crate::automata::dfa::{self, DEAD, Dfa, Identity};
use crate::automata::nfa::Nfa;
use crate::base::ids::{ClassId, IdVec, RuleId, StateId};
use crate::base::limits::{Exceeded, Limits};
use partition::Partition;

/// A minimal DFA, numbered breadth first from its starts, so equal languages give equal tables.
#[derive(Debug)]
pub(crate) struct Minimal {
    pub dfa: Dfa,
    /// For each state of the original, the state that it became.
    pub merged_into: IdVec<StateId, StateId>,
}

pub(crate) fn minimize(dfa: &Dfa) -> Minimal {
    minimize_as(dfa, &dfa.accept)
}

/// Minimises `dfa` as though its states accepted `accept`.
pub(crate) fn minimize_as(dfa: &Dfa, accept: &IdVec<StateId, Option<RuleId>>) -> Minimal {
    // One block need never split the others. It is the one with the most edges into it: the dead
    // state, or in a list of keywords the state of an identifier. Those edges are never stored.
    let incoming = Incoming::new(dfa);
    let mut partition = Partition::new(accept, incoming.hub);

    // Every other block splits the others once. A block that is split after its turn keeps its
    // number for the larger part, so only the smaller takes a new turn: Hopcroft's n log n.
    let mut sources_by_class = IdVec::<ClassId, _>::filled(Vec::new(), dfa.classes);
    let mut classes = Vec::new();
    let mut splitter = Partition::HUB_BLOCK + 1;
    while splitter < partition.len() {
        for &state in partition.members(splitter) {
            for &(source, class) in incoming.of(state) {
                let sources = &mut sources_by_class[class];
                if sources.is_empty() {
                    classes.push(class);
                }
                sources.push(source);
            }
        }
        for class in classes.drain(..) {
            sources_by_class[class].drain(..).for_each(|source| partition.mark(source));
            partition.split();
        }
        splitter += 1;
    }
    drop(incoming);
    quotient(dfa, accept, &partition)
}

/// The NFA of every string that `nfa` rejects, as an NFA builder needs for `!`.
pub(crate) fn complement(nfa: &Nfa, limits: &Limits, work: &mut usize) -> Result<Nfa, Exceeded> {
    let mut dfa = dfa::determinize(nfa, Identity::Behaviour, limits, work)
        .map_err(|blowup| blowup.exceeded)?
        .dfa;
    // The dead state now accepts, so a copy of it takes over its edges.
    let sink = dfa.accept.push(None);
    dfa.next.extend(std::iter::repeat_n(sink, dfa.classes));
    for target in
        dfa.next[dfa.classes..].iter_mut().chain(&mut dfa.starts).filter(|target| **target == DEAD)
    {
        *target = sink;
    }
    dfa.accept.iter_mut().skip(1).for_each(|accept| *accept = accept.xor(Some(RuleId::FIRST)));
    // Minimising costs about as much again for each cell.
    *work += 8 * dfa.next.len();
    Ok(minimize(&dfa).dfa.to_nfa())
}

/// The edges into each state but the hub, as (source, class).
struct Incoming {
    /// The state with the most edges into it.
    hub: StateId,
    first: Vec<usize>,
    edges: Vec<(StateId, ClassId)>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let mut first = vec![0; dfa.len() + 2];
        for &to in &dfa.next {
            first[to.index() + 2] += 1;
        }
        let hub = dfa.states().max_by_key(|&state| first[state.index() + 2]).unwrap_or(DEAD);
        first[hub.index() + 2] = 0;
        for state in 2..first.len() {
            first[state] += first[state - 1];
        }
        let mut edges = vec![Default::default(); first[dfa.len() + 1]];
        for from in dfa.states() {
            for (class, &to) in dfa.row(from).iter().enumerate() {
                if to != hub {
                    edges[first[to.index() + 1]] = (from, ClassId::new(class));
                    first[to.index() + 1] += 1;
                }
            }
        }
        Self { hub, first, edges }
    }

    fn of(&self, state: StateId) -> &[(StateId, ClassId)] {
        &self.edges[self.first[state.index()]..self.first[state.index() + 1]]
    }
}

/// The DFA whose states are the reachable blocks of `partition`.
fn quotient(dfa: &Dfa, accept: &IdVec<StateId, Option<RuleId>>, partition: &Partition) -> Minimal {
    const UNSEEN: StateId = StateId::new(u32::MAX as usize);
    let mut numbers = vec![UNSEEN; partition.len()];
    let mut representatives = Vec::new();
    let mut number = |state: StateId, representatives: &mut Vec<StateId>| {
        let number = &mut numbers[partition.block_of[state] as usize];
        if *number == UNSEEN {
            *number = StateId::new(representatives.len());
            representatives.push(state);
        }
        *number
    };
    number(DEAD, &mut representatives);
    let starts = dfa.starts.iter().map(|&start| number(start, &mut representatives)).collect();
    let mut next = Vec::with_capacity(partition.len() * dfa.classes);
    let mut done = 0;
    while let Some(&state) = representatives.get(done) {
        done += 1;
        next.extend(dfa.row(state).iter().map(|&to| number(to, &mut representatives)));
    }
    let accept = representatives.iter().map(|&state| accept[state]).collect();
    let number = |&block: &u32| Some(numbers[block as usize]).filter(|&number| number != UNSEEN);
    let merged_into = partition.block_of.map(|block| number(block).unwrap_or(DEAD));
    Minimal { dfa: Dfa { classes: dfa.classes, next, accept, starts }, merged_into }
}
