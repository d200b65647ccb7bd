//! An automaton as plain text: a grid where that fits a terminal, and otherwise a list of edges.

use super::machine::Machine;
use crate::automata::nfa::EPSILON;
use crate::base::diagnostic::printable;
use crate::base::ids::{ClassId, StateId};
use crate::tools::picture::EPSILON_LABEL;

const MAX_TABLE_WIDTH: usize = 100;

/// The column of edges that read nothing. It sorts after every class.
const EPSILON_COLUMN: ClassId = ClassId::new(EPSILON as usize);

pub(super) fn write(machine: &Machine<'_>) -> String {
    let fits = |grid: &String| grid.lines().all(|line| line.chars().count() <= MAX_TABLE_WIDTH);
    grid(machine).filter(fits).unwrap_or_else(|| list(machine))
}

/// A row for each state, and a column for each class that is used.
fn grid(machine: &Machine<'_>) -> Option<String> {
    let nfa = &machine.nfa;
    let classes_of =
        |label| if label == EPSILON { &[EPSILON_COLUMN] } else { nfa.labels.get(label) };
    let mut classes = Vec::new();
    for edge in machine.states.iter().flat_map(|&state| nfa.edges(state)) {
        for class in classes_of(edge.label) {
            if let Err(at) = classes.binary_search(class) {
                classes.insert(at, *class);
            }
        }
        if classes.len() * 3 > MAX_TABLE_WIDTH {
            return None;
        }
    }
    let heads = classes.iter().map(|&class| match class {
        EPSILON_COLUMN => EPSILON_LABEL.to_owned(),
        _ => machine.stages.label(&[class]),
    });
    let mut rows = vec![[String::new(), String::new()].into_iter().chain(heads).collect()];
    for &state in &machine.states {
        let mut row = vec![marks(machine, state), state.to_string()];
        row.extend(classes.iter().map(|class| {
            let edges = nfa.edges(state).iter().filter(|e| classes_of(e.label).contains(class));
            let targets: Vec<String> = edges.map(|edge| edge.to.to_string()).collect();
            if targets.is_empty() { "-".to_owned() } else { targets.join(",") }
        }));
        row.push(remarks(machine, state));
        rows.push(row);
    }
    Some(aligned(&rows))
}

fn aligned(rows: &[Vec<String>]) -> String {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        widths[column] = cell.chars().count().max(widths[column]);
    }
    let line = |row: &Vec<String>| {
        let cells: Vec<_> = row.iter().zip(&widths).map(|(cell, w)| format!("{cell:w$}")).collect();
        cells.join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

fn list(machine: &Machine<'_>) -> String {
    let mut out = String::new();
    for &state in &machine.states {
        out +=
            format!("{:3} {state}  {}", marks(machine, state), remarks(machine, state)).trim_end();
        out.push('\n');
        for (label, to) in machine.edges(state) {
            out += &format!("        {:15} -> {to}\n", label.unwrap_or(EPSILON_LABEL));
        }
    }
    out
}

fn marks(machine: &Machine<'_>, state: StateId) -> String {
    match (machine.entry(state), machine.rule(state)) {
        (Some(_), Some(_)) => "->*",
        (Some(_), None) => "->",
        (None, Some(_)) => " *",
        (None, None) => "",
    }
    .to_owned()
}

fn remarks(machine: &Machine<'_>, state: StateId) -> String {
    let entry = machine.entry(state).filter(|names| !names.is_empty());
    let remarks: Vec<String> = entry.into_iter().chain(machine.caption(state)).collect();
    printable(&remarks.join("  "))
}
