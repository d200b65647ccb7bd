//! The attributes of `#[derive(Logos)]` become a rule set, ranked as logos ranks it.

mod assertions;
mod generics;
mod lazy;
mod reader;
mod restrict;
mod rules;

pub(crate) use reader::Logos;
pub(crate) use rules::{Origin, parse};
