//! Patterns: their tree, and how they are read and printed in each notation.

mod parsed;
mod print;
mod spec;
mod term;
mod textbook;

use super::Notation;
use crate::Error;
use crate::base::limits::Limits;

pub(super) use parsed::Parsed;
pub(super) use print::{print, print_factor};
pub(super) use term::{Kind, Term};
pub(super) use textbook::class_len;

/// Diagnostics call the text `name`.
pub(super) fn parse(
    name: &str,
    text: &str,
    notation: Notation,
    limits: &Limits,
) -> Result<Parsed, Error> {
    match notation {
        Notation::Spec => spec::parse(name, text, limits),
        Notation::Textbook => textbook::parse(name, text, limits),
    }
}
