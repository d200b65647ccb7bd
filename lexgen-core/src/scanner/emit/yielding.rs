//! The names that give way to the user's own, even where those stand in a file that lexgen never sees.
//!
//! Rust looks for a method in `Deref`'s target only after it has found none on the scanner itself,
//! whether in an `impl` or in a trait, and however that method takes `self`. So `finish`, `at_end`,
//! `source`, `set_start` and `span_of` are methods of the target: the runtime's `controls`. In the
//! same way, a type that comes from a glob import gives way to one that is declared.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::scanner::ScannerWriter;
use super::{Audience, UserCode, own_code};

impl ScannerWriter<'_> {
    /// Nothing if the user gives the scanner a `Deref` of their own.
    pub(super) fn controls(&self) -> Vec<TokenStream> {
        let Self { rt, generics, bounded, user, .. } = self;
        if user.names.has_deref {
            return Vec::new();
        }
        let (class, cursor) = (&user.class, &self.own_fields()[0].1);
        let shared = quote! {
            impl #bounded #rt::Deref for #class #generics {
                type Target = #cursor;

                /// Gives the scanner `finish`, `at_end`, `source`, `set_start` and `span_of`.
                #[inline(always)]
                fn deref(&self) -> &Self::Target { &self.__cursor }
            }
        };
        let mutable = quote! {
            impl #bounded #rt::DerefMut for #class #generics {
                #[inline(always)]
                fn deref_mut(&mut self) -> &mut Self::Target { &mut self.__cursor }
            }
        };
        vec![shared, mutable]
    }

    /// `LexerSpanned`.
    pub(super) fn spanned_type(&self) -> Vec<TokenStream> {
        let Self { rt, generics, unbounded, user, .. } = self;
        let UserCode { visibility, class, .. } = user;
        let (name, own) = (user.type_name("Spanned"), own_code());
        let doc = format!(" What `{class}::spanned` gives: an iterator of `(start, token, end)`.");
        // A macro may stand in a function, and no module can name that function's items.
        if self.audience == Audience::Compiler {
            let alias = quote!(#visibility type #name #unbounded = #rt::spanned::Spanned<#class #generics>;);
            return vec![quote!(#[doc = #doc] #own #alias)];
        }
        let module = format_ident!("__types_of_{}", class);
        let alias = quote!(#visibility type #name #unbounded = super::#rt::spanned::Spanned<super::#class #generics>;);
        vec![
            quote!(#[allow(dead_code, non_snake_case, unreachable_pub, clippy::nursery)] mod #module { #[doc = #doc] #alias }),
            quote!(#[allow(unused_imports, unreachable_pub, clippy::pedantic)] #visibility use self::#module::*;),
        ]
    }
}
