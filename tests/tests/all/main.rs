//! Tests across crates. They are modules of one binary, because each binary costs a link.

mod diagnostics;
mod diff;
mod language;
mod limits;
mod loading;
mod random_spec;
