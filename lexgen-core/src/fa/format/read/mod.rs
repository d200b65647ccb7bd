//! Reading an automaton from a file, whatever its format.

mod draft;
mod jflap;
mod json;
mod table;

use std::sync::Arc;

use crate::base::diagnostic::Sources;
use crate::base::text::Encoding;
use crate::fa::context::Settings;
use crate::fa::{Fallible, Language};
use crate::{Diagnostic, Error};
use draft::Draft;

/// The format is told from the text. The name only settles what to call a broken file.
pub(crate) fn read(name: &str, bytes: &[u8], settings: &Settings) -> Result<Language, Error> {
    let mut sources = Sources::default();
    let (text, doubt) = decode(name, bytes)?;
    sources.add(name.into(), None, Arc::clone(&text));
    let sources = Arc::new(sources);

    let draft = Draft::new(name, settings);
    // JSON under a comment or in a fence is best refused as JSON.
    let is_preamble = |line: &&str| line.starts_with("//") || line.starts_with("```");
    let preamble: usize = text.split_inclusive('\n').take_while(is_preamble).map(str::len).sum();
    let mut start = text[preamble..].trim_start().chars();
    let language = match (start.next(), start.as_str()) {
        (None, _) => Err(draft.error("it is empty")),
        (Some('<'), rest) if rest.starts_with(|c: char| c.is_alphabetic() || "?!".contains(c)) => {
            jflap::read(draft, &text)
        }
        (Some('{'), rest) if rest.trim_start().starts_with(['"', '}']) => json::read(draft, &text),
        (Some('{' | '['), _) if name.ends_with(".json") => json::read(draft, &text),
        _ => table::read(draft, &text),
    };
    let mut language = language.map_err(|error| Error::new(vec![error], &sources))?;
    for warning in language.warnings.iter_mut().filter(|it| it.0.sources.is_none()) {
        warning.0.sources = Some(Arc::clone(&sources));
    }
    language.warnings.extend(doubt);
    Ok(language)
}

/// UTF-8 or UTF-16, and failing those Latin-1, with a warning.
fn decode(name: &str, bytes: &[u8]) -> Fallible<(Arc<str>, Option<Diagnostic>)> {
    let mut decoded = Encoding::Utf8.decode(bytes);
    let mut doubt = None;
    if !decoded.undecoded.is_empty() {
        decoded = Encoding::Utf8
            .decode(String::from_iter(bytes.iter().map(|&b| char::from(b))).as_bytes());
        let message = format!("`{name}` is not UTF-8, so it is read as Latin-1");
        doubt = Some(Diagnostic::warning("encoding", message));
    }
    if decoded.text.contains('\0') {
        let message = format!("`{name}` is not text, so it holds no automaton that can be read");
        return Err(Diagnostic::error("automaton-file", message).help("save it as UTF-8"));
    }
    // DOS ends a text with this.
    Ok((decoded.text.trim_end_matches('\x1a').into(), doubt))
}
