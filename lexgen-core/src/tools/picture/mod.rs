//! Drawings of automata. Nothing here knows of specs or stages: a [`Graph`] is names and labels.

// The course toolkit and the views each use only a part.
#![cfg_attr(not(all(feature = "fa", feature = "view")), allow(dead_code, unused_imports))]

mod dot;
mod label;
pub(crate) mod latex;
mod layout;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::base::diagnostic::Diagnostic;

pub(crate) use label::Labels;
pub(crate) use svg::escape_xml;

/// The label of an edge that reads nothing. [`Labels`] writes the letter itself as `"ε"`.
pub(crate) const EPSILON_LABEL: &str = "ε";

/// The most states in a graph that is laid out.
pub(crate) const MAX_STATES: usize = 400;
/// The most pairs of joined states in a graph that is laid out.
pub(crate) const MAX_EDGES: usize = 1200;

/// An automaton as it is drawn. Any text is safe in it: each writer escapes for its format.
#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub nodes: Vec<Node>,
    /// Edges that join the same pair of nodes are drawn as one, with commas between the labels.
    pub edges: Vec<Edge>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    pub name: String,
    /// For a start state, the text on its entry arrow, which may be empty.
    pub start: Option<String>,
    /// For an accepting state, the text under its double circle, which may be empty.
    pub accepting: Option<String>,
}

/// `from` and `to` are indices in [`Graph::nodes`].
#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl Graph {
    /// A picture that needs no other file.
    ///
    /// # Errors
    /// Past [`MAX_STATES`] or [`MAX_EDGES`]. The caller adds the help that suits its command.
    pub fn to_svg(&self) -> Result<String, Diagnostic> {
        let graph = self.drawable()?;
        Ok(svg::write(&graph, &layout::of(&graph)))
    }

    /// A `tikzpicture` for LaTeX's `automata` library. Fails as [`Self::to_svg`] does.
    pub fn to_tikz(&self) -> Result<String, Diagnostic> {
        let graph = self.drawable()?;
        Ok(tikz::write(&graph, &layout::of(&graph)))
    }

    /// Input for Graphviz, at any size.
    pub fn to_dot(&self) -> String {
        dot::write(&self.merged())
    }

    /// Each node's centre in pixels, x to the right and y down. A graph too large to lay out is
    /// put on a grid.
    pub fn positions(&self) -> Vec<(f64, f64)> {
        const GRID: usize = 120;
        match self.drawable() {
            Ok(graph) => layout::of(&graph).nodes.iter().map(|node| node.centre).collect(),
            Err(_) => {
                let across = self.nodes.len().isqrt();
                let pixel = |cell: usize| (cell * GRID + GRID / 2) as f64;
                (0..self.nodes.len()).map(|n| (pixel(n % across), pixel(n / across))).collect()
            }
        }
    }

    fn drawable(&self) -> Result<Self, Diagnostic> {
        let graph = self.merged();
        check_size(graph.nodes.len(), graph.edges.len())?;
        Ok(graph)
    }

    /// The graph with one edge for each pair of nodes.
    fn merged(&self) -> Self {
        let mut edges: Vec<Edge> = Vec::new();
        let mut index_of = HashMap::new();
        for edge in &self.edges {
            match index_of.entry((edge.from, edge.to)) {
                Entry::Vacant(entry) => {
                    entry.insert(edges.len());
                    edges.push(edge.clone());
                }
                Entry::Occupied(entry) => {
                    edges[*entry.get()].label.extend([", ", &edge.label]);
                }
            }
        }
        Self { nodes: self.nodes.clone(), edges }
    }
}

/// Whether a graph of this size can be laid out.
pub(crate) fn check_size(states: usize, edges: usize) -> Result<(), Diagnostic> {
    if states <= MAX_STATES && edges <= MAX_EDGES {
        return Ok(());
    }
    let message = format!("{states} states and {edges} edges are too many to draw");
    Err(Diagnostic::error("picture-size", message)
        .note(format!("a picture holds up to {MAX_STATES} states and {MAX_EDGES} edges")))
}

/// `text` on one line, with control characters as escapes: XML cannot hold them at all.
fn visible(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}') {
            out += &label::escaped(c.into());
        } else {
            out.push(c);
        }
    }
    out
}

/// `text`, cut to `most` characters with an ellipsis.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    if text.chars().nth(most).is_none() {
        return text.to_owned();
    }
    text.chars().take(most - 1).chain(['…']).collect()
}

/// What a picture shows of `text`.
fn drawn(text: &str) -> String {
    shortened(&visible(text), 64)
}
