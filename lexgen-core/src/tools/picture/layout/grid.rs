//! The graph cut into slots, so that every link joins two neighbouring columns.

use super::{LINE_HEIGHT, LOOP_HEIGHT, Point, RING_GAP, text_width};
use crate::tools::picture::Graph;

const MIN_RADIUS: f64 = 17.0;
const MAX_RADIUS: f64 = 24.0;

pub(super) const LEFT: usize = 0;
pub(super) const RIGHT: usize = 1;

/// Room in a column for a state, a label, or an edge that passes through.
#[derive(Default)]
pub(super) struct Slot {
    pub column: usize,
    pub width: f64,
    /// The room needed over and under the line on which edges arrive.
    pub above: f64,
    pub below: f64,
    /// The slots that it is joined to, on the [`LEFT`] and on the [`RIGHT`].
    pub links: [Vec<usize>; 2],
    /// Part of an edge that runs backwards or skips a rank.
    pub is_detour: bool,
}

/// The slots of an edge between its two states, in the arrow's direction. A loop has none.
#[derive(Default)]
pub(super) struct Chain {
    pub slots: Vec<usize>,
    pub label: usize,
}

pub(super) struct Grid {
    /// The first ones are the graph's nodes.
    pub slots: Vec<Slot>,
    /// The slots of each column, from the top.
    pub columns: Vec<Vec<usize>>,
    /// For each node, half its width and height.
    pub radii: Vec<Point>,
    /// For each node, how far down from its centre its caption is.
    pub captions: Vec<f64>,
    /// For each node, the slot where its entry arrow begins.
    pub entries: Vec<Option<usize>>,
    /// One for each edge.
    pub chains: Vec<Chain>,
}

impl Grid {
    pub fn new(graph: &Graph, ranks: &[usize]) -> Self {
        let (slots, columns, radii, captions, entries, chains) = Default::default();
        let mut grid = Self { slots, columns, radii, captions, entries, chains };
        let radius = radius(graph);
        for (node, rank) in graph.nodes.iter().zip(ranks) {
            let ring = if node.accepting.is_some() { RING_GAP } else { 0.0 };
            let half = (text_width(&node.name) / 2.0 + 6.0).max(radius) + ring;
            let radii = if half < 28.0 { (half, half) } else { (half + 6.0, 22.0 + ring) };
            let caption = text_width(node.accepting.as_deref().unwrap_or(""));
            grid.radii.push(radii);
            grid.slots.push(Slot {
                column: 2 * rank + 1,
                width: caption.max(2.0 * radii.0),
                above: radii.1,
                below: radii.1,
                ..Slot::default()
            });
        }
        for (index, node) in graph.nodes.iter().enumerate() {
            let entry = node.start.as_ref().map(|text| {
                let slot = grid.passage(grid.slots[index].column - 1, false);
                grid.make_room(slot, text);
                grid.link(slot, index);
                slot
            });
            grid.entries.push(entry);
        }
        for edge in &graph.edges {
            let chain = if edge.from == edge.to {
                let slot = &mut grid.slots[edge.from];
                slot.above += LOOP_HEIGHT + LINE_HEIGHT;
                slot.width = slot.width.max(text_width(&edge.label));
                Chain::default()
            } else {
                grid.chain(edge.from, edge.to, &edge.label)
            };
            grid.chains.push(chain);
        }
        for (index, node) in graph.nodes.iter().enumerate() {
            let has_caption = node.accepting.as_ref().is_some_and(|caption| !caption.is_empty());
            let offset = if has_caption { grid.place_caption(index) } else { 0.0 };
            grid.captions.push(offset);
        }
        grid
    }

    /// A caption goes under its state, unless detours leave from there and no loop is on top.
    fn place_caption(&mut self, node: usize) -> f64 {
        let has_detour = self.slots[node].links.iter().flatten().any(|&s| self.slots[s].is_detour);
        let (slot, radius) = (&mut self.slots[node], self.radii[node].1);
        let on_top = has_detour && slot.above == radius;
        *(if on_top { &mut slot.above } else { &mut slot.below }) += LINE_HEIGHT + 2.0;
        (radius + 2.0 + LINE_HEIGHT / 2.0) * if on_top { -1.0 } else { 1.0 }
    }

    pub fn is_node(&self, slot: usize) -> bool {
        slot < self.radii.len()
    }

    /// For each slot, its place in its column.
    pub fn rows(&self) -> Vec<usize> {
        let mut rows = vec![0; self.slots.len()];
        for (row, &slot) in self.columns.iter().flat_map(|column| column.iter().enumerate()) {
            rows[slot] = row;
        }
        rows
    }

    fn chain(&mut self, from: usize, to: usize, label: &str) -> Chain {
        let (start, end) = (self.slots[from].column, self.slots[to].column);
        let is_detour = end != start + 2;
        let column = |step| if start < end { start + step } else { start - step };
        let slots: Vec<usize> =
            (1..start.abs_diff(end)).map(|step| self.passage(column(step), is_detour)).collect();
        for (&a, &b) in [from].iter().chain(&slots).zip(slots.iter().chain(&[to])) {
            self.link(a, b);
        }
        // The label of a long edge is of most use near the state that it leaves.
        let label_slot = slots[if slots.len() <= 7 { slots.len() / 4 * 2 } else { 0 }];
        self.make_room(label_slot, label);
        Chain { slots, label: label_slot }
    }

    fn passage(&mut self, column: usize, is_detour: bool) -> usize {
        self.slots.push(Slot { column, is_detour, ..Slot::default() });
        self.slots.len() - 1
    }

    fn make_room(&mut self, slot: usize, label: &str) {
        let slot = &mut self.slots[slot];
        (slot.width, slot.above) = (text_width(label) + 4.0, LINE_HEIGHT + 1.0);
    }

    fn link(&mut self, a: usize, b: usize) {
        let (left, right) =
            if self.slots[a].column < self.slots[b].column { (a, b) } else { (b, a) };
        self.slots[left].links[RIGHT].push(right);
        self.slots[right].links[LEFT].push(left);
    }
}

/// States grow with the number of edges that meet the busiest, so that each has room for its own.
fn radius(graph: &Graph) -> f64 {
    let mut degrees = vec![0_u32; graph.nodes.len()];
    for edge in graph.edges.iter().filter(|edge| edge.from != edge.to) {
        degrees[edge.from] += 1;
        degrees[edge.to] += 1;
    }
    (7.0 + 3.0 * f64::from(degrees.into_iter().max().unwrap_or(0))).clamp(MIN_RADIUS, MAX_RADIUS)
}
