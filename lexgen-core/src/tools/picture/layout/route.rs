//! Slots become coordinates, and chains become curves.

use std::collections::HashSet;

use super::grid::{Chain, Grid, RIGHT};
use super::{
    Arrow, Curve, LINE_HEIGHT, LOOP_HEIGHT, Layout, MARGIN, Point, Shape, Text, along, ports,
};
use crate::tools::picture::Graph;

struct Router<'a> {
    grid: &'a Grid,
    /// For each column, its middle and half its width.
    columns: Vec<(f64, f64)>,
    heights: Vec<f64>,
    /// Where an arc of some kind would hit something. The edges of one quarter all leave their
    /// state alike, or they would cross.
    blocked: HashSet<(Quarter, ArcKind)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum ArcKind {
    /// It starts square to the state's outline, so it parts from its neighbours at once.
    Radial,
    /// It heads straight for its slot, which takes less room.
    Direct,
}

/// The clearest comes first.
const ARC_KINDS: [ArcKind; 2] = [ArcKind::Radial, ArcKind::Direct];

/// A node, and whether an edge leaves it to the right and whether downwards.
type Quarter = (usize, bool, bool);

pub(super) fn draw(graph: &Graph, grid: &Grid, heights: &[f64]) -> Layout {
    let slots = || grid.slots.iter().zip(heights);
    let top = slots().map(|(slot, y)| y - slot.above).reduce(f64::min).unwrap_or(0.0) - MARGIN;
    let bottom = slots().map(|(slot, y)| y + slot.below).reduce(f64::max).unwrap_or(0.0) + MARGIN;
    let heights: Vec<f64> = heights.iter().map(|y| (y - top).round()).collect();
    let columns = columns(grid, &heights);
    let mut router = Router { grid, columns, heights, blocked: HashSet::new() };
    let mut blocked = HashSet::new();
    for node in 0..graph.nodes.len() {
        for &slot in grid.slots[node].links.iter().flatten() {
            let is_blocked =
                |&kind: &ArcKind| !router.is_clear(&router.arc(node, slot, kind), node);
            blocked.extend(
                ARC_KINDS
                    .into_iter()
                    .filter(is_blocked)
                    .map(|kind| (router.quarter(node, slot), kind)),
            );
        }
    }
    router.blocked = blocked;
    let right = router.columns.last().map_or(MARGIN, |(middle, half)| middle + half) + MARGIN;

    let edges = graph.edges.iter().zip(&grid.chains).map(|(edge, chain)| {
        if edge.from == edge.to {
            router.self_loop(edge.from)
        } else {
            router.edge(edge.from, chain, edge.to)
        }
    });
    let nodes = (0..graph.nodes.len()).map(|node| router.shape(node)).collect();
    Layout { size: (right, bottom - top), nodes, edges: edges.collect() }
}

/// The gap after a column grows with the steepest link across it.
fn columns(grid: &Grid, heights: &[f64]) -> Vec<(f64, f64)> {
    let mut left = MARGIN;
    let place = |column: &Vec<usize>| {
        let width = column.iter().map(|&slot| grid.slots[slot].width).fold(0.0, f64::max);
        let drops = column.iter().flat_map(|&slot| {
            grid.slots[slot].links[RIGHT].iter().map(move |&to| (heights[to] - heights[slot]).abs())
        });
        let middle = left + width / 2.0;
        left += width + (16.0 + 0.45 * drops.fold(0.0, f64::max)).min(170.0);
        (middle, width / 2.0)
    };
    grid.columns.iter().map(place).collect()
}

impl Router<'_> {
    fn centre(&self, slot: usize) -> Point {
        (self.columns[self.grid.slots[slot].column].0, self.heights[slot])
    }

    /// Where the line of `slot` meets the side of its column that faces `other`.
    fn side(&self, slot: usize, other: usize) -> Point {
        let (middle, half) = self.columns[self.grid.slots[slot].column];
        (middle + half.copysign(self.centre(other).0 - middle), self.heights[slot])
    }

    fn label(&self, slot: usize) -> Text {
        let (x, y) = self.centre(slot);
        Text { centre: (x, y - LINE_HEIGHT / 2.0 - 1.0) }
    }

    fn shape(&self, node: usize) -> Shape {
        let (centre, radii) = (self.centre(node), self.grid.radii[node]);
        let entry = self.grid.entries[node].map(|slot| {
            let (x, y) = self.centre(slot);
            let tail = (x - self.grid.slots[slot].width / 2.0 - 4.0, y);
            let mut curves = vec![bend(tail, self.side(slot, node))];
            curves.extend(self.arrival(slot, node));
            Arrow { curves: simplified(curves), label: self.label(slot) }
        });
        let caption = Text { centre: (centre.0, centre.1 + self.grid.captions[node]) };
        Shape { centre, radii, caption, entry }
    }

    fn self_loop(&self, node: usize) -> Arrow {
        let ((x, y), (rx, ry)) = (self.centre(node), self.grid.radii[node]);
        let foot = y - ry * (1.0 - (8.0 / rx).powi(2)).sqrt();
        let top = y - ry - LOOP_HEIGHT;
        // A cubic curve rises three quarters of the way to its control points.
        let control = foot + (top + 1.0 - foot) / 0.75;
        let curve = [(x - 8.0, foot), (x - 24.0, control), (x + 24.0, control), (x + 8.0, foot)];
        Arrow { curves: vec![curve], label: Text { centre: (x, top - LINE_HEIGHT / 2.0) } }
    }

    fn edge(&self, from: usize, chain: &Chain, to: usize) -> Arrow {
        let path: Vec<usize> = [from].iter().chain(&chain.slots).chain(&[to]).copied().collect();
        let mut curves = self.departure(from, path[1]);
        for window in path.windows(3) {
            let (before, slot, after) = (window[0], window[1], window[2]);
            curves.push(bend(self.side(slot, before), self.side(slot, after)));
            if after == to {
                curves.extend(self.arrival(slot, to));
            } else {
                curves.push(bend(self.side(slot, after), self.side(after, slot)));
            }
        }
        Arrow { curves: simplified(curves), label: self.label(chain.label) }
    }

    fn arrival(&self, slot: usize, node: usize) -> impl Iterator<Item = Curve> {
        self.departure(node, slot).into_iter().rev().map(|[a, b, c, d]| [d, c, b, a])
    }

    /// From the outline of `node` to the column of `slot`: one arc if nothing is in the way, and
    /// otherwise level until it has left the node's column.
    fn departure(&self, node: usize, slot: usize) -> Vec<Curve> {
        let is_free = |&kind: &ArcKind| !self.blocked.contains(&(self.quarter(node, slot), kind));
        if let Some(kind) = ARC_KINDS.into_iter().find(is_free) {
            return vec![self.arc(node, slot, kind)];
        }
        // Such edges run side by side for a while, so they are spread evenly.
        let drop = |slot: usize| (self.heights[slot] - self.heights[node]).abs();
        let links = self.grid.slots[node].links.iter().flatten();
        let is_beside = |&&other: &&usize| self.quarter(node, other) == self.quarter(node, slot);
        let drops: Vec<f64> = links.filter(is_beside).map(|&other| drop(other)).collect();
        let up_to =
            |most: f64| drops.iter().filter(|&&drop| 0.0 < drop && drop <= most).count() as f64;
        let share = 0.9 * up_to(drop(slot)) / up_to(f64::MAX).max(1.6);
        let start = self.port(node, slot, share.asin());
        let turn = (self.side(node, slot).0, start.1);
        let level = ((turn.0 - start.0).abs() > 0.5).then(|| bend(start, turn));
        level
            .into_iter()
            .chain([bend(level.map_or(start, |_| turn), self.side(slot, node))])
            .collect()
    }

    fn quarter(&self, node: usize, slot: usize) -> Quarter {
        let (from, to) = (self.centre(node), self.centre(slot));
        (node, to.0 > from.0, to.1 > from.1)
    }

    /// The point of the outline of `node` that is `angle` away from level, towards `slot`.
    fn port(&self, node: usize, slot: usize, angle: f64) -> Point {
        let ((x, y), (rx, ry)) = (self.centre(node), self.grid.radii[node]);
        let end = self.side(slot, node);
        (x + (rx * angle.cos()).copysign(end.0 - x), y + (ry * angle.sin()).copysign(end.1 - y))
    }

    fn arc(&self, node: usize, slot: usize, kind: ArcKind) -> Curve {
        let ((x, y), radii) = (self.centre(node), self.grid.radii[node]);
        let lean = |&slot: &usize| {
            let end = self.side(slot, node);
            0.8 * (1.5 * (end.1 - y) / (end.0 - x).abs()).atan()
        };
        let side = &self.grid.slots[node].links[usize::from(self.quarter(node, slot).1)];
        let angle = ports::spread(
            lean(&slot),
            &Vec::from_iter(side.iter().map(lean)),
            radii.0.midpoint(radii.1),
        );
        let (start, end) = (self.port(node, slot, angle), self.side(slot, node));
        let (run, rise) = (end.0 - start.0, end.1 - start.1);
        let (across, down) = match kind {
            ArcKind::Radial => (
                (0.7 * rise.abs() / angle.tan().max(0.01)).min(0.45 * run.abs()).copysign(run),
                0.7 * rise,
            ),
            ArcKind::Direct => (0.3 * run, 0.55 * rise),
        };
        [start, (start.0 + across, start.1 + down), (end.0 - 0.45 * run, end.1), end]
    }

    /// Whether `curve`, which leaves `node`, misses all else in the node's column.
    fn is_clear(&self, curve: &Curve, node: usize) -> bool {
        let slots = &self.grid.slots;
        let (middle, half) = self.columns[slots[node].column];
        let radii = self.grid.radii[node];
        let hits = |slot: usize, (x, y): Point| {
            let (across, down) = ((x - middle).abs(), y - self.heights[slot]);
            let width = if self.grid.is_node(slot) { slots[slot].width / 2.0 + 2.0 } else { half };
            let inside =
                across < width && -slots[slot].above - 4.0 < down && down < slots[slot].below + 4.0;
            let is_bare = if down < 0.0 { slots[slot].above } else { slots[slot].below } == radii.1;
            inside && (slot != node || down.abs() > radii.1 && !is_bare)
        };
        let points = (1..48).map(|step| along(curve, (f64::from(step) / 48.0).powi(2)));
        let mut within = points.take_while(|point| (point.0 - middle).abs() < half + 2.0);
        !within.any(|point| self.grid.columns[slots[node].column].iter().any(|&s| hits(s, point)))
    }
}

/// A curve that is level at both ends.
fn bend(from: Point, to: Point) -> Curve {
    let middle = from.0.midpoint(to.0);
    [from, (middle, from.1), (middle, to.1), to]
}

/// `curves` with each run of level ones made one.
fn simplified(mut curves: Vec<Curve>) -> Vec<Curve> {
    curves.dedup_by(|next, kept| {
        let is_level = kept.iter().chain(next.iter()).all(|point| point.1 == kept[0].1);
        if is_level {
            *kept = bend(kept[0], next[3]);
        }
        is_level
    });
    curves
}
