//! The readers. Each turns text into the same rule set.

pub(crate) mod spec;

pub(crate) mod lower;
