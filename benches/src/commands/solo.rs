//! One scanner alone, for a profiler.

use crate::contestant::{Consumer, Text};
use crate::corpus::{self, Row};
use crate::scanners::{self, Scanner};
use anyhow::Result;
use std::time::{Duration, Instant};

#[derive(clap::Args)]
pub struct Args {
    #[arg(value_parser = corpus::row_parser())]
    row: &'static Row,
    scanner: Scanner,
    #[arg(default_value = "sum")]
    consumer: Consumer,
    /// How long to go on scanning. With 0, the input is scanned once
    #[arg(long, default_value_t = 3)]
    seconds: u64,
}

pub fn run(args: Args) -> Result<()> {
    let contestant = scanners::contestant(&args.row.grammar, args.scanner)?;
    let input = (args.row.input)()?;
    let mut text = Text::new(&input);
    let (start, mut passes) = (Instant::now(), 0);
    while passes == 0 || start.elapsed() < Duration::from_secs(args.seconds) {
        contestant.consume(&mut text, args.consumer);
        passes += 1;
    }
    let speed = (input.len() * passes) as f64 / 1e6 / start.elapsed().as_secs_f64();
    println!("{}: {passes} passes at a mean of {speed:.0} MB/s", contestant.name());
    Ok(())
}
