//! From a character to its class.

use crate::automata::alphabet::Alphabet;
use crate::base::ids::ClassId;
use crate::base::intern::Interner;

/// A block holds the characters that differ only in their last byte of UTF-8.
pub(crate) const BLOCK_BITS: u32 = 6;

/// Characters below this are looked up by block, and the rare ones above by search.
const BLOCKS_END: u32 = 0x1_0000;

#[derive(Debug)]
pub(crate) struct ClassMap {
    /// The class of each character below 256.
    pub low: Vec<ClassId>,
    /// For each block from character 0 on, its number in `leaves`. Empty if `low` is enough.
    pub blocks: Vec<u32>,
    pub leaves: Vec<ClassId>,
    /// For the characters past those: where each stretch of one class starts, and the class.
    pub rest: Vec<(u32, ClassId)>,
}

impl ClassMap {
    pub fn new(alphabet: &Alphabet) -> Self {
        let mut stretches: Vec<(u32, ClassId)> =
            alphabet.ranges.iter().map(|&(low, _, class)| (low, class)).collect();
        stretches.dedup_by_key(|stretch| stretch.1);
        let index_of = |c: u32| stretches.partition_point(|stretch| stretch.0 <= c).max(1) - 1;
        let classes = |from: u32, to: u32| {
            let mut classes = Vec::new();
            for (index, &(_, class)) in stretches.iter().enumerate().skip(index_of(from)) {
                let end = stretches.get(index + 1).map_or(to, |next| next.0.min(to));
                classes.resize((end - from) as usize, class);
                if end == to {
                    break;
                }
            }
            classes
        };
        let last_change = stretches[index_of(BLOCKS_END - 1)].0;
        let block_count = if last_change > 256 { last_change.div_ceil(1 << BLOCK_BITS) } else { 0 };
        let mut leaves = Interner::default();
        let blocks = (0..block_count)
            .map(|block| leaves.intern(&classes(block << BLOCK_BITS, (block + 1) << BLOCK_BITS)))
            .collect();
        Self {
            low: classes(0, 256),
            blocks,
            leaves: leaves.iter().flatten().copied().collect(),
            rest: stretches[index_of((block_count << BLOCK_BITS).max(256))..].to_vec(),
        }
    }

    pub fn class(&self, c: u32) -> ClassId {
        if let Some(&class) = self.low.get(c as usize) {
            return class;
        }
        match self.blocks.get((c >> BLOCK_BITS) as usize) {
            Some(leaf) => self.leaves[(leaf << BLOCK_BITS | c & ((1 << BLOCK_BITS) - 1)) as usize],
            None => self.rest[self.rest.partition_point(|stretch| stretch.0 <= c) - 1].1,
        }
    }
}
