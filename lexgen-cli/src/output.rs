//! Results, to standard output or to a file. No command uses `println!`, which panics on a closed
//! pipe.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use lexgen_core::cli_support::{Written, is_stream, write_atomically};
use same_file::Handle;

use crate::input::{self, is_dash};
use crate::outcome::Failure;

/// How much of a file is read to find the mark of its maker.
const HEAD_BYTES: u64 = 1024;

/// Writes to standard output.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()).map_err(Failure::stdout)
}

/// A place to write to, with what must not be lost there.
pub struct Output<'a> {
    path: &'a Path,
    inputs: Vec<&'a Path>,
    mark: Option<&'a str>,
    force: bool,
    keeps_any: bool,
}

impl<'a> Output<'a> {
    /// A file, or standard output for `-`.
    pub fn to(path: &'a Path) -> Self {
        Self { path, inputs: Vec::new(), mark: None, force: false, keeps_any: false }
    }

    /// Refuses to write over any of these, under whatever name.
    pub fn sparing(mut self, inputs: impl IntoIterator<Item = &'a Path>) -> Self {
        self.inputs.extend(inputs);
        self
    }

    /// Unless `force`, refuses to replace a read-only file, or one that has contents and does not
    /// start with `mark`.
    pub fn replacing_only(self, mark: &'a str, force: bool) -> Self {
        Self { mark: Some(mark), force, ..self }
    }

    /// Unless `force`, refuses to change a file that has contents: it may have been edited since.
    pub fn replacing_nothing(self, force: bool) -> Self {
        Self { keeps_any: !force, ..self }
    }

    /// Writes `contents` whole or not at all, making the file's folder if need be.
    pub fn write(&self, contents: &str) -> Result<Written, Failure> {
        if is_dash(self.path) {
            return print(contents).map(|()| Written::Changed);
        }
        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder).map_err(|e| Failure::io("make the folder", folder, &e))?;
        }
        // Only now does a path through `new/..` lead anywhere.
        self.check(contents)?;
        write_atomically(self.path, contents.as_bytes())
            .map_err(|error| Failure::io("write", self.path, &error))
    }

    fn check(&self, contents: &str) -> Result<(), Failure> {
        let Some(old) = fs::metadata(self.path).ok().filter(fs::Metadata::is_file) else {
            return Ok(());
        };
        let refuse = |why: &str, help: &str| {
            let message = format!("will not overwrite `{}`: {why}", self.path.display());
            Err(Failure::new("overwrite", &message, Some(help)))
        };
        if let Some(input) = self.inputs.iter().find(|input| is_same_file(input, self.path)) {
            let why = format!("it is the input `{}`", input::name(input));
            return refuse(&why, "name another file with `-o`");
        }
        let help = "name another file with `-o`, or replace this one with `--force`";
        let unchanged = || fs::read(self.path).is_ok_and(|old| old == contents.as_bytes());
        let is_kept = old.len() > 0 || old.permissions().readonly();
        if self.keeps_any && is_kept && !is_stream(self.path) && !unchanged() {
            return refuse("it is already there", help);
        }
        let Some(mark) = self.mark.filter(|_| !self.force && !is_stream(self.path)) else {
            return Ok(());
        };
        if old.len() > 0 && !self.head()?.trim_start_matches('\u{feff}').starts_with(mark) {
            return refuse("lexgen did not generate it", help);
        }
        if old.permissions().readonly() && !unchanged() {
            return refuse("it is read-only", help);
        }
        Ok(())
    }

    fn head(&self) -> Result<String, Failure> {
        let mut head = Vec::new();
        File::open(self.path)
            .and_then(|file| file.take(HEAD_BYTES).read_to_end(&mut head))
            .map_err(|error| Failure::io("read", self.path, &error))?;
        Ok(String::from_utf8_lossy(&head).into_owned())
    }
}

/// Whether `input`, which may be `-`, is the regular file `file`.
fn is_same_file(input: &Path, file: &Path) -> bool {
    let input = match input {
        _ if is_dash(input) => Handle::stdin(),
        // Opening a named pipe again would wait for a writer.
        _ if !input.is_file() => return false,
        _ => Handle::from_path(input),
    };
    matches!((input, Handle::from_path(file)), (Ok(input), Ok(file)) if input == file)
}
