//! A layered layout, from left to right, after Sugiyama, Tagawa and Toda.
//!
//! Columns of states alternate with columns of labels. Every state, label and passing edge has a
//! *slot* of its own in a column, and edges bend only where nothing else is, so no text is ever
//! covered. Take the states p, q and r, with the edges `p -a-> q`, `q -b-> r` and `r -c-> p`:
//!
//! ```text
//! column   0    1    2    3    4    5
//!          ──> (p) ─ a ─>(q) ─ b ─>(r)
//!               ^─── · ─── · ─── c ──┘
//! ```
//!
//! 1. [`rank`] numbers the states so that most edges lead right: p is 0, q is 1 and r is 2.
//! 2. [`grid`] puts a state of rank n in column 2n + 1, and gives an edge a slot in each column that
//!    it crosses. The edge from r back to p gets three, and its label goes in one of them.
//! 3. [`order`] sorts each column so that few edges cross. That edge's slots go under a, q and b.
//! 4. [`place`] gives each slot a height. Slots that follow one another lie level if they can, so
//!    the example has two straight lines.
//! 5. [`route`] draws each edge through its slots, and [`ports`] chooses where it meets a state.
//!
//! The `layout-rs` crate will not do: in version 0.1.3 an edge strikes through the label of the edge
//! that runs the other way, already for `(a|b)*abb`, and loops come out as funnels.

mod grid;
mod order;
mod place;
mod ports;
mod rank;
mod route;
#[cfg(test)]
mod tests;

use super::{Graph, drawn};

pub(super) const FONT_SIZE: f64 = 14.0;
/// The space between the two circles of an accepting state.
pub(super) const RING_GAP: f64 = 3.5;
const LINE_HEIGHT: f64 = 18.0;
const LOOP_HEIGHT: f64 = 24.0;
const MARGIN: f64 = 12.0;

/// Pixels to the right and down.
pub(super) type Point = (f64, f64);
/// A cubic Bézier curve.
pub(super) type Curve = [Point; 4];

/// Where everything in a graph goes. The lists match the graph's.
pub(super) struct Layout {
    pub size: Point,
    pub nodes: Vec<Shape>,
    pub edges: Vec<Arrow>,
}

pub(super) struct Shape {
    pub centre: Point,
    pub radii: Point,
    pub caption: Text,
    pub entry: Option<Arrow>,
}

pub(super) struct Arrow {
    /// At least one, each starting where the last ended.
    pub curves: Vec<Curve>,
    pub label: Text,
}

#[derive(Clone, Copy)]
pub(super) struct Text {
    pub centre: Point,
}

/// `graph` has at most one edge for each pair of nodes.
pub(super) fn of(graph: &Graph) -> Layout {
    let mut grid = grid::Grid::new(graph, &rank::ranks(graph));
    order::reduce_crossings(&mut grid);
    let heights = place::heights(&grid);
    route::draw(graph, &grid, &heights)
}

impl Arrow {
    /// The tip, and the unit vector along the last `length` pixels.
    pub fn head(&self, length: f64) -> (Point, Point) {
        let last = &self.curves[self.curves.len() - 1];
        let tip = last[3];
        let distance = |point: Point| (tip.0 - point.0).hypot(tip.1 - point.1);
        let mut behind = (0..64).rev().map(|step| along(last, f64::from(step) / 64.0));
        let base = behind.find(|&point| distance(point) >= length).unwrap_or(last[0]);
        (tip, ((tip.0 - base.0) / distance(base), (tip.1 - base.1) / distance(base)))
    }
}

/// The point at `t`, from 0 to 1.
fn along(curve: &Curve, t: f64) -> Point {
    let s = 1.0 - t;
    let weights = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
    let weighted = curve.iter().zip(weights);
    weighted.fold((0.0, 0.0), |sum, (point, w)| (sum.0 + point.0 * w, sum.1 + point.1 * w))
}

/// No less than the width of `text` in a monospaced font. Other scripts come from fallback fonts.
fn text_width(text: &str) -> f64 {
    let ems = |c: char| if c < '\u{530}' || c == '…' { 0.61 } else { 1.25 };
    drawn(text).chars().map(ems).sum::<f64>() * FONT_SIZE
}
