//! One run of `lexgen fa`: operands in, and the working and the answer out.

use std::io::{self, Write};
use std::path::Path;

use lexgen_core::Severity;
use lexgen_core::fa::{Format, Language, Target, Toolkit};

use super::flags::{Flags, OutputFlags};
use crate::outcome::{Failure, Outcome};
use crate::report::Reporter;
use crate::{input, output};

/// What a verb has to say.
pub struct Reply {
    text: String,
    yes: bool,
    /// Whether other programs read the text, so that the working must stay out of it.
    is_file: bool,
}

impl Reply {
    pub fn lines(yes: bool, lines: impl IntoIterator<Item = String>) -> Self {
        Self { text: lines.into_iter().map(|line| line + "\n").collect(), yes, is_file: false }
    }
}

pub struct Session<'a> {
    pub toolkit: Toolkit,
    flags: &'a Flags,
    reporter: &'a Reporter,
    has_read_stdin: bool,
}

impl<'a> Session<'a> {
    pub fn new(
        flags: &'a Flags,
        output: Option<&OutputFlags>,
        reporter: &'a Reporter,
    ) -> Result<Self, Failure> {
        Ok(Self { toolkit: flags.toolkit(output)?, flags, reporter, has_read_stdin: false })
    }

    /// Reads a pattern or an `@FILE`, and reports its warnings.
    pub fn operand(&mut self, text: &str) -> Result<Language, Failure> {
        let language = match text.strip_prefix('@').map(Path::new) {
            Some(path) if input::is_dash(path) => {
                if std::mem::replace(&mut self.has_read_stdin, true) {
                    return Err(Failure::usage("only one operand can come from standard input"));
                }
                self.toolkit.load_reader(&input::name(path), io::stdin())
            }
            Some(path) => self.toolkit.load(path),
            None => {
                if text.contains('.') && Path::new(text).is_file() {
                    let message = format!("`{text}` is read as a pattern, though it names a file");
                    let help = format!("write `@{text}` for the automaton in it");
                    self.reporter.say(Severity::Warning, "usage", &message, Some(&help));
                }
                self.toolkit.pattern(text)
            }
        }?;
        self.reporter.diagnostics(language.warnings());
        Ok(language)
    }

    /// The word that an argument stands for.
    pub fn word<'w>(&self, text: &'w str) -> &'w str {
        if self.flags.textbook && matches!(text, "ε" | "λ") { "" } else { text }
    }

    pub fn converted(
        &mut self,
        language: &Language,
        output: &OutputFlags,
    ) -> Result<Reply, Failure> {
        let result = self.toolkit.convert(language, output.to)?;
        if output.to == Target::Pattern {
            return Ok(Reply::lines(true, [self.toolkit.write_pattern(&result)?]));
        }
        let format = output.format.unwrap_or(Format::Table);
        let text = self.toolkit.write(&result, format)?;
        Ok(Reply { text, yes: true, is_file: format != Format::Table })
    }

    pub fn finish(mut self, reply: Reply) -> Outcome {
        for method in self.flags.via.iter().filter(|method| !self.toolkit.has_done(method.job())) {
            let message =
                format!("`--via {}` is not used: its job is not on the way", method.name());
            self.reporter.say(Severity::Warning, "usage", &message, None);
        }
        let mut steps = self.toolkit.take_steps();
        if reply.is_file {
            // There is nowhere to report that standard error has failed.
            _ = io::stderr().write_all(std::mem::take(&mut steps).as_bytes());
        } else if !steps.is_empty() {
            steps.push('\n');
        }
        match output::print(&(steps + &reply.text)) {
            // The status is the answer, whether or not anybody reads the reason.
            Ok(()) | Err(Failure::ClosedPipe) => Ok(reply.yes.into()),
            Err(failure) => Err(failure),
        }
    }
}
