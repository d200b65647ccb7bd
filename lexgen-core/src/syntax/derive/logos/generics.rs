//! The parameters of the enum, as the `impl` of `Logos` has them.
//!
//! `enum Token<'a, T>` with `type T = &str` gives `impl<'s> Logos<'s> for Token<'s, &'s str>`.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, GenericParam, Lifetime, WherePredicate};

/// What `lifetime = ...` says.
#[derive(Default)]
pub(super) enum SourceLifetime {
    /// The enum's one lifetime, if it has any, is the input's. It is also called `'s`.
    #[default]
    Implied,
    Named(Lifetime),
    /// The enum does not borrow from the input.
    Separate,
}

pub(crate) struct Generics {
    /// The input's lifetime.
    pub source: Lifetime,
    /// Those of the `impl`, with their bounds.
    pub parameters: Vec<TokenStream>,
    /// Those of the enum.
    pub arguments: Vec<TokenStream>,
    pub predicates: Vec<TokenStream>,
    /// The enum's lifetime, where `'s` stands for it.
    renamed: Option<Ident>,
}

impl Generics {
    /// `concrete` holds each `type T = ...`.
    pub(super) fn new(
        declared: &syn::Generics,
        choice: SourceLifetime,
        concrete: &[(Ident, syn::Type)],
    ) -> syn::Result<Self> {
        let lifetimes: Vec<&Lifetime> = declared.lifetimes().map(|it| &it.lifetime).collect();
        let implied = matches!(choice, SourceLifetime::Implied);
        let (source, renamed) = source_lifetime(choice, &lifetimes)?;
        let [parameters, arguments, predicates] = Default::default();
        let mut generics = Self { source, parameters, arguments, predicates, renamed };
        if generics.renamed.is_none() && !lifetimes.contains(&&generics.source) {
            generics.parameters.push(generics.source.to_token_stream());
        }
        let is_declared = |name: &Ident| declared.type_params().any(|it| it.ident == *name);
        if let Some((name, _)) = concrete.iter().find(|(name, _)| !is_declared(name)) {
            return Err(Error::new(name.span(), format!("the enum has no parameter `{name}`")));
        }
        for parameter in &declared.params {
            let argument = match parameter {
                GenericParam::Lifetime(it) => {
                    generics.parameters.push(generics.rename(it));
                    generics.rename(&it.lifetime)
                }
                GenericParam::Type(syn::TypeParam { ident: name, .. }) => {
                    let Some((_, ty)) = concrete.iter().find(|(given, _)| given == name) else {
                        let message =
                            format!("say what `{name}` is: `#[logos(type {name} = ...)]`");
                        return Err(Error::new(name.span(), message));
                    };
                    let ty = ty.to_token_stream();
                    if implied { with_lifetime(ty, &generics.source, None) } else { ty }
                }
                GenericParam::Const(_) => {
                    return Err(Error::new_spanned(parameter, "a token has no const parameter"));
                }
            };
            generics.arguments.push(argument);
        }
        let predicates = declared.where_clause.iter().flat_map(|clause| &clause.predicates);
        let on_lifetimes = predicates.filter(|it| matches!(it, WherePredicate::Lifetime(_)));
        generics.predicates = on_lifetimes.map(|it| generics.rename(it)).collect();
        Ok(generics)
    }

    /// The user's `code`, with the enum's lifetime called what the `impl` calls it.
    pub fn rename(&self, code: &impl ToTokens) -> TokenStream {
        match &self.renamed {
            Some(name) => with_lifetime(code.to_token_stream(), &self.source, Some(name)),
            None => code.to_token_stream(),
        }
    }
}

/// The input's lifetime, and the lifetime of the enum that it replaces.
fn source_lifetime(
    choice: SourceLifetime,
    declared: &[&Lifetime],
) -> syn::Result<(Lifetime, Option<Ident>)> {
    let mut name = "s".to_owned();
    let renamed = match (choice, declared) {
        (SourceLifetime::Named(named), _) if declared.contains(&&named) => {
            return Ok((named, None));
        }
        (SourceLifetime::Named(named), _) => {
            return Err(Error::new_spanned(&named, format!("the enum has no lifetime `{named}`")));
        }
        (SourceLifetime::Implied, [first, second, ..]) => {
            let message = format!(
                "say which lifetime is the input's: `#[logos(lifetime = {first})]`, or `none`"
            );
            return Err(Error::new_spanned(second, message));
        }
        (SourceLifetime::Implied, _) => declared.first().map(|only| only.ident.clone()),
        (SourceLifetime::Separate, _) => {
            while declared.iter().any(|taken| taken.ident == name) {
                name.push('_');
            }
            None
        }
    };
    Ok((Lifetime::new(&format!("'{name}"), Span::call_site()), renamed))
}

/// Puts `new` for the lifetime `old`. With no `old`, puts it for every lifetime, elided ones too.
fn with_lifetime(code: TokenStream, new: &Lifetime, old: Option<&Ident>) -> TokenStream {
    let is = |token: Option<&TokenTree>, mark| matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark);
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let changed = tokens.iter().enumerate().map(|(index, token)| {
        let (before, after) = (tokens[..index].last(), tokens.get(index + 1));
        match token {
            TokenTree::Group(group) => {
                let inside = with_lifetime(group.stream(), new, old);
                let mut changed = proc_macro2::Group::new(group.delimiter(), inside);
                changed.set_span(group.span());
                changed.into_token_stream()
            }
            TokenTree::Ident(name) if is(before, '\'') && old.is_none_or(|old| old == name) => {
                new.ident.to_token_stream()
            }
            _ if old.is_none() && is(Some(token), '&') && !is(after, '\'') => quote!(&#new),
            _ => token.to_token_stream(),
        }
    });
    changed.collect()
}
