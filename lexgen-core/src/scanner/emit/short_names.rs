//! Lets a generated file say `Ok(token)` where the emitter wrote `__lexgen_Lexer::Ok(token)`.
//!
//! The emitter writes full paths, since the user may have an `Ok` of their own. A block that imports
//! ours is as safe, unless the user's types stand in it and name theirs. Such a name keeps its path.

use std::collections::BTreeSet;

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// `code`, which is the inside of a block, after an import of the types that it takes from `support`.
pub(super) fn with_short_names(support: &Ident, code: TokenStream) -> TokenStream {
    let (mut ours, mut others) = (BTreeSet::new(), BTreeSet::new());
    shortened(support, code.clone(), &mut |name, has_path| {
        (if has_path { &mut ours } else { &mut others }).insert(name.to_string());
        false
    });
    ours.retain(|name| name.starts_with(char::is_uppercase) && !others.contains(name));
    let code = shortened(support, code, &mut |name, _| ours.contains(&name.to_string()));
    let names = ours.iter().map(|name| format_ident!("{name}"));
    quote!(use self::#support::{#(#names),*}; #code)
}

/// Asks of each name, with whether it follows `support::`, whether it can do without that path.
fn shortened(
    support: &Ident,
    code: TokenStream,
    is_short: &mut dyn FnMut(&Ident, bool) -> bool,
) -> TokenStream {
    let mut trees = Vec::new();
    for tree in code {
        let tree = match tree {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), shortened(support, group.stream(), is_short)).into()
            }
            TokenTree::Ident(name) => {
                let has_path = matches!(
                    &trees[..],
                    [.., TokenTree::Ident(module), TokenTree::Punct(_), TokenTree::Punct(_)]
                        if module == support
                );
                if is_short(&name, has_path) && has_path {
                    trees.truncate(trees.len() - 3);
                }
                name.into()
            }
            other => other,
        };
        trees.push(tree);
    }
    trees.into_iter().collect()
}
