//! A temporary folder in which programs are built.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Output};

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    /// Runs a tool of the Rust toolchain here. It must succeed and say nothing.
    pub fn tool(&self, tool: &str, arguments: &str) {
        let (succeeded, said) = self.attempt(tool, arguments);
        assert!(succeeded && said.is_empty(), "{tool} {arguments}\n{said:.6000}");
    }

    /// What a tool says, which must fail.
    pub fn refusal(&self, tool: &str, arguments: &str) -> String {
        let (succeeded, said) = self.attempt(tool, arguments);
        assert!(!succeeded, "{tool} {arguments} succeeded");
        said
    }

    fn attempt(&self, tool: &str, arguments: &str) -> (bool, String) {
        let mut command = Command::new(tool);
        let output = command.args(arguments.split_whitespace()).current_dir(&self.0).output();
        let Output { status, stdout, stderr } = output.unwrap_or_else(|_| panic!("no `{tool}`"));
        (status.success(), String::from_utf8_lossy(&[stdout, stderr].concat()).into())
    }

    /// Runs a program that was built here.
    pub fn run(&self, program: &str, arguments: &[&str], stdin: &[u8]) -> Output {
        self.run_by("", program, arguments, stdin)
    }

    /// As [`run`](Self::run), with the words of `runner` first on the command line.
    pub fn run_by(&self, runner: &str, program: &str, arguments: &[&str], stdin: &[u8]) -> Output {
        self.write("stdin", stdin);
        let mut words: Vec<PathBuf> = runner.split_whitespace().map(Into::into).collect();
        words.push(self.path(program));
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).args(arguments).current_dir(&self.0);
        command.stdin(File::open(self.path("stdin")).unwrap()).output().unwrap()
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.disable_cleanup(true);
            eprintln!("the files are kept in {}", self.0.path().display());
        }
    }
}
