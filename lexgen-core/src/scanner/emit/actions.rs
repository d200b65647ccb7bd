//! Makes a method of each action.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::constants::{Constants, MAX_INLINED_ACTIONS};
use super::scanner::ScannerWriter;
use super::{Action, Audience, Ending, UserCode, captures, lexed};
use crate::scanner::plan::ActionNumber;

/// Stands for [`wrapper`] until the rest is formatted, since the formatter cannot lay out a macro.
pub(super) const WRAPPER_PLACE: &str = "__lexgen_wrapper!();";

/// The rules of [`wrapper`].
const ARMS: [(Ending, &str); 3] = [
    (
        Ending::Nothing,
        "(nothing, $this:ident, $label:lifetime, $body:block) => {{
            let _ = &mut *$this;
            let __token = $label: {
                if true $body
                return OUTCOME::go_on();
            };
            #[allow(unreachable_code)]
            return OUTCOME::yielded(__token);
        }};",
    ),
    (
        Ending::Token,
        "(token, $this:ident, $label:lifetime, $body:block) => {{
            let _ = &mut *$this;
            OUTCOME::yielded($label: { $body })
        }};",
    ),
    (
        Ending::Unknown,
        "(unknown, $this:ident, $label:lifetime, $body:block) => {{
            let _ = &mut *$this;
            let __token = $label: {
                let __value = if true $body else { return OUTCOME::go_on() };
                #[allow(unreachable_code)]
                return OF_VALUE;
            };
            #[allow(unreachable_code)]
            return OUTCOME::yielded(__token);
        }};",
    ),
];

/// What surrounds an action comes from a macro, so that lints see only the user's part.
pub(super) fn wrapper(user: &UserCode) -> String {
    let is_used = |ending| {
        user.actions.iter().any(|action| matches!(action, Action::Block(_, its) if *its == ending))
    };
    let arms = ARMS.iter().filter(|(ending, _)| is_used(*ending));
    let arms: String = arms.map(|(_, arm)| format!("\n        {arm}")).collect();
    let head = "// Runs an action, in which `return TOKEN` has become `break '_token TOKEN`.";
    format!("{head}\n    macro_rules! __action {{{arms}\n    }}")
        .replace("OUTCOME", &format!("{}::outcome", user.support()))
        .replace("__token", &user.fresh("__token").to_string())
        .replace("__value", &user.fresh("__value").to_string())
        .replace("OF_VALUE", &user.outcome_of_value().replace(" < ", "<").replace(" >", ">"))
}

pub(super) fn method_name(action: ActionNumber) -> Ident {
    format_ident!("__action_{}", action.index())
}

impl ScannerWriter<'_> {
    /// The only item that holds the user's code, with the names of the states in scope.
    pub(super) fn user_code(&self) -> TokenStream {
        let Self { user, state, generics, bounded, .. } = self;
        let UserCode { class, states, items, lints, .. } = user;
        let (wrapper, methods, constants) = (self.wrapper(), self.methods(), self.constants());
        let mut construction = Some(self.construction());
        // An argument is a variable, whatever else has its name.
        let arguments = user.arguments.iter().map(|argument| &argument.name);
        let apart = construction.take_if(|_| !user.arguments.is_empty()).map(|construction| {
            quote! {
                const _: () = {
                    #(#[allow(dead_code, non_snake_case)] fn #arguments() {})*
                    impl #bounded #class #generics { #construction }
                };
            }
        });
        let elided = apart.as_ref().map(|_| quote!(#[allow(clippy::elidable_lifetime_names)]));
        quote! {
            #lints
            #elided
            const _: () = {
                #(
                    #[allow(dead_code, non_upper_case_globals)]
                    const #states: #state = #state::#states;
                )*
                #wrapper
                impl #bounded #class #generics {
                    #items
                    #construction
                    #constants
                    #(#methods)*
                }
                #apart
            };
        }
    }

    pub(super) fn blocks(&self) -> impl Iterator<Item = (ActionNumber, &TokenStream, Ending)> {
        let actions = self.user.actions.iter().zip(&self.numbering.of_action);
        actions.filter_map(|(action, &number)| match action {
            Action::Block(body, ending) => Some((number, body, *ending)),
            _ => None,
        })
    }

    fn wrapper(&self) -> Option<TokenStream> {
        self.blocks().next()?;
        Some(lexed(&match self.audience {
            Audience::People => WRAPPER_PLACE.into(),
            Audience::Compiler => wrapper(self.user),
        }))
    }

    fn methods(&self) -> Vec<TokenStream> {
        let Self { rt, action_error, .. } = self;
        let token = &self.user.token;
        let inline = match self.blocks().count() {
            ..=MAX_INLINED_ACTIONS => quote!(#[inline]),
            _ => quote!(#[inline(never)]),
        };
        let locals = captures::locals(self.blueprint.plan, self.user, self.numbering);
        let method = |(action, body, ending)| {
            let name = method_name(action);
            let ending = match ending {
                Ending::Nothing => quote!(nothing),
                Ending::Token => quote!(token),
                Ending::Unknown => quote!(unknown),
            };
            let before = self.before(action);
            let (prologue, this) = match locals.get(&action) {
                None => (quote!(#before), quote!(self)),
                // The wrapper borrows what it is given, and a reader's groups borrow `self`.
                Some(captures::Locals { find, borrow }) => {
                    let this = self.user.fresh("__this");
                    (quote!(#find #before #borrow let #this = &mut ();), quote!(#this))
                }
            };
            quote! {
                #inline
                fn #name(&mut self) -> #rt::outcome::Acted<#token, #action_error> {
                    #prologue
                    __action!(#ending, #this, '_token, #body)
                }
            }
        };
        self.blocks().map(method).collect()
    }

    /// Runs `%before{` ahead of `action`. If that gives a token or an error, `action` does not run.
    fn before(&self, action: ActionNumber) -> Option<TokenStream> {
        let before =
            Some(self.numbering.of_action[self.user.before?]).filter(|&it| it != action)?;
        let (rt, method, token) = (&self.rt, method_name(before), self.user.fresh("__token"));
        Some(quote! {
            let #token = if self.__cursor.has_matched() { self.#method()? } else { #rt::None };
            if #token.is_some() { return #rt::Ok(#token); }
        })
    }

    /// The function from the number of a constant or a text to its token.
    fn constants(&self) -> Option<TokenStream> {
        let (rt, token, text_type) = (&self.rt, &self.user.token, self.source_type());
        let Constants { action, text, inline, body } =
            Constants::of(self.user, self.numbering, &text_type)?;
        let text = text.map(|text| quote!(#text: #text_type));
        Some(quote! {
            #[allow(clippy::pedantic, clippy::nursery, clippy::single_match)]
            #inline
            fn __constant(#action: #rt::primitive::usize, #text) -> #token { #body }
        })
    }
}
