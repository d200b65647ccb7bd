//! A partition of states that can be refined in time proportional to the states marked.

use crate::base::ids::{IdVec, RuleId, StateId};

/// Each block is a range of `order`, with its marked states first.
pub(super) struct Partition {
    hub: StateId,
    order: Vec<StateId>,
    position: IdVec<StateId, u32>,
    pub block_of: IdVec<StateId, u32>,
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
    /// The block that holds the hub, however it is split.
    pub const HUB_BLOCK: usize = 0;

    /// Groups the states by what they accept.
    pub fn new(accept: &IdVec<StateId, Option<RuleId>>, hub: StateId) -> Self {
        let key = |state: StateId| (accept[state] != accept[hub], accept[state]);
        let mut members: Vec<StateId> = accept.ids().collect();
        members.sort_by_key(|&state| key(state));
        let (mut position, mut block_of, mut blocks) =
            (IdVec::filled(0, accept.len()), IdVec::filled(0, accept.len()), Vec::new());
        let mut end = 0;
        for block in members.chunk_by(|&a, &b| key(a) == key(b)) {
            let start = end;
            for &state in block {
                (position[state], block_of[state]) = (end, blocks.len() as u32);
                end += 1;
            }
            blocks.push(Block { start, unmarked: start, end });
        }
        Self { hub, order: members, position, block_of, blocks, touched: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.blocks.len()
    }

    pub fn members(&self, block: usize) -> &[StateId] {
        &self.order[self.blocks[block].start as usize..self.blocks[block].end as usize]
    }

    /// `state` must not be marked yet.
    pub fn mark(&mut self, state: StateId) {
        let index = self.block_of[state];
        let block = &mut self.blocks[index as usize];
        if block.unmarked == block.start {
            self.touched.push(index);
        }
        let (from, to) = (self.position[state], block.unmarked);
        block.unmarked += 1;
        self.position[self.order[to as usize]] = from;
        self.position[state] = to;
        self.order.swap(from as usize, to as usize);
    }

    /// Parts each block's marked states from the rest. The part without the hub, or else the
    /// smaller, becomes a new block.
    pub fn split(&mut self) {
        while let Some(index) = self.touched.pop() {
            let Block { start, unmarked: middle, end } = self.blocks[index as usize];
            let block = |start, end| Block { start, unmarked: start, end };
            let marked_stay = match index as usize {
                Self::HUB_BLOCK => self.position[self.hub] < middle,
                _ => middle - start > end - middle,
            };
            let (mut leaving, mut staying) = (block(start, middle), block(middle, end));
            if marked_stay {
                (leaving, staying) = (staying, leaving);
            }
            self.blocks[index as usize] = staying;
            if leaving.start < leaving.end {
                for &state in &self.order[leaving.start as usize..leaving.end as usize] {
                    self.block_of[state] = self.blocks.len() as u32;
                }
                self.blocks.push(leaving);
            }
        }
    }
}
