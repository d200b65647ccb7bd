//! `lexgen show`.

use std::path::PathBuf;

use clap::ValueEnum;
use lexgen_core::view;

use crate::outcome::{Answer, Outcome};
use crate::output::Output;
use crate::report::Reporter;
use crate::subject::Subject;

const EXAMPLES: &str = "\
Examples:
  lexgen show calc.flex
  lexgen show calc.flex --stage nfa --rule 3 -o rule3.svg
  lexgen show calc.flex --state STRING --format dot | dot -Tpdf > string.pdf
  lexgen show -e '(a|b)*abb' --stage dfa";

#[derive(Clone, Copy, ValueEnum)]
enum Stage {
    Nfa,
    Dfa,
    Min,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Table,
    Dot,
    Svg,
    Json,
}

/// Print or draw one of a spec's automata
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Show {
    /// Which automaton
    #[arg(long, default_value = "min")]
    stage: Stage,
    /// How to write it; svg holds 400 states [default: the output file's extension, or table]
    #[arg(long)]
    format: Option<Format>,
    /// Keep only what these lexical states reach
    #[arg(long = "state", value_name = "NAME", value_delimiter = ',')]
    states: Vec<String>,
    /// Build the automaton from only these rules, counted from 1
    #[arg(long = "rule", value_name = "N", value_delimiter = ',')]
    rules: Vec<usize>,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,
    #[command(flatten)]
    subject: Subject,
}

impl Show {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        let compiled = self.subject.load(reporter)?;
        let show = view::Show::new(match self.stage {
            Stage::Nfa => view::Stage::Nfa,
            Stage::Dfa => view::Stage::Dfa,
            Stage::Min => view::Stage::Minimal,
        });
        let show = self.states.iter().fold(show, |show, name| show.state(name));
        let show = self.rules.iter().fold(show, |show, &number| show.rule(number));
        let by_extension = || Format::from_str(self.output.extension()?.to_str()?, true).ok();
        let format = match self.format.or_else(by_extension) {
            Some(Format::Table) | None => view::Format::Table,
            Some(Format::Dot) => view::Format::Dot,
            Some(Format::Svg) => view::Format::Svg,
            Some(Format::Json) => view::Format::Json,
        };
        let text = show.render(&compiled, format)?;
        Output::to(&self.output).sparing(compiled.files()).write(&text)?;
        Ok(Answer::Yes)
    }
}
