//! The attributes of a derive become a rule set.
//!
//! Tokens cannot leave the macro's thread, so attributes are read into two halves: a
//! [`Grammar`](grammar::Grammar) of plain text, which is parsed on a deep stack, and the Rust.

mod arguments;
mod case;
mod dialect;
mod excerpt;
mod grammar;
mod header;
#[cfg(feature = "logos")]
pub(crate) mod logos;
mod model;
mod parameters;
mod reader;
mod regex;
mod rule;
mod specificity;
mod subpatterns;

pub(crate) use excerpt::excerpt;
pub(crate) use grammar::Text;
pub(crate) use model::{Derive, NamedField, Rule, StateChange, Variant};
