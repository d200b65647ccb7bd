//! The readers. Each turns text into the same rule set.

pub(crate) mod spec;

pub(crate) mod code;

#[cfg(feature = "flex")]
pub(crate) mod flex;
#[cfg(feature = "flex")]
#[cfg_attr(not(feature = "import"), allow(dead_code))]
pub(crate) mod flex_layout;

pub(crate) mod lower;

#[cfg(feature = "macros")]
pub(crate) mod derive;

pub(crate) mod parsed;
