//! `lexgen explain`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use lexgen_core::{cli_support, view};

use crate::fa::{self, NotationFlags};
use crate::input;
use crate::outcome::{Answer, Failure, Outcome};
use crate::output::Output;
use crate::report::Reporter;
use crate::subject::Subject;

const EXAMPLES: &str = "\
Examples:
  lexgen explain calc.flex -o calc.html
  lexgen explain -e '(a|b)*abb' --input abbab -o abb.html
  lexgen explain --textbook -e '(a+b)*abb' -o abb.html
  lexgen explain @answer.jff -o answer.html

With @FILE, --textbook, --alphabet or --symbols, the page runs one word through an automaton.";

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
    #[command(flatten)]
    notation: NotationFlags,
}

impl Explain {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        // A spec's own name may start with `@`.
        let named =
            self.subject.spec.as_deref().filter(|path| !path.exists() && !input::is_dash(path));
        let automaton = named.and_then(|path| path.to_str()?.strip_prefix('@')).map(Path::new);
        if automaton.is_some() || self.notation.are_given() {
            let pattern = self.subject.pattern.as_deref().or_else(|| named?.to_str());
            let page = self.word_page(automaton, pattern, reporter)?;
            Output::to(&self.output).sparing(automaton).write(&page)?;
        } else {
            let compiled = self.subject.load(reporter)?;
            let text = self.input.unwrap_or_default().into_encoded_bytes();
            let page = reporter.while_doing("Drawing", || view::explain(&compiled, &text))?;
            Output::to(&self.output).sparing(compiled.files()).write(&page)?;
        }
        if !input::is_dash(&self.output) {
            reporter.status(&format!("wrote {}", self.output.display()));
        }
        Ok(Answer::Yes)
    }

    /// The page for the automaton in `file`, or else for `pattern`.
    fn word_page(
        &self,
        file: Option<&Path>,
        pattern: Option<&str>,
        reporter: &Reporter,
    ) -> Result<String, Failure> {
        let limits = self.subject.reading.limits.iter();
        let mut toolkit = limits
            .fold(self.notation.toolkit()?, |toolkit, &(limit, value)| toolkit.limit(limit, value));
        let (language, title) = match (file, pattern) {
            (Some(path), _) => {
                (fa::load(&toolkit, path)?, input::name(path.file_name().map_or(path, Path::new)))
            }
            (None, Some(pattern)) => (toolkit.pattern(pattern)?, pattern.into()),
            (None, None) => {
                return Err(Failure::usage(
                    "`--textbook`, `--alphabet` and `--symbols` are for `-e PATTERN` or `@FILE`, and not for a spec",
                ));
            }
        };
        reporter.diagnostics(language.warnings());
        let word = self.input.as_deref().unwrap_or_default().to_string_lossy();
        let page = reporter.while_doing("Drawing", || {
            cli_support::explain_language(&mut toolkit, &language, &title, &word)
        })?;
        reporter.diagnostics(&toolkit.take_notes());
        Ok(page)
    }
}
