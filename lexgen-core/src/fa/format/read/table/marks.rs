//! Marks that are part of a row's name: `(q2)`, `q0 (start)`, and the `-1` and `+3` of some books.

use std::collections::HashSet;

use super::layout::{StateRow, Table};
use crate::fa::cells::row::Marks;
use crate::fa::format::read::statements::{
    Statement, Subject, subject_in_words, subject_of_variable,
};

/// Takes such marks out of the names and puts them on the rows.
pub(super) fn take_from_names(table: &mut Table, statements: &[Statement]) {
    let cells = table.rows.iter().flat_map(|row| &row.cells).flat_map(|it| it.text.split(','));
    let in_cells = cells.filter(|it| !it.chars().all(char::is_alphanumeric)).map(String::from);
    let in_cells = HashSet::from_iter(in_cells);
    let is_stated = |subject| statements.iter().any(|it| it.subject == subject);
    if !table.rows.iter().any(|row| row.marks.any()) && !is_stated(Subject::Initial) {
        take_signs(&mut table.rows, &in_cells);
    }
    if !table.rows.iter().any(|row| row.marks.accepting) {
        take_parentheses(&mut table.rows, &in_cells, is_stated(Subject::Accepting));
    }
    table.rows.iter_mut().for_each(take_words);
}

/// `-` marks the initial state, `+` an accepting one and `±` both, unless a cell has such a name.
fn take_signs(rows: &mut [StateRow], in_cells: &HashSet<String>) {
    const SIGNS: [char; 5] = ['-', '−', '–', '+', '±'];
    let signed = |text: &str| {
        let name = text.trim_matches(SIGNS).trim();
        let (initial, accepting) = (text.contains(['-', '−', '–', '±']), text.contains(['+', '±']));
        let is_name = !name.is_empty() && name.chars().all(char::is_alphanumeric);
        (is_name && name != text).then(|| (Marks { initial, accepting }, name.to_owned()))
    };
    let found = Vec::from_iter(rows.iter().map(|row| signed(&row.name.text)));
    if found.iter().flatten().any(|(marks, _)| marks.initial)
        && !rows.iter().any(|row| in_cells.contains(&row.name.text))
    {
        for (row, found) in rows.iter_mut().zip(found) {
            found.into_iter().for_each(|found| (row.marks, row.name.text) = found);
        }
    }
}

/// Parentheses stand for a state's circles, so the names with the most of them accept: `(q2)` beside
/// `q1`, and `((q2))` beside `(q1)`. A name that the cells repeat may be only a name, and is left so
/// if no other row differs from it, or if a statement names the accepting states.
fn take_parentheses(rows: &mut [StateRow], in_cells: &HashSet<String>, is_stated: bool) {
    let circles = |row: &StateRow| in_parentheses(&row.name.text).map_or(0, |it| it.0);
    let most = rows.iter().map(circles).max().unwrap_or(0);
    let is_telling = !is_stated && rows.iter().any(|row| circles(row) < most);
    for row in rows.iter_mut().filter(|row| is_telling || !in_cells.contains(&row.name.text)) {
        if let Some((count, inside)) = in_parentheses(&row.name.text) {
            let (marks, name) = Marks::before(inside);
            row.marks = row.marks.or(marks).or(Marks { initial: false, accepting: count == most });
            row.name.text = name.into();
        }
    }
}

/// How many pairs of parentheses stand around a name, and the name. A pair of states is no name.
fn in_parentheses(text: &str) -> Option<(usize, &str)> {
    let opened = text.strip_prefix('(')?.strip_suffix(')')?.trim_start_matches('(');
    let name = opened.trim_end_matches(')');
    (!name.is_empty() && !name.contains([',', '('])).then(|| (text.len() - opened.len() - 1, name))
}

/// `q0 (start)` is initial, and `q2 (final)` accepts.
fn take_words(row: &mut StateRow) {
    let Some(gap) = row.name.text.find(" (") else { return };
    if let Some(marks) = in_words(&row.name.text[gap + 1..]) {
        row.marks = row.marks.or(marks);
        row.name.text.truncate(gap);
    }
}

/// The marks that `(start)` or `(initial, final)` stands for.
pub(super) fn in_words(text: &str) -> Option<Marks> {
    let words = text.strip_prefix('(')?.strip_suffix(')')?;
    let subject = |word: &str| subject_in_words(word).or(subject_of_variable(word.trim()));
    let subjects: Vec<Subject> = words.split([',', '/']).map(subject).collect::<Option<_>>()?;
    Some(Marks {
        initial: subjects.contains(&Subject::Initial),
        accepting: subjects.contains(&Subject::Accepting),
    })
}
