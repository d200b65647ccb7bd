//! `lexgen run`.

use std::borrow::Cow;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::PathBuf;

use lexgen_core::cli_support::{self, json_string, printable};
use lexgen_core::{Compiled, Match, Severity};

use crate::input;
use crate::outcome::{Answer, Failure, Outcome};
use crate::report::Reporter;
use crate::spec_args::{self, SpecArgs};

const EXAMPLES: &str = "\
Examples:
  lexgen run calc.flex input.txt
  echo '1 + 2' | lexgen run calc.flex --format jsonl
  lexgen run java.flex body.txt --state STRING --stay

Exit status: 0 if every character matched a rule, 1 if not, 2 for an error.";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Jsonl,
}

/// Print the matches in a file, with no compile step. Actions are not run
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
    /// Follow no action's change of state
    #[arg(long)]
    stay: bool,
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
        if input::is_dash(&self.input) && io::stdin().is_terminal() {
            reporter.status("Type the input, then end it with Ctrl-D (Ctrl-Z on Windows).");
        }
        let bytes = input::read(&self.input, self.max_input, "raise `--max-input`")?;
        if interpreter.reads_bytes() {
            // Each byte is shown as the character of the same number, which loses nothing.
            let text =
                |found: &Match| bytes[found.span.clone()].iter().map(|&b| b as char).collect();
            return self.print(&compiled, interpreter.scan_bytes(&bytes)?, text, reporter);
        }
        let utf8 = cli_support::to_utf8(&options, &bytes);
        let text = str::from_utf8(&utf8).map_err(|error| self.undecodable(&utf8, error))?;
        let matches = interpreter.scan(text);
        self.print(&compiled, matches, |found| text[found.span.clone()].into(), reporter)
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
        text_of: impl Fn(&Match) -> String,
        reporter: &Reporter,
    ) -> Outcome {
        let mut out = BufWriter::new(io::stdout().lock());
        let columns = Columns::of(compiled);
        let (mut unmatched, mut first_unmatched) = (0_usize, None);
        for found in matches {
            let line = match self.format {
                Format::Text => columns.line(&found, &text_of(&found)),
                Format::Jsonl => json_line(&found, &text_of(&found)),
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

fn json_line(found: &Match, text: &str) -> String {
    format!(
        r#"{{"rule":{},"state":{},"start":{},"end":{},"line":{},"column":{},"text":{}}}"#,
        found.rule.map_or("null".into(), |rule| rule.to_string()),
        json_string(found.state),
        found.span.start,
        found.span.end,
        found.line,
        found.column,
        json_string(text),
    )
}

/// The text format: place, state, rule, the rule's pattern, text.
struct Columns {
    patterns: Vec<String>,
    state_width: usize,
    pattern_width: usize,
}

impl Columns {
    const WIDEST_PATTERN: usize = 24;

    fn of(compiled: &Compiled) -> Self {
        let shorten = |pattern: &str| {
            let pattern = printable(&pattern.split_whitespace().collect::<Vec<_>>().join(" "));
            match pattern.chars().nth(Self::WIDEST_PATTERN) {
                Some(_) => format!("{pattern:.0$}...", Self::WIDEST_PATTERN - 3),
                None => pattern,
            }
        };
        let patterns: Vec<_> = cli_support::patterns(compiled).map(shorten).collect();
        let width = |text: &str| text.chars().count();
        Self {
            state_width: compiled.states().map(width).max().unwrap_or(0),
            pattern_width: patterns.iter().map(|pattern| width(pattern)).max().unwrap_or(0),
            patterns,
        }
    }

    fn line(&self, found: &Match, text: &str) -> String {
        let Self { state_width, pattern_width, .. } = *self;
        let (rule, pattern) = match found.rule {
            Some(rule) => (format!("rule {rule}"), self.patterns[rule - 1].as_str()),
            None => ("no rule".into(), ""),
        };
        let place = format!("{}:{}", found.line, found.column);
        let (state, text) = (found.state, json_string(text));
        format!("{place:<7} {state:<state_width$}  {rule:<8} {pattern:<pattern_width$}  {text}")
    }
}
