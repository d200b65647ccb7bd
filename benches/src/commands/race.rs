//! Scanning speed on real input.

use super::Timing;
use crate::contestant::{Contestant, ERROR_KIND, Record, Text, best_times};
use crate::corpus::{ROWS, Row};
use crate::scanners::{self, Scanner};
use anyhow::{Result, ensure};
use clap::builder::PossibleValuesParser;

#[derive(clap::Args)]
pub struct Args {
    /// The rows to build and run [default: all]
    #[arg(long, value_delimiter = ',',
        value_parser = PossibleValuesParser::new(ROWS.iter().map(|row| row.name)))]
    rows: Vec<String>,
    /// The scanners to build and run
    #[arg(long, value_delimiter = ',', default_value = "logos,logos-sm,fast,safe")]
    scanners: Vec<Scanner>,
    #[command(flatten)]
    timing: Timing,
}

/// The race against re2c, flex and memchr as well, on the rows that they can take.
pub fn peers(timing: Timing) -> Result<()> {
    use Scanner::{Fast, Flex, Logos, LogosSm, Memchr, Re2c};
    run(Args {
        rows: ["c", "json-min", "json-indent"].map(String::from).into(),
        scanners: vec![Logos, LogosSm, Fast, Re2c, Flex, Memchr],
        timing,
    })
}

pub fn run(args: Args) -> Result<()> {
    let (scanners, missing): (Vec<Scanner>, Vec<_>) =
        args.scanners.iter().partition(|scanner| scanner.is_available());
    for scanner in missing {
        println!("skipping {}: it is not installed", scanner.name());
    }
    let mut heats = Vec::new();
    for row in ROWS {
        if args.rows.is_empty() || args.rows.iter().any(|name| name == row.name) {
            heats.push(Heat::prepare(row, &scanners)?);
        }
    }
    let mut table = Table::new(&scanners);
    for heat in &mut heats {
        for &consumer in &args.timing.consumers {
            let times = best_times(&heat.field, &mut heat.text, consumer, args.timing.rounds);
            let speeds = times.iter().map(|time| heat.text.megabytes() / time);
            table.add(heat.name, consumer.name(), speeds.collect());
        }
    }
    table.finish();
    Ok(())
}

/// A row whose scanners are built and have been seen to agree.
struct Heat {
    name: &'static str,
    text: Text,
    field: Vec<Contestant>,
}

impl Heat {
    fn prepare(row: &Row, scanners: &[Scanner]) -> Result<Self> {
        let mut text = Text::new((row.input)()?);
        let mut field = Vec::new();
        let mut expected: Option<Vec<Record>> = None;
        for &scanner in scanners {
            let contestant = scanners::contestant(&row.grammar, scanner)?;
            match &expected {
                _ if scanner == Scanner::Memchr => {}
                Some(expected) => contestant.check(&mut text, expected, Record::eq)?,
                None => expected = Some(contestant.tokens(&mut text)),
            }
            field.push(contestant);
        }
        let (name, tokens) = (row.name, expected.unwrap_or_default());
        let unmatched = tokens.iter().find(|token| token.kind == ERROR_KIND);
        ensure!(unmatched.is_none(), "{name} has unmatched input: {unmatched:?}");
        println!("{name}: {:.1} MB, {} tokens", text.megabytes(), tokens.len());
        Ok(Self { name, text, field })
    }
}

/// Prints speeds, and their ratios to the faster logos of each line.
struct Table<'a> {
    scanners: &'a [Scanner],
    lines: Vec<(&'static str, Vec<f64>)>,
}

impl<'a> Table<'a> {
    fn new(scanners: &'a [Scanner]) -> Self {
        print!("\n{:<20}", "MB/s (x best logos)");
        for scanner in scanners {
            print!("{:>16}", scanner.name());
        }
        println!();
        let lines = Vec::new();
        Self { scanners, lines }
    }

    fn add(&mut self, row: &str, consumer: &'static str, speeds: Vec<f64>) {
        let entries = self.scanners.iter().zip(&speeds);
        let logos = entries.filter(|(scanner, _)| scanner.is_logos());
        let baseline = logos.map(|(_, &speed)| speed).reduce(f64::max);
        print!("{row:<13}{consumer:<7}");
        for speed in &speeds {
            let ratio = baseline.map(|baseline| format!(" ({:.2})", speed / baseline));
            print!("{:>16}", format!("{speed:.0}{}", ratio.unwrap_or_default()));
        }
        println!();
        if let Some(baseline) = baseline {
            let ratios = speeds.iter().map(|speed| speed / baseline);
            self.lines.push((consumer, ratios.collect()));
        }
    }

    fn finish(&self) {
        println!();
        self.summarise("geomean      sum", Some("sum"), geometric_mean);
        self.summarise("geomean      branch", Some("branch"), geometric_mean);
        self.summarise("geomean", None, geometric_mean);
        self.summarise("lowest", None, |ratios| {
            ratios.iter().copied().fold(f64::INFINITY, f64::min)
        });
    }

    fn summarise(&self, label: &str, only: Option<&str>, summary: fn(&[f64]) -> f64) {
        let lines = self.lines.iter();
        let lines: Vec<_> =
            lines.filter(|(consumer, _)| only.is_none_or(|only| only == *consumer)).collect();
        if lines.is_empty() {
            return;
        }
        print!("{label:<20}");
        for column in 0..self.scanners.len() {
            let ratios: Vec<f64> = lines.iter().map(|(_, ratios)| ratios[column]).collect();
            print!("{:>16.2}", summary(&ratios));
        }
        println!();
    }
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
