//! The scanner's lifetime parameters: the input's, then any others that its types name.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::Lifetime;

use super::UserCode;

impl UserCode {
    /// The input's, then the others.
    pub fn lifetimes(&self) -> Vec<Lifetime> {
        self.lifetime.iter().cloned().chain(self.other_lifetimes()).collect()
    }

    /// In the order in which they first stand in the token, the error, the arguments and the fields.
    pub fn other_lifetimes(&self) -> Vec<Lifetime> {
        let arguments = self.arguments.iter().map(|argument| &argument.ty);
        let fields = self.fields.iter().map(|field| &field.ty);
        let mut all: Vec<Lifetime> = Vec::new();
        for ty in [&self.token].into_iter().chain(&self.error).chain(arguments).chain(fields) {
            let is_new = |found: &Lifetime| {
                !self.lifetime.iter().chain(&all).any(|known| known.ident == found.ident)
            };
            let new: Vec<_> = named_in(ty).into_iter().filter(is_new).collect();
            all.extend(new);
        }
        all
    }
}

/// The distinct lifetimes that `ty` takes from outside: not `'static`, nor those of a `for<..>`.
pub(super) fn named_in(ty: &TokenStream) -> Vec<Lifetime> {
    let (mut named, mut known) = (Vec::new(), vec!["static".to_owned(), "_".into()]);
    let (mut stack, mut is_binder, mut is_lifetime) = (vec![ty.clone().into_iter()], false, false);
    while let Some(trees) = stack.last_mut() {
        let Some(tree) = trees.next() else {
            stack.pop();
            continue;
        };
        match &tree {
            TokenTree::Group(group) => stack.push(group.stream().into_iter()),
            TokenTree::Ident(name) if is_lifetime && !known.contains(&name.to_string()) => {
                known.push(name.to_string());
                named.extend(
                    (!is_binder)
                        .then(|| Lifetime { apostrophe: Span::call_site(), ident: name.clone() }),
                );
            }
            TokenTree::Ident(name) => is_binder |= name == "for",
            TokenTree::Punct(punct) => is_binder &= punct.as_char() != '>',
            TokenTree::Literal(_) => {}
        }
        is_lifetime = matches!(tree, TokenTree::Punct(punct) if punct.as_char() == '\'');
    }
    named
}
