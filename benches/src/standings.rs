//! The race's table: speeds, and their ratios to the faster logos of each line.

use crate::scanners::Scanner;

pub struct Standings<'a> {
    scanners: &'a [Scanner],
    /// The consumer and the ratios of each line so far.
    lines: Vec<(&'static str, Vec<f64>)>,
}

impl<'a> Standings<'a> {
    /// Prints the heading.
    pub fn new(scanners: &'a [Scanner]) -> Self {
        print!("\n{:<20}", "MB/s (x best logos)");
        for scanner in scanners {
            print!("{:>16}", scanner.name());
        }
        println!();
        Self { scanners, lines: Vec::new() }
    }

    /// Prints a line.
    pub fn add(&mut self, row: &str, consumer: &'static str, speeds: &[f64]) {
        let logos = self.scanners.iter().zip(speeds).filter(|(scanner, _)| scanner.is_logos());
        let baseline = logos.map(|(_, &speed)| speed).reduce(f64::max);
        print!("{row:<13}{consumer:<7}");
        for speed in speeds {
            let ratio = baseline.map(|baseline| format!(" ({:.2})", speed / baseline));
            print!("{:>16}", format!("{speed:.0}{}", ratio.unwrap_or_default()));
        }
        println!();
        if let Some(baseline) = baseline {
            self.lines.push((consumer, speeds.iter().map(|speed| speed / baseline).collect()));
        }
    }

    /// Prints the summaries.
    pub fn finish(&self) {
        println!();
        self.summarise("geomean      sum", Some("sum"), geometric_mean);
        self.summarise("geomean      branch", Some("branch"), geometric_mean);
        self.summarise("geomean", None, geometric_mean);
        self.summarise("lowest", None, |ratios| {
            ratios.iter().copied().fold(f64::INFINITY, f64::min)
        });
    }

    fn summarise(&self, label: &str, only: Option<&str>, summary: fn(&[f64]) -> f64) {
        let wanted = |consumer| only.is_none_or(|only| only == consumer);
        let lines: Vec<_> = self.lines.iter().filter(|(consumer, _)| wanted(*consumer)).collect();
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
