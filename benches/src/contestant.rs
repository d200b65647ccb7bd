//! A loaded scanner: comparing its tokens with another's, and timing it.

#[path = "../contestant/src/abi.rs"]
mod abi;

pub use abi::{ERROR_KIND, Record};
use abi::{Input, Sink};
use anyhow::{Result, bail};
use clap::ValueEnum;
use libloading::Library;
use std::path::Path;
use std::time::Instant;

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Consumer {
    Sum,
    Branch,
}

impl Consumer {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Branch => "branch",
        }
    }
}

/// Text in the form that `Input` asks for.
pub struct Text(Vec<u8>);

impl Text {
    pub fn new(text: String) -> Self {
        Self((text + "\0\0").into_bytes())
    }

    pub fn megabytes(&self) -> f64 {
        (self.0.len() - 2) as f64 / 1e6
    }

    fn input(&mut self) -> Input {
        let (len, bytes) = (self.0.len() - 2, self.0.as_mut_ptr());
        Input { bytes, len }
    }

    fn excerpt(&self, record: Option<&Record>) -> String {
        record.map_or("the end".to_owned(), |record| {
            let bytes = self.0.get(record.start..record.end.min(record.start + 60));
            let text = String::from_utf8_lossy(bytes.unwrap_or_default());
            format!("{record:?} {text:?}")
        })
    }
}

type Consume = extern "C" fn(&Input) -> usize;

pub struct Contestant {
    name: String,
    list_tokens: extern "C" fn(&Input, Sink, &mut Vec<Record>),
    sum: Consume,
    branch: Consume,
    _library: Library,
}

impl Contestant {
    pub fn load(name: &str, path: &Path) -> Result<Self> {
        // SAFETY: the file is a build of the contestant crate, which exports these signatures,
        // and the library stays loaded for as long as the pointers live.
        unsafe {
            let library = Library::new(path)?;
            Ok(Self {
                name: name.to_owned(),
                list_tokens: *library.get(b"list_tokens")?,
                sum: *library.get(b"consume_by_sum")?,
                branch: *library.get(b"consume_by_branch")?,
                _library: library,
            })
        }
    }

    pub fn tokens(&self, text: &mut Text) -> Vec<Record> {
        extern "C" fn push(records: &mut Vec<Record>, record: Record) {
            records.push(record);
        }
        let mut records = Vec::new();
        (self.list_tokens)(&text.input(), push, &mut records);
        records
    }

    /// Fails at the first token that is not the `same` as the one expected.
    pub fn check(
        &self,
        text: &mut Text,
        expected: &[Record],
        same: fn(&Record, &Record) -> bool,
    ) -> Result<()> {
        let found = self.tokens(text);
        let pairs = expected.iter().zip(&found);
        let agreed = pairs.take_while(|(a, b)| same(a, b)).count();
        if agreed < expected.len().max(found.len()) {
            bail!(
                "{} differs at token {agreed}:\nexpected {}\n   found {}",
                self.name,
                text.excerpt(expected.get(agreed)),
                text.excerpt(found.get(agreed)),
            );
        }
        Ok(())
    }

    fn seconds(&self, text: &mut Text, consumer: Consumer) -> f64 {
        let consume = match consumer {
            Consumer::Sum => self.sum,
            Consumer::Branch => self.branch,
        };
        let input = text.input();
        let start = Instant::now();
        consume(&input);
        start.elapsed().as_secs_f64()
    }
}

/// Each contestant's best time in seconds. They take turns, so that noise falls on all alike.
pub fn best_times(
    field: &[Contestant],
    text: &mut Text,
    consumer: Consumer,
    rounds: u32,
) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; field.len()];
    for _ in 0..rounds {
        for (contestant, best) in field.iter().zip(&mut best) {
            *best = best.min(contestant.seconds(text, consumer));
        }
    }
    best
}
