//! Reading an automaton from a file, whatever its format.
//!
//! Each format has a reader that fills in a [`Draft`]. Where a file can mean two things, the reader
//! takes the likelier and leaves a warning that names the place.

mod decode;
mod dot;
mod draft;
mod equations;
mod jflap;
mod json;
mod label;
mod markup;
mod moves;
mod statements;
mod table;

use std::sync::Arc;

use crate::Error;
use crate::base::diagnostic::Sources;
use crate::fa::settings::Settings;
use crate::fa::{Fallible, Language};
use draft::Draft;

pub(crate) fn read(name: &str, bytes: &[u8], settings: &Settings) -> Result<Language, Error> {
    let mut sources = Sources::default();
    let (text, doubt) = decode::text(name, bytes)?;
    sources.add(name.into(), None, Arc::clone(&text));
    let sources = Arc::new(sources);

    let mut language = by_format(Draft::new(name, &text, settings)).map_err(|error| {
        let error = doubt.iter().fold(error, |error, doubt| error.note(doubt.message()));
        Error::new(vec![error], &sources)
    })?;
    for warning in language.warnings.iter_mut().filter(|it| it.0.sources.is_none()) {
        warning.0.sources = Some(Arc::clone(&sources));
    }
    language.warnings.extend(doubt);
    Ok(language)
}

/// The format is told from the text. The file's name only settles what to call a broken file.
fn by_format(draft: Draft) -> Fallible<Language> {
    let body = markup::without_fence(draft.text);
    let mut start = body.trim_start().chars();
    match (start.next(), start.as_str()) {
        (None, _) => Err(draft.error("it is empty")),
        (Some('<'), rest) if rest.starts_with(|c: char| c.is_alphabetic() || "?!".contains(c)) => {
            jflap::read(draft, body)
        }
        (Some('{'), rest) if rest.trim_start().starts_with(['"', '\'', '“', '}']) => {
            json::read(draft, body)
        }
        (Some('{' | '['), _) if draft.file.to_lowercase().ends_with(".json") => {
            json::read(draft, body)
        }
        _ if dot::is_graph(body) => dot::read(draft, body),
        _ if is_tikz(body) => {
            let error = draft.error("this is a TikZ picture, which cannot be read as an automaton");
            typed(draft).map_err(|_| error.help("type the automaton as a table"))
        }
        _ => typed(draft),
    }
}

/// Whether `text` has a picture for LaTeX, and no table whose faults would be worth telling.
fn is_tikz(text: &str) -> bool {
    let has = |environment| text.contains(&format!("\\begin{{{environment}}}"));
    has("tikzpicture") && !has("tabular") && !has("array")
}

/// Lines that somebody typed: equations, moves or a table, with statements such as `F = {q2}`.
fn typed(draft: Draft) -> Fallible<Language> {
    if let Some(written) = table::as_written(draft.text) {
        return table::automaton(draft, &[], written);
    }
    let mut lines = table::lines(draft.text);
    lines.retain(|line| !markup::is_decoration(line));
    // A row that starts with `s=0`, or a title such as `From, symbol, to`, looks like something else.
    let spare = Draft::new(draft.file, draft.text, draft.settings);
    by_lines(draft, &lines).or_else(|error| table::read_plainly(spare, &lines).ok_or(error))
}

fn by_lines(draft: Draft, lines: &[&str]) -> Fallible<Language> {
    if equations::are_equations(lines) {
        return equations::read(draft, lines);
    }
    let (statements, lines) = statements::take(draft.text, lines);
    if moves::are_moves(&lines, !statements.is_empty()) {
        moves::read(draft, &statements, &lines)
    } else {
        table::read(draft, &statements, &lines)
    }
}
