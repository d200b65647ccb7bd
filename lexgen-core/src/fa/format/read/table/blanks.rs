//! A table whose cells are parted by blanks. Nothing shows which label stands over which cell, so
//! the header is the line whose last words fit the rows below it.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::grid::Grid;
use super::layout::{Cell, MAX_TITLE_LINES, StateRow, Table, is_named_corner};
use super::marks;
use crate::fa::cells::row::{self, Marks, Row, is_bar};
use crate::fa::format::read::label::looks_like_label;
use crate::fa::pattern::class_len;
use crate::fa::signs::{folded, is_no_move};
use crate::fa::symbols::Symbols;

const MAX_CORNER_WORDS: usize = 4;

/// Words that may stand before a label, as in `Input a`.
const FILLERS: [&str; 3] = ["input", "on", "symbol"];

pub(super) fn table<'t>(lines: &[&'t str], symbols: &Symbols) -> Option<Table<'t>> {
    let fits = |table: &Table| table.rows.iter().any(|row| row.cells.len() == table.labels.len());
    let table = skipping(lines, symbols, &FILLERS)?;
    // In the header `on off`, both words are labels.
    if fits(&table) {
        Some(table)
    } else {
        skipping(lines, symbols, &[]).filter(fits).or(Some(table))
    }
}

/// The table whose header has no label among `fillers`.
fn skipping<'t>(lines: &[&'t str], symbols: &Symbols, fillers: &[&str]) -> Option<Table<'t>> {
    let rows = rows(lines);
    let (above, labels) = (lines.len() > 1).then(|| header(lines, &rows, symbols, fillers))?;
    let state_row = |row: &Row<'t>| {
        let cells = row.cells_for(labels.len()).unwrap_or_else(|| row.cells.clone());
        let cells = cells.into_iter().map(Cell::of).collect();
        let after = row.marks_after().filter(|_| row.cells.len() == labels.len() + 1);
        let marks = row.marks.or(after.unwrap_or_default());
        StateRow { marks, name: Cell::of(row.name), cells, source: row.text.trim_end() }
    };
    let rows = rows[above + 1..].iter().map(state_row).collect();
    Some(Table {
        header: lines[above].trim(),
        labels: labels.into_iter().map(Cell::of).collect(),
        rows,
        is_written: false,
    })
}

/// Each line as a row. A `(start)` after the name or at the end is a mark, unless it names a row.
fn rows<'t>(lines: &[&'t str]) -> Vec<Row<'t>> {
    let mut rows = Vec::from_iter(lines.iter().map(|line| Row::of(line)));
    let bare = |name: &str| folded(&name.replace(['(', ')', ' '], ""));
    let names: HashSet<String> = rows.iter().map(|row| bare(row.name)).collect();
    let is_name = |word: &str| names.contains(&bare(word));
    for row in &mut rows {
        let ends = [0, row.cells.len().saturating_sub(1)];
        let found = ends.into_iter().find_map(|at| {
            let cell = row.cells.get(at)?;
            let marks = marks::in_words(cell).filter(|it| it.any())?;
            (!is_name(cell) && !cell.split(',').any(is_name)).then_some((at, marks))
        });
        if let Some((at, marks)) = found {
            row.cells.remove(at);
            row.marks = row.marks.or(marks);
        }
    }
    rows
}

/// Each line cut at its blanks, for a table that has its states across the top.
pub(super) fn grid<'t>(lines: &[&'t str]) -> Grid<'t> {
    aligned(lines, row::cells)
}

/// Each line cut at runs of blanks, for a table with headers such as `Next state on a`.
pub(super) fn wide_grid<'t>(lines: &[&'t str]) -> Grid<'t> {
    aligned(lines, |line| line.split('\t').flat_map(|part| part.split("  ")).collect())
}

/// A mark joins the name after it. A line that is one cell short has an empty corner.
fn aligned<'t>(lines: &[&'t str], cut: fn(&'t str) -> Vec<&'t str>) -> Grid<'t> {
    let cells = |line: &&'t str| {
        let (mut cells, mut marks) = (Vec::new(), String::new());
        for cell in cut(line).into_iter().map(Cell::of).filter(|cell| !cell.text.is_empty()) {
            marks += &cell.text;
            if !Marks::before(&cell.text).1.is_empty() {
                cells.push(Cell { text: std::mem::take(&mut marks), ..cell });
            }
        }
        (line.trim(), cells)
    };
    let mut grid = Vec::from_iter(lines.iter().map(cells));
    let width = grid.last().map_or(0, |(_, cells)| cells.len());
    // Only a header may be short. Below it, a short row would put its cells under other labels.
    let body = grid.iter().rposition(|(_, cells)| cells.len() != width).map_or(0, |last| last + 1);
    let is_marked = |(_, cells): &(&str, Vec<Cell>)| {
        cells.first().is_some_and(|it| Marks::before(&it.text).0.any())
    };
    let has_short_header = body > 0 && grid[body - 1].1.len() + 1 == width;
    if grid[..body.saturating_sub(1)].iter().any(is_marked) {
        return Vec::new();
    }
    let mut grid = grid.split_off(body - usize::from(has_short_header));
    if let Some((line, cells)) = grid.first_mut().filter(|_| has_short_header) {
        cells.insert(0, Cell::of(&line[..0]));
    }
    grid
}

/// The header's line and its labels. `rows` are all of `lines`, read as rows.
/// Of the lines that are most like a header, the first is taken.
fn header<'t>(
    lines: &[&'t str],
    rows: &[Row],
    symbols: &Symbols,
    fillers: &[&str],
) -> (usize, Vec<&'t str>) {
    let is_corner =
        |word: &str| word == "q" || is_named_corner(word) || !looks_like_label(word, symbols);
    let has_bars = lines.last().is_some_and(|line| row::split(line, |_, c| is_bar(c)).len() > 1);
    let first_start =
        (1..rows.len()).find(|&index| rows[index].marks.initial).unwrap_or(rows.len());
    let below = &rows[first_start.min(rows.len() - 1)..];
    let widest = below.iter().map(|row| row.cells.len()).max().unwrap_or(0);

    // A row whose cells are single characters looks like a header, but they name other rows.
    let names: HashSet<&str> = rows.iter().map(|row| row.name).collect();
    let is_row = |Row { name, cells, .. }: &Row| {
        let is_move = |cell: &&str| names.contains(cell) || is_no_move(cell);
        cells.len() == widest && cells.iter().all(is_move) && !is_named_corner(name)
    };

    let candidate = |index: usize| {
        let (words, following) = (words(lines[index], has_bars, fillers), &rows[index + 1..]);
        // Words over the names, such as `δ` or `state`, are not labels.
        let corner = words.iter().take(MAX_CORNER_WORDS).take_while(|it| is_corner(it)).count();
        let fitting = (0..=corner).rfind(|&skipped| {
            let fits = |row: &&Row| row.cells_for(words.len() - skipped).is_some();
            2 * following.iter().filter(fits).count() >= following.len().max(1)
        });
        let (corner, labels) =
            words.split_at(fitting.unwrap_or(corner.min(words.len().saturating_sub(widest))));
        let merits = [
            index == 0 || !is_row(&rows[index]),
            !labels.is_empty() && labels.iter().all(|label| looks_like_label(label, symbols)),
            fitting.is_some(),
            corner.is_empty() || corner.iter().any(|word| is_named_corner(word)),
        ];
        (Reverse(merits), index, labels.to_vec())
    };
    let best = (0..first_start.min(MAX_TITLE_LINES)).map(candidate).min();
    best.map_or((0, Vec::new()), |(_, index, labels)| (index, labels))
}

/// Blanks part labels, except in a class or a string, and in `E, e`.
fn words<'t>(mut line: &'t str, has_bars: bool, fillers: &[&str]) -> Vec<&'t str> {
    let is_gap = |c: char| c.is_whitespace() || has_bars && is_bar(c);
    let mut words = Vec::new();
    loop {
        line = line.trim_start_matches(is_gap);
        let enclosed = match line.chars().next() {
            None => return words,
            Some('[') if !line[1..].starts_with(is_gap) => class_len(line),
            Some('"') => line[1..].find('"').map(|end| end + 2),
            Some(_) => None,
        };
        let from = enclosed.unwrap_or(0);
        let word_end = |from: usize| line[from..].find(is_gap).map_or(line.len(), |at| from + at);
        let mut end = word_end(from);
        while end > 1
            && line[..end].ends_with(',')
            && line[end..].starts_with(' ')
            && word_end(end + 1) > end + 1
        {
            end = word_end(end + 1);
        }
        let (word, rest) = line.split_at(end);
        let is_filler = fillers.iter().any(|it| it.eq_ignore_ascii_case(word));
        words.extend((!is_filler || rest.trim().is_empty()).then_some(word));
        line = rest;
    }
}
