//! On random graphs, nothing covers anything else and every arrow joins its states.

use super::{FONT_SIZE, Layout, Point, Text, along, of, text_width};
use crate::tools::picture::tests::Random;
use crate::tools::picture::{Edge, Graph, Node};

/// A centre, and half the width and height.
type Area = (Point, Point);

fn random_graph(seed: u64) -> Graph {
    let mut random = Random(seed);
    let size = 1 + random.below(if seed.is_multiple_of(8) { 60 } else { 12 });
    let text = |random: &mut Random| "w".repeat([1, 1, 1, 2, 5, 20][random.below(6)]);
    let mut graph = Graph::default();
    for _ in 0..size {
        graph.nodes.push(Node {
            name: text(&mut random),
            start: (random.below(6) == 0).then(|| text(&mut random)),
            accepting: (random.below(3) == 0).then(|| text(&mut random)),
        });
    }
    for _ in 0..random.below(3 * size) {
        let (from, to) = (random.below(size), random.below(size));
        graph.edges.push(Edge { from, to, label: text(&mut random) });
    }
    graph.merged()
}

fn text_areas(graph: &Graph, layout: &Layout) -> Vec<Area> {
    let area = |place: Text, text: &str| (place.centre, (text_width(text) / 2.0, FONT_SIZE * 0.55));
    let edges = graph.edges.iter().zip(&layout.edges);
    let mut areas: Vec<Area> = edges.map(|(edge, arrow)| area(arrow.label, &edge.label)).collect();
    for (node, shape) in graph.nodes.iter().zip(&layout.nodes) {
        areas.extend(node.accepting.iter().map(|caption| area(shape.caption, caption)));
        areas.extend(node.start.iter().zip(&shape.entry).map(|(text, to)| area(to.label, text)));
    }
    areas
}

fn overlap((a, half_a): Area, (b, half_b): Area) -> bool {
    (a.0 - b.0).abs() < half_a.0 + half_b.0 && (a.1 - b.1).abs() < half_a.1 + half_b.1
}

/// 1 on the outline of an ellipse, and less inside it.
fn reach((centre, radii): Area, point: Point) -> f64 {
    ((point.0 - centre.0) / radii.0).hypot((point.1 - centre.1) / radii.1)
}

#[test]
fn nothing_is_covered_or_cut_off() {
    for seed in 0..200 {
        let graph = random_graph(seed);
        let layout = of(&graph);
        let texts = text_areas(&graph, &layout);
        let states: Vec<Area> = layout.nodes.iter().map(|node| (node.centre, node.radii)).collect();
        let areas = [&texts[..], &states].concat();
        for (index, &area @ ((x, y), half)) in areas.iter().enumerate() {
            assert!(!areas[..index].iter().any(|&other| overlap(area, other)), "seed {seed}");
            assert!(x >= half.0 && x + half.0 <= layout.size.0, "seed {seed}");
            assert!(y >= half.1 && y + half.1 <= layout.size.1, "seed {seed}");
        }
        let entries = layout.nodes.iter().flat_map(|node| &node.entry);
        for curve in layout.edges.iter().chain(entries).flat_map(|arrow| &arrow.curves) {
            for point in (0..=24).map(|step| along(curve, f64::from(step) / 24.0)) {
                assert!(
                    !texts.iter().any(|&text| overlap(text, (point, (0.0, 0.0)))),
                    "seed {seed}"
                );
                assert!(states.iter().all(|&state| reach(state, point) > 0.95), "seed {seed}");
            }
        }
    }
}

#[test]
fn each_arrow_runs_unbroken_from_state_to_state() {
    for seed in 0..200 {
        let graph = random_graph(seed);
        let layout = of(&graph);
        let touches = |node: usize, point| {
            (reach((layout.nodes[node].centre, layout.nodes[node].radii), point) - 1.0).abs() < 0.01
        };
        for (edge, arrow) in graph.edges.iter().zip(&layout.edges) {
            assert!(touches(edge.from, arrow.curves[0][0]), "seed {seed}");
            assert!(touches(edge.to, arrow.head(9.0).0), "seed {seed}");
            assert!(arrow.curves.windows(2).all(|pair| pair[0][3] == pair[1][0]), "seed {seed}");
        }
    }
}

#[test]
fn edges_meet_a_busy_state_well_apart() {
    // The remainders of numbers in base `base`, divided by `size`.
    for (size, base) in [(5, 2), (4, 3), (7, 2), (4, 4)] {
        let nodes = (0..size).map(|n| Node { name: format!("q{n}"), ..Node::default() }).collect();
        let edge = |n: usize| Edge { from: n / base, to: n % size, label: (n % base).to_string() };
        let graph = Graph { nodes, edges: (0..size * base).map(edge).collect() }.merged();
        let layout = of(&graph);
        let arrows = graph.edges.iter().zip(&layout.edges).filter(|(edge, _)| edge.from != edge.to);
        let ends = Vec::from_iter(arrows.flat_map(|(_, it)| [it.curves[0][0], it.head(9.0).0]));
        for (index, a) in ends.iter().enumerate() {
            let nearest =
                ends[..index].iter().map(|b| (a.0 - b.0).hypot(a.1 - b.1)).fold(99.0, f64::min);
            assert!(nearest >= 6.0, "{nearest} pixels apart, in base {base} by {size}");
        }
    }
}
