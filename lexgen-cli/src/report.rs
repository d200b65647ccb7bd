//! Everything that goes to standard error.

use std::io::{self, IsTerminal, Write};

use clap::{Args, ColorChoice, ValueEnum};
use lexgen_core::cli_support::{self, printable};
use lexgen_core::{Diagnostic, Severity};

use crate::progress;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum MessageFormat {
    Human,
    Json,
}

/// Prints messages as the flags that every command takes ask.
#[derive(Args)]
#[command(next_help_heading = "Messages")]
pub struct Reporter {
    /// Diagnostics as text, or as one JSON object a line
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human")]
    message_format: MessageFormat,
    /// When to colour diagnostics
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
    /// Print no warnings, notes or progress
    #[arg(short, long, global = true)]
    quiet: bool,
}

impl Reporter {
    /// Prints each diagnostic. `--quiet` leaves only the errors.
    pub fn diagnostics(&self, diagnostics: &[Diagnostic]) {
        for diagnostic in diagnostics {
            if self.quiet && diagnostic.severity() != Severity::Error {
                continue;
            }
            print_line(&match self.message_format {
                MessageFormat::Json => diagnostic.to_json(),
                MessageFormat::Human if self.colors() => diagnostic.to_colored() + "\n",
                MessageFormat::Human => diagnostic.to_string() + "\n",
            });
        }
    }

    /// Prints a diagnostic that points at no place.
    pub fn say(&self, severity: Severity, name: &'static str, message: &str, help: Option<&str>) {
        self.diagnostics(&[cli_support::diagnostic(severity, name, message, help)]);
    }

    /// Tells a person what was done, in one line. `--quiet` and JSON leave it out.
    pub fn status(&self, line: &str) {
        if self.chats() {
            print_line(&printable(line));
        }
    }

    /// Prints a line that a flag such as `--time` asked for. In JSON it is a note.
    pub fn detail(&self, line: &str) {
        print_line(&match self.message_format {
            MessageFormat::Human => printable(line),
            MessageFormat::Json => {
                cli_support::diagnostic(Severity::Note, "detail", line, None).to_json()
            }
        });
    }

    /// Does `work`, with a progress line on a terminal once it has taken a second.
    pub fn while_doing<T>(&self, label: &str, work: impl FnOnce() -> T) -> T {
        if self.chats() && stderr_takes_escapes() {
            progress::show_during(&printable(label), work)
        } else {
            work()
        }
    }

    fn chats(&self) -> bool {
        !self.quiet && self.message_format == MessageFormat::Human
    }

    fn colors(&self) -> bool {
        match self.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => {
                stderr_takes_escapes() && std::env::var_os("NO_COLOR").is_none_or(|v| v.is_empty())
            }
        }
    }
}

fn stderr_takes_escapes() -> bool {
    io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// There is nowhere to report that standard error has failed.
fn print_line(line: &str) {
    _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}
