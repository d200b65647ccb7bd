//! A loaded scanner, and comparing its tokens with another's.

#[path = "../contestant/src/abi.rs"]
mod abi;

pub use abi::{ERROR_KIND, Record};
use abi::{Input, Sink};
use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use libloading::Library;
use std::path::Path;

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Consumer {
    /// Adds up kinds and lengths
    Sum,
    /// Does different work for each role of token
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
    pub fn new(text: &str) -> Self {
        Self([text.as_bytes(), b"\0\0"].concat())
    }

    fn input(&mut self) -> Input {
        let (len, bytes) = (self.0.len() - 2, self.0.as_mut_ptr());
        Input { bytes, len }
    }
}

type List = extern "C" fn(&Input, Sink, &mut Vec<Record>);
type Consume = extern "C" fn(&Input) -> usize;

pub struct Contestant {
    name: String,
    list_tokens: Option<List>,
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
                list_tokens: library.get(b"list_tokens").ok().map(|list| *list),
                sum: *library.get(b"consume_by_sum")?,
                branch: *library.get(b"consume_by_branch")?,
                _library: library,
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
        match consumer {
            Consumer::Sum => (self.sum)(&text.input()),
            Consumer::Branch => (self.branch)(&text.input()),
        }
    }
}

/// A token with the start of its text, for an error message.
fn describe(text: &str, record: Option<&Record>) -> String {
    record.map_or("the end".to_owned(), |record| {
        let bytes = text.as_bytes().get(record.start..record.end.min(record.start + 60));
        format!("{record:?} {:?}", String::from_utf8_lossy(bytes.unwrap_or_default()))
    })
}
