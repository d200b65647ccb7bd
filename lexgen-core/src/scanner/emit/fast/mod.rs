//! The fast paths, as an implementation of the runtime's `FastPaths`.

mod dispatch;
mod keywords;
mod nodes;
mod skim;

use proc_macro2::TokenStream;
use quote::quote;

use super::numbers::Statics;
use super::{Blueprint, number};
use crate::scanner::plan::fast::FastPaths;
use crate::scanner::runtime::tables::DONE;
use nodes::Writer;

/// A longer back-up than this is left to the table, which remembers it.
const LONGEST_BACKUP: usize = 32;

pub(super) fn implementation(
    blueprint: Blueprint<'_>,
    paths: &FastPaths,
    acts_at_end: bool,
    statics: &mut Statics,
) -> TokenStream {
    let skim = paths.skim.as_ref().map(|skim| skim::items(skim, statics));
    let direct = direct(blueprint, paths, statics);
    quote! {
        impl paths::FastPaths for Table {
            const ACTS_AT_END: bool = #acts_at_end;
            #skim
            #direct
        }
    }
}

fn direct(blueprint: Blueprint<'_>, paths: &FastPaths, statics: &mut Statics) -> TokenStream {
    let writer = Writer { plan: blueprint.plan, graph: &paths.graph };
    let head = dispatch::head(&paths.dispatch, statics);
    let mut code = writer.with_joins(0, dispatch::paths(paths, &writer, statics));
    if let Some(table) = &paths.keywords {
        let (lookup, found) =
            (keywords::lookup(table, statics), found(quote!(end), quote!(action)));
        let too_long = table.actions.iter().flatten().any(|&action| action == Some(DONE));
        let too_long = too_long.then(|| {
            quote!(if action == tables::DONE {
                return None;
            })
        });
        code = quote! {
            let action: usize = 'word: { #code };
            #lookup
            #too_long
            #found
        };
    }
    let back_up = found(quote!(last_end), quote!(last_action));
    let longest = number(LONGEST_BACKUP);
    quote! {
        #[inline(always)]
        fn direct(&self, input: &[u8], is_whole: bool, at: &mut usize, lexical_state: usize) -> Option<paths::Found> {
            'scan: loop {
                #head
                let mut end: usize;
                let (mut last_end, mut last_action) = (start, tables::DONE);
                'back_up: { #code }
                if last_action == tables::DONE || end - last_end > #longest {
                    return None;
                }
                #back_up
            }
        }
    }
}

/// A statement that returns the match from `start`.
fn found(end: TokenStream, action: TokenStream) -> TokenStream {
    quote!(return Some(paths::Found { start, end: #end, action: #action });)
}
