//! The library's one error type.

use std::fmt;
use std::sync::Arc;

use crate::base::diagnostic::{Diagnostic, Sources};

/// Why a spec did not become a scanner: one or more errors, with the warnings found beside them.
///
/// `Debug` prints what `Display` does, so that `main` can return it.
#[derive(Clone)]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
}

impl Error {
    pub(crate) fn new(diagnostics: Vec<Diagnostic>, sources: &Arc<Sources>) -> Self {
        Self { diagnostics: diagnostics.into_iter().map(|d| d.with_sources(sources)).collect() }
    }

    /// Everything that was found, in the order of the spec.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { diagnostics: vec![diagnostic] }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts: Vec<String> = self.diagnostics.iter().map(Diagnostic::to_string).collect();
        f.write_str(&texts.join("\n\n"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "lexgen failed\n\n{self}")
    }
}

impl std::error::Error for Error {}
