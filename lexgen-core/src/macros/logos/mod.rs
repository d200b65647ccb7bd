//! `#[derive(Logos)]`: an `impl` of the trait in `lexgen-logos`.

mod actions;
#[cfg(test)]
mod tests;
mod ties;

use proc_macro2::TokenStream;
use quote::quote;

use crate::base::ids::IdVec;
use crate::base::neighbour::Neighbours;
use crate::base::settings::{Backend, Input};
use crate::scanner::emit::LogosImpl;
use crate::syntax::derive::logos::{self, Logos};
use crate::{Error, Options, pipeline};

/// The expansion of `#[derive(Logos)]` on `input`.
pub fn logos(input: TokenStream, backend: Backend) -> TokenStream {
    let mut logos = match Logos::read(input) {
        Ok(logos) => logos,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors: TokenStream =
        logos.derive.errors.iter().map(syn::Error::to_compile_error).collect();
    if errors.is_empty() {
        match logos.expand(backend) {
            Ok(scanner) => return scanner,
            Err(error) => errors = logos.derive.report(error.diagnostics()),
        }
    }
    // An `impl` without rules spares the user an error at each place that needs it.
    logos.derive.grammar.clear();
    let scanner = logos.expand(backend).unwrap_or_default();
    quote!(#errors #scanner)
}

impl Logos {
    /// Leaves `derive.rules` in the order of the rule set. There are no warnings, since a crate
    /// that logos builds may deny them.
    fn expand(&mut self, backend: Backend) -> Result<TokenStream, Error> {
        let (grammar, limits) = (&self.derive.grammar, self.derive.grammar.limits);
        let (compiled, origins) = pipeline::with_stack(&limits, || {
            let (parsed, origins) = logos::parse(grammar);
            // Minimising would merge states that differ only in who wins when an assertion fails.
            let minimize = origins.iter().all(|origin| origin.followed_by == Neighbours::ALL);
            let options = Options::new().backend(backend).minimize(minimize);
            (pipeline::build_rules(parsed, limits, &options), IdVec::from(origins))
        })?;
        self.derive.rules =
            origins.iter().map(|it| self.derive.rules[it.matcher].clone()).collect();
        let compiled = compiled?;
        let ties = ties::errors(&compiled.automata, &origins);
        if !ties.is_empty() {
            return Err(Error::new(ties, &compiled.sources));
        }
        let followed_by: Vec<Neighbours> =
            origins.iter().map(|origin| origin.followed_by).collect();
        let mut user = self.user_code(&followed_by);
        user.logos = Some(self.implementation(followed_by));
        compiled.expand_with(&user)
    }

    fn implementation(&self, followed_by: Vec<Neighbours>) -> LogosImpl {
        let Self { derive, generics, library, .. } = self;
        let (name, lifetime) = (&derive.name, &generics.source);
        let (parameters, arguments) = (&generics.parameters, &generics.arguments);
        let predicates = &generics.predicates;
        let [error, extras] = [&derive.header.error, &derive.header.extras]
            .map(|ty| ty.as_ref().map_or(quote!(()), |ty| generics.rename(ty)));
        let source = match derive.grammar.settings.input {
            Input::Bytes => quote!([::core::primitive::u8]),
            _ => quote!(::core::primitive::str),
        };
        LogosImpl {
            header: quote! {
                impl<#(#parameters),*> #library::Logos<#lifetime> for #name<#(#arguments),*>
                where #(#predicates,)*
            },
            types: quote!(type Extras = #extras; type Source = #source; type Error = #error;),
            lifetime: lifetime.clone(),
            mentions: self.mentions(),
            library: quote!(#library),
            lexer: actions::lexer(),
            unmatched: self.default_error(),
            followed_by,
        }
    }
}
