//! Graphviz's language.

use super::{Graph, drawn, visible};

/// A state with a longer name is an ellipse, since a circle would be as high as the name is wide.
const MAX_CHARS_IN_CIRCLE: usize = 4;

pub(super) fn write(graph: &Graph) -> String {
    let mut out = String::from(
        "digraph automaton {\n  rankdir=LR;\n  node [shape=circle, fontname=monospace];\n  \
         edge [fontname=monospace];\n",
    );
    for (index, node) in graph.nodes.iter().enumerate() {
        let caption = node.accepting.as_deref().unwrap_or("");
        let is_long =
            [node.name.as_str(), caption].iter().any(|it| it.chars().count() > MAX_CHARS_IN_CIRCLE);
        let shape = match (is_long, node.accepting.is_some()) {
            (false, false) => "",
            (false, true) => ", shape=doublecircle",
            (true, false) => ", shape=ellipse",
            (true, true) => ", shape=ellipse, peripheries=2",
        };
        out += &format!("  n{index} [{}{shape}];\n", label(&node.name, caption));
        if let Some(entry) = &node.start {
            out += &format!("  start{index} [{}, shape=plaintext, width=0];\n", label(entry, ""));
            out += &format!("  start{index} -> n{index};\n");
        }
    }
    for edge in &graph.edges {
        out += &format!("  n{} -> n{} [{}];\n", edge.from, edge.to, label(&edge.label, ""));
    }
    out + "}\n"
}

/// Text that had to be shortened is whole in a tooltip, so that the file can be read again.
fn label(text: &str, second_line: &str) -> String {
    let (shown, whole) = (escape(&drawn(text)), escape(&visible(text)));
    let below = if second_line.is_empty() {
        String::new()
    } else {
        format!("\\n{}", escape(&drawn(second_line)))
    };
    let tooltip = if shown == whole { String::new() } else { format!(", tooltip=\"{whole}\"") };
    format!("label=\"{shown}{below}\"{tooltip}")
}

/// Graphviz reads entities even in a quoted string.
fn escape(text: &str) -> String {
    text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}
