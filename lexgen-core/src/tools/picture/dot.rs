//! Graphviz's language.

use super::{Graph, drawn};

pub(super) fn write(graph: &Graph) -> String {
    let mut out = String::from(
        "digraph automaton {\n  rankdir=LR;\n  node [shape=circle, fontname=monospace];\n  \
         edge [fontname=monospace];\n",
    );
    for (index, node) in graph.nodes.iter().enumerate() {
        let name = escape(&node.name);
        out += &match node.accepting.as_deref().map(escape) {
            None => format!("  n{index} [label=\"{name}\"];\n"),
            Some(caption) if caption.is_empty() => {
                format!("  n{index} [label=\"{name}\", shape=doublecircle];\n")
            }
            Some(caption) => {
                format!("  n{index} [label=\"{name}\\n{caption}\", shape=doublecircle];\n")
            }
        };
        if let Some(entry) = node.start.as_deref().map(escape) {
            out += &format!("  start{index} [label=\"{entry}\", shape=plaintext, width=0];\n");
            out += &format!("  start{index} -> n{index};\n");
        }
    }
    for edge in &graph.edges {
        out += &format!("  n{} -> n{} [label=\"{}\"];\n", edge.from, edge.to, escape(&edge.label));
    }
    out + "}\n"
}

/// Graphviz reads entities even in a quoted string.
fn escape(text: &str) -> String {
    drawn(text).replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}
