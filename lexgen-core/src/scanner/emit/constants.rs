//! Builds the tokens that need no code of the user's: those of `Action::Constant` and `Action::Text`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::numbering::Numbering;
use super::{Action, UserCode, number};
use crate::scanner::runtime::tables::FIRST_ACTION;

/// With more actions than this, one function that held them all would be slow to compile.
pub(super) const MAX_INLINED_ACTIONS: usize = 256;

/// rustc checks a `match` in time that grows with the square of its arms.
const MAX_ARMS: usize = 1024;

/// The parts of a function from an action's number, and the match, to its token.
pub(super) struct Constants {
    pub action: Ident,
    /// `None` if no token holds the match.
    pub text: Option<Ident>,
    pub inline: TokenStream,
    pub body: TokenStream,
}

impl Constants {
    /// `None` if no action is such a token.
    pub fn of(user: &UserCode, numbering: &Numbering, text_type: &TokenStream) -> Option<Self> {
        let actions = user.actions.iter().zip(&numbering.of_action);
        let arms = actions.filter_map(|(action, &index)| match action {
            Action::Constant(token) => Some((false, index, token)),
            Action::Text(token) => Some((true, index, token)),
            _ => None,
        });
        let mut arms: Vec<_> = arms.collect();
        arms.sort_by_key(|&(is_text, ..)| is_text);
        let (rt, token) = (user.support(), &user.token);
        let [action, parts, made] = ["__action", "__parts", "__token"].map(|name| user.fresh(name));
        let text = user.has_texts().then(|| user.text_name());
        let text_type = text.as_ref().map(|_| text_type);
        let choices = arms.chunks(MAX_ARMS).filter_map(|arms| {
            let (&(ends_in_text, _, last), others) = arms.split_last()?;
            let patterns = others.iter().map(|&(_, index, _)| number(index));
            let tokens = others.iter().map(|(.., token)| token);
            Some(match others {
                [] => quote!(#last),
                _ if !ends_in_text => quote!(match #action { #(#patterns => #tokens,)* _ => #last, }),
                // Every token starts as one with text, so that the arms differ only in its tag.
                _ => quote! {
                    let mut #made = #rt::ManuallyDrop::<#token>::new(#last);
                    match #action { #(#patterns => #made = #rt::ManuallyDrop::new(#tokens),)* _ => {} }
                    #rt::ManuallyDrop::into_inner(#made)
                },
            })
        });
        let mut choices: Vec<_> = choices.collect();
        let body = if choices.len() <= 1 {
            choices.pop()?
        } else {
            let [count, first, size] = [choices.len(), FIRST_ACTION, MAX_ARMS].map(number);
            let closures = choices.iter().map(|choice| quote!(|#action, #text| { #choice }));
            quote! {
                let #parts: &[fn(#rt::primitive::usize, #text_type) -> #token; #count] = &[#(#closures),*];
                #parts[(#action - #first) / #size](#action, #text)
            }
        };
        // Once inlined, the `match` becomes a table, and a token is built with no branch.
        let inline = match arms.len() {
            ..=MAX_INLINED_ACTIONS => quote!(#[inline(always)]),
            _ => quote!(#[inline]),
        };
        Some(Self { action, text, inline, body })
    }
}
