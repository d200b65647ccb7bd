//! How a spec is read and built.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::base::diagnostic::{Diagnostic, WarningFilter};
use crate::base::limits::{Limit, Limits};
use crate::base::text::Encoding;
use crate::syntax::spec::SpecFile;
use crate::{Backend, Compiled, Error, pipeline};

/// Settings for building a spec. They outrank the spec's own directives.
///
/// ```
/// use lexgen_core::{Backend, Options};
///
/// let spec = "%%\n%type u8\n%%\n[0-9]+ { return 1; }\n[^] { }";
/// let compiled = Options::new().backend(Backend::Safe).load_str("digits.flex", spec)?;
/// assert!(compiled.warnings().is_empty());
/// # Ok::<(), lexgen_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) backend: Option<Backend>,
    #[cfg(feature = "flex")]
    pub(crate) dialect: Option<crate::Dialect>,
    pub(crate) limits: Limits,
    pub(crate) encoding: Encoding,
    pub(crate) warnings: WarningFilter,
    pub(crate) deny_warnings: bool,
    pub(crate) keep_unminimized: bool,
    pub(crate) include_dir: Option<PathBuf>,
    /// Whether `lexer!` reads the spec. A macro can tell Cargo only of files that exist.
    pub(crate) in_macro: bool,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the back end.
    pub fn backend(mut self, backend: Backend) -> Self {
        self.backend = Some(backend);
        self
    }

    /// Says which language the file is in, where its text leaves that in doubt.
    #[cfg(feature = "flex")]
    pub fn dialect(mut self, dialect: crate::Dialect) -> Self {
        self.dialect = Some(dialect);
        self
    }

    /// Sets a limit.
    pub fn limit(mut self, limit: Limit, value: usize) -> Self {
        self.limits.set(limit, value);
        self
    }

    /// Shows or silences the warning or note called `name`, or `all`. A later call wins.
    pub fn warn(mut self, name: &str, shown: bool) -> Self {
        self.warnings.set(name, shown);
        self
    }

    /// Makes any warning that is not silenced an error.
    pub fn deny_warnings(mut self, deny: bool) -> Self {
        self.deny_warnings = deny;
        self
    }

    /// Whether the match table is the minimal DFA, as it is by default.
    pub fn minimize(mut self, minimize: bool) -> Self {
        self.keep_unminimized = !minimize;
        self
    }

    /// The folder that `%include` paths are relative to, in place of the spec's own.
    pub fn include_dir(mut self, dir: impl Into<PathBuf>) -> Self {
        self.include_dir = Some(dir.into());
        self
    }

    /// Names the encoding of files that have no byte-order mark, such as `windows-1252`.
    ///
    /// # Errors
    /// If there is no such encoding.
    #[cfg(feature = "encodings")]
    pub fn encoding(mut self, label: &str) -> Result<Self, Error> {
        self.encoding = Encoding::from_label(label).ok_or_else(|| {
            Diagnostic::error("encoding", format!("there is no encoding `{label}`"))
                .help("try `utf-8`, `windows-1252`, `iso-8859-2`, `koi8-r`, `shift_jis` or `gbk`")
        })?;
        Ok(self)
    }

    /// Builds the automata of the spec in a file. Its actions are not yet read as Rust.
    ///
    /// # Errors
    /// If the file cannot be read, the spec is wrong, or it passes a [`Limit`].
    pub fn load(&self, path: impl AsRef<Path>) -> Result<Compiled, Error> {
        let file = SpecFile::at(path.as_ref());
        let mut source = File::open(path).map_err(|error| pipeline::unreadable(&file, &error))?;
        pipeline::load(file, &mut source, self)
    }

    /// As [`load`](Self::load), for a spec in memory. Diagnostics call it `name`.
    ///
    /// # Errors
    /// If the spec is wrong, or it passes a [`Limit`].
    pub fn load_str(&self, name: &str, spec: &str) -> Result<Compiled, Error> {
        self.load_reader(name, spec.as_bytes())
    }

    /// As [`load`](Self::load), for a spec from a stream. Diagnostics call it `name`.
    ///
    /// # Errors
    /// If the stream fails, the spec is wrong, or it passes a [`Limit`].
    pub fn load_reader(&self, name: &str, mut spec: impl Read) -> Result<Compiled, Error> {
        let file =
            SpecFile { name: name.into(), path: None, folder: PathBuf::new(), bytes: Vec::new() };
        pipeline::load(file, &mut spec, self)
    }

    /// The findings that are not silenced, in the order of their places, with warnings made
    /// errors if they are denied. `in_spec` holds the spec's own requests.
    pub(crate) fn sift(
        &self,
        mut found: Vec<Diagnostic>,
        in_spec: &WarningFilter,
    ) -> Vec<Diagnostic> {
        found.extend(self.warnings.unknown());
        found.retain(|d| self.in_macro || d.name() != "unwatched-include");
        found.retain(|d| {
            d.is_error()
                || self.warnings.shows(d.name()).or(in_spec.shows(d.name())).unwrap_or(true)
        });
        found.sort_by_key(Diagnostic::span);
        let mut found = crate::base::diagnostic::abridge(found);
        for denied in found
            .iter_mut()
            .filter(|d| self.deny_warnings && d.severity() == crate::Severity::Warning)
        {
            denied.0.severity = crate::Severity::Error;
            denied.0.notes.push("warnings are denied".into());
        }
        found
    }
}
