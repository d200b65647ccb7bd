//! The `impl` of `Logos`, in front of the same tables and fast paths as any scanner's.
//!
//! A callback takes the `Lexer` of `lexgen-logos`, so that holds the position, and not a cursor.

mod tables;

use proc_macro2::TokenStream;
use quote::quote;

use super::constants::Constants;
use super::logos_impl::LogosImpl;
use super::numbering::Numbering;
use super::numbers::Statics;
use super::support::{Module, Support};
use super::{Action, Audience, Blueprint, UserCode, number};
use tables::has_assertions;

impl LogosImpl {
    pub(super) fn emit(&self, blueprint: Blueprint<'_>, user: &UserCode) -> TokenStream {
        let numbering = Numbering::new(blueprint.rules, user);
        let audience = Audience::Compiler;
        let mut support = Support::new(blueprint, user, &numbering, audience);
        let mut statics = Statics { audience, declarations: Vec::new() };
        support.table.extend(tables::implementation(
            &self.followed_by,
            blueprint,
            &numbering,
            &mut statics,
        ));
        support.statics.extend(statics.declarations);
        // A crate that logos builds may `forbid` a lint, which makes any `allow` of it an error.
        // These are all that reach into a macro's code, and `unsafe_code` is not among them.
        support.attributes =
            quote!(#[allow(unreachable_code, clippy::all, clippy::pedantic, clippy::nursery)]);
        for module in &mut support.modules {
            module.attributes.retain(|attribute| !attribute.contains("unsafe_code"));
        }
        let source = include_str!("../../runtime/logos.rs");
        support.modules.push(Module { name: "logos", attributes: Vec::new(), source });
        let (support, by_table) = (support.into_tokens(), self.by_table(blueprint, user));
        let find = self.find(blueprint, user);
        let Self { header, types, lifetime, mentions, library, lexer, .. } = self;
        let body = self.body(blueprint, user, &numbering);
        quote! {
            const _: () = {
                #support
                #find
                #by_table
                #[automatically_derived]
                #header {
                    #types

                    #[inline(always)]
                    fn lex(#lexer: &mut #library::Lexer<#lifetime, Self>) -> #library::internal::Item<#lifetime, Self> {
                        #mentions
                        #body
                    }
                }
            };
        }
    }

    /// As in any scanner, the caller builds a constant in line, and shares the search and the actions.
    fn body(
        &self,
        blueprint: Blueprint<'_>,
        user: &UserCode,
        numbering: &Numbering,
    ) -> TokenStream {
        let Self { library, lexer, lifetime, unmatched, .. } = self;
        let (rt, internal) = (user.support(), quote!(#library::internal));
        let text_type = match blueprint.rules.bytes {
            true => quote!(&#lifetime [#rt::primitive::u8]),
            false => quote!(&#lifetime #rt::primitive::str),
        };
        let constant = Constants::of(user, numbering, &text_type).map(|constants| {
            let Constants { action, text, inline, body } = constants;
            let matched = text.as_ref().map(|_| quote!(#rt::logos::Slice::matched(#lexer.source(), #lexer.span())));
            let (text, count) = (text.map(|text| quote!(#text: #text_type)), number(numbering.constants));
            quote! {
                if __action.wrapping_sub(#rt::tables::FIRST_ACTION) < #count {
                    let __build = #internal::identity(#inline |#action: usize, #text| -> Self { #body });
                    let __token = __build(__action, #matched);
                    #rt::compiler_fence(#rt::Ordering::Release);
                    return #rt::Some(#rt::Ok(__token));
                }
            }
        });
        let actions = user.actions.iter().zip(&numbering.of_action);
        let arms = actions.filter_map(|(action, &index)| match (action, number(index)) {
            (Action::Block(token, _), index) => Some(quote!(#index => #token,)),
            _ => None,
        });
        quote! {
            #[allow(unreachable_code)]
            let __act = #internal::identity(
                #[inline] |#lexer: &mut #library::Lexer<#lifetime, Self>, __action: usize| -> #internal::Item<#lifetime, Self> {
                    #rt::Some(#rt::Ok(match __action {
                        #(#arms)*
                        #rt::tables::ERROR => return #internal::failed(#unmatched),
                        _ => return #rt::None,
                    }))
                },
            );
            loop {
                let __input = ::core::convert::AsRef::as_ref(#lexer.source());
                let __action = __lexgen_find(__input, &mut #lexer.__position);
                #constant
                if __action == #rt::tables::DONE {
                    return #rt::None;
                }
                if let __item @ #rt::Some(_) = __act(#lexer, __action) {
                    return __item;
                }
            }
        }
    }

    /// The function that moves the `Lexer` to the next match, and gives its action.
    fn find(&self, blueprint: Blueprint<'_>, user: &UserCode) -> TokenStream {
        let (rt, library) = (user.support(), &self.library);
        // The fast paths take no notice of assertions. A match whose own hold is still the best.
        let check = has_assertions(&self.followed_by).then(|| {
            quote! {
                let __next = __input.get(__found.end).copied();
                if __next.is_none() || !#rt::logos::LogosTables::allows(&#rt::Table, __found.action, __next) {
                    return __lexgen_by_table(__input, __found.start, __position);
                }
            }
        });
        let attempt = |path: TokenStream, is_worthwhile: TokenStream| {
            blueprint.paths.map(|_| {
                quote! {
                    if !__position.has_trails() #is_worthwhile {
                        let __found = #rt::paths::FastPaths::#path(&#rt::Table, __input, !__position.partial, &mut __at, 0);
                        if let #rt::Some(__found) = __found {
                            #check
                            (__position.start, __position.end) = (__found.start, __found.end);
                            return __found.action;
                        }
                    }
                }
            })
        };
        let common = attempt(quote!(common), quote!(&& #rt::paths::suits_common(__input)));
        let direct = attempt(quote!(direct), TokenStream::new());
        // The same two steps as `Cursor::scan_quickly` and `Cursor::scan_directly`.
        quote! {
            fn __lexgen_find(__input: &[u8], __position: &mut #library::internal::Position) -> usize {
                let mut __at = __position.end;
                #common
                __lexgen_directly(__input, __at, __position)
            }

            #[inline(never)]
            fn __lexgen_directly(__input: &[u8], mut __at: usize, __position: &mut #library::internal::Position) -> usize {
                #direct
                if __at >= __input.len() {
                    (__position.start, __position.end) = (__at, __at);
                    return #rt::tables::DONE;
                }
                __lexgen_by_table(__input, __at, __position)
            }
        }
    }

    /// The function that takes a match from the table, and keeps the trails in the `Lexer`.
    fn by_table(&self, blueprint: Blueprint<'_>, user: &UserCode) -> TokenStream {
        let (rt, library, plan) = (user.support(), &self.library, blueprint.plan);
        // Where an assertion fails, a match backs up through states that the plan takes to accept.
        let trails = number(match has_assertions(&self.followed_by) {
            true => plan.table.len().div_ceil(64),
            false => plan.backup.trail_words,
        });
        quote! {
            #[cold]
            #[inline(never)]
            fn __lexgen_by_table(
                __input: &[u8],
                __start: usize,
                __position: &mut #library::internal::Position,
            ) -> usize {
                let mut __trails = __position.trails().map(#rt::logos::restore::<#trails>);
                let (__end, __action) =
                    #rt::logos::next_match(&#rt::Table, __input, __start, __position.partial, &mut __trails);
                if let #rt::Some(mut __trails) = __trails {
                    __position.forget_trails(__trails.at);
                    __trails.drain(|__state| __position.keep_trail(__state));
                }
                (__position.start, __position.end) = (__start, __end);
                __action
            }
        }
    }
}
