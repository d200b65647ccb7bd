//! Folders, and running other programs.

use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

pub const BENCHES: &str = env!("CARGO_MANIFEST_DIR");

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

/// Cargo, run in `dir` and building into `dir/target` whatever the environment says.
pub fn cargo(dir: &Path) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command
        .current_dir(dir)
        .env("CARGO_TARGET_DIR", dir.join("target"))
        .env_remove("CARGO_INCREMENTAL");
    command
}

/// Builds the `lexgen` binary in release mode and gives its path.
pub fn lexgen_binary() -> Result<PathBuf> {
    eprintln!("building lexgen");
    run(cargo(&repository()).args(["build", "--release", "--package", "lexgen-cli"]))?;
    Ok(repository().join("target/release/lexgen"))
}

/// What one run of a program cost.
pub struct Cost {
    pub seconds: f64,
    pub peak_megabytes: f64,
}

/// Runs a program that must succeed under GNU time, and drops its output. The kernel would
/// count the driver's own memory towards the peak of a direct child.
pub fn cost_of(command: &Command) -> Result<Cost> {
    let report = work_dir("time")?.join(std::process::id().to_string());
    let mut timed = Command::new("time");
    timed.args(["--format=%M", "--output"]).arg(&report);
    timed.arg(command.get_program()).args(command.get_args());
    let start = Instant::now();
    run(timed.stdout(Stdio::null())).context("running under GNU time")?;
    let seconds = start.elapsed().as_secs_f64();
    let kibibytes: f64 = read(&report)?.trim().parse()?;
    fs::remove_file(report)?;
    Ok(Cost { seconds, peak_megabytes: kibibytes * 1024.0 / 1e6 })
}
