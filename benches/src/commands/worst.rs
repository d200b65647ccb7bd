//! Inputs on which a plain longest-match scanner takes quadratic time.

use super::{Binary, positive};
use crate::contestant::Consumer;
use crate::cost::least_cost;
use crate::course::Course;
use crate::grammar::{C, Grammar, LETTERS};
use crate::recipe::scanner_dir;
use crate::render::{Extras, lexgen_spec};
use crate::scanners::{self, Scanner};
use crate::tools::Scratch;
use anyhow::{Result, ensure};
use std::path::Path;
use std::process::Command;
use std::{fs, slice};

/// A scanner that takes longer than this is timed once, and spared the larger input.
const SLOW_SECONDS: f64 = 1.0;
const ROUNDS: u32 = 5;

#[derive(clap::Args)]
pub struct Args {
    /// The size of the smaller input
    #[arg(long, default_value_t = 200, value_parser = positive())]
    kilobytes: u32,
    /// The scanners to time beside `lexgen run`
    #[arg(long, value_delimiter = ',', default_value = "fast,safe,table")]
    scanners: Vec<Scanner>,
    #[command(flatten)]
    binary: Binary,
}

/// A name, a grammar, and the text that is repeated. Each of its characters is one match.
const CASES: &[(&str, Grammar, &str)] = &[("comment", C, "/* "), ("letters", LETTERS, "a")];

pub fn run(args: Args) -> Result<()> {
    let lexgen = args.binary.path()?;
    let scanners = scanners::installed(&args.scanners);
    let size = args.kilobytes as usize * 1000;
    println!("{:<20}{:>12}{:>12}{:>10}", format!("CPU ms, n = {size}"), "n", "10n", "growth");
    for (case, grammar, unit) in CASES {
        for &scanner in &scanners {
            let contestant = scanners::contestant(grammar, scanner)?;
            report(case, &scanner.name(), unit, size, |text| {
                let mut course = Course::new(text, &[]);
                let mut best_of = |rounds| {
                    course.run(slice::from_ref(&contestant), Consumer::Sum, rounds)[0].seconds
                };
                let first = best_of(1);
                if first > SLOW_SECONDS {
                    return Ok(first);
                }
                if contestant.lists_tokens() {
                    let (found, expected) = (contestant.tokens(text)?, text.replace(' ', ""));
                    ensure!(found.len() == expected.len(), "{} lost tokens", contestant.name());
                }
                Ok(best_of(ROUNDS))
            })?;
        }
        let spec = scanner_dir(&format!("{}-run", grammar.name))?.join("scanner.flex");
        fs::write(&spec, lexgen_spec(grammar, Extras::default()))?;
        let start_up = interpret(&lexgen, &spec, "")?;
        report(case, "run", unit, size, |text| Ok(interpret(&lexgen, &spec, text)? - start_up))?;
    }
    Ok(())
}

/// The CPU seconds of `lexgen run`, printing included.
fn interpret(lexgen: &Path, spec: &Path, text: &str) -> Result<f64> {
    let input = Scratch::new("worst", [text])?;
    let mut command = Command::new(lexgen);
    command.args(["run", "--format=jsonl"]).arg(spec).arg(&input.0);
    let cost = least_cost(&command, ROUNDS)?;
    ensure!(cost.stdout.lines().count() == text.len(), "`lexgen run` lost tokens");
    Ok(cost.cpu_seconds)
}

fn report(
    case: &str,
    scanner: &str,
    unit: &str,
    size: usize,
    seconds: impl Fn(&str) -> Result<f64>,
) -> Result<()> {
    let text = unit.repeat(size / unit.len());
    let small = seconds(&text)?;
    let line = format!("{case:<10}{scanner:<10}{:>12.2}", small * 1e3);
    if small > SLOW_SECONDS {
        println!("{line}{:>12}", "too slow");
    } else {
        let large = seconds(&text.repeat(10))?;
        println!("{line}{:>12.2}{:>10.1}", large * 1e3, large / small);
    }
    Ok(())
}
