//! Writes the file that JFLAP 6 and 7 save.

use super::picture;
use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::fa::automaton::{Automaton, Closures};
use crate::fa::context::Context;
use crate::fa::{Fallible, letters};
use crate::tools::picture::escape_xml;

/// JFLAP stacks the labels of an edge, so its states stand further apart than in a picture.
const SPACING: f64 = 1.5;

pub(super) fn write(cx: &Context, automaton: &Automaton) -> Fallible<String> {
    let mut automaton = automaton.clone();
    // JFLAP knows of only one initial state.
    if automaton.initial().len() > 1 {
        automaton.add_start();
        automaton.make_names_distinct();
    }
    let positions = picture::graph(cx, &automaton).positions();
    let closures = Closures::new(cx, &automaton);
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    text += "<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (id, (state, (x, y))) in automaton.states.iter().zip(positions).enumerate() {
        text += &format!("\t\t<state id=\"{id}\" name=\"{}\">\n", escape_xml(&state.name));
        text += &format!("\t\t\t<x>{:.1}</x>\n\t\t\t<y>{:.1}</y>\n", x * SPACING, y * SPACING);
        text.extend(state.initial.then_some("\t\t\t<initial/>\n"));
        text.extend(state.accepting.then_some("\t\t\t<final/>\n"));
        text += "\t\t</state>\n";
    }
    for (from, state) in automaton.states.iter().enumerate() {
        for edge in state.merged_edges() {
            let Some(set) = &edge.label else {
                text += &transition(from, edge.to, "<read/>");
                continue;
            };
            for label in labels(cx, set)? {
                // JFLAP 7 follows no ε-move after a range, so the range leads to their ends too.
                let is_range = label.starts_with('[');
                let targets = if is_range { closures.of(vec![edge.to])? } else { vec![edge.to] };
                text.extend(
                    targets
                        .iter()
                        .map(|&to| transition(from, to, &format!("<read>{label}</read>"))),
                );
            }
            cx.check_text(text.len())?;
        }
    }
    Ok(text + "\t</automaton>\n</structure>\n")
}

fn transition(from: usize, to: usize, read: &str) -> String {
    format!(
        "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>\n\t\t\t{read}\n\t\t</transition>\n"
    )
}

/// A label for each letter, or in a large alphabet for each range.
fn labels(cx: &Context, set: &CharSet) -> Fallible<Vec<String>> {
    let symbols = cx.settings.symbols.alphabet();
    let names = cx.labels.symbols_in(&set.intersection(&symbols)).unwrap_or_default();
    let mut labels = Vec::from_iter(names.into_iter().map(escape_xml));
    let set = set.difference(&symbols);
    // XML has no other control characters, and JFLAP's letters have 16 bits.
    let possible = CharSet::new([(0x9, 0xa), (0xd, 0xd), (0x20, 0xfffd)]);
    if let Some(letter) = letters::members(&set.difference(&possible)).next() {
        let message =
            format!("a file for JFLAP cannot hold the letter U+{:04X}", u32::from(letter));
        return Err(Diagnostic::error("format", message)
            .help("name the letters that matter with `--alphabet`, or use `--format json`"));
    }
    let letter = |code: u32| match char::from_u32(code) {
        Some(c) if c.is_alphanumeric() || c.is_ascii_graphic() => escape_xml(&c.to_string()),
        _ => format!("&#{code};"),
    };
    for &(low, high) in set.ranges() {
        if cx.sigma.len() > letters::MAX_SPELT_OUT && low < high {
            labels.push(format!("[{}-{}]", letter(low), letter(high)));
        } else {
            // To JFLAP 7 each `[` starts a range, so that letter is written as one.
            let single = |code| if code == u32::from('[') { "[[-[]".into() } else { letter(code) };
            labels.extend((low..=high).map(single));
        }
    }
    Ok(labels)
}
