//! `lexgen diff`.

use std::path::{Path, PathBuf};

use lexgen_core::cli_support::printable;
use lexgen_core::diff::{Difference, Token};
use lexgen_core::{Compiled, Severity};

use crate::outcome::{Answer, Failure, Outcome};
use crate::report::Reporter;
use crate::spec_args::{self, SpecArgs};
use crate::{input, output};

const EXAMPLES: &str = "\
Examples:
  lexgen diff old.flex new.flex
  git show HEAD:src/calc.flex | lexgen diff - src/calc.flex

Rules are paired by their actions, and states by name.
Exit status: 0 if the specs split all input alike, 1 if not, 2 for an error.";

/// An action is cut after this many characters.
const WIDEST_ACTION: usize = 100;

/// Prove that two specs split all input alike, or show a shortest input on which they don't
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Diff {
    /// The spec as it was, or - for standard input
    old: PathBuf,
    /// The spec as it is, or - for standard input
    new: PathBuf,
    #[command(flatten)]
    reading: SpecArgs,
}

impl Diff {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        if input::is_dash(&self.old) && input::is_dash(&self.new) {
            return Err(Failure::usage("the two specs cannot both be standard input"));
        }
        let options = self.reading.options()?;
        let old = spec_args::load(&options, &self.old, reporter)?;
        let new = spec_args::load(&options, &self.new, reporter)?;
        note_unpaired_states(&old, &self.old, &new, reporter);
        note_unpaired_states(&new, &self.new, &old, reporter);
        let Some(difference) = reporter.while_doing("Comparing", || old.diff(&new))? else {
            output::print("The specs split all input alike.\n")?;
            return Ok(Answer::Yes);
        };
        let example = &difference.example;
        let mut text = format!("The specs differ on {}", difference.quote(0..example.input.len()));
        if old.states().next() != Some(&example.state) {
            text += &format!(" in state {}", example.state);
        }
        text += if difference.inside_line { ", inside a line.\n" } else { ".\n" };
        text += &stream(&self.old, &difference.old, &difference);
        text += &stream(&self.new, &difference.new, &difference);
        output::print(&text)?;
        Ok(Answer::No)
    }
}

fn note_unpaired_states(spec: &Compiled, path: &Path, other: &Compiled, reporter: &Reporter) {
    let paired: std::collections::HashSet<&str> = other.states().collect();
    for state in spec.states().filter(|state| !paired.contains(state)) {
        let message =
            format!("only `{}` has state `{state}`, so it is not compared", input::name(path));
        reporter.say(Severity::Note, "unpaired-state", &message, None);
    }
}

fn stream(path: &Path, tokens: &[Token], difference: &Difference) -> String {
    let text = |token: &Token| match token.span.start == difference.example.input.len() {
        true => "<<EOF>>".to_owned(),
        false => difference.quote(token.span.clone()),
    };
    let width = tokens.iter().map(|token| text(token).chars().count()).max().unwrap_or(0);
    let line = |token: &Token| {
        let rule = token.rule.map_or("no rule".into(), |rule| format!("rule {rule}"));
        let action = printable(&token.action.split_whitespace().collect::<Vec<_>>().join(" "));
        let more = if action.chars().count() > WIDEST_ACTION { "..." } else { "" };
        let line = format!("  {:<width$}  {rule:<8} {action:.WIDEST_ACTION$}{more}", text(token));
        format!("{}\n", line.trim_end())
    };
    let lines = if tokens.is_empty() {
        "  no tokens\n".into()
    } else {
        tokens.iter().map(line).collect::<String>()
    };
    format!("\n{}:\n{lines}", printable(&input::name(path)))
}
