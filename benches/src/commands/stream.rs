//! A large file through `%input reader`, against the same file in memory.

use super::positive;
use crate::corpus::{self, Row};
use crate::generate::{self, backend_parser};
use crate::probe::{Probe, READER};
use crate::render::{Extras, lexgen_spec};
use crate::tools::{RACING, Scratch};
use anyhow::{Result, ensure};
use lexgen_core::Backend;
use std::iter::repeat_n;

#[derive(clap::Args)]
pub struct Args {
    /// The row whose input is repeated
    #[arg(long, default_value = "c", value_parser = corpus::row_parser())]
    row: &'static Row,
    #[arg(long, default_value = "fast", value_parser = backend_parser())]
    backend: Backend,
    /// The least size of the file
    #[arg(long, default_value_t = 1000, value_parser = positive())]
    megabytes: u32,
    /// How many runs each time is the best of
    #[arg(long, default_value_t = 3, value_parser = positive())]
    rounds: u32,
}

pub fn run(Args { row, backend, megabytes, rounds }: Args) -> Result<()> {
    let build = |input: &str, directives, flags: &[&str]| {
        let name = format!("{}-{input}-{}", row.grammar.name, backend.name());
        let spec = lexgen_spec(&row.grammar, Extras { directives, ..Extras::default() });
        Probe::build(&name, &generate::scanner(&name, &spec, backend)?, &[RACING, flags].concat())
    };
    let probes = [build("str", "", &[])?, build("reader", "%input reader", READER)?];
    let text = (row.input)()?;
    let copies = (megabytes as usize * 1_000_000).div_ceil(text.len());
    let file = Scratch::new("stream", repeat_n(text.as_str(), copies))?;

    let (mut seconds, mut peaks) = ([f64::INFINITY; 2], [0.0_f64; 2]);
    for _ in 0..rounds {
        let scans = [probes[0].scan(&file.0)?, probes[1].scan(&file.0)?];
        let (expected, found) = (&scans[0].tally, &scans[1].tally);
        ensure!(found == expected, "the reader gave {found:?}, not {expected:?}");
        for (index, scan) in scans.iter().enumerate() {
            seconds[index] = seconds[index].min(scan.cpu_seconds);
            peaks[index] = peaks[index].max(scan.peak_megabytes);
        }
    }
    let size = (copies * text.len()) as f64 / 1e6;
    println!("{size:.0} MB of {}, {}", row.name, backend.name());
    println!("{:<10}{:>8}{:>8}{:>10}{:>10}", "", "CPU s", "MB/s", "x time", "peak MB");
    for ((name, time), peak) in ["in memory", "reader"].iter().zip(seconds).zip(peaks) {
        let (speed, ratio) = (size / time, time / seconds[0]);
        println!("{name:<10}{time:>8.2}{speed:>8.0}{ratio:>10.2}{peak:>10.1}");
    }
    Ok(())
}
