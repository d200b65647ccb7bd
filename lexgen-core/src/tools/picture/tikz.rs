//! TikZ, for LaTeX.

use super::layout::{Arrow, Layout, Point, Text};
use super::{Graph, drawn};

/// At this scale a character of 10 pt typewriter type is as wide as the layout expects.
const POINTS_PER_PIXEL: f64 = 0.65;

pub(super) fn write(graph: &Graph, layout: &Layout) -> String {
    let mut out = format!(
        "% Needs \\usepackage{{tikz}} and \\usetikzlibrary{{automata, shapes.geometric}}.\n\
         \\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}pt, y=-{POINTS_PER_PIXEL}pt, >=stealth, \
         font=\\ttfamily, inner sep=0pt]\n"
    );
    for (index, (node, placed)) in graph.nodes.iter().zip(&layout.nodes).enumerate() {
        let [width, height] = [placed.radii.0, placed.radii.1].map(|r| 2.0 * r * POINTS_PER_PIXEL);
        let kind = if node.accepting.is_some() { "state, accepting" } else { "state" };
        let shape = if width == height {
            format!("minimum size={width:.0}pt")
        } else {
            format!("ellipse, minimum width={width:.0}pt, minimum height={height:.0}pt")
        };
        let (at, name) = (point(placed.centre), escape(&node.name));
        // As a label, the name cannot make the shape grow over its arrows.
        out += &format!(
            "  \\node[{kind}, {shape}, label={{center:{{{name}}}}}] (n{index}) at {at} {{}};\n"
        );
        if let Some(caption) = &node.accepting {
            out += &text(placed.caption, caption);
        }
        if let (Some(entry), Some(label)) = (&placed.entry, &node.start) {
            out += &arrow(entry, label);
        }
    }
    for (edge, placed) in graph.edges.iter().zip(&layout.edges) {
        out += &arrow(placed, &edge.label);
    }
    out + "\\end{tikzpicture}\n"
}

fn point((x, y): Point) -> String {
    format!("({x:.0},{y:.0})")
}

fn arrow(arrow: &Arrow, label: &str) -> String {
    let mut path = point(arrow.curves[0][0]);
    for &[from, a, b, to] in &arrow.curves {
        path += &if [a, b, to].iter().all(|point| point.1 == from.1) {
            format!(" -- {}", point(to))
        } else {
            format!(" .. controls {} and {} .. {}", point(a), point(b), point(to))
        };
    }
    format!("  \\draw[->] {path};\n{}", text(arrow.label, label))
}

fn text(place: Text, content: &str) -> String {
    if content.is_empty() {
        return String::new();
    }
    format!("  \\node at {} {{{}}};\n", point(place.centre), escape(content))
}

/// Typewriter type has every ASCII character at its own code, whatever the font encoding.
fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in drawn(text).chars() {
        match c {
            'ε' => out += r"$\varepsilon$",
            '∅' => out += r"$\emptyset$",
            '…' => out += r"\ldots{}",
            ' ' => out += r"\ ",
            // A group keeps these from joining the character before them in a ligature.
            '-' | '`' | '\'' | ',' | '<' | '>' => out.extend(['{', c, '}']),
            '\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' | '"' => {
                out += &format!(r"\symbol{{{}}}", u32::from(c));
            }
            _ => out.push(c),
        }
    }
    out
}
