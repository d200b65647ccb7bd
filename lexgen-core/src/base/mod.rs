//! What every stage shares. It imports nothing from the rest of the crate.

pub(crate) mod atomic;
pub(crate) mod charset;
pub(crate) mod code;
pub(crate) mod diagnostic;
pub(crate) mod error;
pub(crate) mod host;
pub(crate) mod ids;
pub(crate) mod intern;
pub mod json;
pub(crate) mod limits;
pub(crate) mod members;
#[cfg(feature = "logos")]
pub(crate) mod neighbour;
pub(crate) mod settings;
mod terminal;
pub(crate) mod text;
pub(crate) mod unicode;
