//! Scanners without a build script: [`lexer!`] expands to the scanner of a JFlex-style spec.
//!
//! The scanner depends on no crate at run time.

use proc_macro::TokenStream;

/// Expands to the scanner of a spec.
///
/// The argument is a path relative to the crate's `Cargo.toml`. The crate is rebuilt when the spec
/// or a file that it includes changes.
///
/// ```ignore
/// lexgen_macro::lexer!("src/calc.flex");
/// ```
///
/// A string with `%%` or a line break in it is the spec itself.
///
/// ```
/// lexgen_macro::lexer!(r"
/// %%
/// %type &'s str
/// %%
/// [a-z]+ { self.text() }
/// [^]    { }
/// ");
///
/// let words: Result<Vec<_>, _> = Lexer::new("one, two").collect();
/// assert_eq!(words, Ok(vec!["one", "two"]));
/// ```
#[proc_macro]
pub fn lexer(input: TokenStream) -> TokenStream {
    lexgen_core::macros::lexer(input.into(), |span| (span.unwrap().file(), span.unwrap().line()))
        .into()
}
