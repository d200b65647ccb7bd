//! The attributes of `#[derive(Lexer)]` become a rule set.
//!
//! Tokens cannot leave the macro's thread, so attributes are read into two halves: a
//! [`Grammar`](grammar::Grammar) of plain text, which is parsed on a deep stack, and the Rust.

mod arguments;
mod excerpt;
mod grammar;
mod header;
mod model;
mod reader;
mod regex;
mod rule;
mod subpatterns;

pub(crate) use excerpt::excerpt;
pub(crate) use grammar::{Grammar, Text};
pub(crate) use model::{Derive, Rule, StateChange, Variant};
