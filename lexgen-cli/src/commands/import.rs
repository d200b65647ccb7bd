//! `lexgen import`.

use std::path::{Path, PathBuf};

use lexgen_core::cli_support::{is_stream, printable};
use lexgen_core::{Severity, Todo};

use crate::input::{self, is_dash};
use crate::outcome::{Answer, Outcome};
use crate::output::Output;
use crate::report::Reporter;
use crate::spec_args::{self, SpecArgs};

const EXAMPLES: &str = "\
Examples:
  lexgen import scanner.l                      Write scanner.flex beside it
  lexgen import Lexer.flex -o src/lexer.flex   Port a JFlex spec
  lexgen import scanner.l -o -                 Print the spec

What cannot be translated becomes a `todo!()` under the original code, and is listed.";

/// How much of a statement is quoted in the list of what is left to do.
const MAX_QUOTE: usize = 60;

/// Port a flex file, or a JFlex spec with Java in it, to a spec with Rust in it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Import {
    /// The flex file or the JFlex spec, or - for standard input
    file: PathBuf,
    /// The spec to write, or - for standard output [default: NAME.flex, or NAME.lexgen.flex]
    #[arg(short, long, value_name = "SPEC")]
    output: Option<PathBuf>,
    /// Replace a file that is already there
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    reading: SpecArgs,
}

impl Import {
    pub fn run(self, reporter: &Reporter) -> Outcome {
        // The notes on Java's directives tell how to port them, which is about to be done.
        let options = self.reading.options()?.warn("java-directive", false);
        let original = spec_args::load(&options, &self.file, reporter)?;
        let name = input::name(&self.file);
        let imported = reporter.while_doing(&format!("Importing {name}"), || original.import())?;
        let target = self.output.clone().unwrap_or_else(|| beside(&self.file));
        Output::to(&target)
            .sparing(original.files().chain([self.file.as_path()]))
            .replacing_nothing(self.force)
            .write(&imported.spec)?;

        let spec = if is_dash(&target) { "<stdout>".into() } else { target.display().to_string() };
        reporter.diagnostics(&imported.notes);
        for todo in &imported.todos {
            reporter.say(Severity::Note, "import-todo", &describe(todo, &spec), None);
        }
        let (finished, actions) = (imported.finished, imported.actions);
        let left = match imported.todos.len() {
            0 => String::new(),
            count => format!(", {count} `todo!()` left"),
        };
        reporter
            .status(&format!("{name} -> {spec}: finished {finished} of {actions} actions{left}"));
        Ok(Answer::Yes)
    }
}

fn beside(file: &Path) -> PathBuf {
    match file.extension() {
        _ if is_dash(file) || is_stream(file) => "-".into(),
        Some(old) if old.eq_ignore_ascii_case("flex") => file.with_extension("lexgen.flex"),
        _ => file.with_extension("flex"),
    }
}

fn describe(Todo { line, code, origin, .. }: &Todo, spec: &str) -> String {
    let code = printable(&code.split_whitespace().collect::<Vec<_>>().join(" "));
    let more = if code.chars().count() > MAX_QUOTE { " ..." } else { "" };
    format!("{spec}:{line}: translate `{code:.MAX_QUOTE$}{more}` ({}:{})", origin.file, origin.line)
}
