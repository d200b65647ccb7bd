//! Tests across crates. They are modules of one binary, because each binary costs a link.

mod diagnostics;
mod limits;
mod loading;
