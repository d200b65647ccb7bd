//! `lexgen check`.

use std::path::PathBuf;

use crate::input;
use crate::outcome::{self, Answer, Outcome};
use crate::report::Reporter;
use crate::spec_args::{self, SpecArgs};

const EXAMPLES: &str = "\
Examples:
  lexgen check calc.flex
  lexgen check --deny-warnings --no-warn unmatched-input src/*.flex
  lexgen check --message-format json - < calc.flex";

/// Report a spec's errors and warnings. Its actions may be in any language
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Check {
    /// The specs, or - for standard input
    #[arg(required = true, value_name = "SPEC")]
    specs: Vec<PathBuf>,
    #[command(flatten)]
    reading: SpecArgs,
}

impl Check {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        let options = self.reading.options()?;
        outcome::for_each(&self.specs, reporter, |spec| {
            let sizes = spec_args::load(&options, spec, reporter)?.sizes();
            reporter.status(&format!(
                "{}: ok (rules: {}, minimal DFA states: {})",
                input::name(spec),
                sizes.rules,
                sizes.minimal_states
            ));
            Ok(Answer::Yes)
        })
    }
}
