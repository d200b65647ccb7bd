//! The subset construction for a [`Program`].
//!
//! A state is a list of *threads*, the preferred first. A thread is a step of the program, and for
//! each tag the register that holds its value on the way there. Each tag has registers of its own,
//! numbered in the order of the threads, so that lists which differ only in names are one state.
//!
//! A thread stands just after the character that it read. The marks that lie ahead of it are
//! written on the next edge, and only if it survives that edge. So a loop such as `[a-z]+` does not
//! write its group's end on every turn.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::program::{Program, Step, StepId};
use crate::base::intern::Interner;
use crate::base::limits::{Exceeded, Limit, Limits};

/// The register that holds the present offset, as in the runtime.
const HERE: u32 = 0;
/// The register that breaks a cycle of copies. Those of the tags come after it.
const SPARE: u32 = HERE + 1;

#[derive(Debug)]
pub(crate) struct TaggedDfa {
    /// As the runtime's `captures::find_tags` reads them.
    pub words: Vec<u32>,
    pub classes: usize,
    pub tags: usize,
    pub registers: usize,
}

/// A step that reads or accepts, and the register of each tag on the best way to it.
type Reached<'p> = (&'p Step, Vec<u32>);

impl TaggedDfa {
    pub(super) fn new(
        program: &Program,
        tags: usize,
        limits: &Limits,
        work: &mut usize,
    ) -> Result<Self, Exceeded> {
        let (mut words, columns) = columns(program);
        let row_len = 1 + tags + 2 * columns.len();
        let row_of = |state: u32| (program.classes + state as usize * row_len) as u32;
        let mut states = Interner::default();
        let unset = (0..tags).map(|tag| register(tag, 0, tags));
        states.intern(&Vec::from_iter([program.start].into_iter().chain(unset)));
        let mut copy_lists = Interner::default();
        copy_lists.intern(&[]);

        let mut state = 0;
        while (state as usize) < states.len() {
            let reached = closure(program, states.get(state), tags, work);
            let mut edges = Vec::new();
            for labels in columns.iter() {
                let (threads, copies) = follow(&reached, labels, tags);
                // No match takes an edge that no thread survives.
                let next = if threads.is_empty() { state } else { states.intern(&threads) };
                edges.extend([row_of(next), copy_lists.intern(&in_safe_order(&copies))]);
                *work += 16 + tags + reached.len() + 16 * threads.len();
                limits.check(Limit::DfaWork, *work)?;
            }
            let is_settled = edges.chunks(2).all(|edge| edge == [row_of(state), 0]);
            let accepted = reached.into_iter().find(|(step, _)| matches!(step, Step::Accept));
            words.push(is_settled.into());
            words.extend(accepted.map_or(vec![HERE; tags], |(_, registers)| registers));
            words.extend(edges);
            state += 1;
            limits.check(Limit::DfaStates, states.len())?;
            let bytes = states.bytes() + copy_lists.bytes() + size_of_val(&words[..]);
            limits.check(Limit::DfaMemory, bytes)?;
        }

        let rows = program.classes..words.len();
        let mut places = vec![0];
        for copies in copy_lists.iter().skip(1) {
            places.push(words.len() as u32);
            words.extend(copies.iter().chain(&[HERE]));
        }
        for edge in words[rows].chunks_mut(row_len).flat_map(|row| row[1 + tags..].chunks_mut(2)) {
            edge[1] = places[edge[1] as usize];
        }
        let last = copy_lists.iter().flatten().copied().fold(register(tags - 1, 0, tags), u32::max);
        Ok(Self { words, classes: program.classes, tags, registers: last as usize + 1 })
    }
}

fn register(tag: usize, index: usize, tags: usize) -> u32 {
    SPARE + 1 + (index * tags + tag) as u32
}

/// The column of each class, and the labels that hold the classes of each column.
fn columns(program: &Program) -> (Vec<u32>, Interner) {
    let mut labels_of = vec![Vec::new(); program.classes];
    for (classes, label) in program.labels.iter().zip(0..) {
        classes.iter().for_each(|&class| labels_of[class.index()].push(label));
    }
    let mut columns = Interner::default();
    (labels_of.iter().map(|labels| columns.intern(labels)).collect(), columns)
}

/// Where `threads` can go without reading, the preferred first.
fn closure<'p>(
    program: &'p Program,
    threads: &[u32],
    tags: usize,
    work: &mut usize,
) -> Vec<Reached<'p>> {
    let (mut reached, mut seen) = (Vec::new(), HashSet::new());
    let threads = threads.chunks(1 + tags).map(|thread| (thread[0], thread[1..].to_vec()));
    let mut stack: Vec<(StepId, Vec<u32>)> = threads.rev().collect();
    while let Some((at, mut registers)) = stack.pop() {
        *work += 8 + tags;
        match &program.steps[at as usize] {
            _ if !seen.insert(at) => {}
            Step::Choose(ways) => {
                stack.extend(ways.iter().rev().map(|&way| (way, registers.clone())))
            }
            &Step::Mark { tag, next } => {
                registers[tag] = HERE;
                stack.push((next, registers));
            }
            step => reached.push((step, registers)),
        }
    }
    reached
}

/// The threads after a character that is in `labels`, and the copies that number their registers
/// afresh, each as a destination and a source.
fn follow(reached: &[Reached<'_>], labels: &[u32], tags: usize) -> (Vec<u32>, Vec<[u32; 2]>) {
    let (mut threads, mut copies, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    // For each tag, the new register of each old one.
    let mut renamed = vec![HashMap::new(); tags];
    for (step, registers) in reached {
        let &&Step::Read { label, next } = step else { continue };
        if labels.binary_search(&label).is_err() || !seen.insert(next) {
            continue;
        }
        threads.push(next);
        for (tag, (&source, renamed)) in registers.iter().zip(&mut renamed).enumerate() {
            let fresh = register(tag, renamed.len(), tags);
            threads.push(*renamed.entry(source).or_insert_with(|| {
                copies.extend((fresh != source).then_some([fresh, source]));
                fresh
            }));
        }
    }
    (threads, copies)
}

/// Orders `copies`, which are meant to happen at once, so that none overwrites a later one's source.
/// No two have the same destination, and only `HERE` is the source of several.
fn in_safe_order(copies: &[[u32; 2]]) -> Vec<u32> {
    let mut pending: BTreeMap<u32, u32> = copies.iter().map(|&[to, from]| (to, from)).collect();
    let sources: HashSet<u32> = pending.values().copied().collect();
    let mut ordered = Vec::new();
    // A chain starts at a register that nothing reads. What is left after the chains is cycles.
    let chains = copies.iter().map(|&[to, _]| to).filter(|to| !sources.contains(to));
    for first in chains.chain(copies.iter().map(|&[to, _]| to)) {
        let is_cycle = sources.contains(&first) && pending.contains_key(&first);
        ordered.extend(is_cycle.then_some([SPARE, first]).into_iter().flatten());
        let mut to = first;
        while let Some(from) = pending.remove(&to) {
            ordered.extend([to, if from == first { SPARE } else { from }]);
            to = from;
        }
    }
    ordered
}

#[cfg(test)]
mod tests {
    use super::{HERE, in_safe_order};

    #[test]
    fn ordered_copies_act_as_though_at_once() {
        // A cycle of three, a chain that ends in `HERE`, and a chain in the other direction.
        let copies = [[2, 3], [3, 4], [4, 2], [5, HERE], [6, 5], [7, 6], [8, 9], [9, 10]];
        let mut registers = Vec::from_iter(0..=10);
        for copy in in_safe_order(&copies).chunks(2) {
            registers[copy[0] as usize] = registers[copy[1] as usize];
        }
        assert_eq!(registers[2..], [3, 4, 2, HERE, 5, 6, 9, 10, 10]);
    }
}
