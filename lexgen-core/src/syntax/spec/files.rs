//! Reading a spec and the files that it includes.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::cursor::Cursor;
use super::parser::{Fallible, Parser};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;

/// A spec's bytes, not yet decoded.
pub(crate) struct SpecFile {
    pub name: String,
    /// Where it was read from.
    pub path: Option<PathBuf>,
    /// The folder that its includes are relative to.
    pub folder: PathBuf,
    pub bytes: Vec<u8>,
}

impl SpecFile {
    /// A file with nothing read yet.
    pub fn at(path: &Path) -> Self {
        Self {
            name: path.display().to_string(),
            path: Some(path.to_owned()),
            folder: path.parent().unwrap_or(Path::new("")).to_owned(),
            bytes: Vec::new(),
        }
    }

    /// Reads on until the source ends or there is one byte more than `limit`.
    pub fn fill(&mut self, source: &mut dyn Read, limit: usize) -> io::Result<()> {
        let wanted = (limit + 1).saturating_sub(self.bytes.len());
        source.take(wanted as u64).read_to_end(&mut self.bytes).map(drop)
    }
}

impl Parser<'_> {
    /// Decodes a file and counts it towards the spec's size.
    pub(super) fn open(&mut self, file: &SpecFile) -> Cursor {
        let decoded = self.encoding.decode(&file.bytes);
        let text = decoded.text.into();
        let index =
            self.sources.add(file.name.clone(), file.path.clone(), std::sync::Arc::clone(&text));
        let len = char::REPLACEMENT_CHARACTER.len_utf8();
        self.undecoded.extend(decoded.undecoded.iter().map(|&start| Span {
            file: index,
            start,
            end: start + len,
        }));
        // An empty file still costs an open, so that includes cannot multiply without bound.
        self.size += if index == 0 { file.bytes.len() } else { file.bytes.len().max(1024) };
        Cursor { text, file: index, at: 0 }
    }

    /// Continues in the file that the rest of the line names.
    pub(super) fn include(&mut self, directive: Span) -> Fallible<()> {
        let span = self.argument(directive, "a file's name")?;
        let name = self.cursor.slice(span).trim_matches('"').replace('\\', "/");
        let beside_includer = self.sources.files[span.file]
            .path
            .as_deref()
            .and_then(Path::parent)
            .map(|dir| dir.join(&name));
        let beside_spec = self.folder.join(&name);
        let path = match beside_includer.filter(|path| !beside_spec.exists() && path.exists()) {
            Some(path) => {
                let message = format!(
                    "a new file `{}` would be included instead, and Cargo would not notice it",
                    beside_spec.display()
                );
                let warning = Diagnostic::warning("unwatched-include", message)
                    .label(span, "found beside the including file");
                self.report(warning.help("write the path from the spec's own folder"));
                self.sources.absent.push(beside_spec);
                path
            }
            None => beside_spec,
        };
        self.refuse_cycle(&path, span)?;
        self.within(Limit::IncludeDepth, self.suspended.len() + 1, "this file", span)?;

        let mut file = SpecFile::at(&path);
        let room = self.limits.get(Limit::SpecSize).saturating_sub(self.size);
        File::open(&path).and_then(|mut source| file.fill(&mut source, room)).map_err(|error| {
            Diagnostic::error("io", format!("cannot read `{}`: {error}", file.name))
                .at(span)
                .note("the path is relative to the spec")
        })?;
        let cursor = self.open(&file);
        self.within(Limit::SpecSize, self.size, "with this file, the spec", span)?;
        self.spec.outline.includes.push(directive.to(span));
        self.suspended.push(std::mem::replace(&mut self.cursor, cursor));
        Ok(())
    }

    fn refuse_cycle(&self, path: &Path, span: Span) -> Fallible<()> {
        let Ok(wanted) = path.canonicalize() else { return Ok(()) };
        let open = self
            .suspended
            .iter()
            .chain([&self.cursor])
            .map(|cursor| &self.sources.files[cursor.file]);
        let cycle: Vec<&str> = open
            .skip_while(|file| {
                file.path.as_ref().and_then(|path| path.canonicalize().ok()).as_ref()
                    != Some(&wanted)
            })
            .map(|file| file.name.as_str())
            .collect();
        match cycle.first() {
            None => Ok(()),
            Some(first) => {
                Err(Diagnostic::error("include-cycle", format!("`{first}` includes itself"))
                    .at(span)
                    .note(format!("the cycle is {} -> {first}", cycle.join(" -> "))))
            }
        }
    }

    /// Bytes that could not be decoded are harmless in comments, and an error elsewhere.
    pub(super) fn check_undecoded(&mut self) {
        self.comments.sort_unstable();
        // Where the parser gave up, it does not know the comments that follow.
        let was_read = |span: &&Span| {
            !self.stopped || span.file == self.cursor.file && span.start < self.cursor.at
        };
        let outside_comments = self.undecoded.iter().filter(was_read).find(|&&span| {
            let after = self.comments.partition_point(|comment| *comment <= span);
            !self.comments[..after].last().is_some_and(|comment| comment.contains(span))
        });
        if let Some(&span) = outside_comments {
            let line = self.sources.line(span);
            let error = Diagnostic::error(
                "encoding",
                format!("line {line} has a byte that is not valid in the file's encoding"),
            )
            .at(span)
            .help("save the file as UTF-8, or name its encoding, as in `--encoding windows-1252`");
            self.diagnostics.push(error);
        }
    }
}
