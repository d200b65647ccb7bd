//! What the writers of the scanner's items share: the names and the types that they all use.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::numbering::Numbering;
use super::parameters::Generics;
use super::{Audience, Blueprint, UserCode};
use crate::base::settings::Input;

/// Writes the items outside the support module. They name everything by its full path, since the
/// user's own `Result` or `None` may be in scope.
pub(super) struct ScannerWriter<'a> {
    pub blueprint: Blueprint<'a>,
    pub user: &'a UserCode,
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
        user: &'a UserCode,
        numbering: &'a Numbering,
        audience: Audience,
    ) -> Self {
        let (rt, lifetime) = (user.support(), &user.lifetime);
        let input = match blueprint.settings.input {
            Input::Str => quote!(&#lifetime str),
            Input::Bytes => quote!(&#lifetime [u8]),
            Input::Reader | Input::ByteReader => quote!(LexgenReader),
        };
        let Generics { arguments: generics, unbounded, bounded } =
            Generics::of(&user.scanner_parameters(blueprint.settings.input.streams()));
        let action_error = user.error.clone().unwrap_or_else(|| match user.any_error {
            true => quote!(#rt::any_error::AnyError),
            false => quote!(#rt::Infallible),
        });
        let state = user.type_name("State");
        let error = user.type_name("Error");
        Self {
            blueprint,
            user,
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

    pub fn streams(&self) -> bool {
        self.blueprint.settings.input.streams()
    }

    pub fn item(&self) -> TokenStream {
        let (rt, token, error) = (&self.rt, &self.user.token, self.error_type());
        quote!(#rt::Result<#token, #error>)
    }

    /// A token, an action's error, or no error where the cursor has one or is done.
    pub fn step(&self) -> TokenStream {
        let (rt, token, error) = (&self.rt, &self.user.token, &self.action_error);
        quote!(#rt::Result<#token, #rt::Option<#error>>)
    }

    /// The error type has only the parameters that the actions' error has.
    pub fn error_type(&self) -> TokenStream {
        let (error, generics) = (&self.error, self.error_generics().arguments);
        quote!(#error #generics)
    }

    pub fn error_generics(&self) -> Generics {
        Generics::of(&self.user.parameters_in(&self.action_error))
    }

    /// What the cursor reads from.
    pub fn source_type(&self) -> TokenStream {
        let Self { rt, input, user, .. } = self;
        let lifetime = &user.lifetime;
        match self.blueprint.settings.input {
            Input::Str => quote!(&#lifetime #rt::primitive::str),
            Input::Bytes => quote!(&#lifetime [#rt::primitive::u8]),
            Input::Reader => quote!(#rt::reader::Stream<#input>),
            Input::ByteReader => quote!(#rt::reader::ByteStream<#input>),
        }
    }

    /// The fields that are not the user's, with their types.
    pub fn own_fields(&self) -> Vec<(Ident, TokenStream)> {
        let Self { rt, state, user, .. } = self;
        let source = self.source_type();
        // No other field need name these.
        let unheld = if self.streams() { user.lifetimes() } else { user.other_lifetimes() };
        let stack = if user.heap_stack { quote!(Vec) } else { quote!(stack::Stack) };
        let item = self.step();
        let token = &user.token;
        let fields = [
            Some(("__cursor", quote!(#rt::Cursor<#source>))),
            Some(("__state", quote!(#state))),
            Some(("__stack", quote!(#rt::#stack<#state>))),
            user.queue.then(|| ("__queue", quote!(#rt::VecDeque<#item>))),
            (!unheld.is_empty())
                .then(|| ("__lifetimes", quote!(#rt::PhantomData<(#(&#unheld (),)*)>))),
            user.is_generic().then(|| ("__tokens", quote!(#rt::PhantomData<fn() -> #token>))),
        ];
        fields.into_iter().flatten().map(|(name, ty)| (format_ident!("{name}"), ty)).collect()
    }
}
