//! A table that lexgen wrote. Nothing in it is guessed at: a row called `final` is a state, and
//! `(q2)` is just a name. Such a table is known by its cells, lined up again, giving the same text.

use super::layout::{Cell, StateRow, Table};
use crate::fa::cells::aligned::line_up;
use crate::fa::cells::row::Row;

pub(in crate::fa::format::read) fn table(text: &str) -> Option<Table<'_>> {
    let mut lines = text.trim_end().lines();
    let header = lines.next().filter(|line| line.starts_with(' '))?;
    let labels = Vec::from_iter(header.split_whitespace().map(Cell::of));
    let state_row = |line| {
        let Row { marks, text, name, cells } = Row::of(line);
        let cells =
            (cells.len() == labels.len()).then(|| cells.into_iter().map(Cell::of).collect())?;
        Some(StateRow { marks, name: Cell::of(name), cells, source: text })
    };
    let rows: Vec<StateRow> = lines.map(state_row).collect::<Option<_>>()?;

    let texts = |first: &str, cells: &[Cell]| {
        [first].into_iter().chain(cells.iter().map(|it| &*it.text)).map(String::from).collect()
    };
    let cells = [texts("", &labels)]
        .into_iter()
        .chain(rows.iter().map(|row| texts(&row.name.text, &row.cells)));
    let marks = Vec::from_iter(rows.iter().map(|row| row.marks));
    if !marks.iter().any(|it| it.initial)
        || line_up(&Vec::from_iter(cells), &marks).trim_end() != text.trim_end()
    {
        return None;
    }
    // Somebody may have typed just as neatly, with `(q2)` for an accepting `q2`.
    let table = Table { header: header.trim(), labels, rows, is_written: true };
    let names = table.names();
    let resolves =
        table.rows.iter().flat_map(|row| &row.cells).all(|it| names.resolve(&it.text).is_ok());
    resolves.then_some(table)
}
