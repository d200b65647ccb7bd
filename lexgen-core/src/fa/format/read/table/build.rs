//! From a table's labels and rows to states and edges.

use std::collections::HashSet;

use super::columns;
use super::layout::{Cell, StateRow, Table};
use crate::Diagnostic;
use crate::fa::cells::names::{self, Unresolved};
use crate::fa::cells::row::Marks;
use crate::fa::format::read::draft::Draft;
use crate::fa::format::read::statements::{self, Statement};
use crate::fa::{Fallible, Language};

pub(in crate::fa::format::read) fn automaton(
    mut draft: Draft,
    statements: &[Statement],
    mut table: Table,
) -> Fallible<Language> {
    if Marks::before(table.header).0.initial && !table.rows.iter().any(|row| row.marks.initial) {
        let error = draft.error("the table has no header: its first line is a state's row");
        return Err(error.at(draft.span(table.header)).help("write each column's letter over it"));
    }
    drop_footnotes(&mut draft, &mut table);
    for (index, row) in table.rows.iter().enumerate() {
        let name = names::name(&row.name.text);
        check_row(&draft, &table, row)?;
        draft.add_state(&name);
        if !draft.names.add(&name, index) {
            let error = draft.error(format!("there are two rows for `{name}`"));
            return Err(error.at(draft.span(row.name.source)));
        }
    }

    // A stated alphabet settles what a label means, but rules out no letter of the header.
    statements::declare_alphabet(&mut draft, statements)?;
    let (names, mut seen) = (std::mem::take(&mut draft.names), HashSet::new());
    for column in 0..table.labels.len() {
        let Some(term) = columns::label(&mut draft, &mut table, &names, column)? else { continue };
        let label = &table.labels[column];
        if !seen.insert(term.clone()) {
            let error = draft.error(format!("there are two columns for `{}`", label.text));
            return Err(error.at(draft.span(label.source)));
        }
        for (from, row) in table.rows.iter().enumerate() {
            let targets = names.resolve_typed(&row.cells[column].text);
            let targets = targets
                .map_err(|fault| faulty_cell(&draft, &names.all(), fault, row, label, column))?;
            targets.into_iter().for_each(|to| draft.add_edge(from, term.clone(), to));
        }
    }
    draft.declared = None;
    draft.names = names;

    table.rows.iter().enumerate().for_each(|(state, row)| draft.mark(state, row.marks));
    statements::mark_states(&mut draft, statements)?;
    warn_of_stray_star(&mut draft, &table);
    draft.expect_accepting("put `*` before the name of each accepting state");
    draft.finish("put `->` before the name of the initial state")
}

/// A cell may repeat its target's `*`, but only the target's own row makes it accept.
fn warn_of_stray_star(draft: &mut Draft, table: &Table) {
    let is_stray = |cell: &&Cell| {
        let rejects = |&state: &usize| !draft.automaton.states[state].accepting;
        Marks::around(&cell.text).0.accepting
            && draft.names.resolve(&cell.text).is_err()
            && draft.names.resolve_typed(&cell.text).is_ok_and(|it| it.iter().all(rejects))
    };
    if let Some(cell) = table.rows.iter().flat_map(|row| &row.cells).find(is_stray) {
        let (text, span) = (&cell.text, draft.span(cell.source));
        draft.warn(&format!("the mark in the cell `{text}` is ignored"), |warning| {
            warning.at(span).help("mark an accepting state at the start of its own row")
        });
    }
}

fn drop_footnotes(draft: &mut Draft, table: &mut Table) {
    let rows = table.rows_before_footnotes(&table.names());
    for StateRow { source, .. } in table.rows.split_off(rows) {
        let span = draft.span(source);
        draft.warn(&format!("the line `{source}` under the table is ignored"), |it| it.at(span));
    }
}

fn check_row(draft: &Draft, table: &Table, row: &StateRow) -> Fallible<()> {
    let (name, cells, wanted) = (&row.name.text, row.cells.len(), table.labels.len());
    let error = |message: String| draft.error(message).at(draft.span(row.source));
    if name.is_empty() && row.cells.len() == wanted {
        Err(error(format!("the row `{}` has no name", row.source)))
    } else if matches!(name.as_str(), "#NAME?" | "#ERROR!" | "#VALUE!") || name.starts_with("Err:")
    {
        let error =
            error(format!("a spreadsheet took a state's name for a formula, and saved `{name}`"));
        Err(error.help("mark the initial state with `>`, as in `>q0`"))
    } else if name.len() > 1
        && name.starts_with('?')
        && !table.rows.iter().any(|it| it.marks.initial)
    {
        let error = error(format!("the mark in `{name}` was lost when the file was saved"));
        Err(error.help("save it as UTF-8, or mark the initial state with `>`"))
    } else if cells != wanted {
        let help = if cells < wanted {
            "write `-` in each cell that has no move"
        } else {
            "join the states in one cell with commas"
        };
        let error = error(format!(
            "row `{name}` does not fit the header (cells: {cells}, columns: {wanted})"
        ));
        Err(error.label(draft.span(table.header), "the header").help(help))
    } else {
        Ok(())
    }
}

fn faulty_cell(
    draft: &Draft,
    known: &[&str],
    fault: Unresolved,
    row: &StateRow,
    label: &Cell,
    column: usize,
) -> Diagnostic {
    let cell = &row.cells[column];
    let subject =
        format!("the cell `{}` in row `{}`, column `{}`,", cell.text, row.name.text, label.text);
    let error = match fault {
        Unresolved::Unknown(name) => draft
            .error(format!("{subject} names `{name}`, which has no row"))
            .suggest(&name, known.iter().copied()),
        Unresolved::Ambiguous => draft
            .error(format!("{subject} is ambiguous: it names one state, and lists others"))
            .help("put each name that is meant in double quotes"),
    };
    error.at(draft.span(cell.source))
}
