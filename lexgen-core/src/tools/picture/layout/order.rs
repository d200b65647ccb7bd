//! The order of the slots in each column.

use super::grid::{Grid, LEFT, RIGHT};

const SWEEPS: usize = 12;

/// Fills `grid.columns` with the best order that sweeps of the barycentre method come upon.
pub(super) fn reduce_crossings(grid: &mut Grid) {
    let mut best = (usize::MAX, Vec::new());
    for sides in [&[RIGHT][..], &[RIGHT, LEFT]] {
        first_order(grid, sides);
        let mut rows = grid.rows();
        for turn in 0..SWEEPS {
            let found = crossings(grid, &rows);
            if found < best.0 {
                best = (found, grid.columns.clone());
            }
            if best.0 == 0 {
                break;
            }
            sweep(grid, &mut rows, turn);
        }
    }
    grid.columns = best.1;
}

fn sweep(grid: &mut Grid, rows: &mut [usize], turn: usize) {
    let (side, count) = ([RIGHT, LEFT][turn % 2], grid.columns.len());
    for step in 0..count {
        sort_column(grid, rows, if side == LEFT { step } else { count - 1 - step }, side);
    }
    for column in 0..count {
        swap_neighbours(grid, rows, column, turn % 4 >= 2);
    }
}

/// Depth first along the links on `sides`. Detours come last, so that they pass under the states,
/// whose loops are on top.
fn first_order(grid: &mut Grid, sides: &[usize]) {
    let count = grid.slots.iter().map(|slot| slot.column + 1).max().unwrap_or(0);
    grid.columns = vec![Vec::new(); count];
    let mut seen = vec![false; grid.slots.len()];
    let mut stack: Vec<usize> = (0..grid.slots.len()).rev().collect();
    stack.retain(|&slot| grid.slots[slot].links[LEFT].is_empty());
    while let Some(slot) = stack.pop() {
        if std::mem::replace(&mut seen[slot], true) {
            continue;
        }
        grid.columns[grid.slots[slot].column].push(slot);
        for &side in sides.iter().rev() {
            let mut next = grid.slots[slot].links[side].clone();
            next.sort_by_cached_key(|&next| (grid.slots[next].is_detour, reach(grid, next)));
            stack.extend(next.iter().rev());
        }
    }
}

/// The column of the state at the right end of the edge that `slot` is part of.
fn reach(grid: &Grid, mut slot: usize) -> usize {
    while !grid.is_node(slot) {
        slot = grid.slots[slot].links[RIGHT][0];
    }
    grid.slots[slot].column
}

/// Sorts by the mean row of the links on `side`. A slot that has none keeps its row.
fn sort_column(grid: &mut Grid, rows: &mut [usize], column: usize, side: usize) {
    let links = |slot: usize| &grid.slots[slot].links[side];
    let mean = |slot: usize| {
        links(slot).iter().map(|&other| rows[other]).sum::<usize>() as f64
            / links(slot).len() as f64
    };
    let linked = grid.columns[column].iter().filter(|&&slot| !links(slot).is_empty());
    let mut sorted: Vec<(f64, usize)> = linked.map(|&slot| (mean(slot), slot)).collect();
    let free_rows: Vec<usize> = sorted.iter().map(|&(_, slot)| rows[slot]).collect();
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (row, (_, slot)) in free_rows.into_iter().zip(sorted) {
        grid.columns[column][row] = slot;
        rows[slot] = row;
    }
}

/// Swaps neighbours that cross less the other way round, and `on_ties` those that cross as much.
fn swap_neighbours(grid: &mut Grid, rows: &mut [usize], column: usize, on_ties: bool) {
    for row in 1..grid.columns[column].len() {
        let (upper, lower) = (grid.columns[column][row - 1], grid.columns[column][row]);
        let (mut now, mut swapped) = (0, 0);
        for side in [LEFT, RIGHT] {
            for &a in &grid.slots[upper].links[side] {
                for &b in &grid.slots[lower].links[side] {
                    now += usize::from(rows[a] > rows[b]);
                    swapped += usize::from(rows[a] < rows[b]);
                }
            }
        }
        if swapped < now || on_ties && now > 0 && swapped == now {
            grid.columns[column].swap(row - 1, row);
            rows.swap(upper, lower);
        }
    }
}

fn crossings(grid: &Grid, rows: &[usize]) -> usize {
    let mut count = 0;
    for column in &grid.columns {
        // The rows, in order, that the links from higher slots reach.
        let mut reached: Vec<usize> = Vec::new();
        for &slot in column {
            let ends = || grid.slots[slot].links[RIGHT].iter().map(|&other| rows[other]);
            let place = |reached: &[usize], end| reached.partition_point(|&row| row <= end);
            count += ends().map(|end| reached.len() - place(&reached, end)).sum::<usize>();
            ends().for_each(|end| reached.insert(place(&reached, end), end));
        }
    }
    count
}
