//! The benchmark's driver. README.md gives the commands and the method.

mod commands;
mod contestant;
mod corpus;
mod cost;
mod course;
mod generate;
mod grammar;
mod packages;
mod probe;
mod recipe;
mod render;
mod scanners;
mod setting;
mod standings;
mod tools;
mod user_crate;

use clap::{Parser, Subcommand};
use commands::{compile, generation, giant, race, solo, stream, user_build, variants, worst};
use setting::Setting;

/// With no subcommand, races lexgen against logos as programs really use them.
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
    /// Run the same race on debug builds
    Debug(race::Args),
    /// Race with tokens without fields, LTO, and one caller for each scanner
    BestCase(race::Args),
    /// Run one scanner alone, for a profiler
    Solo(solo::Args),
    /// Race re2c, flex -CF and memchr too, on C and JSON
    Peers(race::Args),
    /// Time the C grammar with states, with trailing context and with `line()`
    Variants(variants::Args),
    /// Time a large file through `%input reader`, and take its peak memory
    Stream(stream::Args),
    /// Time the inputs that make a scanner back up most, at two sizes
    Worst(worst::Args),
    /// Scan one huge token in a debug build
    Giant(giant::Args),
    /// Time `lexgen generate` against JFlex
    Generation(generation::Args),
    /// Time a user's `cargo build` against the same with logos
    Build(user_build::Args),
    /// Time rustc on the scanner of a large spec
    Compile(compile::Args),
}

fn main() -> anyhow::Result<()> {
    let cli = Cli::parse();
    match cli.command {
        None => race::run(Setting::RealUse, cli.race),
        Some(Command::Debug(args)) => race::run(Setting::Debug, args),
        Some(Command::BestCase(args)) => race::run(Setting::BestCase, args),
        Some(Command::Solo(args)) => solo::run(args),
        Some(Command::Peers(args)) => race::peers(args),
        Some(Command::Variants(args)) => variants::run(args),
        Some(Command::Stream(args)) => stream::run(args),
        Some(Command::Worst(args)) => worst::run(args),
        Some(Command::Giant(args)) => giant::run(args),
        Some(Command::Generation(args)) => generation::run(args),
        Some(Command::Build(args)) => user_build::run(args),
        Some(Command::Compile(args)) => compile::run(args),
    }
}
