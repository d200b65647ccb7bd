//! Tests across crates. They are modules of one binary, because each binary costs a link.

mod architecture;
mod captures;
mod diagnostics;
mod diff;
mod examples;
mod fa;
mod flex;
mod generated;
mod harness;
mod interpreter;
mod language;
mod limits;
mod manual;
mod model;
mod random_spec;
mod scanning;
