//! `scan_into`. It is a trait's method, so that the user's own method of that name wins.

use proc_macro2::TokenStream;
use quote::quote;

use super::scanner::ScannerWriter;
use super::{Unit, own_code};

impl ScannerWriter<'_> {
    /// The trait and its implementation.
    pub(super) fn scan_into(&self) -> Vec<TokenStream> {
        let Self { rt, generics, bounded, unit, .. } = self;
        let Unit { class, visibility, names, .. } = unit;
        let is_function = unit.function.as_ref().is_some_and(|name| name == "scan_into");
        if is_function || names.members.iter().any(|member| member == "scan_into") {
            return Vec::new();
        }
        let (name, own) = (unit.type_name("ScanInto"), own_code());
        let doc = format!(" Gives a [`{class}`] the method `scan_into`.");
        let signature = quote! {
            fn scan_into(
                &mut self,
                out: &mut impl #rt::Extend<(<Self as #rt::spanned::Located>::Token, #rt::Range<#rt::primitive::usize>)>,
            ) -> #rt::Result<(), <Self as #rt::spanned::Located>::Error>
        };
        vec![
            quote! {
                #[doc = #doc]
                #own
                #visibility trait #name: #rt::spanned::Located {
                    /// Adds each token and its span to `out`, up to the end of the input or the
                    /// next error. A further call goes on after that error.
                    #signature;
                }
            },
            quote! {
                impl #bounded #name for #class #generics {
                    #signature {
                        let (mut failed, mut is_over) = (#rt::None, false);
                        // `extend` runs the loop, so that a `Vec` takes each token with no call.
                        #rt::Extend::extend(out, #rt::from_fn(#[inline(always)] || {
                            if is_over { return #rt::None; }
                            match self.__step::<true>() {
                                #rt::Ok(token) => #rt::Some((token, self.__cursor.span())),
                                #rt::Err(error) => { (failed, is_over) = (error, true); #rt::None }
                            }
                        }));
                        self.__cursor.take_error(failed).map_or(#rt::Ok(()), #rt::Err)
                    }
                }
            },
        ]
    }
}
