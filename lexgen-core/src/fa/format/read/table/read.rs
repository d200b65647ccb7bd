//! Reads a table as people type it.

use super::{header, place};
use crate::fa::cells::names::{self, Names, Unresolved};
use crate::fa::cells::row::Row;
use crate::fa::format::read::draft::Draft;
use crate::fa::pattern::Term;
use crate::fa::signs::is_epsilon;
use crate::fa::{Fallible, Language};

const SHAPE: &str =
    "a table has a line of letters, and then a row for each state: `-> q0  q0,q1  -`";

pub(in crate::fa::format) fn read(mut draft: Draft, text: &str) -> Fallible<Language> {
    let lines = Vec::from_iter(text.lines().filter(|line| !is_decoration(line)));
    if lines.len() < 2 {
        return Err(draft.error("this is not JFLAP's XML, JSON or a transition table").help(SHAPE));
    }
    let rows = Vec::from_iter(lines.iter().map(|line| Row::of(line)));
    let (above, labels) = header::find(&lines, &rows);
    let rows = &rows[above + 1..];

    let mut columns: Vec<Term> = Vec::new();
    let mut seen = std::collections::HashSet::new();
    for &label in &labels {
        let term = if is_epsilon(label) { Ok(Term::epsilon()) } else { draft.label(label) };
        let term = term.map_err(|error| error.at(place(text, label)))?;
        if !seen.insert(term.clone()) {
            return Err(draft
                .error(format!("there are two columns for `{label}`"))
                .at(place(text, label)));
        }
        columns.push(term);
    }

    let mut names = Names::default();
    for row in rows {
        let name = names::name(row.name);
        let state = draft.add_state(&name);
        (draft.state(state).initial, draft.state(state).accepting) = (row.initial, row.accepting);
        if !names.add(&name, state) {
            return Err(draft
                .error(format!("there are two rows for `{name}`"))
                .at(place(text, row.name)));
        }
    }

    for (from, row) in rows.iter().enumerate() {
        let cells = row.cells_for(labels.len()).ok_or_else(|| {
            let (name, cells, wanted) = (row.name, row.cells.len(), labels.len());
            let help = if cells < wanted {
                "write `-` in each cell that has no move"
            } else {
                "join the states in one cell with commas"
            };
            let message =
                format!("row `{name}` does not fit the header (cells: {cells}, columns: {wanted})");
            let error = draft.error(message).at(place(text, row.text.trim_end()));
            error.label(place(text, lines[above].trim()), "the header").help(help)
        })?;
        for ((cell, label), term) in cells.into_iter().zip(&labels).zip(&columns) {
            let targets = names.resolve(cell).map_err(|doubt| {
                let subject = format!("the cell `{cell}` in row `{}`, column `{label}`,", row.name);
                let error = match doubt {
                    Unresolved::Unknown(name) => draft
                        .error(format!("{subject} names `{name}`, which has no row"))
                        .suggest(&name, names.all()),
                    Unresolved::Ambiguous => draft
                        .error(format!(
                            "{subject} is ambiguous: it names one state, and lists others"
                        ))
                        .help("put each name that is meant in double quotes"),
                };
                error.at(place(text, cell))
            })?;
            targets.into_iter().for_each(|to| draft.add_edge(from, term.clone(), to));
        }
    }
    draft.finish("put `->` before the name of the initial state")
}

/// A blank line, a rule such as `---+---`, a comment, or the fence around a block of Markdown.
fn is_decoration(line: &str) -> bool {
    let line = line.trim();
    let is_stroke = |c: char| "-=_+|:".contains(c) || ('─'..='╿').contains(&c) || c.is_whitespace();
    let is_rule = line.chars().all(is_stroke)
        && ["--", "==", "__", "──", "══"].iter().any(|it| line.contains(it));
    // `# a` may be a header, with `#` as a letter.
    let is_comment = line.starts_with("//")
        || line.starts_with('#')
            && line.split_whitespace().any(|word| word.chars().count() > 1 && !is_epsilon(word));
    line.is_empty() || is_rule || is_comment || line.starts_with("```")
}
