//! The fast paths, as the method `Tables::fast`.

mod dispatch;
mod keywords;
mod nodes;

use proc_macro2::TokenStream;
use quote::quote;

use super::numbering::Numbering;
use super::numbers::Statics;
use super::{Blueprint, number};
use crate::scanner::plan::fast::FastPaths;
use nodes::Writer;

/// A longer back-up than this is left to the table, which remembers it.
const LONGEST_BACKUP: usize = 32;

pub(super) fn method(
    blueprint: Blueprint<'_>,
    paths: &FastPaths,
    numbering: &Numbering,
    statics: &mut Statics,
) -> TokenStream {
    let writer = Writer { plan: blueprint.plan, graph: &paths.graph };
    let head = dispatch::head(&paths.dispatch, statics);
    let mut code = writer.with_joins(0, dispatch::paths(paths, &writer, statics));
    if let Some(table) = &paths.keywords {
        let mut outcomes = paths.graph.nodes.iter().filter_map(|node| node.outcome);
        let constant = outcomes
            .all(|outcome| !outcome.hosts_keywords || numbering.is_constant(outcome.action));
        let lookup = keywords::lookup(table, constant, statics);
        code = quote!(let action: usize = 'word: { #code }; #lookup);
    }
    let back_up = found(quote!(last_end), quote!(last_action));
    let longest = number(LONGEST_BACKUP);
    quote! {
        const HAS_FAST_PATHS: bool = true;

        #[inline(always)]
        fn fast<M>(&self, input: &[u8], at: &mut usize, lexical_state: usize, meaning: &impl Fn(usize) -> M) -> Option<tables::Found<M>> {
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
    quote!(return Some(tables::Found { start, end: #end, meaning: meaning(#action) });)
}
