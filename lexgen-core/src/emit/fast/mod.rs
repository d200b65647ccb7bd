//! The fast paths, as the method `Tables::fast`.

mod keywords;
mod nodes;

use proc_macro2::TokenStream;
use quote::quote;

use super::numbers::Statics;
use super::{Blueprint, number};
use crate::plan::fast::{Dispatch, FastPaths, ONE_BYTE, PATH_BITS, TO_TABLE, TWO_BYTES};
use nodes::Writer;

/// A longer back-up than this is left to the table, which remembers it.
const LONGEST_BACKUP: usize = 32;

pub(super) fn method(
    blueprint: Blueprint<'_>,
    paths: &FastPaths,
    statics: &mut Statics,
) -> TokenStream {
    let writer = Writer { plan: blueprint.plan, graph: &paths.graph };
    let lookup = lookup(&paths.dispatch, statics);
    let arms = (TO_TABLE + 1..).zip(&paths.graph.entries).map(|(path, &(read, target))| {
        let (path, read, code) = (number(path), number(read), writer.jump(target));
        quote!(#path => { end = start + #read; #code })
    });
    let (bits, paths_count) = (number(PATH_BITS), number(1 << PATH_BITS));
    let tokens = [(ONE_BYTE, 1), (TWO_BYTES, 2)].into_iter();
    let tokens = tokens.filter(|token| {
        paths.dispatch.cells().iter().any(|cell| cell % (1 << PATH_BITS) == token.0)
    });
    let tokens = tokens.map(|(path, len)| {
        let (path, len) = (number(path), number(len));
        quote!(#path => return Some(tables::Found { start, end: start + #len, action: cell >> #bits }),)
    });
    let mut code = writer.with_joins(
        0,
        quote!(match cell % #paths_count { #(#tokens)* #(#arms)* _ => return None }),
    );
    if let Some(table) = &paths.keywords {
        let lookup = keywords::lookup(table, statics);
        code = quote!(let action: usize = 'word: { #code }; #lookup);
    }
    let longest = number(LONGEST_BACKUP);
    quote! {
        #[inline(always)]
        fn fast(&self, input: &[u8], at: &mut usize, lexical_state: usize) -> Option<tables::Found> {
            'scan: loop {
                let mut bytes = u32::from_le_bytes(*input.get(*at..)?.first_chunk()?) as usize;
                #lookup
                let mut end: usize;
                let mut backup = tables::Found { start, end: start, action: tables::DONE };
                'back_up: { #code }
                return (backup.action != tables::DONE && end - backup.end <= #longest).then_some(backup);
            }
        }
    }
}

/// Statements that find the match's `start` and its `cell`.
fn lookup(dispatch: &Dispatch, statics: &mut Statics) -> TokenStream {
    let Dispatch { block_of, steps_over_space, first, second } = dispatch;
    let anchored = block_of.chunks(2).any(|pair| pair[0] != pair[1]);
    let stride = if anchored { 1 } else { 2 };
    let (context, index) = if anchored {
        // Near offset 0 the line may start after a byte-order mark, which only the cursor knows.
        let context = quote! {
            if *at <= 3 { return None; }
            let mut context = 2 * lexical_state + usize::from(self.follows_newline(input, *at));
        };
        (context, quote!(context))
    } else {
        (quote!(), quote!(lexical_state))
    };
    let steps: Vec<u32> =
        steps_over_space.iter().step_by(stride).map(|&steps| steps.into()).collect();
    let space = if steps.contains(&1) {
        let allowed = steps.contains(&0).then(|| {
            let steps = statics
                .add("SPACES", "Whether each start steps over a space.", &steps)
                .at(index.clone());
            quote!(& (#steps != 0))
        });
        let leaves_line_start = anchored.then(|| quote!(context &= !usize::from(space);));
        quote! {
            let space = (bytes as u8 == b' ') #allowed;
            let start = *at + usize::from(space);
            bytes >>= 8 * usize::from(space);
            #leaves_line_start
        }
    } else {
        quote!(let start = *at;)
    };
    let blocks: Vec<u32> = block_of.iter().step_by(stride).copied().collect();
    let block = (first.len() > 256).then(|| {
        let block = match blocks.iter().copied().eq(0..blocks.len() as u32) {
            true => index,
            false => statics
                .add("FIRST_BLOCKS", "The block of `FIRST` for each start.", &blocks)
                .at(index),
        };
        quote!(#block * 256 +)
    });
    let cells_doc =
        "The low byte of a cell is a fast path, and the rest is a short token's action.";
    let cell = match second {
        None => statics
            .add("FIRST", &format!("The cell of each first byte.\n{cells_doc}"), first)
            .at(quote!(#block bytes % 256)),
        Some((columns, cells)) => {
            let row = statics
                .add("FIRST", "The row of `PAIRS` for each first byte.", first)
                .at(quote!(#block bytes % 256));
            let column = statics
                .add("SECOND", "The column of `PAIRS` for each second byte.", columns)
                .at(quote!(bytes / 256 % 256));
            statics.add("PAIRS", cells_doc, cells).at(quote!(#row + #column))
        }
    };
    quote!(#context #space let cell = #cell;)
}
