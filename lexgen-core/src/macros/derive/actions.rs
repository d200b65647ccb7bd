//! The Rust of a derived scanner.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Lifetime;

use super::fields;
use crate::base::ids::RuleId;
use crate::macros::report::at;
use crate::scanner::emit::{Action, Argument, Ending, Field, Generics, UserCode, mentions};
use crate::syntax::derive::{Derive, Rule, StateChange, Variant};

impl Derive {
    pub fn user_code(&self) -> UserCode {
        let Self { visibility, header, rules, .. } = self;
        let mut user = UserCode::new(header.class.clone(), self.token_type());
        user.parameters.clone_from(&self.parameters);
        user.visibility = quote!(#visibility);
        user.lifetime = self.input_lifetime();
        user.error = header.error.as_ref().map(ToTokens::to_token_stream);
        user.states.clone_from(&header.states);
        if let Some(extras) = &header.extras {
            let (name, ty) = (format_ident!("extras"), quote!(#extras));
            let lead = quote! {
                /// The state that callbacks share.
                #[allow(private_interfaces)]
                pub
            };
            let value = Some(quote!(#name));
            user.fields.push(Field { lead, name: name.clone(), ty: ty.clone(), value });
            user.arguments.push(Argument { name, ty, for_init: false });
        }

        let callbacks = rules.iter().filter_map(|rule| rule.callback.as_ref());
        let callbacks = quote!(#(#callbacks)*);
        let alloc = self.grammar.settings.alloc;
        let pushes = rules.iter().any(|rule| matches!(rule.change, Some(StateChange::Push(_))));
        user.heap_stack = alloc || pushes || mentions(callbacks.clone(), "push_state");
        user.moves_start = mentions(callbacks.clone(), "set_start");
        user.queue = alloc || mentions(callbacks, "emit");

        // The rules of one variant that only yield it share an action, as do those that only skip.
        let mut plain = HashMap::new();
        for (index, rule) in rules.iter().enumerate() {
            if let Some(fields) = &rule.fields {
                let (made, locals) =
                    (self.action(rule, &mut user), fields.iter().map(|field| field.name.clone()));
                let action = user.add_with_groups(made, vec![RuleId::new(index)], locals.collect());
                user.action_of.push(action);
                continue;
            }
            let mut action = user.actions.len();
            if rule.callback.is_none() && rule.change.is_none() {
                let variant = rule.variant.as_ref().map(|variant| variant.name.to_string());
                action = *plain.entry(variant).or_insert(action);
            }
            if action == user.actions.len() {
                let made = self.action(rule, &mut user);
                user.actions.push(made);
            }
            user.action_of.push(action);
        }
        user
    }

    pub(super) fn token_type(&self) -> TokenStream {
        let (name, arguments) = (&self.name, Generics::of(&self.parameters).arguments);
        quote!(#name #arguments)
    }

    /// `None` for a scanner that streams, unless its types name `'s`.
    fn input_lifetime(&self) -> Option<Lifetime> {
        let (error, extras) = (&self.header.error, &self.header.extras);
        let borrows = !self.grammar.settings.input.streams()
            || quote!(#error #extras)
                .to_string()
                .split(['<', '>', '&', ',', ' ', '('])
                .any(|word| word == "'s");
        self.lifetime.clone().or_else(|| borrows.then(|| Lifetime::new("'s", Span::call_site())))
    }

    fn action(&self, rule: &Rule, user: &mut UserCode) -> Action {
        let (token, state) = (&self.name, user.type_name("State"));
        let change = rule.change.as_ref().map(|change| match change {
            StateChange::Begin(target) => quote!(self.begin(#state::#target);),
            StateChange::Push(target) => quote!(self.push_state(#state::#target);),
            StateChange::Pop => quote!(self.pop_state();),
        });
        if let (Some(Variant { name, .. }), Some(fields)) = (&rule.variant, &rule.fields) {
            user.callbacks = true;
            let (rt, made) = (user.support(), user.fresh("__made"));
            let fields = fields::filled(fields, &rt);
            let call = rule
                .callback
                .as_ref()
                .map(|callback| self.call(callback, rule, quote!(#made), &rt));
            let last = call.unwrap_or(quote!(#made));
            // The groups of a reader borrow the scanner, so they go before anything changes it.
            return Action::Block(
                quote!({ let #made = #token::#name #fields; #change #last }),
                Ending::Token,
            );
        }
        if let Some(callback) = rule.callback.as_ref().filter(|_| !rule.only_borrows("text")) {
            user.callbacks = true;
            let name = rule.variant.as_ref().map(|variant| &variant.name);
            let call = self.call(callback, rule, quote!(#token::#name), &user.support());
            let ending = if rule.variant.is_some() { Ending::Token } else { Ending::Nothing };
            return Action::Block(quote!({ #change #call }), ending);
        }
        match &rule.variant {
            None if change.is_none() => Action::Skip,
            None => Action::Block(quote!({ #change }), Ending::Nothing),
            Some(Variant { name, field: None }) if change.is_none() => {
                Action::Constant(quote!(#token::#name))
            }
            Some(Variant { name, field: None }) => {
                Action::Block(quote!({ #change #token::#name }), Ending::Token)
            }
            Some(Variant { name, field: Some(field) }) => {
                user.callbacks = true;
                let place = at(field);
                let rt = Ident::new(&user.support().to_string(), place);
                let made_of = |text| {
                    let value = quote_spanned!(place=> #rt::callback::FromText::from_text(#text));
                    quote!(#token::#name(#value))
                };
                if change.is_none()
                    && rule.only_borrows("text")
                    && !self.grammar.settings.input.streams()
                {
                    let mut text = user.text_name();
                    text.set_span(place);
                    return Action::Text(made_of(quote!(#text)));
                }
                let token = made_of(quote_spanned!(place=> self.text()));
                Action::Block(quote!({ #change #token }), Ending::Token)
            }
        }
    }

    /// An expression for the token, which returns if the callback gives none. `default` is the
    /// token of a variant that takes no value from its callback.
    fn call(
        &self,
        callback: &syn::Expr,
        rule: &Rule,
        default: TokenStream,
        rt: &Ident,
    ) -> TokenStream {
        let (token, token_type, place) = (&self.name, self.token_type(), at(callback));
        let policy = match &self.header.error {
            Some(error) => quote!(#rt::callback::Convert<#error>),
            None => quote!(#rt::callback::Discard),
        };
        let here = Ident::new(&rt.to_string(), place);
        let given = quote_spanned!(place=> #here::callback::call(self, #callback));
        let (verdict, yielded) = match &rule.variant {
            None => (quote!(value::<(), #policy, _>(#given)), quote!((()) => ())),
            Some(Variant { name, field: Some(field) }) => (
                quote!(value::<#field, #policy, _>(#given)),
                quote!((__value) => #token::#name(__value)),
            ),
            Some(Variant { field: None, .. }) => (
                quote!(choice::<#token_type, #policy, _>(#given, #default)),
                quote!((__value) => __value),
            ),
        };
        quote! {
            match #rt::callback::#verdict {
                #rt::callback::Verdict::Yield #yielded,
                #rt::callback::Verdict::Skip => return #rt::outcome::go_on(),
                #rt::callback::Verdict::Fail(__error) => return #rt::Err(__error),
                #rt::callback::Verdict::Reject => {
                    self.__cursor.fail(#rt::error::ErrorKind::Rejected);
                    return #rt::outcome::go_on();
                }
            }
        }
    }
}
