//! Finding the header among the lines above the rows, and cutting it into labels.

use std::cmp::Reverse;
use std::collections::HashSet;

use crate::fa::cells::row::{self, Row, is_bar};
use crate::fa::pattern::class_len;
use crate::fa::signs::{is_epsilon, is_no_move};

/// A header is sought in this many lines.
const MAX_TITLE_LINES: usize = 20;
const MAX_CORNER_WORDS: usize = 4;

/// The header's line and its labels. `rows` are all of `lines`, read as rows.
/// Of the lines that are most like a header, the first is taken.
pub(super) fn find<'t>(lines: &[&'t str], rows: &[Row]) -> (usize, Vec<&'t str>) {
    let has_bars = lines.last().is_some_and(|line| row::split(line, |_, c| is_bar(c)).len() > 1);
    let first_start = (1..rows.len()).find(|&index| rows[index].initial).unwrap_or(rows.len());
    let below = &rows[first_start.min(rows.len() - 1)..];
    let widest = below.iter().map(|row| row.cells.len()).max().unwrap_or(0);

    // A row whose cells are single characters looks like a header, but they name other rows.
    let names: HashSet<&str> = rows.iter().map(|row| row.name).collect();
    let is_row = |Row { name, cells, .. }: &Row| {
        let is_move = |cell: &&str| names.contains(cell) || is_no_move(cell);
        cells.len() == widest && cells.iter().all(is_move) && !is_named_corner(name)
    };

    let candidate = |index: usize| {
        let (words, following) = (words(lines[index], has_bars), &rows[index + 1..]);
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
            !labels.is_empty() && labels.iter().all(|label| looks_like_label(label)),
            fitting.is_some(),
            corner.is_empty() || corner.iter().any(|word| is_named_corner(word)),
        ];
        (Reverse(merits), index, labels.to_vec())
    };
    let best = (0..first_start.min(MAX_TITLE_LINES)).map(candidate).min();
    best.map_or((0, Vec::new()), |(_, index, labels)| (index, labels))
}

/// A word that heads the names and is no state's name.
fn is_named_corner(word: &str) -> bool {
    let first = word.split(['/', '\\', '(']).next().unwrap_or(word);
    matches!(word, "Q" | "\\" | "/")
        || matches!(&*first.to_lowercase(), "δ" | "delta" | "state" | "states")
}

fn is_corner(word: &str) -> bool {
    word == "q" || is_named_corner(word) || !looks_like_label(word)
}

/// A letter, ε, or a pattern that is not just a word.
fn looks_like_label(word: &str) -> bool {
    word.chars().count() == 1 || is_epsilon(word) || word.starts_with(['[', '\\', '"'])
}

/// Blanks part labels, except in a class or a string.
fn words(mut line: &str, has_bars: bool) -> Vec<&str> {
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
        let (word, rest) =
            line.split_at(line[from..].find(is_gap).map_or(line.len(), |at| from + at));
        words.push(word);
        line = rest;
    }
}
