//! What `lexgen-macro` expands to. Not for other callers: it changes with any release.

mod derive;
#[cfg(feature = "logos")]
mod logos;
mod report;
mod spec;

pub use derive::derive;
#[cfg(feature = "logos")]
pub use logos::logos;
pub use spec::lexer;
