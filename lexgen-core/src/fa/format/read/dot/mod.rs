//! An automaton drawn for Graphviz. A state with two outlines accepts, and an initial state has an
//! arrow from a node that is not drawn as a state.

mod syntax;

use super::draft::Draft;
use super::label;
use crate::base::limits::Limit;
use crate::fa::pattern::Term;
use crate::fa::{Fallible, Language};
use syntax::{Attributes, Graph};

pub(super) fn is_graph(text: &str) -> bool {
    let text = syntax::after_comments(text);
    let text = text.strip_prefix("strict").map_or(text, str::trim_start);
    text.get(..7).is_some_and(|it| it.eq_ignore_ascii_case("digraph")) && text.contains('{')
}

pub(super) fn read(mut draft: Draft, text: &str) -> Fallible<Language> {
    // An edge with its attributes takes far more memory than an NFA's.
    let max_edges = draft.settings.limits.get(Limit::NfaSize) / 16;
    let mut graph = syntax::parse(text, max_edges).map_err(|(message, source)| {
        draft.error(format!("Graphviz could not read this: {message}")).at(draft.span(source))
    })?;
    // An edge that is not drawn only steers the layout.
    graph.edges.retain(|edge| !value(&edge.attributes, "style").contains("invis"));
    for edge in graph.edges.iter_mut().filter(|edge| value(&edge.attributes, "dir") == "back") {
        std::mem::swap(&mut edge.from, &mut edge.to);
    }
    if !graph.edges.is_empty()
        && graph.edges.iter().all(|edge| shown(&edge.attributes).is_empty())
        && !graph.nodes.iter().any(|(_, it)| is_accepting(it) || is_hidden(it))
    {
        return Err(draft.error("this graph is no automaton: none of its edges has a label"));
    }

    let mut states = Vec::new();
    for ((id, attributes), is_state) in graph.nodes.iter().zip(which_are_states(&graph)) {
        let name =
            shown(attributes).lines().next().filter(|it| !matches!(*it, "" | r"\N")).unwrap_or(id);
        let state = is_state.then(|| draft.add_state(name));
        state.into_iter().for_each(|it| draft.state(it).accepting = is_accepting(attributes));
        states.push(state);
    }
    for edge in &graph.edges {
        let (text, span) = (shown(&edge.attributes).trim(), draft.span(edge.source));
        let (from, to) = match (states[edge.from], states[edge.to]) {
            (Some(from), Some(to)) => (from, to),
            (None, Some(to)) => {
                draft.state(to).initial = true;
                continue;
            }
            // Some books mark an accepting state with an arrow that leads nowhere.
            (Some(from), None) => {
                draft.state(from).accepting = true;
                continue;
            }
            (None, None) => continue,
        };
        let term = if text.is_empty() {
            let [from, to] = [from, to].map(|state| draft.automaton.name(state));
            let message = format!(
                "the edge from `{from}` to `{to}` has no label, so it is read as an ε-move"
            );
            draft.warn(&message, |warning| warning.at(span));
            Term::epsilon()
        } else if text.ends_with('…') && text.chars().count() > 3 {
            return Err(draft.error(format!("the label `{text}` is cut short")).at(span));
        } else {
            label::read_on_move(&mut draft, text, span)?
        };
        if value(&edge.attributes, "dir") == "both" {
            draft.add_edge(to, term.clone(), from);
        }
        draft.add_edge(from, term, to);
    }
    draft.expect_accepting("give each accepting state `shape=doublecircle`");
    draft.finish("draw an arrow to it: `start [shape=point]; start -> q0`")
}

fn value<'a>(attributes: &'a Attributes, key: &str) -> &'a str {
    attributes.get(key).map_or("", String::as_str)
}

/// The label. lexgen puts the whole of one that it has shortened in the tooltip.
fn shown(attributes: &Attributes) -> &str {
    let label = attributes.get("label").map_or(value(attributes, "xlabel"), String::as_str);
    attributes.get("tooltip").filter(|_| label.contains('…')).map_or(label, String::as_str)
}

fn is_accepting(node: &Attributes) -> bool {
    value(node, "shape").to_lowercase().starts_with("double")
        || value(node, "peripheries").parse().is_ok_and(|count: u32| count > 1)
}

fn is_hidden(node: &Attributes) -> bool {
    matches!(value(node, "shape"), "point" | "none" | "plain" | "plaintext")
        || value(node, "style").contains("invis")
}

/// A node is no state if it is hidden or is called `start`, and no labelled move touches it.
fn which_are_states(graph: &Graph) -> Vec<bool> {
    let (mut has_label, mut is_entered) =
        (vec![false; graph.nodes.len()], vec![false; graph.nodes.len()]);
    for edge in &graph.edges {
        let is_labelled = !matches!(&*shown(&edge.attributes).trim().to_lowercase(), "" | "start");
        has_label[edge.from] |= is_labelled;
        has_label[edge.to] |= is_labelled;
        is_entered[edge.to] = true;
    }
    let is_state = |(index, (id, attributes)): (usize, &(String, Attributes))| {
        let name = id.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase();
        let is_entry = id.trim().is_empty()
            || matches!(&*name, "start" | "init" | "initial" | "entry")
            || attributes.get("label").is_some_and(String::is_empty);
        has_label[index]
            || !is_hidden(attributes)
                && (is_entered[index]
                    || !is_entry
                    || !id.trim().is_empty() && is_accepting(attributes))
    };
    graph.nodes.iter().enumerate().map(is_state).collect()
}
