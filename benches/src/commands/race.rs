//! Scanning speed on real input.

use super::positive;
use crate::contestant::{Consumer, Contestant, ERROR_KIND, Record};
use crate::corpus::{self, ROWS, Row};
use crate::course::Course;
use crate::scanners::{self, Scanner};
use crate::setting::Setting;
use crate::standings::Standings;
use anyhow::{Result, ensure};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The rows to build and run [default: all]
    #[arg(long, value_delimiter = ',', value_parser = corpus::row_parser())]
    rows: Vec<&'static Row>,
    /// The scanners to build and run [default: those that docs/performance.md lists]
    #[arg(long, value_delimiter = ',')]
    scanners: Vec<Scanner>,
    /// What is done with the tokens [default: all that the race has]
    #[arg(long, value_delimiter = ',')]
    consumers: Vec<Consumer>,
    /// How many turns each scanner takes at a row, in one pass
    #[arg(long, default_value_t = 5, value_parser = positive())]
    rounds: u32,
    /// How many passes over all rows each figure is the best of
    #[arg(long, default_value_t = 5, value_parser = positive())]
    passes: u32,
    /// A copy of `target/scanners` from before a change, whose lexgen scanners race too
    #[arg(long, value_name = "DIR")]
    before: Option<PathBuf>,
}

/// The best case against re2c, flex and memchr as well, on the rows that they can take.
pub fn peers(mut args: Args) -> Result<()> {
    use Scanner::{Fast, Flex, Logos, LogosSm, Memchr, Re2c};
    if args.rows.is_empty() {
        args.rows = ROWS.iter().filter(|row| matches!(row.grammar.name, "c" | "json")).collect();
    }
    if args.scanners.is_empty() {
        args.scanners = vec![Logos, LogosSm, Fast, Re2c, Flex, Memchr];
    }
    run(Setting::BestCase, args)
}

pub fn run(setting: Setting, args: Args) -> Result<()> {
    let wanted = if args.scanners.is_empty() { setting.scanners() } else { &args.scanners };
    let scanners = scanners::installed(wanted);
    let consumers = if args.consumers.is_empty() { setting.consumers() } else { &args.consumers };
    for &consumer in consumers {
        setting.check(consumer)?;
    }
    let rows = if args.rows.is_empty() { ROWS.iter().collect() } else { args.rows.clone() };
    let mut columns: Vec<_> = scanners.iter().map(|&scanner| (scanner, None)).collect();
    let ours = scanners.iter().filter(|scanner| scanner.backend().is_some());
    columns.extend(ours.filter_map(|&scanner| Some((scanner, Some(args.before.as_deref()?)))));

    let mut heats = Vec::new();
    for row in rows {
        let field = columns.iter().map(|&(scanner, before)| match before {
            None => setting.contestant(&row.grammar, scanner),
            Some(dir) => setting.earlier_contestant(&row.grammar, scanner, dir),
        });
        heats.push(Heat::prepare(row, field.collect::<Result<_>>()?)?);
    }
    let headings = columns.iter().map(|(scanner, before)| {
        (scanner.name() + if before.is_some() { " before" } else { "" }, scanner.is_logos())
    });
    let lines: Vec<_> = consumers
        .iter()
        .flat_map(|&consumer| heats.iter().map(move |heat| (heat, consumer)))
        .collect();
    // A busy neighbour can outlast all the rounds of one row, so each row is timed again later.
    let mut best = vec![vec![0.0_f64; columns.len()]; lines.len()];
    for _ in 0..args.passes {
        for (&(heat, consumer), best) in lines.iter().zip(&mut best) {
            let speeds = heat.speeds(setting, consumer, args.rounds)?;
            best.iter_mut().zip(speeds).for_each(|(best, speed)| *best = best.max(speed));
        }
    }
    let mut standings = Standings::new(headings.collect());
    for ((heat, consumer), speeds) in lines.iter().zip(&best) {
        standings.add(heat.name, consumer.name(), speeds);
    }
    standings.finish();
    Ok(())
}

/// A row whose scanners are built and have been seen to agree.
pub struct Heat {
    name: &'static str,
    text: String,
    tokens: Vec<Record>,
    pub field: Vec<Contestant>,
}

impl Heat {
    pub fn prepare(row: &Row, field: Vec<Contestant>) -> Result<Self> {
        let text = (row.input)()?;
        let mut expected: Option<Vec<Record>> = None;
        for contestant in field.iter().filter(|contestant| contestant.lists_tokens()) {
            match &expected {
                Some(expected) => contestant.check(&text, expected, Record::eq)?,
                None => expected = Some(contestant.tokens(&text)?),
            }
        }
        let (name, tokens) = (row.name, expected.unwrap_or_default());
        let unmatched = tokens.iter().filter(|token| token.kind == ERROR_KIND).count();
        ensure!(unmatched * 1000 <= tokens.len(), "{name}: {unmatched} characters are unmatched");
        let (megabytes, count) = (text.len() as f64 / 1e6, tokens.len());
        println!("{name}: {megabytes:.1} MB, {count} tokens, {unmatched} of them errors");
        Ok(Self { name, text, tokens, field })
    }

    pub fn course(&self, setting: Setting, consumer: Consumer) -> Course {
        match consumer.input_bytes() {
            None => Course::new(&self.text, &self.tokens),
            Some(lengths) => {
                Course::of_pieces(&self.text, &self.tokens, lengths, setting.max_bytes())
            }
        }
    }

    /// Each scanner's megabytes a second. Fails if the timed loops came to different results.
    fn speeds(&self, setting: Setting, consumer: Consumer, rounds: u32) -> Result<Vec<f64>> {
        let mut course = self.course(setting, consumer);
        let finishes = course.run(&self.field, consumer, rounds);
        let mut expected = None;
        for (contestant, finish) in self.field.iter().zip(&finishes) {
            ensure!(
                contestant.name() == Scanner::Memchr.name()
                    || *expected.get_or_insert(finish.checksum) == finish.checksum,
                "{} gives another checksum to the `{}` consumer",
                contestant.name(),
                consumer.name()
            );
        }
        Ok(finishes.iter().map(|finish| course.megabytes / finish.seconds).collect())
    }
}
