//! The scanner's generic parameters: its lifetimes, the token's types and constants, and a reader.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::GenericParam;

use super::UserCode;

/// A list of parameters in angle brackets, in the three ways that Rust spells one.
pub(crate) struct Generics {
    /// After a type's name: `<'s, T, N>`.
    pub arguments: TokenStream,
    /// In a type alias: `<'s, T, const N: usize>`.
    pub unbounded: TokenStream,
    /// After `impl`: `<'s, T: Clone, const N: usize>`.
    pub bounded: TokenStream,
}

impl Generics {
    pub fn of(parameters: &[GenericParam]) -> Self {
        let arguments = parameters.iter().map(name);
        let unbounded = parameters.iter().map(|parameter| match parameter {
            GenericParam::Const(_) => parameter.to_token_stream(),
            _ => name(parameter),
        });
        let list = |items: Vec<TokenStream>| match items[..] {
            [] => TokenStream::new(),
            _ => quote!(<#(#items),*>),
        };
        Self {
            arguments: list(arguments.collect()),
            unbounded: list(unbounded.collect()),
            bounded: list(parameters.iter().map(ToTokens::to_token_stream).collect()),
        }
    }
}

impl UserCode {
    /// All of the scanner's parameters. With `streams`, the last is its reader.
    pub fn scanner_parameters(&self, streams: bool) -> Vec<GenericParam> {
        let lifetimes = self.lifetimes().into_iter().map(|lifetime| {
            let plain = GenericParam::Lifetime(syn::LifetimeParam::new(lifetime));
            self.declared(&plain).cloned().unwrap_or(plain)
        });
        let others = self.parameters.iter().filter(|it| !matches!(it, GenericParam::Lifetime(_)));
        let rt = self.support();
        let reader = streams.then(|| syn::parse_quote!(LexgenReader: #rt::reader::Read));
        lifetimes.chain(others.cloned()).chain(reader).collect()
    }

    /// The token's parameter of the same name.
    pub fn declared(&self, parameter: &GenericParam) -> Option<&GenericParam> {
        self.parameters.iter().find(|it| name(it).to_string() == name(parameter).to_string())
    }

    /// The scanner's parameters that the type `ty` names. They keep the bounds that name no other
    /// parameter, so that `T::Err` has a meaning.
    pub(super) fn parameters_in(&self, ty: &TokenStream) -> Vec<GenericParam> {
        let all = self.scanner_parameters(false).into_iter();
        let (mut named, others): (Vec<_>, Vec<_>) = all.partition(|it| is_in(it, ty));
        let fits = |bound: &dyn ToTokens| !others.iter().any(|it| is_in(it, &quote!(#bound)));
        for parameter in &mut named {
            match parameter {
                GenericParam::Lifetime(it) => it.bounds.clear(),
                GenericParam::Type(it) => {
                    it.bounds = it.bounds.iter().filter(|bound| fits(bound)).cloned().collect();
                }
                GenericParam::Const(_) => {}
            }
        }
        named
    }

    /// Whether the token has any parameter but the input's lifetime.
    pub(super) fn is_generic(&self) -> bool {
        !matches!(self.parameters[..], [] | [GenericParam::Lifetime(_)])
    }
}

fn is_in(parameter: &GenericParam, code: &TokenStream) -> bool {
    match parameter {
        GenericParam::Lifetime(it) => super::lifetimes::named_in(code).contains(&it.lifetime),
        _ => mentions(code.clone(), &name(parameter).to_string()),
    }
}

fn name(parameter: &GenericParam) -> TokenStream {
    match parameter {
        GenericParam::Lifetime(it) => it.lifetime.to_token_stream(),
        GenericParam::Type(it) => it.ident.to_token_stream(),
        GenericParam::Const(it) => it.ident.to_token_stream(),
    }
}

/// Whether `code` holds the word `name`.
pub(crate) fn mentions(code: TokenStream, name: &str) -> bool {
    code.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(group.stream(), name),
        TokenTree::Ident(word) => word == name,
        _ => false,
    })
}
