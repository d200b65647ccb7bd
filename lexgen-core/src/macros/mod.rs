//! What `lexgen-macro` expands to. Not for other callers: it changes with any release.

mod derive;
mod report;
mod spec;

pub use derive::derive;
pub use spec::lexer;
