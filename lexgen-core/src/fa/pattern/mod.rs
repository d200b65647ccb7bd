//! Patterns: their tree, and how they are read and printed in each notation.

mod parsed;
mod print;
mod spec;
mod term;
mod textbook;
mod tokens;

use super::Notation;
use super::settings::Settings;
use crate::Error;
use crate::base::charset::CharSet;

pub(super) use parsed::ParsedPattern;
pub(super) use print::{print, print_factor};
pub(super) use term::{Kind, Term};
pub(super) use tokens::class_len;

/// Diagnostics call the text `name`. A sign such as `?` is a letter in the textbook's notation if
/// `letters` or the chosen alphabet lists it.
pub(super) fn parse(
    name: &str,
    text: &str,
    notation: Notation,
    settings: &Settings,
    letters: &CharSet,
) -> Result<ParsedPattern, Error> {
    match notation {
        Notation::Spec => spec::parse_with_symbols(name, text, settings),
        Notation::Textbook => textbook::parse(name, text, settings, letters),
    }
}
