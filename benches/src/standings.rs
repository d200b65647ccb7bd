//! The race's table: speeds, and their ratios to the faster logos of each line.

pub struct Standings {
    /// Each column's heading, and whether it is one of logos's.
    columns: Vec<(String, bool)>,
    /// The consumer and the ratios of each line so far.
    lines: Vec<(&'static str, Vec<f64>)>,
}

impl Standings {
    /// Prints the heading.
    pub fn new(columns: Vec<(String, bool)>) -> Self {
        print!("\n{:<21}", "MB/s (x best logos)");
        for (heading, _) in &columns {
            print!("{heading:>14}");
        }
        println!();
        Self { columns, lines: Vec::new() }
    }

    /// Prints a line.
    pub fn add(&mut self, row: &str, consumer: &'static str, speeds: &[f64]) {
        let logos = self.columns.iter().zip(speeds).filter(|((_, is_logos), _)| *is_logos);
        let baseline = logos.map(|(_, &speed)| speed).reduce(f64::max);
        print!("{row:<13}{consumer:<8}");
        for speed in speeds {
            let ratio = baseline.map(|baseline| format!(" ({:.2})", speed / baseline));
            print!("{:>14}", format!("{speed:.0}{}", ratio.unwrap_or_default()));
        }
        println!();
        if let Some(baseline) = baseline {
            self.lines.push((consumer, speeds.iter().map(|speed| speed / baseline).collect()));
        }
    }

    /// Prints the summaries.
    pub fn finish(&self) {
        println!();
        for lines in self.lines.chunk_by(|a, b| a.0 == b.0) {
            self.summarise(&format!("{:<13}{}", "geomean", lines[0].0), lines, geometric_mean);
        }
        if !self.lines.is_empty() {
            self.summarise("geomean", &self.lines, geometric_mean);
            self.summarise("lowest", &self.lines, |ratios| {
                ratios.iter().copied().fold(f64::INFINITY, f64::min)
            });
        }
    }

    fn summarise(&self, label: &str, lines: &[(&str, Vec<f64>)], summary: fn(&[f64]) -> f64) {
        print!("{label:<21}");
        for column in 0..self.columns.len() {
            let ratios: Vec<f64> = lines.iter().map(|(_, ratios)| ratios[column]).collect();
            print!("{:>14.2}", summary(&ratios));
        }
        println!();
    }
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
