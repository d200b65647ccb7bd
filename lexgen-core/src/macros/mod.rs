//! What `lexgen-macro` expands to. Not for other callers: it changes with any release.

mod report;
mod spec;

pub use spec::lexer;
