//! The enum of lexical states, and the scanner's constants for them.

use proc_macro2::TokenStream;
use quote::quote;

use super::scanner::ScannerWriter;
use super::{UserCode, own_code};

impl ScannerWriter<'_> {
    pub(super) fn states(&self) -> TokenStream {
        let (state, UserCode { visibility, class, states, .. }) = (&self.state, self.user);
        let doc = format!(" A lexical state of [`{class}`].");
        let docs = states.iter().map(|state| format!(" The state `{state}`."));
        let own = own_code();
        quote! {
            #[doc = #doc]
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
            #[allow(non_camel_case_types, bindings_with_variant_name)]
            #own
            #visibility enum #state {
                #[default]
                #(#[doc = #docs] #states,)*
            }
        }
    }

    pub(super) fn state_constants(&self) -> TokenStream {
        let Self { rt, state, generics, bounded, user, .. } = self;
        // A constant would clash with a method of the same name, and those are in lower case.
        let names = user.states.iter().filter(|name| {
            let name = name.to_string();
            name.contains(char::is_uppercase) && name != "__CONSTANT"
        });
        let constants = names.map(|name| {
            let doc = format!(" The lexical state `{name}`.");
            quote!(#[doc = #doc] #[allow(non_upper_case_globals)] pub const #name: #state = #state::#name;)
        });
        let class = &user.class;
        let any_reader = self.streams().then(
            || quote!(where #rt::any_reader::Unnamed: #rt::any_reader::Suggests<LexgenReader, Yes = ()>),
        );
        quote!(impl #bounded #class #generics #any_reader { #(#constants)* })
    }
}
