//! Lists the items outside the support module, and writes the scanner's struct and its error types.

use proc_macro2::TokenStream;
use quote::quote;

use super::scanner::ScannerWriter;
use super::short_names::with_short_names;
use super::{Audience, UserCode, hygiene, own_code};

impl ScannerWriter<'_> {
    pub(super) fn items(&self) -> Vec<TokenStream> {
        let mut own = vec![self.constructors(), self.state_constants(), self.public_methods()];
        own.extend(self.iterator());
        own.extend(self.scan_into());
        own.extend(self.common_traits());
        own.extend(self.main());
        hygiene::give_way(self.user, &mut own);
        own.extend(self.function());
        own.extend(self.receivers());
        own.extend(self.controls());
        let (impls, others): (Vec<_>, Vec<_>) =
            own.into_iter().partition(|item| hygiene::keyword(item) == "impl");

        let mut items = vec![self.user_code(), self.states(), self.definition()];
        items.extend(self.errors());
        items.extend(self.spanned_type());
        items.extend(others);
        let mut impls = impls.into_iter().collect();
        if self.audience == Audience::People && !self.user.has_macro_in_types() {
            impls = with_short_names(&self.rt, impls);
        }
        items.push(hygiene::shielded(self.user, &impls));
        items
    }

    /// The method of `%function`.
    fn function(&self) -> Option<TokenStream> {
        let Self { rt, generics, bounded, user, .. } = self;
        let (class, item) = (&user.class, self.item());
        let name = user.function.as_ref().filter(|name| *name != "next")?;
        Some(quote! {
            impl #bounded #class #generics {
                /// The next token: the same as `next`.
                #[inline]
                pub fn #name(&mut self) -> #rt::Option<#item> {
                    #rt::Iterator::next(self)
                }
            }
        })
    }

    /// The methods that lead a call past `Iterator`'s method to the user's own of that name.
    fn receivers(&self) -> Option<TokenStream> {
        let (generics, bounded, class) = (&self.generics, &self.bounded, &self.user.class);
        self.user.names.outranked.then(|| {
            quote! {
                impl #bounded #class #generics {
                    fn __shared(&self) -> &Self { self }
                    fn __mutable(&mut self) -> &mut Self { self }
                }
            }
        })
    }

    fn definition(&self) -> TokenStream {
        let (bounded, UserCode { visibility, class, fields, lints, .. }) =
            (&self.bounded, self.user);
        let own = self.own_fields().into_iter().map(|(name, ty)| quote!(#name: #ty));
        let fields =
            fields.iter().map(|super::Field { lead, name, ty, .. }| quote!(#lead #name: #ty));
        quote! {
            /// A scanner: an iterator over the tokens of its input.
            #lints
            #visibility struct #class #bounded {
                #(#own,)*
                #(#fields,)*
            }
        }
    }

    fn errors(&self) -> [TokenStream; 2] {
        let Self { rt, error, action_error, .. } = self;
        let UserCode { visibility, class, .. } = self.user;
        let failure = if self.streams() { quote!(reader::ReadError) } else { quote!(Infallible) };
        let (kind, generics) = (self.user.type_name("ErrorKind"), self.error_generics().bounded);
        let error_doc =
            format!(" An error of [`{class}`]: its `kind`, `span`, `line` and `column`.");
        let kind_doc = format!(" The kind of a [`{error}`].");
        let mut own = own_code();
        own.extend(self.user.is_generic().then(|| quote!(#[allow(type_alias_bounds)])));
        [
            quote! {
                #[doc = #error_doc]
                #own
                #visibility type #error #generics = #rt::error::ScanError<#action_error, #rt::#failure>;
            },
            quote! {
                #[doc = #kind_doc]
                #own
                #visibility type #kind #generics = #rt::error::ErrorKind<#action_error, #rt::#failure>;
            },
        ]
    }
}
