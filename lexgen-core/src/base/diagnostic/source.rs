//! The texts that diagnostics point into.

use std::path::PathBuf;
use std::sync::Arc;

/// A range of bytes in one of the [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From the start of this span to the end of a later one in the same file.
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end.max(self.start), ..self }
    }

    pub fn contains(self, inner: Span) -> bool {
        self.file == inner.file && self.start <= inner.start && inner.end <= self.end
    }

    /// The bytes at `range`, counted from this span's start.
    pub fn part(self, range: std::ops::Range<usize>) -> Span {
        Span { start: self.start + range.start, end: self.start + range.end, ..self }
    }

    /// The first `len` bytes.
    pub fn first(self, len: usize) -> Span {
        Span { end: self.end.min(self.start + len), ..self }
    }
}

/// A spec, an included file or an attribute's string. Lines end in LF.
#[derive(Debug)]
pub(crate) struct SourceFile {
    pub name: String,
    /// `None` for text that is not on disk.
    pub path: Option<PathBuf>,
    pub text: Arc<str>,
    line_starts: Vec<usize>,
}

impl SourceFile {
    /// The name without its folder, so that output does not depend on how a path is spelt.
    pub fn base_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    /// The line that holds `offset`, from 1.
    pub fn line(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// The column of `offset`, from 1, in characters.
    pub fn column(&self, offset: usize) -> usize {
        self.text[self.line_range(offset).start..offset].chars().count() + 1
    }

    /// The line that holds `offset`, without its line break.
    pub fn line_range(&self, offset: usize) -> std::ops::Range<usize> {
        let line = self.line(offset);
        let end = self.line_starts.get(line).map_or(self.text.len(), |next| next - 1);
        self.line_starts[line - 1]..end
    }
}

/// Every text that went into one scanner. File 0 is the spec.
#[derive(Debug, Default)]
pub(crate) struct Sources {
    pub files: Vec<SourceFile>,
    /// The paths that an `%include` tried in vain before it found its file.
    pub absent: Vec<PathBuf>,
}

impl Sources {
    /// Returns the index that spans use for the new file.
    pub fn add(&mut self, name: String, path: Option<PathBuf>, text: Arc<str>) -> usize {
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        self.files.push(SourceFile { name, path, text, line_starts });
        self.files.len() - 1
    }

    pub fn text(&self, span: Span) -> &str {
        &self.files[span.file].text[span.start..span.end]
    }

    pub fn line(&self, span: Span) -> usize {
        self.files[span.file].line(span.start)
    }
}
