//! How the scanners of a trial are compiled and run.
//!
//! `.ci/vectors` sets `LEXGEN_RUSTC` to another compiler with its flags, and `LEXGEN_RUNNERS` to
//! the commands, separated by `;`, that run what it builds.

/// A scanner leaves out its vector code where debug assertions are on.
#[derive(Clone, Copy, Debug)]
pub enum Profile {
    Debug,
    /// The code of a release, but quick to compile, and with checks for overflow.
    Checked,
    Release,
}

impl Profile {
    /// The compiler and its arguments.
    pub fn rustc(self) -> (String, String) {
        let command = std::env::var("LEXGEN_RUSTC").unwrap_or_else(|_| "rustc".into());
        let (tool, arguments) = command.split_once(' ').unwrap_or((&command, ""));
        let flags = match self {
            Self::Debug => "",
            Self::Checked => "-C debug-assertions=off -C overflow-checks=on",
            Self::Release => "-C opt-level=3",
        };
        (tool.into(), format!("{arguments} {flags}"))
    }
}

/// Each is the start of a command line. An empty one runs the program as it is.
pub fn runners() -> Vec<String> {
    std::env::var("LEXGEN_RUNNERS").unwrap_or_default().split(';').map(Into::into).collect()
}
