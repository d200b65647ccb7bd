//! How a scanner is made: `new`, `resume`, and the user's initial values.

use proc_macro2::TokenStream;
use quote::quote;

use super::scanner::ScannerWriter;
use super::{Argument, Field, UserCode, number, own_code};

impl ScannerWriter<'_> {
    pub(super) fn constructors(&self) -> TokenStream {
        let Self { rt, state: state_type, input: input_type, generics, bounded, user, .. } = self;
        let UserCode { class, states, arguments, .. } = user;
        let [input, offset, state] = ["input", "offset", "state"].map(|name| user.fresh(name));
        let names: Vec<_> = arguments.iter().map(|argument| &argument.name).collect();
        let types: Vec<_> = arguments.iter().map(|argument| &argument.ty).collect();
        let settings = self.blueprint.settings;
        let skips_mark = !settings.input.is_bytes() && !settings.keep_bom;
        let limit =
            user.size_limit.as_ref().map_or(quote!(usize::MAX), |limit| quote!((#limit) as usize));
        let (doc, source, at) = if self.streams() {
            let buffer = number(settings.buffer_size());
            let doc = " Starts in `state`, on a reader that gives the input from byte `offset` on.";
            (doc, quote!(#rt::reader::Stream::new(#input, #offset, #buffer)), quote!(0))
        } else {
            let doc = " Starts in `state`, at the first character from byte `offset` on.";
            (doc, quote!(#input), quote!(#offset))
        };
        let (initial, own) = (&states[0], own_code());
        quote! {
            #own
            impl #bounded #class #generics {
                /// Starts at the beginning of `input`.
                #[inline]
                pub fn new(#input: #input_type #(, #names: #types)*) -> Self {
                    Self::resume(#input, 0, #state_type::#initial #(, #names)*)
                }

                #[doc = #doc]
                #[doc(alias = "yyreset")]
                #[inline]
                pub fn resume(#input: #input_type, #offset: usize, #state: #state_type #(, #names: #types)*) -> Self {
                    Self::__build((#rt::Cursor::new(#source, #rt::Table, #at, #skips_mark, #limit), #state) #(, #names)*)
                }
            }
        }
    }

    /// The methods that run the user's initial values and `%init{`.
    pub(super) fn construction(&self) -> TokenStream {
        let Self { rt, state, user, .. } = self;
        let (own, scanner) = (user.fresh("__own"), user.fresh("__scanner"));
        let parameter = |Argument { name, ty, .. }: &Argument| quote!(#name: #ty);
        let parameters = user.arguments.iter().map(parameter);
        let own_fields = self.own_fields();
        let own_values = own_fields.iter().map(|(name, _)| match name.to_string().as_str() {
            "__cursor" => quote!(#name: #own.0),
            "__state" => quote!(#name: #own.1),
            "__stack" if user.heap_stack => quote!(#name: #rt::Vec::new()),
            "__stack" => quote!(#name: #rt::stack::Stack::new(#own.1)),
            _ => quote!(#name: #rt::default()),
        });
        let values = user.fields.iter().map(|Field { name, value, .. }| match value {
            Some(value) if *name == value.to_string() => quote!(#name),
            Some(value) => quote!(#name: #value),
            None => quote!(#name: #rt::default()),
        });
        let mut body = quote!(Self { #(#own_values,)* #(#values,)* });
        let for_init = || user.arguments.iter().filter(|argument| argument.for_init);
        let init = user.init.as_ref().map(|init| {
            let (parameters, names) =
                (for_init().map(parameter), for_init().map(|argument| &argument.name));
            body = quote! {
                let mut #scanner = #body;
                #scanner.__init(#(#names),*);
                #scanner
            };
            quote! {
                fn __init(&mut self #(, #parameters)*) {
                    let _ = &mut *self;
                    #init
                }
            }
        });
        let cursor = &own_fields[0].1;
        quote! {
            #[inline]
            fn __build(#own: (#cursor, #state) #(, #parameters)*) -> Self {
                #body
            }
            #init
        }
    }
}
