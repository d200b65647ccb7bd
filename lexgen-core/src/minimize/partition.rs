//! A partition of states that can be refined in time proportional to the states marked.

use crate::nfa::StateId;

/// Each block is a range of `order`, with its marked states first.
pub(super) struct Partition {
    order: Vec<StateId>,
    position: Vec<u32>,
    pub block_of: Vec<u32>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Block {
    start: u32,
    unmarked: u32,
    end: u32,
}

impl Partition {
    /// Groups `members`, all below `bound`, by `key`. Other states must never be marked.
    pub fn new<K: Ord>(
        mut members: Vec<StateId>,
        bound: usize,
        key: impl Fn(StateId) -> K,
    ) -> Self {
        members.sort_by_key(|&state| key(state));
        let (mut position, mut block_of, mut blocks) =
            (vec![0; bound], vec![u32::MAX; bound], Vec::new());
        let mut end = 0;
        for block in members.chunk_by(|&a, &b| key(a) == key(b)) {
            let start = end;
            for &state in block {
                (position[state as usize], block_of[state as usize]) = (end, blocks.len() as u32);
                end += 1;
            }
            blocks.push(Block { start, unmarked: start, end });
        }
        Self { order: members, position, block_of, blocks, touched: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.blocks.len()
    }

    pub fn members(&self, block: usize) -> &[StateId] {
        &self.order[self.blocks[block].start as usize..self.blocks[block].end as usize]
    }

    /// `state` must not be marked yet.
    pub fn mark(&mut self, state: StateId) {
        let index = self.block_of[state as usize];
        let block = &mut self.blocks[index as usize];
        if block.unmarked == block.start {
            self.touched.push(index);
        }
        let (from, to) = (self.position[state as usize], block.unmarked);
        block.unmarked += 1;
        self.position[self.order[to as usize] as usize] = from;
        self.position[state as usize] = to;
        self.order.swap(from as usize, to as usize);
    }

    /// Parts each block's marked states from the rest. The smaller part becomes a new block.
    pub fn split(&mut self) {
        while let Some(index) = self.touched.pop() {
            let Block { start, unmarked: middle, end } = self.blocks[index as usize];
            let block = |start, end| Block { start, unmarked: start, end };
            let (mut small, mut large) = (block(start, middle), block(middle, end));
            if middle - start > end - middle {
                (small, large) = (large, small);
            }
            self.blocks[index as usize] = large;
            if small.start < small.end {
                for &state in &self.order[small.start as usize..small.end as usize] {
                    self.block_of[state as usize] = self.blocks.len() as u32;
                }
                self.blocks.push(small);
            }
        }
    }
}
