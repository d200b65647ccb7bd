//! The course toolkit: the textbook's constructions on patterns and finite automata, with their
//! working shown. It needs the Cargo feature `fa`.
//!
//! A [`Toolkit`] reads patterns and automaton files as [`Language`]s, converts and compares them,
//! and writes them out.
//!
//! ```
//! use lexgen_core::fa::{Format, Method, Notation, Target, Toolkit};
//!
//! let mut toolkit = Toolkit::new().notation(Notation::Textbook).via(Method::Moore).steps(true);
//! let pattern = toolkit.pattern("(a+b)*abb")?;
//! let minimal = toolkit.convert(&pattern, Target::MinimalDfa)?;
//! assert_eq!(minimal.states(), Some(4));
//! assert!(toolkit.take_steps().contains("1-equivalence"));
//! assert!(toolkit.write(&minimal, Format::Json)?.contains(r#"["q2", "b", "q3"]"#));
//!
//! let guess = toolkit.pattern("(a+b)*bb")?;
//! assert_eq!(toolkit.difference(&minimal, &guess)?.unwrap().word, "bb");
//! # Ok::<(), lexgen_core::Error>(())
//! ```

// Each module imports only from those above it.

// Letters, patterns and settings.
mod choices;

mod letters;
mod limits;
mod signs;

mod cells;
mod symbols;

mod settings;

mod pattern;

mod context;

// The algorithms: a folder for each job, and a file for each method.
mod algebra;
mod automaton;

mod minimize;
mod to_pattern;

mod construct;

mod simplify;

// Languages, and what is asked of them.
mod language;

mod routes;

mod format;
mod matching;
mod operations;

mod questions;

// The public face.
mod toolkit;

mod commands;

mod marking;

pub use choices::{Format, Job, Method, Notation, Requirement, Target, Verdict};
pub use language::Language;
pub use letters::quote;
pub use marking::{Exercise, Mark};
pub use operations::Operation;
pub use questions::{Class, Classes, Info, Pumping, Shape, Witness};
pub use toolkit::Toolkit;

impl crate::Error {
    /// `refusal`, with these messages as its notes: for an error in a text that the user never saw
    /// on its own.
    fn as_cause_of(&self, refusal: crate::Diagnostic) -> crate::Diagnostic {
        self.diagnostics().iter().fold(refusal, |refusal, cause| refusal.note(cause.message()))
    }
}

/// The result of a step that may refuse its input.
type Fallible<T> = Result<T, crate::Diagnostic>;
