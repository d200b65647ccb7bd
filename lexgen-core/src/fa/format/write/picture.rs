//! An automaton as a graph to draw.

use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::fa::automaton::{Automaton, State};
use crate::fa::context::Context;
use crate::fa::{letters, signs};
use crate::tools::picture::{EPSILON_LABEL, Edge, Graph, Node};

/// An edge on up to this many letters lists them, and one on more has a class.
const MAX_LISTED_ON_EDGE: usize = 4;

pub(super) fn graph(cx: &Context, automaton: &Automaton) -> Graph {
    let node = |state: &State| Node {
        name: state.name.clone(),
        start: state.initial.then(String::new),
        accepting: state.accepting.then(String::new),
    };
    // In quotes, a letter such as `λ` is not taken for ε, by a person or by the reader of DOT.
    let letter = |c: char| match cx.labels.of(&letters::single(c)) {
        label if signs::is_epsilon(&label) || label == "Σ" => format!("\"{label}\""),
        label => label,
    };
    let label = |set: &CharSet| match set.len() {
        ..=MAX_LISTED_ON_EDGE => Vec::from_iter(letters::members(set).map(letter)).join(", "),
        _ => cx.labels.of(set),
    };
    let mut edges = Vec::new();
    for (from, state) in automaton.states.iter().enumerate() {
        edges.extend(state.merged_edges().into_iter().map(|edge| Edge {
            from,
            to: edge.to,
            label: edge.label.as_ref().map_or_else(|| EPSILON_LABEL.into(), label),
        }));
    }
    Graph { nodes: automaton.states.iter().map(node).collect(), edges }
}

pub(super) fn too_large(error: Diagnostic) -> Diagnostic {
    error.help("try `--to min`, or `--format dot` and Graphviz")
}
