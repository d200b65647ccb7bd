//! The benchmark's driver. README.md gives the commands and the method.

mod commands;
mod contestant;
mod corpus;
mod course;
mod generate;
mod grammar;
mod packages;
mod render;
mod scanners;
mod standings;
mod tools;

use clap::{Parser, Subcommand};
use commands::{Timing, race};

/// With no subcommand, races lexgen against logos on real input.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    race: race::Args,
}

#[derive(Subcommand)]
enum Command {
    /// Race re2c, flex -CF and memchr too, on C and JSON
    Peers(Timing),
}

fn main() -> anyhow::Result<()> {
    let cli = Cli::parse();
    match cli.command {
        None => race::run(cli.race),
        Some(Command::Peers(timing)) => race::peers(timing),
    }
}
