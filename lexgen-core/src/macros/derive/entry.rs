//! The functions that a derive adds to its enum.

use proc_macro2::TokenStream;
use quote::quote;

use crate::base::settings::Input;
use crate::scanner::emit::{Unit, shielded};
use crate::syntax::derive::Derive;

impl Derive {
    /// `Token::lexer` and `Token::lexer_with_extras`.
    pub fn entry_points(&self, unit: &Unit) -> TokenStream {
        let Self { name, visibility, lifetime: of_token, header, .. } = self;
        let (class, lifetime, rt) = (&unit.class, &unit.lifetime, unit.support());
        let lifetimes = unit.lifetimes();
        let own = &lifetimes[usize::from(of_token.is_some())..];
        let (parameters, arguments, input) = match self.grammar.settings.input {
            Input::Str => (quote!(#(#own),*), quote!(#(#lifetimes),*), quote!(&#lifetime str)),
            Input::Bytes => (quote!(#(#own),*), quote!(#(#lifetimes),*), quote!(&#lifetime [u8])),
            Input::Reader | Input::ByteReader => (
                quote!(#(#own,)* LexgenReader: #rt::reader::Read),
                quote!(#(#lifetimes,)* LexgenReader),
                quote!(LexgenReader),
            ),
        };
        let extras = header.extras.as_ref();
        // Under `for`, a bound that does not hold is an error only where `lexer` is called.
        let bound = extras.map(|extras| quote!(where for<'any> #extras: ::core::default::Default));
        let default = extras.map(|_| quote!(#rt::default()));
        let with_extras = extras.map(|extras| {
            quote! {
                /// A scanner of `input` that starts with `extras`.
                #[inline]
                #visibility fn lexer_with_extras<#parameters>(input: #input, extras: #extras) -> #class<#arguments> {
                    #class::new(input, extras)
                }
            }
        });
        let functions = quote! {
            impl<#of_token> #name<#of_token> {
                /// A scanner of `input`.
                #[inline]
                #visibility fn lexer<#parameters>(input: #input) -> #class<#arguments> #bound {
                    #class::new(input, #default)
                }
                #with_extras
            }
        };
        shielded(unit, &functions)
    }
}
