//! The start of a match: from its first two bytes to a path.

use proc_macro2::TokenStream;
use quote::quote;

use super::nodes::{Writer, label};
use crate::scanner::emit::number;
use crate::scanner::emit::numbers::Statics;
use crate::scanner::plan::fast::{
    Dispatch, FLAG_BITS, FastPaths, ONE_BYTE, ONE_SKIPPED, PATH_BITS, TO_TABLE, TWO_BYTES, path_of,
};

/// Statements that read `start` and the bytes `first` and `second`, and find `row`, the index of
/// the first byte in its tables.
pub(super) fn head(dispatch: &Dispatch, statics: &mut Statics) -> TokenStream {
    let block_of = &dispatch.block_of;
    let anchored = block_of.chunks(2).any(|pair| pair[0] != pair[1]);
    let stride = if anchored { 1 } else { 2 };
    let (context, index) = if anchored {
        // Near offset 0 the line may start after a byte-order mark, which only the cursor knows.
        let context = quote! {
            if *at <= 3 { return None; }
            let context = 2 * lexical_state + usize::from(self.follows_newline(input, *at));
        };
        (context, quote!(context))
    } else {
        (quote!(), quote!(lexical_state))
    };
    let blocks: Vec<u32> = block_of.iter().step_by(stride).copied().collect();
    let block = (dispatch.first.len() > 256).then(|| {
        let block = match blocks.iter().copied().eq(0..blocks.len() as u32) {
            true => index,
            false => statics
                .add("FIRST_BLOCKS", "The block of `FIRST` for each start.", &blocks)
                .at(index),
        };
        quote!(#block * 256 +)
    });
    quote! {
        let start = *at;
        if start >= input.len() { return None; }
        let first = input[start];
        if start + 1 >= input.len() { return None; }
        let second = input[start + 1];
        #context
        let row = #block usize::from(first);
    }
}

/// Code that takes the path of `row` and `second`.
pub(super) fn paths(paths: &FastPaths, writer: &Writer<'_>, statics: &mut Statics) -> TokenStream {
    let FastPaths { dispatch, shortcuts, graph, .. } = paths;
    let code = |path: u32, action: TokenStream| match path {
        ONE_SKIPPED => quote!(*at = start + 1; continue 'scan;),
        ONE_BYTE => super::found(quote!(start + 1), action),
        TWO_BYTES => super::found(quote!(start + 2), action),
        _ => {
            let (read, target) = graph.entries[(path - TO_TABLE - 1) as usize];
            let (read, code) = (number(read), writer.jump(target));
            quote!(end = start + #read; #code)
        }
    };
    let is_shared = |path| {
        path > TO_TABLE && path < TWO_BYTES && shortcuts.tests.iter().any(|test| test.0 == path)
    };
    let take = |path: u32, action| {
        let label = label("path", path as usize);
        if is_shared(path) { quote!(break #label;) } else { code(path, action) }
    };

    // One table takes one register.
    let mut doc =
        "For each first byte: a bit for its usual path, and above those its token's action."
            .to_owned();
    let mut bits = shortcuts.first.clone();
    let unless = shortcuts.second.as_ref().map(|second| {
        doc += "\nThen for each second byte: all but the bits that it leads elsewhere.";
        let offset = number(bits.len());
        bits.extend(second);
        quote!(& USUAL[#offset + usize::from(second)])
    });
    statics.add_bits("USUAL", &doc, &bits);
    let (flag_bits, path_bits) = (number(FLAG_BITS), number(PATH_BITS));
    let tests = shortcuts.tests.iter().map(|&(cell, bits)| {
        let action = match number(cell >> PATH_BITS) {
            _ if cell == ONE_BYTE => quote!((usual >> #flag_bits) as usize),
            action => quote!(#action),
        };
        let (bits, code) = (number(bits), take(path_of(cell), action));
        quote!(if usual & #bits != 0 { #code })
    });

    let mut used: Vec<u32> = dispatch.cells().iter().copied().map(path_of).collect();
    used.sort_unstable();
    used.dedup();
    let two_bytes = used.pop_if(|path| *path == TWO_BYTES).map(|path| {
        let (bit, code) = (number(path), code(path, quote!(cell >> #path_bits)));
        quote!(if cell & #bit != 0 { #code })
    });
    let arms = used.into_iter().filter(|&path| path != TO_TABLE).map(|path| {
        let (pattern, code) = (number(path), take(path, quote!(cell >> #path_bits)));
        quote!(#pattern => { #code })
    });
    let (cell, count) = (cell(dispatch, statics), number(1 << PATH_BITS));
    let choice = quote! {
        let usual = USUAL[row] #unless;
        #(#tests)*
        tables::unlikely();
        let cell = #cell;
        #two_bytes
        match cell % #count { #(#arms)* _ => return None }
    };
    let shared = shortcuts.tests.iter().map(|test| test.0).filter(|&path| is_shared(path));
    shared.fold(choice, |before, path| {
        let (label, code) = (label("path", path as usize), code(path, quote!()));
        quote!(#label: { #before } #code)
    })
}

fn cell(dispatch: &Dispatch, statics: &mut Statics) -> TokenStream {
    let doc = "The low byte of a cell is a fast path, and the rest is a short token's action.";
    let Some((columns, cells)) = &dispatch.second else {
        let doc = format!("The cell of each first byte.\n{doc}");
        return statics.add("FIRST", &doc, &dispatch.first).at(quote!(row));
    };
    let row = statics
        .add("FIRST", "The row of `PAIRS` for each first byte.", &dispatch.first)
        .at(quote!(row));
    let column = statics.add("SECOND", "The column of `PAIRS` for each second byte.", columns);
    let column = column.at(quote!(usize::from(second)));
    statics.add("PAIRS", doc, cells).at(quote!(#row + #column))
}
