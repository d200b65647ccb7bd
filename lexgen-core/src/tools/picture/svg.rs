//! Scalable Vector Graphics.
//!
//! A picture has no ids and no style sheet, so that many can stand in one page. The page finds
//! states and edges by their `data-` attributes, which hold node names.

use super::layout::{Arrow, FONT_SIZE, Layout, Point, RING_GAP, Text};
use super::{Graph, drawn, visible};

const HEAD_LENGTH: f64 = 9.0;
const HEAD_HALF_WIDTH: f64 = 3.5;

pub(super) fn write(graph: &Graph, layout: &Layout) -> String {
    let (width, height) = (layout.size.0.ceil(), layout.size.1.ceil());
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" color=\"#1b1f27\" fill=\"currentColor\" \
         stroke-width=\"1.3\" font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" \
         font-size=\"{FONT_SIZE}\" text-anchor=\"middle\" xml:space=\"preserve\">\n\
         <rect class=\"paper\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n"
    );
    let name = |node: usize| escape_xml(&graph.nodes[node].name);
    for (edge, placed) in graph.edges.iter().zip(&layout.edges) {
        let (from, to, body) = (name(edge.from), name(edge.to), arrow(placed, &edge.label));
        out += &format!("<g class=\"edge\" data-from=\"{from}\" data-to=\"{to}\">{body}</g>\n");
    }
    for (index, (node, placed)) in graph.nodes.iter().zip(&layout.nodes).enumerate() {
        if let (Some(entry), Some(label)) = (&placed.entry, &node.start) {
            out += &format!("<g class=\"entry\">{}</g>\n", arrow(entry, label));
        }
        out += &format!("<g class=\"state\" data-state=\"{}\">", name(index));
        let (x, y) = placed.centre;
        for inset in std::iter::once(0.0).chain(node.accepting.as_ref().map(|_| RING_GAP)) {
            let (rx, ry) = (placed.radii.0 - inset, placed.radii.1 - inset);
            out += &format!(
                "<ellipse cx=\"{x:.1}\" cy=\"{y:.1}\" rx=\"{rx:.1}\" ry=\"{ry:.1}\" \
                 fill=\"#fff\" stroke=\"currentColor\"/>"
            );
        }
        out += &text(Text { centre: placed.centre }, &node.name, "");
        if let Some(caption) = &node.accepting {
            out += &text(placed.caption, caption, " class=\"caption\" fill=\"#1a56b0\"");
        }
        out += "</g>\n";
    }
    out + "</svg>\n"
}

fn arrow(arrow: &Arrow, label: &str) -> String {
    let pair = |(x, y): Point| format!("{x:.1} {y:.1}");
    let mut path = format!("M{}", pair(arrow.curves[0][0]));
    for &[from, a, b, to] in &arrow.curves {
        path += &if [a, b, to].iter().all(|point| point.1 == from.1) {
            format!("H{:.1}", to.0)
        } else {
            format!("C{} {} {}", pair(a), pair(b), pair(to))
        };
    }
    let (tip, (dx, dy)) = arrow.head(HEAD_LENGTH);
    let corner = |side: f64| {
        pair((tip.0 - dx * HEAD_LENGTH - dy * side, tip.1 - dy * HEAD_LENGTH + dx * side))
    };
    format!(
        "<path d=\"{path}\" fill=\"none\" stroke=\"currentColor\"/><polygon points=\"{} {} {}\"/>{}",
        pair(tip),
        corner(HEAD_HALF_WIDTH),
        corner(-HEAD_HALF_WIDTH),
        text(arrow.label, label, "")
    )
}

/// Text that had to be shortened is whole in a tooltip.
fn text(Text { centre: (x, y) }: Text, content: &str, attributes: &str) -> String {
    if content.is_empty() {
        return String::new();
    }
    let shown = drawn(content);
    let tooltip = if shown == visible(content) {
        String::new()
    } else {
        format!("<title>{}</title>", escape_xml(content))
    };
    let baseline = y + FONT_SIZE * 0.35;
    format!(
        "<text x=\"{x:.1}\" y=\"{baseline:.1}\"{attributes}>{}{tooltip}</text>",
        escape_xml(&shown)
    )
}

/// `text` for an element or a quoted attribute of XML or HTML, with control characters spelt out.
pub(crate) fn escape_xml(text: &str) -> String {
    let text = visible(text).replace('&', "&amp;");
    text.replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
