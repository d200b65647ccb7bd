//! The fast paths, as an implementation of the runtime's `FastPaths`.

mod dispatch;
mod keywords;
mod nodes;
mod skim;

use proc_macro2::TokenStream;
use quote::quote;

use super::numbers::Statics;
use super::{Blueprint, number};
use crate::scanner::plan::fast::FastPlan;
use dispatch::Dispatcher;
use nodes::{Reach, Writer};

/// A longer back-up than this is left to the table, which remembers it.
const MAX_BACKUP: usize = 32;

pub(super) fn implementation(
    blueprint: Blueprint<'_>,
    paths: &FastPlan,
    acts_at_end: bool,
    statics: &mut Statics,
) -> TokenStream {
    let skim = paths.skim.as_ref().ok().map(|skim| skim::items(skim, statics));
    let dispatcher = Dispatcher::new(paths, statics);
    let lookup = paths.keywords.as_ref().map(|table| keywords::lookup(table, statics));
    let with_keywords = |code| match &lookup {
        Some(lookup) => quote!(let action: usize = 'word: { #code }; #lookup),
        None => code,
    };
    let writer = |reach| Writer { plan: blueprint.plan, graph: &paths.graph, reach };
    let skips = dispatcher.common_skips(&writer(Reach::CommonSkips));
    let tokens = with_keywords(dispatcher.common_tokens(&writer(Reach::CommonTokens)));
    let all = writer(Reach::All);
    let all = with_keywords(all.with_joins(0, dispatcher.all_paths(&all)));

    let (head, longest) = (&dispatcher.head, number(MAX_BACKUP));
    let back_up = found(quote!(last_end), quote!(last_action));
    let signature = quote! {
        (&self, input: &[u8], is_whole: bool, at: &mut usize, lexical_state: usize) -> Option<paths::Found>
    };
    quote! {
        impl paths::FastPaths for Table {
            const ACTS_AT_END: bool = #acts_at_end;
            #skim

            #[inline(always)]
            fn common #signature {
                let mut end: usize;
                #skips
                #head
                #tokens
            }

            #[inline(always)]
            fn direct #signature {
                'scan: loop {
                    #head
                    let mut end: usize;
                    let (mut last_end, mut last_action) = (start, tables::DONE);
                    'back_up: { #all }
                    if last_action == tables::DONE || end - last_end > #longest {
                        return None;
                    }
                    #back_up
                }
            }
        }
    }
}

/// A statement that returns the match from `start`.
fn found(end: TokenStream, action: TokenStream) -> TokenStream {
    quote!(return Some(paths::Found { start, end: #end, action: #action });)
}
