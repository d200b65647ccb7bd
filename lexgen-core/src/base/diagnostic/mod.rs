//! Findings about a spec, with the places they point at.

mod names;
mod render;
mod source;
mod suggest;

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

pub(crate) use super::terminal::printable;
pub(crate) use names::{SILENCEABLE, WarningFilter};
pub(crate) use source::{Sources, Span};
pub(crate) use suggest::nearest;

/// No more findings of one name are shown.
const MAX_FINDINGS: usize = 100;

/// A search may stop at this many of one name: one more than is shown, so that the cut is told.
pub(crate) const ENOUGH_FINDINGS: usize = MAX_FINDINGS + 1;

/// Keeps the first [`MAX_FINDINGS`] of each name, and says so on the last that it keeps.
pub(crate) fn abridge(found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut kept: Vec<Diagnostic> = Vec::new();
    let mut tallies = HashMap::new();
    for diagnostic in found {
        let (count, last) = tallies.entry(diagnostic.0.name).or_insert((0, 0));
        *count += 1;
        if *count <= MAX_FINDINGS {
            *last = kept.len();
            kept.push(diagnostic);
        } else if *count == ENOUGH_FINDINGS {
            kept[*last].0.notes.push(format!("there are more; only {MAX_FINDINGS} are shown"));
        }
    }
    kept
}

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// Nothing is wrong, but something is not as it is in JFlex.
    Note,
    /// The spec builds, but probably not into what was meant.
    Warning,
    /// The spec does not build.
    Error,
}

/// Where a [`Diagnostic`] points.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The file's name, as it was given.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1, in characters.
    pub column: usize,
}

/// An input that shows what a [`Diagnostic`] claims.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// The lexical state to scan it in.
    pub state: String,
    /// The input: UTF-8, unless the scanner reads bytes.
    pub input: Vec<u8>,
}

/// One finding about a spec. `Display` renders it as rustc would.
#[derive(Clone, Debug)]
pub struct Diagnostic(pub(crate) Box<Finding>);

#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub severity: Severity,
    pub name: &'static str,
    pub message: String,
    /// The first is the primary place.
    pub labels: Vec<(Span, String)>,
    pub notes: Vec<String>,
    pub helps: Vec<String>,
    pub example: Option<Example>,
    /// Set as the diagnostic leaves the library.
    pub sources: Option<Arc<Sources>>,
}

impl Diagnostic {
    pub(crate) fn new(severity: Severity, name: &'static str, message: impl Into<String>) -> Self {
        Self(Box::new(Finding {
            severity,
            name,
            message: message.into(),
            labels: Vec::new(),
            notes: Vec::new(),
            helps: Vec::new(),
            example: None,
            sources: None,
        }))
    }

    pub(crate) fn error(name: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Error, name, message)
    }

    pub(crate) fn warning(name: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, name, message)
    }

    pub(crate) fn at(self, span: Span) -> Self {
        self.label(span, "")
    }

    pub(crate) fn label(mut self, span: Span, text: impl Into<String>) -> Self {
        self.0.labels.push((span, text.into()));
        self
    }

    pub(crate) fn note(mut self, text: impl Into<String>) -> Self {
        self.0.notes.push(text.into());
        self
    }

    pub(crate) fn help(mut self, text: impl Into<String>) -> Self {
        self.0.helps.push(text.into());
        self
    }

    /// The first example is the one that is kept.
    pub(crate) fn example_input(mut self, example: Example) -> Self {
        self.0.example.get_or_insert(example);
        self
    }

    /// Offers the candidate nearest to `wrong`, if one is near.
    pub(crate) fn suggest<'a>(self, wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        match nearest(wrong, known) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    pub(crate) fn with_sources(mut self, sources: &Arc<Sources>) -> Self {
        self.0.sources = Some(Arc::clone(sources));
        self
    }

    pub(crate) fn span(&self) -> Option<Span> {
        self.0.labels.first().map(|(span, _)| *span)
    }

    pub(crate) fn is_error(&self) -> bool {
        self.0.severity == Severity::Error
    }

    /// How serious it is.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// Its stable name, such as `never-match`.
    pub fn name(&self) -> &str {
        self.0.name
    }

    /// Its first line, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The main place that it points at.
    pub fn location(&self) -> Option<Location> {
        let span = self.span()?;
        let file = self.0.sources.as_ref()?.files.get(span.file)?;
        Some(Location {
            file: file.name.clone(),
            line: file.line(span.start),
            column: file.column(span.start),
        })
    }

    /// An input that shows the finding.
    pub fn example(&self) -> Option<&Example> {
        self.0.example.as_ref()
    }

    /// The text that `Display` gives, with terminal colours.
    pub fn to_colored(&self) -> String {
        render::text(&self.0, true)
    }

    /// One line of JSON, for editors.
    pub fn to_json(&self) -> String {
        render::json(&self.0)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&render::text(&self.0, false))
    }
}
