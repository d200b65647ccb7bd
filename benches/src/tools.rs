//! Folders, and running other programs.

use anyhow::{Context, Result, ensure};
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

pub const BENCHES: &str = env!("CARGO_MANIFEST_DIR");

/// rustc's flags for a timed scanner that depends on no crate. LTO could add only the standard
/// library to its one codegen unit, and would triple the wait.
pub const RACING: &[&str] = &["-Copt-level=3", "-Ccodegen-units=1"];

/// The root of lexgen's own workspace.
pub fn repository() -> PathBuf {
    Path::new(BENCHES).join("..")
}

/// A folder under `target/`, made if it is missing.
pub fn work_dir(name: &str) -> Result<PathBuf> {
    let dir = Path::new(BENCHES).join("target").join(name);
    fs::create_dir_all(&dir).with_context(|| format!("making {}", dir.display()))?;
    Ok(dir)
}

pub fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("reading {}", path.display()))
}

/// Every file under `dir` with this extension, in order of name.
pub fn files_in(dir: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let mut entries = fs::read_dir(dir)?.collect::<Result<Vec<_>, _>>()?;
    entries.sort_by_key(|entry| entry.file_name());
    let mut files = Vec::new();
    for entry in entries {
        let path = entry.path();
        if entry.file_type()?.is_dir() {
            files.extend(files_in(&path, extension)?);
        } else if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    Ok(files)
}

pub fn is_installed(program: &str) -> bool {
    Command::new(program).arg("--version").output().is_ok()
}

/// Runs a command that must succeed, and gives its standard output.
pub fn run(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("starting {command:?}"))?;
    let stdout = String::from_utf8_lossy(&output.stdout).into_owned();
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} failed:\n{stdout}{stderr}");
    Ok(stdout)
}

/// rustc, run in `dir` with the `RUSTFLAGS` that Cargo would pass it.
pub fn rustc(dir: &Path) -> Command {
    let mut command = Command::new("rustc");
    command.current_dir(dir).arg("--edition=2024");
    command.args(std::env::var("RUSTFLAGS").unwrap_or_default().split_whitespace());
    command
}

/// Cargo, run in `dir`. It builds into `dir/target` with the manifest's profiles, whatever the
/// environment says.
pub fn cargo(dir: &Path) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(dir).env("CARGO_TARGET_DIR", dir.join("target"));
    for (name, _) in std::env::vars_os() {
        if name == "CARGO_INCREMENTAL" || name.to_string_lossy().starts_with("CARGO_PROFILE_") {
            command.env_remove(name);
        }
    }
    command
}

/// An input file under `target/`, which is removed when this is dropped.
pub struct Scratch(pub PathBuf);

impl Scratch {
    /// A file that holds `pieces`, one after another.
    pub fn new<'a>(name: &str, pieces: impl IntoIterator<Item = &'a str>) -> Result<Self> {
        let scratch = Self(work_dir("inputs")?.join(format!("{name}-{}", std::process::id())));
        let mut file = BufWriter::new(File::create(&scratch.0)?);
        pieces.into_iter().try_for_each(|piece| file.write_all(piece.as_bytes()))?;
        file.flush()?;
        Ok(scratch)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // `cargo clean` takes what is left behind.
        let _ = fs::remove_file(&self.0);
    }
}
