//! The scanner's types.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::numbering::Numbering;
use super::parameters::Generics;
use super::{Audience, Blueprint, Unit, hygiene, own_code};
use crate::base::settings::Input;

/// Writes the items outside the support module. They name everything by its full path, since the
/// user's own `Result` or `None` may be in scope.
pub(super) struct ScannerWriter<'a> {
    pub blueprint: Blueprint<'a>,
    pub unit: &'a Unit,
    pub numbering: &'a Numbering,
    pub audience: Audience,
    /// The support module.
    pub rt: Ident,
    pub state: Ident,
    pub error: Ident,
    pub action_error: TokenStream,
    /// The type that `new` takes.
    pub input: TokenStream,
    /// The scanner's generic parameters, in the three forms of [`Generics`].
    pub generics: TokenStream,
    pub unbounded: TokenStream,
    pub bounded: TokenStream,
}

impl<'a> ScannerWriter<'a> {
    pub fn new(
        blueprint: Blueprint<'a>,
        unit: &'a Unit,
        numbering: &'a Numbering,
        audience: Audience,
    ) -> Self {
        let (rt, lifetime) = (unit.support(), &unit.lifetime);
        let input = match blueprint.settings.input {
            Input::Str => quote!(&#lifetime str),
            Input::Bytes => quote!(&#lifetime [u8]),
            Input::Reader | Input::ByteReader => quote!(LexgenReader),
        };
        let Generics { arguments: generics, unbounded, bounded } =
            Generics::of(&unit.scanner_parameters(blueprint.settings.input.streams()));
        let action_error = unit.error.clone().unwrap_or_else(|| match unit.any_error {
            true => quote!(#rt::any_error::AnyError),
            false => quote!(#rt::Infallible),
        });
        let state = unit.type_name("State");
        let error = unit.type_name("Error");
        Self {
            blueprint,
            unit,
            numbering,
            audience,
            rt,
            state,
            error,
            action_error,
            input,
            generics,
            unbounded,
            bounded,
        }
    }

    pub fn items(&self) -> Vec<TokenStream> {
        let mut own = vec![self.constructors(), self.state_constants(), self.public_methods()];
        own.extend(self.iterator());
        own.extend(self.scan_into());
        own.extend(self.clone_and_debug());
        own.extend(self.main());
        hygiene::give_way(self.unit, &mut own);
        own.extend(self.function());
        own.extend(self.receivers());
        own.extend(self.controls());
        let (impls, others): (Vec<_>, Vec<_>) =
            own.into_iter().partition(|item| hygiene::keyword(item) == "impl");

        let mut items = vec![self.user_code(), self.states(), self.definition()];
        items.extend(self.errors());
        items.extend(self.spanned_type());
        items.extend(others);
        items.push(hygiene::shielded(self.unit, &impls.into_iter().collect()));
        items
    }

    /// The method of `%function`.
    fn function(&self) -> Option<TokenStream> {
        let Self { rt, generics, bounded, unit, .. } = self;
        let (class, item) = (&unit.class, self.item());
        let name = unit.function.as_ref().filter(|name| *name != "next")?;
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
        let (generics, bounded, class) = (&self.generics, &self.bounded, &self.unit.class);
        self.unit.names.outranked.then(|| {
            quote! {
                impl #bounded #class #generics {
                    fn __shared(&self) -> &Self { self }
                    fn __mutable(&mut self) -> &mut Self { self }
                }
            }
        })
    }

    pub fn streams(&self) -> bool {
        self.blueprint.settings.input.streams()
    }

    pub fn item(&self) -> TokenStream {
        let (rt, token, error) = (&self.rt, &self.unit.token, self.error_type());
        quote!(#rt::Result<#token, #error>)
    }

    /// A token, an action's error, or no error where the cursor has one or is done.
    pub fn step(&self) -> TokenStream {
        let (rt, token, error) = (&self.rt, &self.unit.token, &self.action_error);
        quote!(#rt::Result<#token, #rt::Option<#error>>)
    }

    /// The error type has only the parameters that the actions' error has.
    pub fn error_type(&self) -> TokenStream {
        let (error, generics) = (&self.error, self.error_generics().arguments);
        quote!(#error #generics)
    }

    fn error_generics(&self) -> Generics {
        Generics::of(&self.unit.parameters_in(&self.action_error))
    }

    /// What the cursor reads from.
    pub fn source_type(&self) -> TokenStream {
        let Self { rt, input, unit, .. } = self;
        let lifetime = &unit.lifetime;
        match self.blueprint.settings.input {
            Input::Str => quote!(&#lifetime #rt::primitive::str),
            Input::Bytes => quote!(&#lifetime [#rt::primitive::u8]),
            Input::Reader => quote!(#rt::reader::Stream<#input>),
            Input::ByteReader => quote!(#rt::reader::ByteStream<#input>),
        }
    }

    /// The fields that are not the user's, with their types.
    pub fn own_fields(&self) -> Vec<(Ident, TokenStream)> {
        let Self { rt, state, unit, .. } = self;
        let source = self.source_type();
        // No other field need name these.
        let unheld = if self.streams() { unit.lifetimes() } else { unit.other_lifetimes() };
        let stack = if unit.heap_stack { quote!(Vec) } else { quote!(stack::Stack) };
        let item = self.step();
        let token = &unit.token;
        let fields = [
            Some(("__cursor", quote!(#rt::Cursor<#source>))),
            Some(("__state", quote!(#state))),
            Some(("__stack", quote!(#rt::#stack<#state>))),
            unit.queue.then(|| ("__queue", quote!(#rt::VecDeque<#item>))),
            (!unheld.is_empty())
                .then(|| ("__lifetimes", quote!(#rt::PhantomData<(#(&#unheld (),)*)>))),
            unit.is_generic().then(|| ("__tokens", quote!(#rt::PhantomData<fn() -> #token>))),
        ];
        fields.into_iter().flatten().map(|(name, ty)| (format_ident!("{name}"), ty)).collect()
    }

    fn definition(&self) -> TokenStream {
        let (bounded, Unit { visibility, class, fields, lints, .. }) = (&self.bounded, self.unit);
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
        let Unit { visibility, class, .. } = self.unit;
        let failure = if self.streams() { quote!(reader::ReadError) } else { quote!(Infallible) };
        let (kind, generics) = (self.unit.type_name("ErrorKind"), self.error_generics().bounded);
        let error_doc =
            format!(" An error of [`{class}`]: its `kind`, `span`, `line` and `column`.");
        let kind_doc = format!(" The kind of a [`{error}`].");
        let mut own = own_code();
        own.extend(self.unit.is_generic().then(|| quote!(#[allow(type_alias_bounds)])));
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
