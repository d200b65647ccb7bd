//! `--dot` and `--dump`: every automaton of a spec at once.

use std::path::Path;

use lexgen_core::Compiled;
use lexgen_core::view::{Format, Show, Stage};

use crate::outcome::Failure;
use crate::output::{self, Output};
use crate::report::Reporter;

/// Each stage, with the extension of its DOT file.
const STAGES: [(Stage, &str); 3] =
    [(Stage::Nfa, "nfa.dot"), (Stage::Dfa, "dfa.dot"), (Stage::Minimal, "min.dot")];

/// How lexgen's DOT files start.
const MARK: &str = "digraph automaton {";

/// Prints the transition tables.
pub fn dump(compiled: &Compiled) -> Result<(), Failure> {
    STAGES.into_iter().try_for_each(|(stage, _)| {
        output::print(&(Show::new(stage).render(compiled, Format::Table)? + "\n"))
    })
}

/// Writes a DOT file for each stage, named after `scanner`.
pub fn draw(
    compiled: &Compiled,
    scanner: &Path,
    force: bool,
    reporter: &Reporter,
) -> Result<(), Failure> {
    for (stage, extension) in STAGES {
        let path = scanner.with_extension(extension);
        let dot = Show::new(stage).render(compiled, Format::Dot)?;
        Output::to(&path).sparing(compiled.files()).replacing_only(MARK, force).write(&dot)?;
        reporter.status(&format!("wrote {}", path.display()));
    }
    Ok(())
}
