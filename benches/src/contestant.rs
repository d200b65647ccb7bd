//! A loaded scanner, and comparing its tokens with another's.

#[path = "../contestant/src/abi.rs"]
mod abi;

pub use abi::{ERROR_KIND, Record, Role};
use abi::{Input, Sink};
use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use libloading::Library;
use std::ops::Range;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Consumer {
    /// Adds up kinds and lengths
    Sum,
    /// Does different work for each role of token
    Branch,
    /// Collects tokens and spans from inputs of 20 KB, by `scan_into` where there is one
    Collect,
    /// The same by a loop over `next`
    Next,
    /// Parses inputs of 20 KB recursively, with one token of look-ahead
    Parser,
    /// Makes a new scanner for each input of about 40 bytes
    Short,
}

impl Consumer {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sum => "sum",
            Self::Branch => "branch",
            Self::Collect => "collect",
            Self::Next => "next",
            Self::Parser => "parser",
            Self::Short => "short",
        }
    }

    /// The lengths of the inputs that it takes, unless it takes the text whole.
    pub fn input_bytes(self) -> Option<Range<usize>> {
        match self {
            Self::Sum | Self::Branch => None,
            Self::Collect | Self::Next | Self::Parser => Some(20_000..usize::MAX),
            Self::Short => Some(34..80),
        }
    }
}

/// Text in the form that `Input` asks for.
pub struct Text {
    bytes: Vec<u8>,
    pub pieces: Vec<Range<usize>>,
}

impl Text {
    /// The text as one piece.
    pub fn new(text: &str) -> Self {
        let pieces = std::iter::once(0..text.len()).collect();
        Self { bytes: [text.as_bytes(), b"\0\0"].concat(), pieces }
    }

    fn input(&mut self) -> Input {
        let (len, bytes) = (self.bytes.len() - 2, self.bytes.as_mut_ptr());
        Input { bytes, len, pieces: self.pieces.as_slice() }
    }
}

type List = extern "C" fn(&Input, Sink, &mut Vec<Record>);
type Consume = extern "C" fn(&Input) -> usize;

pub struct Contestant {
    name: String,
    list_tokens: Option<List>,
    library: Library,
}

impl Contestant {
    pub fn load(name: &str, path: &Path) -> Result<Self> {
        // SAFETY: the file is a build of `contestant` or `program`, which export this signature,
        // and the library stays loaded for as long as the pointer lives.
        unsafe {
            let library = Library::new(path)?;
            Ok(Self {
                name: name.to_owned(),
                list_tokens: library.get(b"list_tokens").ok().map(|list| *list),
                library,
            })
        }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn lists_tokens(&self) -> bool {
        self.list_tokens.is_some()
    }

    pub fn tokens(&self, text: &str) -> Result<Vec<Record>> {
        extern "C" fn push(records: &mut Vec<Record>, record: Record) {
            records.push(record);
        }
        let mut records = Vec::new();
        let list = self.list_tokens.with_context(|| format!("{} lists no tokens", self.name))?;
        list(&Text::new(text).input(), push, &mut records);
        Ok(records)
    }

    /// Fails at the first token that is not the `same` as the one expected.
    pub fn check(
        &self,
        text: &str,
        expected: &[Record],
        same: fn(&Record, &Record) -> bool,
    ) -> Result<()> {
        let found = self.tokens(text)?;
        let agreed = expected.iter().zip(&found).take_while(|(a, b)| same(a, b)).count();
        if agreed < expected.len().max(found.len()) {
            bail!(
                "{} differs at token {agreed}:\nexpected {}\n   found {}",
                self.name,
                describe(text, expected.get(agreed)),
                describe(text, found.get(agreed)),
            );
        }
        Ok(())
    }

    /// Scans all of `text`, and gives the consumer's checksum.
    pub fn consume(&self, text: &mut Text, consumer: Consumer) -> usize {
        let name = format!("consume_by_{}", consumer.name());
        // SAFETY: every export with such a name has this signature.
        let consume = unsafe { self.library.get::<Consume>(name.as_bytes()) };
        consume.expect("the command offers only this contestant's consumers")(&text.input())
    }
}

/// A token with the start of its text, for an error message.
fn describe(text: &str, record: Option<&Record>) -> String {
    record.map_or("the end".to_owned(), |record| {
        let bytes = text.as_bytes().get(record.start..record.end.min(record.start + 60));
        format!("{record:?} {:?}", String::from_utf8_lossy(bytes.unwrap_or_default()))
    })
}
