//! rustc's time on the scanner of a large spec.

use crate::cost::Cost;
use crate::generate::{self, backend_parser};
use crate::probe::{DEBUG, Probe, RELEASE};
use crate::render::rust_actions;
use anyhow::Result;
use lexgen_core::Backend;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A JFlex spec with Java actions
    spec: PathBuf,
    #[arg(long, default_value = "fast", value_parser = backend_parser())]
    backend: Backend,
}

pub fn run(Args { spec, backend }: Args) -> Result<()> {
    let stem = spec.file_stem().unwrap_or_default().to_string_lossy();
    let name = format!("compile-{stem}-{}", backend.name());
    let scanner = generate::scanner(&name, &rust_actions::convert_file(&spec)?, backend)?;
    let (megabytes, lines) = (scanner.len() as f64 / 1e6, scanner.lines().count());
    println!("{stem}, {}: {megabytes:.2} MB of Rust in {lines} lines", backend.name());
    println!("{:<10}{:>10}{:>10}{:>10}", "rustc", "wall s", "CPU s", "peak MB");
    for (profile, flags) in [("debug", DEBUG), ("release", RELEASE)] {
        let Cost { wall_seconds: wall, cpu_seconds: cpu, peak_megabytes: peak, .. } =
            Probe::build(&name, &scanner, flags)?.build_cost;
        println!("{profile:<10}{wall:>10.1}{cpu:>10.1}{peak:>10.0}");
    }
    Ok(())
}
