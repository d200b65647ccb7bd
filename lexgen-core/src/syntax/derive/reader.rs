//! Reads the enum that a derive stands on.

use std::cmp::Reverse;

use proc_macro2::TokenStream;
use syn::parse::ParseStream;
use syn::{Error, Fields};

use super::arguments::syntax;
use super::dialect::Dialect;
use super::grammar::{Syntax, Text};
use super::model::{Derive, NamedField, Variant};
use super::parameters::parameters;

impl Derive {
    /// Fails only where there can be no scanner at all; other faults are in `errors`.
    pub fn read(input: TokenStream) -> syn::Result<Self> {
        let item: syn::ItemEnum = syn::parse2(input)
            .map_err(|error| Error::new(error.span(), "`Lexer` can be derived only for an enum"))?;
        let lifetime = item.generics.lifetimes().next().map(|first| first.lifetime.clone());
        let parameters = parameters(&item.generics)?;
        let mut derive = Self { lifetime, parameters, ..Self::new(&item, Dialect::Lexgen) };
        for attribute in &item.attrs {
            if attribute.path().is_ident("lexer") {
                let read =
                    attribute.parse_args_with(|input: ParseStream<'_>| derive.options(input));
                derive.errors.extend(read.err());
            } else if attribute.path().get_ident().and_then(syntax).is_some() {
                derive.errors.push(Error::new_spanned(attribute, "a rule belongs on a variant"));
            }
        }
        item.variants.iter().for_each(|variant| derive.variant(variant));
        derive.arrange();
        Ok(derive)
    }

    pub(super) fn variant(&mut self, variant: &syn::Variant) {
        let dialect = self.grammar.dialect;
        let syntax = |name| {
            syntax(name).filter(|&kind| kind != Syntax::Pattern || dialect == Dialect::Lexgen)
        };
        for attribute in &variant.attrs {
            if dialect == Dialect::Lexgen && attribute.path().is_ident("lexer") {
                self.errors.push(Error::new_spanned(attribute, "this belongs on the enum"));
            }
            let Some(syntax) = attribute.path().get_ident().and_then(syntax) else { continue };
            let mut named = None;
            let field = match &variant.fields {
                Fields::Unit => None,
                Fields::Named(fields) if dialect == Dialect::Lexgen => {
                    let field = |it: &syn::Field| {
                        Some(NamedField { name: it.ident.clone()?, ty: it.ty.clone() })
                    };
                    named = fields.named.iter().map(field).collect();
                    None
                }
                Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                    Some(fields.unnamed[0].ty.clone())
                }
                fields => {
                    let message = match dialect {
                        Dialect::Lexgen => {
                            "name these fields, so that groups of those names can fill them"
                        }
                        Dialect::Logos => {
                            "a variant with a rule has no field, or one without a name"
                        }
                    };
                    return self.errors.push(Error::new_spanned(fields, message));
                }
            };
            let variant = Some(Variant { name: variant.ident.clone(), field });
            let read = |input: ParseStream<'_>| self.rule(input, syntax, variant);
            match (attribute.parse_args_with(read), self.rules.last_mut()) {
                (Ok(()), Some(rule)) if rule.variant.is_some() => rule.fields = named,
                (outcome, _) => self.errors.extend(outcome.err()),
            }
        }
        let on_fields = variant.fields.iter().flat_map(|field| &field.attrs);
        for attribute in on_fields.filter(|it| it.path().get_ident().and_then(syntax).is_some()) {
            self.errors.push(Error::new_spanned(attribute, "a rule belongs on a variant"));
        }
    }

    /// Checks what depends on more than one attribute, and puts the rules in the order of ties.
    fn arrange(&mut self) {
        let input = self.grammar.settings.input;
        for (text, place) in self.grammar.texts.iter().zip(&self.spans) {
            if matches!(text, Text::Bytes(_)) && !input.is_bytes() {
                let message = "a byte string needs `#[lexer(input = bytes)]`";
                self.errors.push(Error::new(*place, message));
            }
        }
        if let Some(lifetime) = self.lifetime.as_ref().filter(|_| input.streams()) {
            let message = "a token cannot borrow from `input = reader`; let it hold a `String`";
            self.errors.push(Error::new_spanned(lifetime, message));
        }
        self.rules.sort_by_key(|rule| {
            (Reverse(rule.priority.unwrap_or(0)), rule.syntax != Syntax::Token)
        });
        for rule in &self.rules {
            let mut number =
                |name| self.header.state(name).map_err(|error| self.errors.push(error)).ok();
            let mut states: Vec<usize> = rule.states.iter().filter_map(&mut number).collect();
            rule.change.as_ref().and_then(|change| change.target()).map(number);
            states.extend(states.is_empty().then_some(0));
            states.sort_unstable();
            states.dedup();
            self.grammar.matchers.push(rule.matcher(states));
        }
    }
}
