//! Hopcroft's algorithm. A *splitter* is a block; on each letter it parts the states that lead
//! into it from those that do not. When a block that has had its turn is split, only the smaller
//! half needs another, which makes the time n log n.

use std::collections::{BTreeMap, VecDeque};

use super::{Partition, show};
use crate::fa::Fallible;
use crate::fa::automaton::Dfa;
use crate::fa::context::Context;

pub(super) fn partition(cx: &Context, dfa: &Dfa) -> Fallible<Partition> {
    let sources = dfa.sources();
    let mut blocks = Blocks::new(dfa.len());
    blocks.split(0, &Vec::from_iter((0..dfa.len()).filter(|&state| dfa.accepts(state))));
    cx.step(|| format!("accepting or not: {}", show(dfa, &blocks.block_of)));
    let name = |states: &[usize]| {
        let mut states = states.to_vec();
        states.sort_unstable();
        dfa.set_name(&states)
    };

    while let Some(splitter) = blocks.take_waiting() {
        cx.step(|| format!("splitter {}", name(&blocks.members[splitter])));
        let mut by_letter: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for &(source, column) in blocks.members[splitter].iter().flat_map(|&it| &sources[it]) {
            by_letter.entry(column).or_default().push(source);
        }
        for (column, mut entering) in by_letter {
            cx.spend(50 + 8 * entering.len())?;
            entering.sort_by_key(|&state| blocks.block_of[state]);
            let same_block = |a: &usize, b: &usize| blocks.block_of[*a] == blocks.block_of[*b];
            for states in Vec::from_iter(entering.chunk_by(same_block)) {
                let block = blocks.block_of[states[0]];
                if blocks.split(block, states) {
                    cx.step(|| {
                        let (letter, rest) = (cx.column_name(column), &blocks.members[block]);
                        format!("  on {letter}: parts {} from {}", name(states), name(rest))
                    });
                }
            }
        }
    }
    Ok(blocks.block_of)
}

struct Blocks {
    members: Vec<Vec<usize>>,
    block_of: Partition,
    /// Each state's index in the members of its block.
    place: Vec<usize>,
    /// The blocks that have yet to be a splitter.
    waiting: VecDeque<usize>,
    is_waiting: Vec<bool>,
}

impl Blocks {
    /// One block of all the states.
    fn new(states: usize) -> Self {
        Self {
            members: vec![(0..states).collect()],
            block_of: vec![0; states],
            place: (0..states).collect(),
            waiting: VecDeque::new(),
            is_waiting: vec![false],
        }
    }

    fn take_waiting(&mut self) -> Option<usize> {
        self.waiting.pop_front().inspect(|&block| self.is_waiting[block] = false)
    }

    /// Moves `states` from `old` to a new block, unless they are none of it or all of it.
    fn split(&mut self, old: usize, states: &[usize]) -> bool {
        if states.is_empty() || states.len() == self.members[old].len() {
            return false;
        }
        let new = self.members.len();
        for (index, &state) in states.iter().enumerate() {
            let gap = self.place[state];
            self.members[old].swap_remove(gap);
            if let Some(&moved) = self.members[old].get(gap) {
                self.place[moved] = gap;
            }
            (self.block_of[state], self.place[state]) = (new, index);
        }
        self.members.push(states.to_vec());
        self.is_waiting.push(false);

        let new_is_smaller = states.len() <= self.members[old].len();
        let next = if self.is_waiting[old] || new_is_smaller { new } else { old };
        self.is_waiting[next] = true;
        self.waiting.push_back(next);
        true
    }
}
