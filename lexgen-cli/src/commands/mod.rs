//! The commands, one file each.

mod check;
mod completions;
mod diff;
mod explain;
mod generate;
mod import;
mod run;
mod show;

use clap::Subcommand;

use crate::outcome::Outcome;
use crate::report::Reporter;

/// A command with its arguments. The help of each is the comment on its type.
#[derive(Subcommand)]
pub enum Command {
    Generate(generate::Generate),
    Check(check::Check),
    Run(run::Run),
    Import(import::Import),
    Diff(diff::Diff),
    Show(show::Show),
    Explain(explain::Explain),
    Fa(crate::fa::Fa),
    Completions(completions::Completions),
}

impl Command {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        match self {
            Self::Generate(command) => command.run(reporter),
            Self::Check(command) => command.run(reporter),
            Self::Run(command) => command.run(reporter),
            Self::Import(command) => command.run(reporter),
            Self::Diff(command) => command.run(reporter),
            Self::Show(command) => command.run(reporter),
            Self::Explain(command) => command.run(reporter),
            Self::Fa(command) => command.run(reporter),
            Self::Completions(command) => command.run(),
        }
    }
}
