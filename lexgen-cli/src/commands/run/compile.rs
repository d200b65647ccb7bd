//! `lexgen run --compile`: builds the scanner with `rustc`, and prints what it yields.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::ops::Range;
use std::path::Path;
use std::process::{Command, Stdio};

use lexgen_core::cli_support::{self, json, printable};
use lexgen_core::{Compiled, Severity};
use tempfile::TempDir;

use super::lines::{Format, Input};
use crate::outcome::{Answer, Failure, Outcome};
use crate::report::Reporter;

/// Starts a record on the program's standard output. No action is likely to print it.
const MARK: &str = "\u{1}lexgen-item ";

/// A compiled scanner, in a folder that is removed with it.
pub struct Program(TempDir);

impl Program {
    /// `state` is one of the spec's, or `None` for the first.
    pub fn build(compiled: &Compiled, state: Option<&str>) -> Result<Self, Failure> {
        let scanner = compiled.generate()?;
        let constructor = cli_support::constructor(compiled)?;
        let input = match constructor.takes_str {
            true => r#"std::str::from_utf8(&bytes).expect("the input is UTF-8")"#,
            false => "&bytes[..]",
        };
        let state = state.map_or("Default::default()".into(), |name| {
            format!("super::{}State::r#{name}", constructor.class)
        });
        let driver = include_str!("driver.rs.in")
            .replace("$CLASS", &constructor.class)
            .replace("$INPUT", input)
            .replace("$STATE", &state)
            .replace("$MARK", &MARK.escape_default().to_string());

        let folder = tempfile::tempdir()
            .map_err(|error| Failure::io("make a folder in", &std::env::temp_dir(), &error))?;
        let program = Self(folder);
        program
            .write("scanner.rs", format!("#![no_main] {}{driver}", scanner.source()).as_bytes())?;
        program.compile()?;
        Ok(program)
    }

    fn write(&self, name: &str, contents: &[u8]) -> Result<(), Failure> {
        let path = self.0.path().join(name);
        fs::write(&path, contents).map_err(|error| Failure::io("write", &path, &error))
    }

    fn executable(&self) -> std::path::PathBuf {
        self.0.path().join("scanner").with_extension(std::env::consts::EXE_EXTENSION)
    }

    /// It runs in the user's folder, so that rustup chooses their toolchain.
    fn compile(&self) -> Result<(), Failure> {
        let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
        let mut hidden_folder = self.0.path().as_os_str().to_owned();
        hidden_folder.push("=");
        let mut command = Command::new(&rustc);
        command
            .args(["--edition=2024", "--cap-lints=allow", "--remap-path-prefix"])
            .arg(hidden_folder);
        command.arg(self.0.path().join("scanner.rs")).arg("-o").arg(self.executable());
        let status = command.stdin(Stdio::null()).status().map_err(|error| {
            let message = format!("cannot run `{}`: {error}", Path::new(&rustc).display());
            Failure::new(
                "io",
                &message,
                Some("install Rust, or name its compiler in the variable RUSTC"),
            )
        })?;
        let help = "it is built alone, so the spec's first section must define its tokens, and can use no crate but `std`";
        status
            .success()
            .then_some(())
            .ok_or_else(|| Failure::new("compile", "rustc cannot build the scanner", Some(help)))
    }

    /// Prints each item. What the actions print comes among them, or under JSON on standard error.
    pub fn run(&self, input: Input, name: &str, format: Format, reporter: &Reporter) -> Outcome {
        self.write("input", input.bytes)?;
        let failed = |error| Failure::io("run", &self.executable(), &error);
        let stdin = File::open(self.0.path().join("input")).map_err(failed)?;
        let mut child = Command::new(self.executable())
            .stdin(stdin)
            .stdout(Stdio::piped())
            .spawn()
            .map_err(failed)?;
        let printed = child.stdout.take().map(|items| relay(BufReader::new(items), input, format));
        let errors = printed.transpose().inspect_err(|_| _ = child.kill());
        let status = child.wait().map_err(failed)?;
        let errors = errors.map_err(Failure::stdout)?.unwrap_or_default();
        if !status.success() {
            return Err(Failure::new(
                "compile",
                &format!("an action stopped the scanner ({status})"),
                None,
            ));
        }
        let Some((line, column)) = errors.first else { return Ok(Answer::Yes) };
        let mut message = format!("the scanner gave an error at {name}:{line}:{column}");
        if errors.count > 1 {
            message += &format!(" (the first of {})", errors.count);
        }
        reporter.say(Severity::Error, "no-match", &message, None);
        Ok(Answer::No)
    }
}

#[derive(Default)]
struct Errors {
    count: usize,
    /// Its line and column.
    first: Option<(usize, usize)>,
}

fn relay(mut items: impl BufRead, input: Input, format: Format) -> io::Result<Errors> {
    let (mut out, mut errors) = (BufWriter::new(io::stdout().lock()), Errors::default());
    let mut line = Vec::new();
    while items.read_until(b'\n', &mut line)? > 0 {
        let mark = line.windows(MARK.len()).position(|window| window == MARK.as_bytes());
        let item = mark.and_then(|at| Item::parse(str::from_utf8(&line[at + MARK.len()..]).ok()?));
        let printed = &line[..mark.filter(|_| item.is_some()).unwrap_or(line.len())];
        match format {
            Format::Text if item.is_some() && !printed.is_empty() => {
                out.write_all(&[printed, b"\n"].concat())?
            }
            Format::Text => out.write_all(printed)?,
            Format::Jsonl => io::stderr().write_all(printed)?,
        }
        if let Some(item) = item {
            writeln!(out, "{}", item.line(input, format))?;
            if item.is_error {
                errors.count += 1;
                errors.first.get_or_insert((item.line, item.column));
            }
        }
        line.clear();
    }
    out.flush().map(|()| errors)
}

/// A token or an error, as the driver writes it.
struct Item<'a> {
    is_error: bool,
    span: Range<usize>,
    line: usize,
    column: usize,
    shown: &'a str,
}

impl<'a> Item<'a> {
    fn parse(record: &'a str) -> Option<Self> {
        let mut words = record.strip_suffix('\n')?.splitn(6, ' ');
        let is_error = words.next()? == "error";
        let mut number = || words.next()?.parse().ok();
        let (span, line, column) = (number()?..number()?, number()?, number()?);
        let shown = words.next()?;
        let shown = shown.strip_prefix(&format!("line {line}, column {column}: ")).unwrap_or(shown);
        Some(Self { is_error, span, line, column, shown })
    }

    fn line(&self, input: Input, format: Format) -> String {
        let Self { is_error, line, column, shown, .. } = *self;
        if format == Format::Jsonl {
            let what = (if is_error { "error" } else { "token" }, json::string(shown));
            return json::object([what].into_iter().chain(input.fields(
                self.span.clone(),
                line,
                column,
            )));
        }
        let shown = printable(&format!("{}{shown}", if is_error { "error: " } else { "" }));
        format!("{:<7} {shown:<24}  {}", format!("{line}:{column}"), input.quote(self.span.clone()))
    }
}
