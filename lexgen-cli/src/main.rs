//! The `lexgen` command: arguments, files and rendering around `lexgen-core`.

mod commands;
mod fa;
mod input;
mod jflex_flags;
mod outcome;
mod output;
mod progress;
mod report;
mod spec_args;
mod subject;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use commands::Command;
use outcome::{Answer, Failure};
use report::Reporter;

const AFTER_HELP: &str = "\
Examples:
  lexgen calc.flex                   Write the scanner calc.rs beside its spec
  lexgen check calc.flex             Report errors and warnings
  lexgen run calc.flex input.txt     Print the tokens of a file, with no compile step
  lexgen import scanner.l            Port a flex file or a JFlex spec to Rust
  lexgen help run                    Explain one command

Exit status: 0 for success or yes, 1 for no, 2 for an error.";

/// A JFlex-style lexer generator for Rust
#[derive(Parser)]
#[command(name = "lexgen", version, after_help = AFTER_HELP)]
#[command(override_usage = "lexgen [OPTIONS] <SPEC>...\n       lexgen <COMMAND> [OPTIONS]")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    reporter: Reporter,
}

fn main() -> ExitCode {
    let args = jflex_flags::translate(Cli::command(), std::env::args_os());
    let Cli { command, reporter } = Cli::parse_from(args);
    match command.run(&reporter) {
        Ok(Answer::Yes) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(Failure::Errors(diagnostics)) => {
            reporter.diagnostics(&diagnostics);
            ExitCode::from(2)
        }
    }
}
