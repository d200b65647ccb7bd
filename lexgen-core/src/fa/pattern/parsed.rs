//! What reading a pattern gives, in either notation.

use std::sync::Arc;

use super::term::Term;
use crate::base::charset::CharSet;
use crate::base::diagnostic::Sources;
use crate::base::limits::Limits;
use crate::fa::letters;
use crate::{Diagnostic, Error};

pub(crate) struct ParsedPattern {
    pub term: Term,
    pub mentioned: CharSet,
    pub warnings: Vec<Diagnostic>,
}

impl ParsedPattern {
    pub fn plain(term: Term) -> Self {
        Self { mentioned: letters::mentioned(term.sets()), term, warnings: Vec::new() }
    }

    /// Runs `parser`, which gets `text` as source 0 and a list for its errors and warnings.
    pub(super) fn by(
        name: &str,
        text: &str,
        limits: &Limits,
        parser: impl FnOnce(&mut Sources, &mut Vec<Diagnostic>) -> Option<Self>,
    ) -> Result<Self, Error> {
        let (mut sources, mut found) = (Sources::default(), Vec::new());
        sources.add(name.into(), None, text.into());
        let parsed = parser(&mut sources, &mut found);
        found.extend(parsed.as_ref().and_then(|it| it.term.check(limits, "this pattern").err()));
        let sources = Arc::new(sources);
        match parsed {
            Some(parsed) if !found.iter().any(Diagnostic::is_error) => {
                let warnings = found.into_iter().map(|it| it.with_sources(&sources)).collect();
                Ok(Self { warnings, ..parsed })
            }
            _ => Err(Error::new(found, &sources)),
        }
    }
}
