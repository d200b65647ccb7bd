//! Writes a table that reads back as the same automaton, names and all.

use super::names::Names;
use super::row::Row;
use super::{is_epsilon, is_no_move};
use crate::charset::CharSet;
use crate::diagnostic::json_string;
use crate::fa::automaton::{Automaton, DEAD};
use crate::fa::format::check_length;
use crate::fa::run::Run;
use crate::fa::{Fallible, letters};

/// A longer cell does not widen its column.
const WIDEST: usize = 48;

pub(crate) fn write(run: &Run, automaton: &Automaton) -> Fallible<String> {
    let mut header = vec![String::new()];
    header.extend(run.alphabet.classes.iter().map(|class| label(run, class)));
    if header.len() == 1 || automaton.edges().any(|(_, edge)| edge.label.is_none()) {
        header.push("ε".into());
    }
    let mut bytes = automaton.len().saturating_mul(header.len() * (size_of::<String>() + 8));
    check_length(run, bytes)?;

    let names = written_names(automaton);
    let mut rows = vec![header];
    for (state, name) in automaton.states.iter().zip(&names) {
        let mut targets = vec![Vec::new(); rows[0].len() - 1];
        for edge in state.merged_edges() {
            let epsilon = || vec![run.alphabet.len() as u32];
            for column in edge.label.map_or_else(epsilon, |set| run.alphabet.classes_in(&set)) {
                targets[column as usize].push(names[edge.to].as_str());
                bytes += 2 * names[edge.to].len();
            }
            check_length(run, bytes)?;
        }
        let cell = |names: Vec<&str>| if names.is_empty() { "-".into() } else { names.join(",") };
        rows.push([name.clone()].into_iter().chain(targets.into_iter().map(cell)).collect());
    }

    let marks = automaton.states.iter().map(|state| match (state.initial, state.accepting) {
        (true, true) => "->*",
        (true, false) => "->",
        (false, true) => "*",
        (false, false) => "",
    });
    let margin = marks.clone().map(str::len).max().unwrap_or(0);
    let width = |column: usize| {
        let widths = rows.iter().map(|row| row[column].chars().count());
        widths.filter(|&width| width <= WIDEST).max().unwrap_or(0)
    };
    let widths = Vec::from_iter((0..rows[0].len()).map(width));
    let mut text = String::new();
    for (row, mark) in rows.iter().zip([""].into_iter().chain(marks)) {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
        let line = format!("{mark:>margin$} {}", Vec::from_iter(cells).join("  "));
        text.extend([line.trim_end(), "\n"]);
    }
    Ok(text)
}

fn label(run: &Run, set: &CharSet) -> String {
    let is_plain =
        |c: char| c.is_alphanumeric() || c.is_ascii_graphic() && !"|\"[{<>#\\/".contains(c);
    match letters::only_member(set).filter(|&c| is_plain(c)).map(String::from) {
        Some(letter) if !is_epsilon(&letter) => letter,
        _ => class(run, set),
    }
}

/// `set` as a class that reads the same in both notations, with no blank in it.
pub(in crate::fa::format) fn class(run: &Run, set: &CharSet) -> String {
    let label = match letters::only_member(set) {
        Some(' ') => r"\x20".into(),
        Some(c) if c.is_ascii_punctuation() => format!("\\{c}"),
        _ => run.labels.of(set).replace(' ', r"\x20"),
    };
    if label.starts_with('[') { label } else { format!("[{label}]") }
}

/// Each state's name, in quotes if it would not otherwise be read as just that.
fn written_names(automaton: &Automaton) -> Vec<String> {
    let mut names = Names::default();
    for (index, state) in automaton.states.iter().enumerate() {
        names.add(&state.name, index);
    }
    let write = |index: usize| {
        let name = automaton.name(index);
        let line = format!("{name} {name}");
        let row = Row::of(&line);
        let is_one_cell = row.name == name && row.cells == [name] && !name.contains('"');
        // A name with a comma of its own would come apart in a list of names.
        let is_one_item = super::row::split(name, |_, c| c == ',').len() == 1;
        let is_plain = is_one_cell
            && is_one_item
            && (name == DEAD || !is_no_move(name))
            && name.starts_with(|c: char| c.is_alphanumeric() || "{([∅".contains(c))
            && names.resolve(name).is_ok_and(|states| states == [index]);
        if is_plain { name.into() } else { json_string(name) }
    };
    (0..automaton.len()).map(write).collect()
}
