//! The readers. Each turns text into the same rule set.

pub(crate) mod spec;

pub(crate) mod code;

#[cfg(feature = "flex")]
pub(crate) mod flex;

pub(crate) mod lower;

#[cfg(feature = "macros")]
pub(crate) mod derive;

mod parsed;

pub(crate) use parsed::Parsed;
