//! lexgen turns a JFlex-style spec into a fast scanner in Rust.
//!
//! The library prints nothing of its own, never exits, and reports every fault in a spec as an
//! [`Error`].
// The stages hold parts that only one feature calls. A build with all three finds what none does.
#![cfg_attr(
    not(all(feature = "files", feature = "interpreter", feature = "macros")),
    allow(dead_code, unused_imports)
)]

// Shared by all stages.
mod atomic;
mod charset;
mod diagnostic;
mod error;
mod intern;
mod limits;
#[cfg(feature = "interpreter")]
mod runtime;
/// The stages need only these parts, and every user's build would pay for the rest.
#[cfg(not(feature = "interpreter"))]
mod runtime {
    pub(crate) mod keywords;
    pub(crate) mod tables;
}
mod settings;
mod text;
mod unicode;

// The stages, in order. Each imports only from those before it.
mod spec;

mod regex;

mod alphabet;

mod nfa;

mod dfa;

mod minimize;

mod analysis;

mod plan;

mod emit;

// Drawings of automata, which know nothing of the stages.
#[cfg(feature = "picture")]
mod picture;

#[cfg(feature = "diff")]
pub mod diff;

#[cfg(feature = "fa")]
pub mod fa;

// The driver and the public face.
#[cfg(feature = "files")]
mod build;
#[doc(hidden)]
pub mod cli_support;
mod compiled;
mod generate;
#[cfg(feature = "interpreter")]
mod interpret;
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod macros;
mod options;
mod pipeline;
#[cfg(feature = "view")]
pub mod view;

#[cfg(feature = "files")]
pub use build::build;
pub use compiled::{Compiled, Sizes};
pub use diagnostic::{Diagnostic, Example, Location, Severity};
pub use error::Error;
#[cfg(feature = "files")]
pub use generate::Generated;
#[cfg(feature = "interpreter")]
pub use interpret::{Interpreter, Match};
pub use limits::Limit;
pub use options::Options;
pub use settings::Backend;
