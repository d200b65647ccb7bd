//! How far down each slot goes. Slots that are to lie on one straight line form a block.

use super::grid::{Grid, LEFT, RIGHT};

const PASSES: usize = 40;
const MAX_GAP: f64 = 24.0;

#[derive(Clone, Default)]
struct Block {
    /// The blocks just over it and just under it, each with the least distance to keep.
    over: Vec<(usize, f64)>,
    under: Vec<(usize, f64)>,
    /// The blocks that it is linked to, each with the strength of the pull.
    pulls: Vec<(usize, f64)>,
}

/// For each slot, the height of its line. The origin is arbitrary.
pub(super) fn heights(grid: &Grid) -> Vec<f64> {
    let (block_of, count) = align(grid);
    let mut blocks = vec![Block::default(); count];
    for pair in grid.columns.iter().flat_map(|column| column.windows(2)) {
        let space = if pair.iter().any(|&slot| grid.is_node(slot)) { 16.0 } else { 13.0 };
        let distance = grid.slots[pair[0]].below + space + grid.slots[pair[1]].above;
        blocks[block_of[pair[0]]].under.push((block_of[pair[1]], distance));
        blocks[block_of[pair[1]]].over.push((block_of[pair[0]], distance));
    }
    for (index, slot) in grid.slots.iter().enumerate() {
        for &other in slot.links.iter().flatten().filter(|&&to| block_of[to] != block_of[index]) {
            let pull = if slot.is_detour || grid.slots[other].is_detour { 0.02 } else { 1.0 };
            blocks[block_of[index]].pulls.push((block_of[other], pull));
        }
    }
    let heights = settle(&blocks);
    let mut heights: Vec<f64> = block_of.iter().map(|&block| heights[block]).collect();
    close_gaps(grid, &mut heights);
    heights
}

/// Narrows each wide band with nothing in it, as opens between parts that no edge joins.
fn close_gaps(grid: &Grid, heights: &mut [f64]) {
    let tops = grid.slots.iter().zip(&*heights).map(|(slot, y)| y - slot.above);
    let mut by_top: Vec<(f64, usize)> = tops.zip(0..).collect();
    by_top.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut bottom, mut lift) = (by_top.first().map_or(0.0, |first| first.0), 0.0);
    for (top, slot) in by_top {
        lift += (top - bottom - MAX_GAP).max(0.0);
        bottom = bottom.max(heights[slot] + grid.slots[slot].below);
        heights[slot] -= lift;
    }
}

/// Each slot's block, and the number of blocks. No two blocks cross.
fn align(grid: &Grid) -> (Vec<usize>, usize) {
    let rows = grid.rows();
    let partner = |slot: usize, side: usize| {
        let all = &grid.slots[slot].links[side];
        let mut direct = all.clone();
        direct.retain(|&other| all.len() == 1 || !grid.slots[other].is_detour);
        direct.sort_by_key(|&other| rows[other]);
        // A state sits midway in an even fan, so it is level with none of it.
        (direct.len() % 2 == 1).then(|| direct[direct.len() / 2])
    };
    let mut block_of = vec![0; grid.slots.len()];
    let mut count = 0;
    for column in &grid.columns {
        let mut wanted: Vec<(usize, usize)> = column
            .iter()
            .filter_map(|&slot| Some((partner(slot, LEFT)?, slot)))
            .filter(|&(left, slot)| partner(left, RIGHT) == Some(slot))
            .collect();
        wanted.sort_by_key(|&(a, b)| grid.slots[a].is_detour || grid.slots[b].is_detour);
        // The links taken, as the rows of their two ends, in order.
        let mut taken: Vec<(usize, usize)> = Vec::new();
        let mut joined = vec![None; column.len()];
        for (left, slot) in wanted {
            let at = taken.partition_point(|link| link.0 < rows[left]);
            if taken[..at].last().is_none_or(|link| link.1 < rows[slot])
                && taken.get(at).is_none_or(|link| link.1 > rows[slot])
            {
                taken.insert(at, (rows[left], rows[slot]));
                joined[rows[slot]] = Some(block_of[left]);
            }
        }
        for (&slot, block) in column.iter().zip(joined) {
            block_of[slot] = block.unwrap_or(count);
            count += usize::from(block.is_none());
        }
    }
    (block_of, count)
}

/// Moves each block towards those that pull it, and then apart from those that it overlaps.
fn settle(blocks: &[Block]) -> Vec<f64> {
    let order = from_the_top(blocks);
    let mut heights = vec![0.0; blocks.len()];
    for pass in 0..2 * PASSES {
        if pass < PASSES {
            for &index in &order {
                heights[index] = pulled(&blocks[index], &heights).unwrap_or(heights[index]);
            }
            separate(blocks, &order, &mut heights);
            continue;
        }
        // The last passes take up the slack, and push nothing.
        for step in 0..order.len() {
            let index = order[if pass % 2 == 0 { step } else { order.len() - 1 - step }];
            let block = &blocks[index];
            let wanted = pulled(block, &heights).unwrap_or(heights[index]);
            heights[index] = under_all(block, &heights, over_all(block, &heights, wanted));
        }
    }
    heights
}

fn pulled(block: &Block, heights: &[f64]) -> Option<f64> {
    let total: f64 = block.pulls.iter().map(|&(_, pull)| pull).sum();
    let sum: f64 = block.pulls.iter().map(|&(other, pull)| heights[other] * pull).sum();
    (total > 0.0).then(|| sum / total)
}

/// The mean of pushing overlapping blocks down and pushing them up, which overlaps nowhere.
fn separate(blocks: &[Block], order: &[usize], heights: &mut [f64]) {
    let mut raised = heights.to_vec();
    for (&down, &up) in order.iter().zip(order.iter().rev()) {
        heights[down] = under_all(&blocks[down], heights, heights[down]);
        raised[up] = over_all(&blocks[up], &raised, raised[up]);
    }
    heights
        .iter_mut()
        .zip(raised)
        .for_each(|(lowered, raised)| *lowered = lowered.midpoint(raised));
}

fn under_all(block: &Block, heights: &[f64], wanted: f64) -> f64 {
    block.over.iter().fold(wanted, |y, &(other, distance)| y.max(heights[other] + distance))
}

fn over_all(block: &Block, heights: &[f64], wanted: f64) -> f64 {
    block.under.iter().fold(wanted, |y, &(other, distance)| y.min(heights[other] - distance))
}

/// The blocks, each after all that are over it.
fn from_the_top(blocks: &[Block]) -> Vec<usize> {
    let mut waiting: Vec<usize> = blocks.iter().map(|block| block.over.len()).collect();
    let mut order: Vec<usize> = (0..blocks.len()).filter(|&block| waiting[block] == 0).collect();
    let mut done = 0;
    while let Some(&block) = order.get(done) {
        done += 1;
        for &(lower, _) in &blocks[block].under {
            waiting[lower] -= 1;
            order.extend((waiting[lower] == 0).then_some(lower));
        }
    }
    order
}
