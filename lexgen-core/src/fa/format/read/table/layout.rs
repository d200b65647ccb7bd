//! One way to see some lines as a table, and how well it fits them.

use crate::fa::cells::names::{self, Names, Unresolved};
use crate::fa::cells::row::{Marks, is_bar};
use crate::fa::format::read::label::looks_like_label;
use crate::fa::symbols::Symbols;

/// A header is sought in this many lines.
pub(super) const MAX_TITLE_LINES: usize = 20;

#[derive(Clone, Debug)]
pub(crate) struct Cell<'t> {
    /// Without quotes and markup.
    pub text: String,
    /// The slice of the file that it came from.
    pub source: &'t str,
}

impl<'t> Cell<'t> {
    pub fn of(source: &'t str) -> Self {
        Self { text: source.trim().into(), source: source.trim() }
    }
}

pub(crate) struct Table<'t> {
    /// The line that has the labels.
    pub header: &'t str,
    pub labels: Vec<Cell<'t>>,
    pub rows: Vec<StateRow<'t>>,
    /// Whether it is laid out exactly as lexgen writes a table.
    pub is_written: bool,
}

pub(crate) struct StateRow<'t> {
    pub marks: Marks,
    pub name: Cell<'t>,
    /// One for each label, unless the row is faulty.
    pub cells: Vec<Cell<'t>>,
    pub source: &'t str,
}

impl<'t> Table<'t> {
    /// The first line under the header that says what the header says.
    pub fn repeated_header(&self) -> Option<&'t str> {
        fn words(line: &str) -> impl Iterator<Item = &str> {
            line.split(|c: char| c.is_whitespace() || is_bar(c)).filter(|word| !word.is_empty())
        }
        let below = self.rows.iter().map(|row| row.source);
        below
            .filter(|line| line.as_ptr() >= self.header.as_bytes().as_ptr_range().end)
            .find(|line| words(line).eq(words(self.header)))
    }

    /// The rows' names. Each stands for the index of its row.
    pub fn names(&self) -> Names {
        let mut names = Names::default();
        for (index, row) in self.rows.iter().enumerate() {
            names.add(&names::name(&row.name.text), index);
        }
        names
    }

    /// How many rows are left without the footnotes: the lines at the end that are no rows and
    /// speak of no state, such as a signature.
    pub fn rows_before_footnotes(&self, names: &Names) -> usize {
        let targets = |cell: &Cell| names.resolve_typed(&cell.text).ok();
        let is_prose = |row: &&StateRow| {
            let is_faulty = row.cells.len() != self.labels.len()
                || row.name.text.contains(' ') && !row.name.text.starts_with(['"', '{', '(', '['])
                || row.cells.iter().any(|cell| targets(cell).is_none());
            let has_moves = row.cells.iter().filter_map(targets).any(|states| !states.is_empty());
            // A key such as `-> = start` has a mark and no name.
            let is_marked = row.marks.any() && row.name.text.contains(char::is_alphanumeric);
            is_faulty && !has_moves && !is_marked
        };
        let prose = self.rows.len() - self.rows.iter().rev().take_while(is_prose).count();
        if prose == self.rows.len() {
            return prose;
        }
        let cells = self.rows[..prose].iter().flat_map(|row| &row.cells);
        cells.filter_map(targets).flatten().map(|named| named + 1).fold(prose, usize::max)
    }

    /// The cells that name rows or have no move, less whatever does not fit. `None` if this is too
    /// far from a table for its faults to be worth telling.
    pub fn score(&self, symbols: &Symbols) -> Option<isize> {
        let names = self.names();
        let is_label =
            Vec::from_iter(self.labels.iter().map(|it| looks_like_label(&it.text, symbols)));
        let mut score = -(is_label.iter().filter(|&&is| !is).count() as isize);
        let mut names_a_row = false;
        // However long the footnotes are, they must not outweigh the table.
        let (rows, footnotes) = self.rows.split_at(self.rows_before_footnotes(&names));
        score -= isize::from(!footnotes.is_empty());
        for row in rows {
            let fits = row.cells.len() == self.labels.len();
            score -= isize::from(!fits);
            for (column, cell) in row.cells.iter().enumerate() {
                let targets = match names.resolve_typed(&cell.text) {
                    Ok(targets) => Some(targets.len()),
                    Err(Unresolved::Ambiguous) => Some(1),
                    Err(Unresolved::Unknown(_)) => None,
                };
                names_a_row |= targets > Some(0);
                score += match targets {
                    _ if fits && self.labels[column].text.is_empty() => 0,
                    // A column of notes says nothing either way.
                    None | Some(0) if fits && !is_label[column] => 0,
                    None => -1,
                    Some(_) => 1,
                };
            }
        }
        let has_start = self.rows.iter().any(|row| row.marks.initial);
        let has_marks = self.rows.iter().any(|row| row.marks.any());
        let is_table = if has_marks {
            score > 0 || names_a_row || is_label.iter().all(|&is| is)
        } else {
            score > 0 && names_a_row
        };
        (is_table && !self.labels.is_empty()).then_some(2 * score + isize::from(has_start))
    }
}

/// A word that heads the names and is no state's name.
pub(super) fn is_named_corner(word: &str) -> bool {
    let first = word.split(['/', '\\', '(']).next().unwrap_or(word).trim().to_lowercase();
    matches!(word, "Q" | "\\" | "/")
        || matches!(&*first, "δ" | "delta" | "state" | "states" | "present state" | "current state")
}
