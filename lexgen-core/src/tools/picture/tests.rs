use super::{Edge, Graph, Labels, MAX_STATES, Node};
use crate::Options;
use crate::automata::regex::Kind;
use crate::base::charset::CharSet;
use crate::base::unicode;

/// A linear congruential generator.
pub(super) struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }
}

/// The set that each pattern matches. None may draw a warning about its spelling.
fn parsed(patterns: &[String]) -> Vec<CharSet> {
    let rules: String = patterns.iter().map(|pattern| format!("({pattern}) {{ }}\n")).collect();
    let quiet = ["never-match", "unmatched-input", "match-nothing"];
    let options = quiet.iter().fold(Options::new(), |options, name| options.warn(name, false));
    let compiled =
        options.deny_warnings(true).load_str("labels", &format!("%%\n%%\n{rules}")).unwrap();
    let set = |regex: &crate::automata::regex::Regex| match regex.kind() {
        Kind::Set(set) => set.intersection(&unicode::scalar_values()),
        other => panic!("{other:?} is no set"),
    };
    compiled.automata.rules.regexes().map(set).collect()
}

fn assert_parse_back(sets: &[CharSet]) {
    let labels = Labels::new(unicode::scalar_values());
    let written: Vec<String> = sets.iter().map(|set| labels.of(set)).collect();
    for ((set, read), label) in sets.iter().zip(parsed(&written)).zip(&written) {
        assert!(set.intersection(&unicode::scalar_values()) == read, "{label}");
    }
}

#[test]
fn labels_read_as_a_person_would_write_them() {
    let written = [
        "a",
        "é",
        r#""+""#,
        r#""ε""#,
        r"\n",
        r"\U01F600",
        "[^]",
        "[a-z]",
        r#"[^\n\"]"#,
        r"\s",
        r"\p{XID_Start}",
        r"[\p{XID_Start}_]",
        r"[\p{XID_Continue}--[e]]",
        r"[\p{XID_Continue}--\p{XID_Start}]",
        r"[^\p{L}0-9]",
        r"\p{Greek}",
    ]
    .map(String::from);
    let labels = Labels::new(unicode::scalar_values()).with_properties_in(r"x = \p{Greek}+");
    assert_eq!(parsed(&written).iter().map(|set| labels.of(set)).collect::<Vec<_>>(), written);
}

#[test]
fn single_characters_and_their_complements_parse_back() {
    let singles = (0..0x100).chain([0x3b5, 0x2205, 0x2028, 0xfeff, 0x10ffff]).map(CharSet::single);
    assert_parse_back(&singles.flat_map(|set| [set.complement(), set]).collect::<Vec<_>>());
}

#[test]
fn mixtures_of_punctuation_and_properties_parse_back() {
    let mut random = Random(1);
    let named = ["L", "Lu", "Nd", "XID_Start", "XID_Continue", "White_Space"];
    let named = named.map(|name| unicode::property(name).unwrap());
    let mut sets = Vec::new();
    for round in 0..400 {
        let awkward = br#" !"&-:[\]^{|}~,.ab"#;
        let members = (0..random.below(6)).map(|_| awkward[random.below(awkward.len())]);
        let mut set: CharSet = members.map(|c| CharSet::single(c.into())).collect();
        for _ in 0..if round % 4 == 0 { 1 + random.below(3) } else { 0 } {
            let other = &named[random.below(named.len())];
            set = match random.below(4) {
                0 => other.difference(&set),
                1 => set.union(other).complement(),
                _ => set.union(other),
            };
        }
        sets.push(set);
    }
    assert_parse_back(&sets);
}

fn one_loop(text: &str) -> Graph {
    let node = Node { name: text.into(), start: Some(text.into()), accepting: Some(text.into()) };
    Graph { nodes: vec![node], edges: vec![Edge { from: 0, to: 0, label: text.into() }] }
}

#[test]
fn text_stays_text_in_every_format() {
    let graph = one_loop("</svg>\"\\&%}\0");
    let written = |text: String, escaped: &str| text.matches(escaped).count();
    assert_eq!(written(graph.to_svg().unwrap(), r">&lt;/svg&gt;&quot;\&amp;%}\x00<"), 4);
    assert_eq!(written(graph.to_dot(), r#"</svg>\"\\&amp;%}\\x00"#), 4);
    let tikz =
        r"{{<}/svg{>}\symbol{34}\symbol{92}\symbol{38}\symbol{37}\symbol{125}\symbol{92}x00}";
    assert_eq!(written(graph.to_tikz().unwrap(), tikz), 4);
}

#[test]
fn a_pair_of_states_has_one_edge() {
    let mut graph = one_loop("a");
    graph.edges.push(Edge { from: 0, to: 0, label: "b".into() });
    assert!(graph.to_dot().ends_with("n0;\n  n0 -> n0 [label=\"a, b\"];\n}\n"));
}

#[test]
fn an_empty_graph_is_drawn_and_a_huge_one_refused() {
    assert!(Graph::default().to_svg().unwrap().ends_with("</svg>\n"));
    let huge = Graph { nodes: vec![Node::default(); MAX_STATES + 1], edges: Vec::new() };
    assert_eq!(huge.to_svg().unwrap_err().name(), "picture-size");
    assert_eq!(huge.positions().len(), MAX_STATES + 1);
}

#[test]
fn a_long_name_is_an_ellipse_for_graphviz() {
    assert!(one_loop("{q0,q1,q2}").to_dot().contains("shape=ellipse, peripheries=2]"));
    assert!(one_loop("q10").to_dot().contains("shape=doublecircle]"));
}
