//! `lexgen explain`.

use std::ffi::OsString;
use std::path::PathBuf;

use lexgen_core::view;

use crate::input;
use crate::outcome::{Answer, Outcome};
use crate::output::Output;
use crate::report::Reporter;
use crate::subject::Subject;

const EXAMPLES: &str = "\
Examples:
  lexgen explain calc.flex -o calc.html
  lexgen explain -e '(a|b)*abb' --input abbab -o abb.html";

/// Write a web page that shows every stage and steps through a scan
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Explain {
    /// The text that the page scans at first
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    input: Option<OsString>,
    /// The HTML file to write, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    subject: Subject,
}

impl Explain {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        let compiled = self.subject.load(reporter)?;
        let text = self.input.unwrap_or_default().into_encoded_bytes();
        let page = reporter.while_doing("Drawing", || view::explain(&compiled, &text))?;
        Output::to(&self.output).sparing(compiled.files()).write(&page)?;
        if !input::is_dash(&self.output) {
            reporter.status(&format!("wrote {}", self.output.display()));
        }
        Ok(Answer::Yes)
    }
}
