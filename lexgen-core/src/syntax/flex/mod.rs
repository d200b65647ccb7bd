//! A flex file becomes the syntax tree of a spec, with the meanings that flex 2.6 gives it.
//!
//! ```text
//! DIGIT  [[:digit:]]
//! %%
//! {DIGIT}+$   return LAST;
//! ```
//!
//! `definitions` notes where the text of `DIGIT` stands, and reads no further: flex gives that
//! text a meaning only where it is used. `rules` comes to the pattern, which `lexer` turns into the
//! tokens `Macro("DIGIT")`, `Repeat(1, None)` and `LineEnd`. `pattern` builds the tree of those, with
//! `\n` as its trailing context, and `code` finds the end of the action. Each part of the file is
//! also listed in a [`Layout`](super::flex_layout::Layout), from which `import` writes a spec in the
//! same order.

mod class;
mod code;
mod context;
mod definitions;
mod detect;
mod lexer;
mod macros;
mod pattern;
mod reader;
mod rules;

pub(crate) use context::{characters, dangerous_contexts};
pub(crate) use detect::parse;

/// What flex calls the state in which scanning starts.
pub(crate) const INITIAL: &str = "INITIAL";
