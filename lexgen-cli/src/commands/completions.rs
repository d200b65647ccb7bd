//! `lexgen completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::outcome::{Answer, Outcome};
use crate::{Cli, output};

const EXAMPLES: &str = "\
Examples:
  source <(lexgen completions bash)
  lexgen completions fish > ~/.config/fish/completions/lexgen.fish";

/// Print a script that completes lexgen's arguments in a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Completions {
    /// The shell to write the script for
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "lexgen", &mut script);
        output::print(&String::from_utf8_lossy(&script))?;
        Ok(Answer::Yes)
    }
}
