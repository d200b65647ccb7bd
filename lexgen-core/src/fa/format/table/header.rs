//! Finding the header among the lines above the rows, and cutting it into labels.

use super::is_epsilon;
use super::row::{Row, is_bar};
use crate::fa::pattern::class_len;

/// A header is sought in this many lines.
const MOST_TITLE_LINES: usize = 20;

/// The header's line and its labels. `rows` are all of `lines`, read as rows.
pub(super) fn find<'t>(lines: &[&'t str], rows: &[Row]) -> (usize, Vec<&'t str>) {
    let has_bars =
        lines.last().is_some_and(|line| super::row::split(line, |_, c| is_bar(c)).len() > 1);
    let first_start = (1..rows.len()).find(|&index| rows[index].initial).unwrap_or(rows.len());
    let below = &rows[first_start.min(rows.len() - 1)..];
    let widest = below.iter().map(|row| row.cells.len()).max().unwrap_or(0);

    let candidates = (0..first_start.min(MOST_TITLE_LINES)).map(|index| {
        let words = words(lines[index], has_bars);
        // Words over the names, such as `δ` or `state`, are not labels.
        let corner = words.iter().take_while(|word| is_corner(word)).count();
        let fitting = (0..=corner).find(|&skipped| {
            let fits = |row: &&Row| row.cells_for(words.len() - skipped).is_some();
            2 * rows[index + 1..].iter().filter(fits).count() > rows.len() - index - 1
        });
        let skipped = fitting.unwrap_or(corner.min(words.len().saturating_sub(widest)));
        let labels = words[skipped..].to_vec();
        let looks_right = !labels.is_empty() && labels.iter().all(|label| looks_like_label(label));
        let fits = |row: &Row| row.cells_for(labels.len()).is_some();
        let rows_follow = rows[index + 1..first_start].iter().all(fits);
        ((looks_right, fitting.is_some(), rows_follow), index, labels)
    });
    let mut candidates = Vec::from_iter(candidates);

    // A row whose cells are digits looks like a header too, but the names of rows give it away.
    let is_name = |word: &&str| rows.iter().any(|row| row.name == *word);
    let names_states = |index: usize| index > 0 && rows[index].cells.iter().all(is_name);
    let is_row = |index: usize| names_states(index) && !is_named_corner(rows[index].name);
    candidates.sort_by_key(|&(merits, index, ref labels)| {
        let is_row = is_row(index) && labels.len() == rows[index].cells.len();
        std::cmp::Reverse((!is_row, merits))
    });
    candidates.into_iter().next().map_or((0, Vec::new()), |(_, index, labels)| (index, labels))
}

fn is_named_corner(word: &str) -> bool {
    matches!(&*word.to_lowercase(), "δ" | "delta" | "state" | "states" | "q" | "\\" | "/")
}

fn is_corner(word: &str) -> bool {
    is_named_corner(word) || !looks_like_label(word) || word.starts_with(['δ', 'Q'])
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
