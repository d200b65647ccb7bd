//! A table whose cells have places, as in a spreadsheet: each label stands over its own column.

use std::cmp::Reverse;

use super::layout::{Cell, MAX_TITLE_LINES, StateRow, Table, is_named_corner};
use crate::fa::cells::names::{self, Names};
use crate::fa::cells::row::Marks;
use crate::fa::format::read::label::looks_like_label;
use crate::fa::symbols::Symbols;

/// Each line, with its cells. Lines may differ in length.
pub(super) type Grid<'t> = Vec<(&'t str, Vec<Cell<'t>>)>;

type Line<'g, 't> = &'g (&'t str, Vec<Cell<'t>>);

/// A grid that would be this many times larger with its short lines filled up is no table.
const MAX_PADDING: usize = 8;

/// A line is told from a row by the names of this many rows below it.
const MAX_ROWS_COMPARED: usize = 1000;

fn text<'g>(line: Line<'g, '_>, column: usize) -> &'g str {
    line.1.get(column).map_or("", |cell| &cell.text)
}

fn cell<'t>(line: Line<'_, 't>, column: usize) -> Cell<'t> {
    line.1.get(column).cloned().unwrap_or_else(|| Cell::of(&line.0[line.0.len()..]))
}

/// The lines that have any text, and the most cells that one has up to its last text.
fn filled<'g, 't>(grid: &'g Grid<'t>) -> Option<(Vec<Line<'g, 't>>, usize)> {
    let width =
        |line: Line| line.1.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |it| it + 1);
    let lines = Vec::from_iter(grid.iter().filter(|line| width(line) > 0));
    let widest = lines.iter().map(|line| width(line)).max()?;
    let cells: usize = lines.iter().map(|line| line.1.len()).sum();
    (lines.len() > 1 && widest * lines.len() <= MAX_PADDING * cells).then_some((lines, widest))
}

/// The table under the line that is most like a header. Of several, the first is taken.
pub(super) fn table<'t>(grid: &Grid<'t>, symbols: &Symbols) -> Option<Table<'t>> {
    let (lines, width) = filled(grid)?;
    let is_marked = |line: Line| line.1.iter().take(2).any(|it| Marks::before(&it.text).0.initial);
    let first_start =
        (1..lines.len()).find(|&index| is_marked(lines[index])).unwrap_or(lines.len() - 1);
    let candidate = |index: usize| {
        let columns = Columns::under(lines[index], &lines[index + 1..], width, symbols)?;
        let labels =
            Vec::from_iter(columns.moves.iter().map(|&(over, _)| text(lines[index], over)));
        let mut below = Names::default();
        let names =
            lines[index..].iter().take(MAX_ROWS_COMPARED).map(|line| text(line, columns.name));
        names.for_each(|name| _ = below.add(&names::name(Marks::around(name).1), 0));
        let corner = text(lines[index], columns.name);
        // A row whose cells are single characters looks like a header, but they name other rows.
        let is_row = index > 0
            && !corner.is_empty()
            && !is_named_corner(corner)
            && labels.iter().all(|it| below.resolve_typed(it).is_ok());
        let count = labels.iter().filter(|it| looks_like_label(it, symbols)).count();
        let merits = [!is_row, !labels.contains(&""), count > 0, count == labels.len()];
        Some((Reverse(merits), index, columns))
    };
    let best =
        (0..first_start.min(MAX_TITLE_LINES)).filter_map(candidate).min_by_key(|it| (it.0, it.1));
    let (_, index, columns) = best?;

    let state_row = |line: &Line<'_, 't>| {
        let mut name = cell(line, columns.name);
        let (own, bare) = Marks::around(&name.text);
        let marks =
            columns.marks.iter().fold(own, |all, &it| all.or(Marks::before(text(line, it)).0));
        name.text = bare.into();
        let cells = columns.moves.iter().map(|&(_, column)| cell(line, column)).collect();
        StateRow { marks, name, cells, source: line.0 }
    };
    Some(Table {
        header: lines[index].0,
        labels: columns.moves.iter().map(|&(over, _)| cell(lines[index], over)).collect(),
        rows: lines[index + 1..].iter().map(state_row).collect(),
        is_written: false,
    })
}

/// The table of a grid that has its states across the top and its letters down the side.
pub(super) fn transposed<'t>(grid: &Grid<'t>, symbols: &Symbols) -> Option<Table<'t>> {
    let (lines, width) = filled(grid)?;
    let top = lines.iter().position(|line| !text(line, width - 1).is_empty())?;
    let column =
        |column| (lines[top].0, lines[top..].iter().map(|line| cell(line, column)).collect());
    table(&(0..width).map(column).collect(), symbols)
}

/// What each column of a grid holds.
struct Columns {
    name: usize,
    /// Those that have only marks.
    marks: Vec<usize>,
    /// The others: where each has its label, and where its cells.
    moves: Vec<(usize, usize)>,
}

impl Columns {
    fn under(header: Line, body: &[Line], width: usize, symbols: &Symbols) -> Option<Self> {
        let has = |column: usize, test: fn(&str) -> bool| {
            body.iter().any(|line| test(text(line, column)))
        };
        let has_text = |&column: &usize| has(column, |text| !Marks::before(text).1.is_empty());
        let is_headed = |column: &usize| {
            text(header, *column).len() > 2
                && is_named_corner(text(header, *column))
                && !text(header, *column).contains('(')
        };
        let has_start = |&column: &usize| {
            text(header, column).is_empty() && has(column, |text| Marks::before(text).0.initial)
        };
        let name = (0..width)
            .filter(|it| is_headed(it) || has_start(it))
            .find(has_text)
            .or_else(|| (0..width).find(has_text))?;
        let is_marks = |column: &usize| {
            !has_text(column) && (*column < name || has(*column, |text| !text.is_empty()))
        };
        let (marks, mut others): (Vec<usize>, Vec<usize>) =
            (0..width).filter(|&column| column != name).partition(is_marks);
        others.retain(|column| has_text(column) || !text(header, *column).is_empty());

        // A header with no corner has its labels one cell too far to the left.
        let lacks_corner = name == 0
            && text(header, width - 1).is_empty()
            && (0..width - 1).all(|it| {
                looks_like_label(text(header, it), symbols) && !is_named_corner(text(header, it))
            });
        let moves = if lacks_corner && header.1.len() < width {
            (1..width).map(|it| (it - 1, it)).collect()
        } else {
            others.into_iter().map(|it| (it, it)).collect()
        };
        Some(Self { name, marks, moves })
    }
}
