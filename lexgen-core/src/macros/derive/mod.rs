//! `#[derive(Lexer)]`: the variants of an enum become the actions of a scanner.

mod actions;
mod diagnostics;
mod entry;
mod fields;
mod order;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;
use quote::quote;

use crate::base::diagnostic::Diagnostic;
use crate::base::ids::IdVec;
use crate::syntax::derive::Derive;
use crate::{Error, Options, pipeline};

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
    fn expand(&self) -> Result<(TokenStream, Vec<Diagnostic>), Error> {
        let (grammar, limits) = (&self.grammar, self.grammar.limits);
        let (compiled, in_logos, groups) = pipeline::with_stack(&limits, || {
            let (parsed, in_logos) = grammar.parse();
            let heads = parsed.rules.rules.iter().map(|rule| Some(&rule.pattern.as_ref()?.head));
            let is_sound = !parsed.found.iter().any(Diagnostic::is_error);
            let groups = heads.map(|head| head.filter(|_| is_sound)?.groups().ok());
            let groups: IdVec<_, _> = groups.map(Option::unwrap_or_default).collect();
            (pipeline::build_rules(parsed, limits, &Options::new()), IdVec::from(in_logos), groups)
        })?;
        let (compiled, user) = (compiled?, self.user_code());
        let unfilled = self.unfilled_fields(&compiled.automata.rules, &groups);
        if !unfilled.is_empty() {
            return Err(Error::new(unfilled, &compiled.sources));
        }
        let (scanner, entry) = (compiled.expand_with(&user)?, self.entry_points(&user));
        let mut warnings = compiled.warnings;
        warnings.extend(self.order_warnings(&compiled.automata, &in_logos, &user.action_of));
        Ok((quote!(#scanner #entry), warnings))
    }
}
