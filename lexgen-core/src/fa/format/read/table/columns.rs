//! What a column is for: moves, saying which states are initial or accepting, or notes.

use super::layout::Table;
use crate::fa::Fallible;
use crate::fa::Notation;
use crate::fa::cells::names::Names;
use crate::fa::cells::row::Marks;
use crate::fa::format::read::draft::Draft;
use crate::fa::format::read::label::{self, looks_like_choice, looks_like_label};
use crate::fa::format::read::statements::{Subject, subject_in_words, subject_of_variable};
use crate::fa::pattern::Term;
use crate::fa::signs::{is_epsilon, is_no_move};

/// The label of a column of moves. A column of marks is put on the rows, and gives `None`, as one of
/// notes does. Each row has a cell for each label.
pub(super) fn label(
    draft: &mut Draft,
    table: &mut Table,
    names: &Names,
    column: usize,
) -> Fallible<Option<Term>> {
    let (text, span) = (table.labels[column].text.clone(), draft.span(table.labels[column].source));
    let cells = Vec::from_iter(table.rows.iter().map(|row| row.cells[column].text.as_str()));
    let count_moves = |cell: &&str| names.resolve_typed(cell).ok().map(|targets| targets.len());
    let counts = Vec::from_iter(cells.iter().map(count_moves));
    let is_label = looks_like_label(&text, &draft.settings.symbols);

    let in_words = subject_in_words(&text).filter(|_| !is_label);
    let subject = in_words.or_else(|| subject_of_variable(&text));
    let marks: Option<Vec<Marks>> = cells.iter().map(|cell| marks_in(cell, subject)).collect();
    let has_marks = table.rows.iter().any(|row| row.marks.accepting);
    match marks {
        Some(marks) if in_words.is_some() || counts.contains(&None) => {
            table
                .rows
                .iter_mut()
                .zip(marks)
                .for_each(|(row, marks)| row.marks = row.marks.or(marks));
            if is_label {
                let message =
                    format!("the column `{text}` is read as marking states, and not as a letter");
                draft.warn(&message, |warning| warning.at(span));
            }
            return Ok(None);
        }
        Some(_) if subject == Some(Subject::Accepting) && !has_marks => {
            let message =
                format!("the column `{text}` is read as a letter, since its cells name states");
            draft.warn(&message, |it| {
                it.at(span).help("head a column that marks states with `accepting`")
            });
        }
        _ => {}
    }
    let names_no_state = counts.iter().all(|count| *count <= Some(0));
    let is_words = text.is_empty() || text.contains(char::is_alphabetic) && text.len() > 3;
    if !is_label && is_words && names_no_state && table.labels.len() > 1 {
        let message = format!("the column `{text}` is ignored, since it names no state");
        draft.warn(&message, |warning| warning.at(span));
        return Ok(None);
    } else if text.is_empty() {
        let error = draft.error("a column of moves has no label").at(draft.span(table.header));
        let error = error.help("write each column's letter over it, and `ε` over the ε-moves");
        return Err(error.help("in a CSV file, put quotes around a cell that has several states"));
    }
    // `Є` is a letter of Ukrainian. It is one here too beside others of its script, or beside ε.
    let is_cyrillic =
        |text: &str| text.chars().count() == 1 && text.starts_with(|c| ('Ѐ'..='ӿ').contains(&c));
    let mut others = table.labels.iter().map(|it| it.text.as_str()).filter(|other| *other != text);
    if is_cyrillic(&text)
        && (table.labels.len() == 1 || others.any(|it| is_cyrillic(it) || is_epsilon(it)))
    {
        return draft.pattern_label(&text, Notation::Spec).map(Some);
    }
    // lexgen writes its own ε as `ε`, but a table may be typed as neatly as it writes one.
    let may_be_letter = draft.settings.alphabet.is_none() && table.is_written;
    if may_be_letter && is_cyrillic(&text) && is_epsilon(&text) {
        let message = format!("the label `{text}` is read as a letter, and not as ε");
        draft.warn(&message, |it| it.at(span).help("write `ε` for a move that reads nothing"));
        return draft.pattern_label(&text, Notation::Spec).map(Some);
    }
    // Between tabs, the quotes of `"a,b"` may be a spreadsheet's, or may make a string of it.
    let is_unquoted = table.labels[column].source == format!("\"{text}\"");
    let has_tabs = table.rows.iter().any(|row| row.source.contains('\t'));
    if is_unquoted
        && has_tabs
        && text.contains(',')
        && looks_like_choice(&text)
        && !text.contains(' ')
    {
        let message = format!("the label `\"{text}\"` is read as a choice, and not as a string");
        draft.warn(&message, |it| {
            it.at(span).help(r"write `a, b` for a choice, or `a\,b` for a string")
        });
    }
    label::read(draft, &text, span).map(Some)
}

/// What a cell says of its state: `yes` under a header that names `subject`, or `start` under any.
fn marks_in(cell: &str, subject: Option<Subject>) -> Option<Marks> {
    const YES: [&str; 11] = ["1", "yes", "y", "true", "x", "✓", "✔", "+", "*", "ja", "oui"];
    const NO: [&str; 7] = ["0", "no", "n", "false", "✗", "nein", "non"];
    let marks_for = |subject| match subject {
        Subject::Initial => Some(Marks { initial: true, accepting: false }),
        Subject::Accepting => Some(Marks { initial: false, accepting: true }),
        _ => None,
    };
    let lower = cell.to_lowercase();
    if is_no_move(cell) || subject.is_some() && NO.contains(&&*lower) {
        Some(Marks::default())
    } else if YES.contains(&&*lower) && subject.is_some() {
        marks_for(subject?)
    } else if let (marks, "") = Marks::before(cell) {
        Some(marks)
    } else {
        let mut words = cell
            .split([',', '/', '+', '&', ' '])
            .filter(|word| !matches!(*word, "" | "and" | "state"));
        words.try_fold(Marks::default(), |all, word| {
            Some(all.or(marks_for(subject_in_words(word)?)?))
        })
    }
}
