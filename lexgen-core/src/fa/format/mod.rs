//! Automata in files.

mod read;
mod write;

pub(super) use read::read;
#[cfg(feature = "view")]
pub(super) use write::page_model;
pub(super) use write::{write, write_pattern};
