//! What `show` and `explain` look at: a spec, or one pattern.

use std::path::PathBuf;

use lexgen_core::Compiled;

use crate::outcome::Failure;
use crate::report::Reporter;
use crate::spec_args::SpecArgs;

#[derive(clap::Args)]
pub struct Subject {
    /// The spec, or - for standard input
    #[arg(required_unless_present = "pattern", conflicts_with = "pattern")]
    pub spec: Option<PathBuf>,
    /// One pattern in the spec's syntax, in place of a spec
    #[arg(short = 'e', long, allow_hyphen_values = true)]
    pub pattern: Option<String>,
    #[command(flatten)]
    pub reading: SpecArgs,
}

impl Subject {
    /// Builds the automata, and reports any warnings.
    pub fn load(&self, reporter: &Reporter) -> Result<Compiled, Failure> {
        if let Some(spec) = &self.spec {
            return self.reading.load(spec, reporter);
        }
        let compiled =
            self.reading.options()?.load_pattern(self.pattern.as_deref().unwrap_or(""))?;
        reporter.diagnostics(compiled.warnings());
        Ok(compiled)
    }
}
