//! JFlex's flags that mean nothing here. They get a note, so that an old Makefile still runs.

use std::path::PathBuf;

use lexgen_core::Severity;

use crate::report::Reporter;

#[derive(clap::Args)]
pub struct Flags {
    #[arg(long, hide = true)]
    skel: Option<PathBuf>,
    #[arg(long, hide = true)]
    jlex: bool,
    #[arg(long, hide = true)]
    info: bool,
    #[arg(long, hide = true)]
    pack: bool,
    #[arg(long, hide = true)]
    nobak: bool,
    #[arg(long, hide = true)]
    legacydot: bool,
}

impl Flags {
    pub fn note(&self, reporter: &Reporter) {
        let flags = [
            (self.skel.is_some(), "--skel", "add to the scanner with `%field` and `%{ %}`"),
            (self.jlex, "--jlex", "the spec is read as JFlex reads it by default"),
            (self.info, "--info", "`lexgen --version` prints the version"),
            (self.pack, "--pack", "`--backend` chooses the scanner's form"),
            (self.nobak, "--nobak", "lexgen makes no backups"),
            (self.legacydot, "--legacydot", "write `[^\\n]` where `.` should stop only at LF"),
        ];
        for (_, flag, help) in flags.into_iter().filter(|(given, ..)| *given) {
            let message = format!("JFlex's `{flag}` is ignored");
            reporter.say(Severity::Note, "jflex-flag", &message, Some(help));
        }
    }
}
