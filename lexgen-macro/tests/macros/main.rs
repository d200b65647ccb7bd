//! The macros, as a user meets them. Any warning about what they expand to fails the build.
#![deny(warnings)]
#![warn(clippy::pedantic, unused, unreachable_pub)]

mod callbacks;
mod diagnostics;
mod generics;
mod groups;
mod hygiene;
mod inputs;
mod large;
mod rules;
mod states;

/// The tokens of a scan in which there is no error.
fn tokens<T, E: std::fmt::Debug>(lexer: impl Iterator<Item = Result<T, E>>) -> Vec<T> {
    lexer.map(Result::unwrap).collect()
}
