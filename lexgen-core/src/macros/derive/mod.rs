//! `#[derive(Lexer)]`: an enum's attributes become a rule set, and its variants actions.
//!
//! Tokens cannot leave the macro's thread, so attributes are read into two halves: a
//! [`Grammar`](grammar::Grammar) of plain text, which is built on a deep stack, and the Rust.

mod actions;
mod arguments;
mod entry;
mod findings;
mod grammar;
mod header;
mod reader;
mod regex;
mod rule;
mod subpatterns;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;
use quote::quote;

use crate::base::diagnostic::Diagnostic;
use reader::Derive;

/// The expansion of `#[derive(Lexer)]` on `input`.
pub fn derive(input: TokenStream) -> TokenStream {
    let mut derive = match Derive::read(input) {
        Ok(derive) => derive,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors: TokenStream = derive.errors.iter().map(syn::Error::to_compile_error).collect();
    if errors.is_empty() {
        match derive.expand() {
            Ok((scanner, warnings)) => {
                let warnings = derive.report(&warnings);
                return quote!(#scanner #warnings);
            }
            Err(error) => errors = derive.report(error.diagnostics()),
        }
    }
    // A scanner without rules spares the user an error at each place that names it.
    derive.rules.clear();
    derive.grammar.clear();
    let scanner = derive.expand().map(|(scanner, _)| scanner).unwrap_or_default();
    quote!(#errors #scanner)
}

impl Derive {
    fn expand(&self) -> Result<(TokenStream, Vec<Diagnostic>), crate::Error> {
        let compiled = self.grammar.build()?;
        let unit = self.unit();
        let (scanner, entry) = (compiled.expand_with(&unit)?, self.entry_points(&unit));
        Ok((quote!(#scanner #entry), compiled.warnings))
    }
}
