//! Generating a scanner from a build script.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::base::atomic::write_atomically;
use crate::base::diagnostic::{Diagnostic, printable};
use crate::{Error, Options};

/// From a build script, writes the scanner for `NAME.flex` to `NAME.rs` in Cargo's `OUT_DIR`.
///
/// `spec` is relative to the crate's `Cargo.toml`. Cargo is told to show the spec's warnings, and
/// to run the script again when the spec or a file that it includes changes.
///
/// ```no_run
/// // build.rs; then: include!(concat!(env!("OUT_DIR"), "/calc.rs"));
/// fn main() -> Result<(), lexgen_core::Error> {
///     lexgen_core::build("src/calc.flex")
/// }
/// ```
///
/// # Errors
/// If the spec cannot be read or is wrong, or the scanner cannot be written.
pub fn build(spec: impl AsRef<Path>) -> Result<(), Error> {
    Options::new().build(spec)
}

impl Options {
    /// As [`build`], with these options.
    ///
    /// # Errors
    /// If the spec cannot be read or is wrong, or the scanner cannot be written.
    pub fn build(&self, spec: impl AsRef<Path>) -> Result<(), Error> {
        let out_dir = std::env::var_os("OUT_DIR").ok_or_else(|| {
            Diagnostic::error("io", "`OUT_DIR` is not set, so this is no build script")
                .help("elsewhere, call `Options::load` and then `Compiled::generate`")
        })?;
        self.build_in(spec.as_ref(), out_dir.as_ref(), &mut io::stdout())
    }

    fn build_in(&self, spec: &Path, out_dir: &Path, cargo: &mut dyn Write) -> Result<(), Error> {
        let mut tell = |directive: &str, text: &str| {
            writeln!(cargo, "cargo:{directive}={}", printable(text))
                .map_err(|error| Diagnostic::error("io", format!("cannot write to Cargo: {error}")))
        };
        // A name that needs escapes is then no file's, so Cargo runs the script on every build.
        tell("rerun-if-changed", &spec.to_string_lossy())?;
        let compiled = self.load(spec)?;
        for included in compiled.files().filter(|file| *file != spec) {
            tell("rerun-if-changed", &included.to_string_lossy())?;
        }
        for absent in &compiled.sources.absent {
            tell("rerun-if-changed", &watched_for(absent, out_dir).to_string_lossy())?;
        }
        for warning in compiled.warnings() {
            let text = warning.to_string().replace('\t', "    ");
            text.lines().try_for_each(|line| tell("warning", line))?;
        }
        let generated = compiled.generate_file(true)?;
        let output = out_dir.join(spec.file_name().unwrap_or_default()).with_extension("rs");
        claim(&output, spec)?;
        write_atomically(&output, generated.source().as_bytes()).map_err(|error| {
            Diagnostic::error("io", format!("cannot write `{}`: {error}", output.display()))
        })?;
        Ok(())
    }
}

/// What Cargo is to watch, to notice that a file appears at `absent`. It takes a missing path for
/// changed on every build, so the nearest folder serves better, unless the build writes in it.
fn watched_for<'a>(absent: &'a Path, out_dir: &Path) -> &'a Path {
    let out_dir = out_dir.canonicalize().unwrap_or_default();
    let is_quiet =
        |folder: &&Path| folder.canonicalize().is_ok_and(|real| !out_dir.starts_with(real));
    absent.ancestors().find(|folder| folder.is_dir()).filter(is_quiet).unwrap_or(absent)
}

/// Stops `a/lexer.flex` and `b/lexer.flex` in one build script from silently sharing `lexer.rs`,
/// and a spec from being its own output.
fn claim(output: &Path, spec: &Path) -> Result<(), Diagnostic> {
    static SPEC_OF_OUTPUT: Mutex<BTreeMap<PathBuf, PathBuf>> = Mutex::new(BTreeMap::new());
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let mut claims = SPEC_OF_OUTPUT.lock().unwrap_or_else(PoisonError::into_inner);
    let owner = claims.entry(output.to_owned()).or_insert_with(|| real(spec));
    let why = if real(output) == real(spec) {
        "it is the spec".to_owned()
    } else if *owner != real(spec) {
        format!("it is the scanner for `{}`", owner.display())
    } else {
        return Ok(());
    };
    Err(Diagnostic::error("overwrite", format!("will not overwrite `{}`: {why}", output.display()))
        .help(format!("rename `{}`: a scanner is named after its spec", spec.display())))
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    const SPEC: &str = "%%\n%type u8\n%%\n[^] { 1 }\n";

    /// Builds the first of `files`. Gives what Cargo is told, with `.` for the folder.
    fn build(folder: &Path, files: &[(&str, &str)]) -> Result<String, Error> {
        for (name, text) in files {
            fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
            fs::write(folder.join(name), text).unwrap();
        }
        let mut told = Vec::new();
        Options::new().build_in(&folder.join(files[0].0), folder, &mut told)?;
        Ok(String::from_utf8(told).unwrap().replace(folder.to_str().unwrap(), "."))
    }

    #[test]
    #[cfg(unix)]
    fn cargo_watches_the_spec_and_its_includes() {
        let folder = tempfile::tempdir().unwrap();
        let spec = SPEC.replace("%type", "%include more.inc\n%type");
        let told = build(folder.path(), &[("a.b.flex", &spec), ("more.inc", "%public")]).unwrap();
        assert_eq!(told, "cargo:rerun-if-changed=./a.b.flex\ncargo:rerun-if-changed=./more.inc\n");
        let scanner = fs::read_to_string(folder.path().join("a.b.rs")).unwrap();
        assert!(scanner.starts_with("// @generated by lexgen"));
    }

    #[test]
    #[cfg(unix)]
    fn cargo_watches_where_an_include_would_be_found_first() {
        let folder = tempfile::tempdir().unwrap();
        let spec = SPEC.replace("%type", "%include sub/outer.inc\n%type");
        for (dir, name, watched) in [("src/", "a.flex", "./src"), ("", "b.flex", "./inner.inc")] {
            let names = [name, "sub/outer.inc", "sub/inner.inc"].map(|name| format!("{dir}{name}"));
            let files = [(&*names[0], &*spec), (&names[1], "%include inner.inc"), (&names[2], "")];
            let told = build(folder.path(), &files).unwrap();
            assert!(told.ends_with(&format!("cargo:rerun-if-changed={watched}\n")), "{told}");
        }
    }

    #[test]
    #[cfg(unix)]
    fn warnings_and_odd_names_stay_inside_their_directives() {
        let folder = tempfile::tempdir().unwrap();
        let spec = SPEC.replace("%type", "Unused = x // \x1b[0m\n%type");
        let told = build(folder.path(), &[("two\nlines.flex", &spec)]).unwrap();
        let (first, rest) = told.split_once('\n').unwrap();
        assert_eq!(first, r"cargo:rerun-if-changed=./two\nlines.flex");
        assert!(rest.contains("macro-unused") && !rest.contains('\x1b'), "{rest}");
        assert!(rest.lines().all(|line| line.starts_with("cargo:warning=")), "{rest}");
    }

    #[test]
    fn a_wrong_spec_prints_readably_and_leaves_the_old_scanner() {
        let folder = tempfile::tempdir().unwrap();
        let scanner = || fs::read(folder.path().join("a.rs")).unwrap();
        build(folder.path(), &[("a.flex", SPEC)]).unwrap();
        let old = scanner();
        let error = build(folder.path(), &[("a.flex", "%%\n%%\n{Gone} { }")]).unwrap_err();
        assert!(format!("{error:?}").contains("\n3 | {Gone} { }\n"), "{error:?}");
        assert_eq!(scanner(), old);
    }

    #[test]
    fn a_scanner_for_include_has_no_inner_attribute() {
        let folder = tempfile::tempdir().unwrap();
        let spec = format!("//! Docs.\n#![allow(unused)]\nstruct A;\n{SPEC}");
        build(folder.path(), &[("a.flex", &spec.replace("%type", "%public\n%type"))]).unwrap();
        let scanner = fs::read_to_string(folder.path().join("a.rs")).unwrap();
        assert!(scanner.contains("\n// Docs.\n") && !scanner.contains("#!["));
        assert!(scanner.contains("#[allow(unused)] struct A;"));
    }

    #[test]
    fn no_scanner_replaces_another_or_its_spec() {
        let folder = tempfile::tempdir().unwrap();
        build(folder.path(), &[("a/lexer.flex", SPEC)]).unwrap();
        for spec in ["b/lexer.flex", "own.rs"] {
            let error = build(folder.path(), &[(spec, SPEC)]).unwrap_err();
            assert_eq!(error.diagnostics()[0].name(), "overwrite");
        }
    }
}
