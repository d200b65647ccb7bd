//! A table's cells lined up in columns of blanks, as lexgen writes them.

use super::row::Marks;

/// A longer cell does not widen its column.
const MAX_COLUMN_WIDTH: usize = 48;

/// `rows` are equally long, and the first is the header. Each of the others has its `marks`.
pub(crate) fn line_up(rows: &[Vec<String>], marks: &[Marks]) -> String {
    let marks = marks.iter().map(|marks| match (marks.initial, marks.accepting) {
        (true, true) => "->*",
        (true, false) => "->",
        (false, true) => "*",
        (false, false) => "",
    });
    let margin = marks.clone().map(str::len).max().unwrap_or(0);
    let width = |column: usize| {
        let widths = rows.iter().map(|row| row[column].chars().count());
        widths.filter(|&width| width <= MAX_COLUMN_WIDTH).max().unwrap_or(0)
    };
    let widths = Vec::from_iter((0..rows[0].len()).map(width));
    let mut text = String::new();
    for (row, mark) in rows.iter().zip([""].into_iter().chain(marks)) {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
        let line = format!("{mark:>margin$} {}", Vec::from_iter(cells).join("  "));
        text.extend([line.trim_end(), "\n"]);
    }
    text
}
