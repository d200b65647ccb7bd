//! How a command ends, which decides the exit status.

use std::io;
use std::path::Path;

use lexgen_core::{Diagnostic, Severity, cli_support};

/// What every command returns.
pub type Outcome = Result<Answer, Failure>;

/// The end of a command that did its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Answer {
    /// Status 0: success, or yes.
    Yes,
    /// Status 1: unmatched input, stale output, not equivalent, word rejected.
    No,
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// The end of a command that could not do its work.
#[derive(Debug)]
pub enum Failure {
    /// Status 2, after these are reported.
    Errors(Vec<Diagnostic>),
    /// Nobody reads the output any more: a quiet end.
    ClosedPipe,
}

impl Failure {
    /// An error with a stable `name`, such as `usage`.
    pub fn new(name: &'static str, message: &str, help: Option<&str>) -> Self {
        Self::Errors(vec![cli_support::diagnostic(Severity::Error, name, message, help)])
    }

    /// A request that makes no sense.
    pub fn usage(message: &str) -> Self {
        Self::new("usage", message, None)
    }

    /// "cannot `verb` `path`", and why.
    pub fn io(verb: &str, path: &Path, error: &io::Error) -> Self {
        Self::of_io(&format!("{verb} `{}`", path.display()), error)
    }

    /// A failed write to standard output.
    pub fn stdout(error: io::Error) -> Self {
        Self::of_io("write to standard output", &error)
    }

    fn of_io(attempt: &str, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new("io", &format!("cannot {attempt}: {error}"), None),
        }
    }
}

impl From<lexgen_core::Error> for Failure {
    fn from(error: lexgen_core::Error) -> Self {
        Self::Errors(error.diagnostics().to_vec())
    }
}

/// Does `work` for every item, past any that fails, and gives the worst outcome.
pub fn for_each<T>(
    items: impl IntoIterator<Item = T>,
    reporter: &crate::Reporter,
    mut work: impl FnMut(T) -> Outcome,
) -> Outcome {
    let mut worst = Ok(Answer::Yes);
    for item in items {
        match work(item) {
            Ok(answer) => worst = worst.map(|so_far| so_far.max(answer)),
            Err(Failure::Errors(diagnostics)) => {
                reporter.diagnostics(&diagnostics);
                worst = Err(Failure::Errors(Vec::new()));
            }
            Err(Failure::ClosedPipe) => return worst.and(Err(Failure::ClosedPipe)),
        }
    }
    worst
}
