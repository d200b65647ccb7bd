//! A scanner as a program of its own, for figures that belong to a whole process.

use crate::cost::{Cost, cost_of};
use crate::recipe::scanner_dir;
use crate::tools::rustc;
use anyhow::{Result, bail};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// rustc's flags under Cargo's default profiles.
pub const DEBUG: &[&str] = &["-Cdebuginfo=2"];
pub const RELEASE: &[&str] = &["-Copt-level=3"];
/// For a scanner with `%input reader`.
pub const READER: &[&str] = &["--cfg=reader"];

pub struct Probe {
    program: PathBuf,
    pub build_cost: Cost,
}

#[derive(Debug, PartialEq)]
pub struct Tally {
    pub tokens: usize,
    pub errors: usize,
    pub checksum: usize,
}

pub struct Scan {
    pub tally: Tally,
    pub cpu_seconds: f64,
    pub peak_megabytes: f64,
}

impl Probe {
    /// Compiles `templates/probe.rs` around a scanner whose tokens can be cast to `usize`.
    pub fn build(name: &str, scanner: &str, flags: &[&str]) -> Result<Self> {
        let dir = scanner_dir(name)?;
        fs::write(dir.join("scanner.rs"), scanner)?;
        fs::write(dir.join("probe.rs"), include_str!("../templates/probe.rs"))?;
        let mut rustc = rustc(&dir);
        rustc.arg("probe.rs").args(flags);
        Ok(Self { program: dir.join("probe"), build_cost: cost_of(&rustc)? })
    }

    pub fn scan(&self, input: &Path) -> Result<Scan> {
        let Cost { stdout, peak_megabytes, .. } = cost_of(Command::new(&self.program).arg(input))?;
        let [tokens, errors, checksum, seconds] = stdout.split_whitespace().collect::<Vec<_>>()[..]
        else {
            bail!("{} printed {stdout:?}", self.program.display());
        };
        let tally =
            Tally { tokens: tokens.parse()?, errors: errors.parse()?, checksum: checksum.parse()? };
        Ok(Scan { tally, cpu_seconds: seconds.parse()?, peak_megabytes })
    }
}
