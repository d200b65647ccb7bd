//! `lexgen run`.

mod compile;
mod lines;

use std::borrow::Cow;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::PathBuf;

use lexgen_core::cli_support;
use lexgen_core::{Compiled, Match, Severity};

use crate::input;
use crate::outcome::{Answer, Failure, Outcome};
use crate::report::Reporter;
use crate::spec_args::{self, SpecArgs};
use compile::Program;
use lines::{Columns, Format, Input};

const EXAMPLES: &str = "\
Examples:
  lexgen run calc.flex input.txt
  echo '1 + 2' | lexgen run calc.flex --format jsonl
  lexgen run java.flex body.txt --state STRING --stay
  lexgen run --compile calc.flex input.txt

Exit status: 0 if every character matched a rule, 1 if not, 2 for an error.";

/// Print the matches in a file. Actions are run only with --compile
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Run {
    /// The spec, or - for standard input
    spec: PathBuf,
    /// The file to scan, or - for standard input
    #[arg(default_value = "-")]
    input: PathBuf,
    /// Columns for people, or one JSON object for each match
    #[arg(long, default_value = "text")]
    format: Format,
    /// The lexical state to start in [default: YYINITIAL]
    #[arg(long)]
    state: Option<String>,
    /// Follow nothing that an action does to the state or the match
    #[arg(long)]
    stay: bool,
    /// Build the scanner with rustc, run its actions, and print the tokens that they give
    #[arg(long, conflicts_with = "stay")]
    compile: bool,
    /// Refuse a larger input, since all of it is held in memory
    #[arg(long, value_name = "BYTES", default_value_t = 256 << 20)]
    max_input: usize,
    #[command(flatten)]
    reading: SpecArgs,
}

impl Run {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        if input::is_dash(&self.spec) && input::is_dash(&self.input) {
            return Err(Failure::usage("the spec and the input cannot both be standard input"));
        }
        let options = self.reading.options()?;
        let compiled = spec_args::load(&options, &self.spec, reporter)?;
        let mut interpreter = compiled.interpreter()?.stay(self.stay);
        if let Some(state) = &self.state {
            interpreter = interpreter.start_in(state)?;
        }
        let program =
            self.compile.then(|| Program::build(&compiled, self.state.as_deref())).transpose()?;
        if input::is_dash(&self.input) && io::stdin().is_terminal() {
            reporter.status("Type the input, then end it with Ctrl-D (Ctrl-Z on Windows).");
        }
        let bytes = input::read(&self.input, self.max_input, "raise `--max-input`")?;
        let is_text = !interpreter.reads_bytes();
        let bytes =
            if is_text { cli_support::to_utf8(&options, &bytes) } else { Cow::from(&bytes) };
        if is_text && let Err(error) = str::from_utf8(&bytes) {
            return Err(self.undecodable(&bytes, error));
        }
        let input = Input { bytes: &bytes, is_text };
        match program {
            Some(program) => program.run(input, &input::name(&self.input), self.format, reporter),
            None => self.print(&compiled, interpreter.scan_bytes(&bytes)?, input, reporter),
        }
    }

    #[expect(clippy::ptr_arg, reason = "an owned text was converted, which moves its offsets")]
    fn undecodable(&self, utf8: &Cow<[u8]>, error: std::str::Utf8Error) -> Failure {
        let (name, offset) = (input::name(&self.input), error.valid_up_to());
        let ends_line =
            |&at: &usize| utf8[at] == b'\n' || utf8[at] == b'\r' && utf8[at + 1] != b'\n';
        let line = 1 + (0..offset).filter(ends_line).count();
        let message = match utf8 {
            Cow::Borrowed(_) => format!("`{name}` has invalid UTF-8 at byte {offset}, line {line}"),
            Cow::Owned(_) => format!("`{name}` is not valid in its encoding at line {line}"),
        };
        let help = "name the encoding, as in `--encoding windows-1252`, or use `%input bytes`";
        Failure::new("encoding", &message, Some(help))
    }

    fn print<'s>(
        &self,
        compiled: &Compiled,
        matches: impl Iterator<Item = Match<'s>>,
        input: Input,
        reporter: &Reporter,
    ) -> Outcome {
        let mut out = BufWriter::new(io::stdout().lock());
        let columns = Columns::of(compiled);
        let (mut unmatched, mut first_unmatched) = (0_usize, None);
        for found in matches {
            let line = match self.format {
                Format::Text => columns.line(&found, input),
                Format::Jsonl => lines::json_line(&found, input),
            };
            writeln!(out, "{line}").map_err(Failure::stdout)?;
            if found.rule.is_none() {
                unmatched += 1;
                first_unmatched.get_or_insert((found.line, found.column));
            }
            if let Some(doubt) = found.doubt {
                out.flush().map_err(Failure::stdout)?;
                reporter.diagnostics(&[doubt]);
            }
        }
        out.flush().map_err(Failure::stdout)?;
        let Some((line, column)) = first_unmatched else { return Ok(Answer::Yes) };
        let mut message =
            format!("no rule matches at {}:{line}:{column}", input::name(&self.input));
        if unmatched > 1 {
            message += &format!(" (the first of {unmatched} unmatched characters)");
        }
        reporter.say(Severity::Error, "no-match", &message, None);
        Ok(Answer::No)
    }
}
