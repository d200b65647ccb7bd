//! One scanner alone, for a profiler.

use super::race::Heat;
use crate::contestant::Consumer;
use crate::corpus::{self, Row};
use crate::scanners::Scanner;
use crate::setting::Setting;
use anyhow::Result;
use std::time::{Duration, Instant};

#[derive(clap::Args)]
pub struct Args {
    #[arg(value_parser = corpus::row_parser())]
    row: &'static Row,
    scanner: Scanner,
    #[arg(default_value = "collect")]
    consumer: Consumer,
    /// Use a debug build of the scanner
    #[arg(long)]
    debug: bool,
    /// How long to go on scanning. With 0, the input is scanned once
    #[arg(long, default_value_t = 3)]
    seconds: u64,
}

pub fn run(args: Args) -> Result<()> {
    let setting = match args.consumer.input_bytes() {
        _ if args.debug => Setting::Debug,
        Some(_) => Setting::RealUse,
        None => Setting::BestCase,
    };
    setting.check(args.consumer)?;
    let heat = Heat::prepare(args.row, vec![setting.contestant(&args.row.grammar, args.scanner)?])?;
    let mut course = heat.course(setting, args.consumer);
    let (start, mut passes) = (Instant::now(), 0);
    while passes == 0 || start.elapsed() < Duration::from_secs(args.seconds) {
        course.run(&heat.field, args.consumer, 1);
        passes += 1;
    }
    let speed = course.megabytes * f64::from(passes) / start.elapsed().as_secs_f64();
    println!("{}: {passes} passes at a mean of {speed:.0} MB/s", heat.field[0].name());
    Ok(())
}
