//! One huge token in a debug build, where nothing turns recursion into a loop.

use super::{Backends, positive};
use crate::generate;
use crate::grammar::C;
use crate::probe::{DEBUG, Probe};
use crate::render::{Extras, lexgen_spec};
use crate::tools::Scratch;
use anyhow::{Result, ensure};

#[derive(clap::Args)]
pub struct Args {
    /// The size of the token
    #[arg(long, default_value_t = 100, value_parser = positive())]
    megabytes: u32,
    #[command(flatten)]
    backends: Backends,
}

/// A name; the start, the repeated middle and the end of a match; and the tokens that it yields.
const SHAPES: &[(&str, [&str; 3], usize)] = &[
    ("name", ["x", "long_имя_", "x"], 1),
    ("string", ["\"", "a line\\n", "\""], 1),
    ("comment", ["/*", " * a line\n", "*/"], 0),
];

pub fn run(Args { megabytes, backends }: Args) -> Result<()> {
    let spec = lexgen_spec(&C, Extras::default());
    println!("{:<18}{:>8}{:>22}", format!("{megabytes} MB"), "CPU s", "MB beyond the input");
    for backend in backends.all {
        let name = format!("c-debug-{}", backend.name());
        let probe = Probe::build(&name, &generate::scanner(&name, &spec, backend)?, DEBUG)?;
        for &(shape, [start, middle, end], tokens) in SHAPES {
            let middle = middle.repeat(megabytes as usize * 1_000_000 / middle.len());
            let scan = probe.scan(&Scratch::new("giant", [start, &middle, end])?.0)?;
            let tally = &scan.tally;
            ensure!((tally.tokens, tally.errors) == (tokens, 0), "{name}, {shape}: {tally:?}");
            let beyond = scan.peak_megabytes - f64::from(megabytes);
            println!("{:<8}{shape:<10}{:>8.2}{beyond:>22.1}", backend.name(), scan.cpu_seconds);
        }
    }
    Ok(())
}
