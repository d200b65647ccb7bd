//! The `main` of `%standalone` and `%debug`.

use proc_macro2::TokenStream;
use quote::quote;

use super::scanner::ScannerWriter;
use super::{hygiene, own_code};
use crate::base::settings::Input;

impl ScannerWriter<'_> {
    pub(super) fn main(&self) -> Option<TokenStream> {
        let settings = self.blueprint.settings;
        if !settings.standalone && !settings.debug || self.user.has_main() {
            return None;
        }
        let (rt, class, visibility) = (&self.rt, &self.user.class, &self.user.visibility);
        let (read, input) = match settings.input {
            Input::Str => (quote!(let input = #rt::program::text(reader)?;), quote!(&input)),
            Input::Bytes => (quote!(let input = #rt::program::bytes(reader)?;), quote!(&input)),
            Input::Reader | Input::ByteReader => (quote!(), quote!(reader)),
        };
        let print = settings.debug.then(|| {
            quote!(#rt::Ok(token) => report.token((lexer.line(), lexer.column()), &token, &lexer.text())?,)
        });
        let echo = settings.standalone.then(|| {
            quote!(#rt::Err(error) if error.is_unmatched() => report.echo(lexer.text().as_ref())?,)
        });
        let body = quote! {
            #rt::program::run(|reader, report| {
                #read
                let mut lexer = #class::new(#input);
                while let #rt::Some(item) = #rt::Iterator::next(&mut lexer) {
                    match item {
                        #print
                        #echo
                        #rt::Err(error) => report.error(&error),
                        _ => {}
                    }
                }
                #rt::Ok(())
            });
        };
        let (own, shield) = (own_code(), hygiene::shield(self.user, &body));
        Some(quote! {
            /// Scans each file that is named on the command line, or else standard input.
            #own
            #[allow(bindings_with_variant_name)]
            #visibility fn main() { #shield #body }
        })
    }
}
