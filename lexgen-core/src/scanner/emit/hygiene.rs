//! Keeps lexgen's names and the user's apart.
//!
//! Take a spec with `use Token::*;`, a variant `error`, and its own method `fn line(&self)`.
//!
//! - In our `Err(error) => ..`, `error` would be that variant and not a new variable. A variable
//!   may hide a function, so [`shield`] declares `fn error() {}` in a block around our code.
//! - Our `pub fn line` would be a second definition, so [`give_way`] renames it `__own_line`.
//!
//! Both read the names from the tokens, so they cover whatever the emitter comes to write.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::UserCode;

const PRIMITIVES: &[&str] = &["bool", "char", "str", "u8", "u16", "u32", "u64", "u128", "usize"];

/// The macros of `core` that the runtime may call.
const MACROS: &[&str] =
    &["assert", "cfg", "debug_assert", "matches", "unreachable", "write", "writeln"];

/// `impl` blocks of lexgen's own, in a block where none of the user's names disturbs them.
pub(crate) fn shielded(user: &UserCode, impls: &TokenStream) -> TokenStream {
    let (shield, own) = (shield(user, impls), super::own_code());
    // The block's own `allow` serves for those of the items in it.
    let allow = own.clone().into_iter().last().map(|group| group.to_string());
    let mut trees: Vec<TokenTree> = Vec::new();
    for tree in impls.clone() {
        let is_attribute = trees.last().is_some_and(|last| word(last) == "#");
        match is_attribute && Some(tree.to_string()) == allow {
            true => drop(trees.pop()),
            false => trees.push(tree),
        }
    }
    quote! {
        /// The scanner's methods. The first lines hide any of your names that they would meet.
        #own
        #[allow(bindings_with_variant_name, non_camel_case_types, non_snake_case)]
        const _: () = { #shield #(#trees)* };
    }
}

/// Items that hide whatever the user's module means by the variables and primitive types of `code`.
pub(super) fn shield(user: &UserCode, code: &TokenStream) -> TokenStream {
    let (mut ours, mut users) = (BTreeMap::new(), BTreeMap::new());
    plain_names(code.clone(), &mut ours);
    // The `n` of a type such as `[u8; n]` must keep its meaning.
    let compound =
        user.types().filter(|&ty| ty.clone().into_iter().nth(1).is_some() || is_group(ty));
    compound.chain(&user.size_limit).for_each(|code| plain_names(code.clone(), &mut users));
    ours.retain(|name, _| !users.contains_key(name));

    let rt = user.support();
    let (types, variables): (Vec<_>, Vec<_>) =
        ours.into_iter().partition(|(name, _)| PRIMITIVES.contains(&name.as_str()));
    let types = types.into_iter().map(|(_, ident)| ident);
    let is_no_keyword = |ident: &Ident| syn::parse2::<Ident>(quote!(#ident)).is_ok();
    let variables = variables.into_iter().map(|(_, ident)| ident).filter(is_no_keyword);
    quote!(#(type #types = #rt::primitive::#types;)* #(fn #variables() {})*)
}

fn is_group(code: &TokenStream) -> bool {
    matches!(code.clone().into_iter().next(), Some(TokenTree::Group(_)))
}

/// Adds the names in lower case that are no member, label, call or part of a path.
fn plain_names(code: TokenStream, names: &mut BTreeMap<String, Ident>) {
    let trees: Vec<TokenTree> = code.into_iter().collect();
    let words: Vec<String> = trees.iter().map(word).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    for (at, tree) in trees.iter().enumerate() {
        match (tree, &words[..at], &words[at + 1..]) {
            (TokenTree::Group(_), [.., "#"], _) => {}
            (TokenTree::Group(_), ..) if is_self_literal(&words[..=at]) => {}
            (TokenTree::Group(group), ..) => plain_names(group.stream(), names),
            (_, [.., "." | "'" | "fn"] | [.., ":", ":"], _) => {}
            (_, _, ["(" | "!", ..] | [":", ":", ..]) if !PRIMITIVES.contains(&words[at]) => {}
            (TokenTree::Ident(ident), ..) if !words[at].contains(char::is_uppercase) => {
                names.entry(words[at].into()).or_insert_with(|| ident.clone());
            }
            _ => {}
        }
    }
}

/// Whether `words` end in `Self { .. }` as an expression, where names are those of fields.
fn is_self_literal(words: &[&str]) -> bool {
    words.ends_with(&["Self", "{"]) && !words.ends_with(&["-", ">", "Self", "{"])
}

/// A name or a symbol as it is, and a group as its opening bracket.
fn word(tree: &TokenTree) -> String {
    match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => "(".into(),
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{".into(),
        TokenTree::Group(_) | TokenTree::Literal(_) => String::new(),
        TokenTree::Ident(ident) => ident.to_string(),
        TokenTree::Punct(punct) => punct.as_char().into(),
    }
}

/// Renames each public method or constant in `items` that the user declares too, and our calls of it.
pub(super) fn give_way(user: &UserCode, items: &mut [TokenStream]) {
    if user.names.members.is_empty() {
        return;
    }
    let mut taken = Vec::new();
    for item in items.iter_mut() {
        *item = renamed(item.clone(), &mut |before, name, _| {
            let clashes = matches!(before, [.., "pub", "fn" | "const"])
                && user.names.members.iter().any(|member| member == name);
            taken.extend(clashes.then(|| name.to_owned()));
            clashes
        });
    }
    let class = user.class.to_string();
    for item in items.iter_mut().filter(|_| !taken.is_empty()) {
        *item = renamed(item.clone(), &mut |before, name, next| {
            let is_ours = match *before {
                [.., "self" | "lexer", "."] => true,
                [.., owner, ":", ":"] => owner == "Self" || owner == class,
                _ => false,
            };
            is_ours && next == "(" && taken.iter().any(|known| known == name)
        });
    }
}

/// Whether to rename a name, given the words before it, the name and the next word.
type Choice<'a> = dyn FnMut(&[&str], &str, &str) -> bool + 'a;

fn renamed(code: TokenStream, is_chosen: &mut Choice<'_>) -> TokenStream {
    let trees: Vec<TokenTree> = code.into_iter().collect();
    let words: Vec<String> = trees.iter().map(word).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).chain([""]).collect();
    let trees = trees.into_iter().enumerate().map(|(at, tree)| match tree {
        TokenTree::Group(group) => {
            let mut inner = Group::new(group.delimiter(), renamed(group.stream(), is_chosen));
            inner.set_span(group.span());
            TokenTree::Group(inner)
        }
        TokenTree::Ident(name) if is_chosen(&words[..at], words[at], words[at + 1]) => {
            format_ident!("__own_{}", name).into()
        }
        tree => tree,
    });
    trees.collect()
}

/// The keyword of the item that `code` starts with, such as `impl`.
pub(super) fn keyword(code: &TokenStream) -> String {
    let mut words = code.clone().into_iter().filter(|tree| matches!(tree, TokenTree::Ident(_)));
    words.find(|tree| word(tree) != "pub").as_ref().map(word).unwrap_or_default()
}

/// A file of the runtime with its macros called by path, since a user's `macro_rules! matches`
/// reaches into every module that follows it.
pub(super) fn with_macro_paths(source: &str) -> String {
    let mut text = String::with_capacity(source.len());
    for part in source.split_inclusive("!(") {
        let call = part.strip_suffix("!(").unwrap_or_default();
        let (before, name) = call.split_at(call.trim_end_matches(crate::base::host::in_word).len());
        match MACROS.contains(&name) && !before.ends_with("::") {
            true => text.extend([before, "super::core::", name, "!("]),
            false => text.push_str(part),
        }
    }
    text
}
