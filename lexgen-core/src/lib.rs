//! lexgen turns a JFlex-style spec into a fast scanner in Rust.
//!
//! The library prints nothing of its own, never exits, and reports every fault in a spec as an
//! [`Error`].
// The stages hold parts that only one feature calls. A build with all three finds what none does.
#![cfg_attr(
    not(all(feature = "files", feature = "interpreter", feature = "macros")),
    allow(dead_code, unused_imports)
)]

// The way that data takes. docs/architecture.md says what each folder may import.
mod base;

mod syntax;

mod automata;

mod scanner;

mod tools;

#[cfg(feature = "fa")]
pub mod fa;

// The driver and the public face.
#[cfg(feature = "files")]
mod build;
#[doc(hidden)]
pub mod cli_support;
mod compiled;
mod generate;
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod macros;
mod options;
mod pipeline;

pub use base::diagnostic::{Diagnostic, Example, Location, Severity};
pub use base::error::Error;
pub use base::limits::Limit;
pub use base::settings::Backend;
#[cfg(feature = "flex")]
pub use base::settings::Dialect;
#[cfg(feature = "files")]
pub use build::build;
pub use compiled::{Compiled, Sizes};
#[cfg(feature = "files")]
pub use generate::Generated;
pub use options::Options;
#[cfg(feature = "diff")]
pub use tools::diff;
#[cfg(feature = "import")]
pub use tools::import::{Imported, Todo};
#[cfg(feature = "interpreter")]
pub use tools::interpret::{Capture, Interpreter, Match};
#[cfg(feature = "view")]
pub use tools::view;
