//! Scanning speed on real input.

use super::Timing;
use crate::contestant::{Consumer, Contestant, ERROR_KIND, Record};
use crate::corpus::{self, ROWS, Row};
use crate::course::Course;
use crate::scanners::{self, Scanner};
use crate::standings::Standings;
use anyhow::{Result, ensure};

#[derive(clap::Args)]
pub struct Args {
    /// The rows to build and run [default: all]
    #[arg(long, value_delimiter = ',', value_parser = corpus::row_parser())]
    rows: Vec<&'static Row>,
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
        rows: ROWS.iter().filter(|row| matches!(row.grammar.name, "c" | "json")).collect(),
        scanners: vec![Logos, LogosSm, Fast, Re2c, Flex, Memchr],
        timing,
    })
}

pub fn run(args: Args) -> Result<()> {
    let scanners = scanners::installed(&args.scanners);
    let rows = if args.rows.is_empty() { ROWS.iter().collect() } else { args.rows };
    let heats = rows.iter().map(|row| Heat::prepare(row, &scanners));
    let heats = heats.collect::<Result<Vec<_>>>()?;
    let mut standings = Standings::new(&scanners);
    for mut heat in heats {
        for &consumer in &args.timing.consumers {
            let speeds = heat.speeds(&scanners, consumer, args.timing.rounds)?;
            standings.add(heat.name, consumer.name(), &speeds);
        }
    }
    standings.finish();
    Ok(())
}

/// A row whose scanners are built and have been seen to agree.
struct Heat {
    name: &'static str,
    course: Course,
    field: Vec<Contestant>,
}

impl Heat {
    fn prepare(row: &Row, scanners: &[Scanner]) -> Result<Self> {
        let text = (row.input)()?;
        let mut field = Vec::new();
        let mut expected: Option<Vec<Record>> = None;
        for &scanner in scanners {
            let contestant = scanners::contestant(&row.grammar, scanner)?;
            match &expected {
                _ if !contestant.lists_tokens() => {}
                Some(expected) => contestant.check(&text, expected, Record::eq)?,
                None => expected = Some(contestant.tokens(&text)?),
            }
            field.push(contestant);
        }
        let (name, tokens) = (row.name, expected.unwrap_or_default());
        let unmatched = tokens.iter().filter(|token| token.kind == ERROR_KIND).count();
        ensure!(unmatched * 1000 <= tokens.len(), "{name}: {unmatched} characters are unmatched");
        let course = Course::new(&text, &tokens);
        let (megabytes, count) = (course.megabytes, tokens.len());
        println!("{name}: {megabytes:.1} MB, {count} tokens, {unmatched} of them errors");
        Ok(Self { name, course, field })
    }

    /// Each scanner's megabytes a second. Fails if the timed loops came to different results.
    fn speeds(
        &mut self,
        scanners: &[Scanner],
        consumer: Consumer,
        rounds: u32,
    ) -> Result<Vec<f64>> {
        let finishes = self.course.run(&self.field, consumer, rounds);
        let mut expected = None;
        for ((&scanner, contestant), finish) in scanners.iter().zip(&self.field).zip(&finishes) {
            ensure!(
                scanner == Scanner::Memchr
                    || *expected.get_or_insert(finish.checksum) == finish.checksum,
                "{} gives another checksum to the `{}` consumer",
                contestant.name(),
                consumer.name()
            );
        }
        Ok(finishes.iter().map(|finish| self.course.megabytes / finish.seconds).collect())
    }
}
