//! TikZ, for LaTeX.

use super::layout::{Arrow, Layout, Point, Text};
use super::{Graph, drawn, latex};

/// At this scale a character of 10 pt typewriter type is as wide as the layout expects.
const POINTS_PER_PIXEL: f64 = 0.65;

/// TeX cannot reckon with numbers past 16,383, so a picture of more pixels than this is shrunk.
const MAX_PIXELS: f64 = 12_000.0;

pub(super) fn write(graph: &Graph, layout: &Layout) -> String {
    let pen = Pen { scale: (MAX_PIXELS / layout.size.0.max(layout.size.1)).min(1.0) };
    let shrunk = match pen.scale {
        1.0 => String::new(),
        scale => format!(", every node/.style={{scale={scale:.4}}}"),
    };
    let mut out = format!(
        "% Needs \\usepackage{{tikz}} and \\usetikzlibrary{{automata, shapes.geometric}}.\n\
         \\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}pt, y=-{POINTS_PER_PIXEL}pt, >=stealth, \
         font=\\ttfamily, inner sep=0pt{shrunk}]\n"
    );
    for (index, (node, placed)) in graph.nodes.iter().zip(&layout.nodes).enumerate() {
        let [width, height] = [placed.radii.0, placed.radii.1].map(|r| 2.0 * r * POINTS_PER_PIXEL);
        let kind = if node.accepting.is_some() { "state, accepting" } else { "state" };
        let shape = if width == height {
            format!("minimum size={width:.0}pt")
        } else {
            format!("ellipse, minimum width={width:.0}pt, minimum height={height:.0}pt")
        };
        out += &format!(
            "  \\node[{kind}, {shape}] (n{index}) at {} {{}};\n",
            pen.point(placed.centre)
        );
        // As a node of its own, the name cannot make the shape grow over its arrows.
        out += &pen.text(Text { centre: placed.centre }, &node.name);
        if let Some(caption) = &node.accepting {
            out += &pen.text(placed.caption, caption);
        }
        if let (Some(entry), Some(label)) = (&placed.entry, &node.start) {
            out += &pen.arrow(entry, label);
        }
    }
    for (edge, placed) in graph.edges.iter().zip(&layout.edges) {
        out += &pen.arrow(placed, &edge.label);
    }
    latex::with_definitions(out + "\\end{tikzpicture}\n")
}

struct Pen {
    scale: f64,
}

impl Pen {
    fn point(&self, (x, y): Point) -> String {
        let decimals = if self.scale < 1.0 { 2 } else { 0 };
        format!("({:.decimals$},{:.decimals$})", x * self.scale, y * self.scale)
    }

    fn arrow(&self, arrow: &Arrow, label: &str) -> String {
        let mut path = self.point(arrow.curves[0][0]);
        for &[from, a, b, to] in &arrow.curves {
            let is_level = [a, b, to].iter().all(|point| point.1 == from.1);
            let [a, b, to] = [a, b, to].map(|point| self.point(point));
            path += &if is_level {
                format!(" -- {to}")
            } else {
                format!(" .. controls {a} and {b} .. {to}")
            };
        }
        format!("  \\draw[->] {path};\n{}", self.text(arrow.label, label))
    }

    fn text(&self, text: Text, content: &str) -> String {
        if content.is_empty() {
            return String::new();
        }
        format!("  \\node at {} {{{}}};\n", self.point(text.centre), latex::escape(&drawn(content)))
    }
}
