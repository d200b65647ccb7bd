//! The functions that a derive adds to its enum.

use proc_macro2::TokenStream;
use quote::quote;

use crate::base::settings::Input;
use crate::scanner::emit::{Generics, UserCode, shielded};
use crate::syntax::derive::Derive;

impl Derive {
    /// `Token::lexer` and `Token::lexer_with_extras`.
    pub fn entry_points(&self, user: &UserCode) -> TokenStream {
        let Self { visibility, header, .. } = self;
        let (class, lifetime, rt) = (&user.class, &user.lifetime, user.support());
        let input = match self.grammar.settings.input {
            Input::Str => quote!(&#lifetime str),
            Input::Bytes => quote!(&#lifetime [u8]),
            Input::Reader | Input::ByteReader => quote!(LexgenReader),
        };
        let mut parameters = user.scanner_parameters(self.grammar.settings.input.streams());
        let arguments = Generics::of(&parameters).arguments;
        parameters.retain(|parameter| user.declared(parameter).is_none());
        let [parameters, of_token] =
            [&parameters, &self.parameters].map(|it| Generics::of(it).bounded);
        let token = self.token_type();
        let extras = header.extras.as_ref();
        // Under `for`, a bound that does not hold is an error only where `lexer` is called.
        let bound = extras.map(|extras| quote!(where for<'any> #extras: ::core::default::Default));
        let default = extras.map(|_| quote!(#rt::default()));
        let with_extras = extras.map(|extras| {
            quote! {
                /// A scanner of `input` that starts with `extras`.
                #[inline]
                #visibility fn lexer_with_extras #parameters(input: #input, extras: #extras) -> #class #arguments {
                    #class::new(input, extras)
                }
            }
        });
        let functions = quote! {
            impl #of_token #token {
                /// A scanner of `input`.
                #[inline]
                #visibility fn lexer #parameters(input: #input) -> #class #arguments #bound {
                    #class::new(input, #default)
                }
                #with_extras
            }
        };
        shielded(user, &functions)
    }
}
