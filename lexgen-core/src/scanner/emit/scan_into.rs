//! `scan_into`. It is a trait's method, so that the user's own method of that name wins.

use proc_macro2::TokenStream;
use quote::quote;

use super::scanner::ScannerWriter;
use super::{UserCode, own_code};

impl ScannerWriter<'_> {
    /// The trait and its implementation.
    pub(super) fn scan_into(&self) -> Vec<TokenStream> {
        let Self { rt, generics, bounded, user, .. } = self;
        let UserCode { class, visibility, names, .. } = user;
        let is_function = user.function.as_ref().is_some_and(|name| name == "scan_into");
        if is_function || names.members.iter().any(|member| member == "scan_into") {
            return Vec::new();
        }
        let (name, own) = (user.type_name("ScanInto"), own_code());
        let doc = format!(" Gives a [`{class}`] the method `scan_into`.");
        let signature = quote! {
            fn scan_into(
                &mut self,
                out: &mut impl #rt::Extend<(<Self as #rt::spanned::Located>::Token, #rt::Range<#rt::primitive::usize>)>,
            ) -> #rt::Result<(), <Self as #rt::spanned::Located>::Error>
        };
        let body = self.scan_into_body();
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
                    #signature { #body }
                }
            },
        ]
    }

    /// `extend` runs the loop, so that a `Vec` takes each token with no call.
    fn scan_into_body(&self) -> TokenStream {
        let Self { rt, user, .. } = self;
        let [some, none, ok, err] =
            [quote!(Some), quote!(None), quote!(Ok), quote!(Err)].map(|name| quote!(#rt::#name));
        let (mut start, mut step, mut catch_up) = (None, quote!(scanner.__step()), None);
        let mut tokens = quote!(#rt::Iterator::fuse(#rt::from_fn(next)));
        if self.blueprint.sweeps(user) {
            tokens = quote!(#rt::sweep::tokens(next));
            let quick =
                if self.blueprint.skims() { quote!(#rt::skim::Skim<'_>) } else { quote!(()) };
            start = Some(
                quote!(let mut sweep = #rt::sweep::Sweep::<_, _, #quick>::new(&self.__cursor);),
            );
            let constant = self.if_constant(
                quote!(sweep.text(&found)),
                quote!(#some((token, found.start..found.end))),
            );
            step = quote! {
                match sweep.next(&mut scanner.__cursor, scanner.__state as usize) {
                    #some(found) => {
                        let action = found.action;
                        #constant
                        match scanner.__act(action) {
                            #ok(#some(token)) => #ok(token),
                            #ok(#none) => { sweep.catch_up(&scanner.__cursor); continue; }
                            #err(error) => #err(#some(error)),
                        }
                    }
                    #none => scanner.__step(),
                }
            };
            catch_up = Some(quote!(sweep.catch_up(&scanner.__cursor);));
        }
        quote! {
            #start
            let mut ending = #none;
            let (scanner, ended) = (&mut *self, &mut ending);
            let next = #rt::identity(#[inline(always)] move || loop {
                let step = #step;
                #catch_up
                return match step {
                    #ok(token) => #some((token, scanner.__cursor.span())),
                    #err(error) => { *ended = #some(error); #none }
                };
            });
            #rt::Extend::extend(out, #tokens);
            ending.and_then(|error| self.__cursor.take_error(error)).map_or(#ok(()), #err)
        }
    }
}
