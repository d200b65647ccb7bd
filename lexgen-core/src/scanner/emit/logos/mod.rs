//! The `impl` of `Logos`, in front of the same tables and fast paths as any scanner's.
//!
//! A callback takes the `Lexer` of `lexgen-logos`, so that holds the position, and not a cursor.

mod tables;

use proc_macro2::TokenStream;
use quote::quote;

use super::logos_impl::LogosImpl;
use super::numbering::Numbering;
use super::numbers::Statics;
use super::support::{Module, Support};
use super::{Action, Audience, Blueprint, Unit, number};
use tables::has_assertions;

impl LogosImpl {
    pub(super) fn emit(&self, blueprint: Blueprint<'_>, unit: &Unit) -> TokenStream {
        let numbering = Numbering::new(blueprint.rules, unit);
        let audience = Audience::Compiler;
        let mut support = Support::new(blueprint, unit, &numbering, audience);
        let mut statics = Statics { audience, declarations: Vec::new() };
        support.table.extend(tables::implementation(
            &self.before,
            blueprint,
            &numbering,
            &mut statics,
        ));
        support.statics.extend(statics.declarations);
        // rustc does not lint a macro's `unsafe`, but `forbid(unsafe_code)` refuses its `allow`.
        for module in &mut support.modules {
            module.attributes.retain(|attribute| !attribute.contains("unsafe_code"));
        }
        let source = include_str!("../../runtime/logos.rs");
        support.modules.push(Module { name: "logos", attributes: Vec::new(), source });
        let (support, by_table) = (support.into_tokens(), self.by_table(blueprint, unit));
        let Self { header, types, lifetime, mentions, library, lexer, .. } = self;
        let body = self.body(unit, &numbering);
        quote! {
            const _: () = {
                #support
                #by_table
                #[automatically_derived]
                #header {
                    #types

                    #[inline]
                    fn lex(#lexer: &mut #library::Lexer<#lifetime, Self>) -> #library::internal::Item<#lifetime, Self> {
                        #mentions
                        #body
                    }
                }
            };
        }
    }

    fn body(&self, unit: &Unit, numbering: &Numbering) -> TokenStream {
        let Self { library, lexer, unmatched, .. } = self;
        let (rt, internal) = (unit.support(), quote!(#library::internal));
        let take = quote!((#lexer.__place.start, #lexer.__place.end) = (__start, __end););
        let (mut constants, mut blocks) = (Vec::new(), Vec::new());
        for (action, &index) in unit.actions.iter().zip(&numbering.of_action) {
            let index = number(index);
            match action {
                Action::Constant(token) | Action::Text(token) => constants.push((index, token)),
                Action::Block(token, _) => blocks.push(quote!(#index => { #take #token })),
                Action::Skip => {}
            }
        }
        let count = number(constants.len());
        let meaning = match constants.split_last() {
            None => quote!(#rt::Err(__action)),
            Some(((_, last), others)) => {
                let arms = others.iter().map(|(index, token)| quote!(#index => #token,));
                quote! {
                    if __action.wrapping_sub(#rt::tables::FIRST_ACTION) < #count {
                        #rt::Ok(match __action { #(#arms)* _ => #last })
                    } else {
                        #rt::Err(__action)
                    }
                }
            }
        };
        // The fast paths take no notice of assertions. A match whose own hold is still the best.
        let check = has_assertions(&self.before).then(|| {
            quote! {
                if let #rt::Some(#rt::paths::Found { start: __start, end: __end, action: __action }) = __found {
                    if !#rt::logos::LogosTables::allows(&#rt::Table, __action, __input.get(__end).copied()) {
                        (__at, __found) = (__start, #rt::None);
                    }
                }
            }
        });
        quote! {
            let __meaning = ::core::convert::identity(
                #[inline(always)] |__action: usize| -> #rt::Result<Self, usize> { #meaning }
            );
            loop {
                let __input: &[u8] = ::core::convert::AsRef::as_ref(#lexer.source());
                let mut __at = #lexer.__place.end;
                let mut __found = #rt::None;
                if !#lexer.__place.needs_table {
                    __found = #rt::paths::FastPaths::direct(&#rt::Table, __input, true, &mut __at, 0);
                }
                #check
                let #rt::paths::Found { start: __start, end: __end, action: __action } = match __found {
                    #rt::Some(__found) => __found,
                    #rt::None if __at >= __input.len() => {
                        (#lexer.__place.start, #lexer.__place.end) = (__at, __at);
                        return #rt::None;
                    }
                    #rt::None => {
                        let (__end, __action) = __lexgen_by_table(__input, __at, &mut #lexer.__place);
                        #rt::paths::Found { start: __at, end: __end, action: __action }
                    }
                };
                #[allow(unreachable_code)]
                return #rt::Some(#rt::Ok(match __meaning(__action) {
                    #rt::Ok(__token) => { #take __token }
                    #rt::Err(__action) => match __action {
                        #(#blocks)*
                        #rt::tables::ERROR => { #take return #internal::failed(#unmatched); }
                        #rt::tables::DONE => { #take return #rt::None; }
                        _ => { #take continue; }
                    },
                }));
            }
        }
    }

    /// The function that takes a match from the table, and keeps the trails in the `Lexer`.
    fn by_table(&self, blueprint: Blueprint<'_>, unit: &Unit) -> TokenStream {
        let (rt, library, plan) = (unit.support(), &self.library, blueprint.plan);
        // Where an assertion fails, a match backs up through states that the plan takes to accept.
        let trails = number(match has_assertions(&self.before) {
            true => plan.table.len().div_ceil(64),
            false => plan.backup.trail_words,
        });
        quote! {
            #[cold]
            #[inline(never)]
            fn __lexgen_by_table(
                __input: &[u8],
                __start: usize,
                __place: &mut #library::internal::Place,
            ) -> (usize, usize) {
                let mut __trails = __place.trails().map(#rt::logos::restore::<#trails>);
                let __found =
                    #rt::logos::next_match(&#rt::Table, __input, __start, __place.partial, &mut __trails);
                if let #rt::Some(mut __trails) = __trails {
                    __place.forget_trails(__trails.at);
                    __trails.drain(|__state| __place.keep_trail(__state));
                }
                __found
            }
        }
    }
}
