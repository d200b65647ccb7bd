//! The start of a match: from its first two bytes to a path.

use proc_macro2::TokenStream;
use quote::quote;

use super::found;
use super::nodes::{Reach, Writer, label};
use crate::automata::nfa::Start;
use crate::scanner::emit::numbers::Statics;
use crate::scanner::emit::tables::start_index;
use crate::scanner::emit::{Audience, number};
use crate::scanner::plan::fast::{
    Dispatch, FLAG_BITS, FastPlan, ONE_BYTE, ONE_SKIPPED, PATH_BITS, Shortcuts, TO_TABLE,
    TWO_BYTES, path_of, rule_list,
};

/// The dispatch, once its tables are declared.
pub(super) struct Dispatcher<'a> {
    paths: &'a FastPlan,
    audience: Audience,
    /// Statements that read `start` and the bytes `first` and `second`, and find `row`, the index
    /// of the first byte in its tables, and the bits of `shortcut`.
    pub head: TokenStream,
    /// An expression for the cell of `row` and `second`.
    cell: TokenStream,
}

impl<'a> Dispatcher<'a> {
    pub fn new(paths: &'a FastPlan, statics: &mut Statics) -> Self {
        let (bytes, row) = (bytes(&paths.dispatch), row(&paths.dispatch, statics));
        let shortcut = shortcut(&paths.shortcuts, statics);
        let head = quote!(#bytes #row let shortcut = #shortcut;);
        Self { paths, audience: statics.audience, head, cell: cell(&paths.dispatch, statics) }
    }

    /// Code that follows [`head`](Self::head) and takes any path.
    pub fn all_paths(&self, writer: &Writer<'_>) -> TokenStream {
        let FastPlan { dispatch, shortcuts, .. } = self.paths;
        let is_shared = |path| {
            self.paths.graph.entry(path).is_some()
                && shortcuts.tests.iter().any(|test| test.0 == path)
        };
        let take = |cell: u32, action| {
            let label = label("path", cell as usize);
            if is_shared(cell) { quote!(break #label;) } else { self.path(writer, cell, action) }
        };
        let tests = shortcuts.tests.iter().map(|&test| shortcut_test(test, take));
        let (path_bits, count) = (number(PATH_BITS), number(1 << PATH_BITS));
        let arms =
            dispatch.paths().into_iter().filter(|path| ![TO_TABLE, TWO_BYTES].contains(path));
        let arms = arms.map(|path| {
            let (pattern, code) = (number(path), take(path, quote!(cell >> #path_bits)));
            quote!(#pattern => { #code })
        });
        let (cell, two_bytes) = (&self.cell, self.two_bytes(writer));
        let choice = quote! {
            #(#tests)*
            tables::unlikely();
            let cell = #cell;
            #two_bytes
            match cell % #count { #(#arms)* _ => return None }
        };
        let shared = shortcuts.tests.iter().map(|test| test.0).filter(|&path| is_shared(path));
        shared.fold(choice, |before, path| {
            let (label, code) = (label("path", path as usize), self.path(writer, path, quote!()));
            quote!(#label: { #before } #code)
        })
    }

    /// Code that passes one skipped match, if a shortcut leads to it. It may do nothing.
    pub fn common_skips(&self, writer: &Writer<'_>) -> Option<TokenStream> {
        let tests = self.common_tests(writer);
        let head = &self.head;
        (!tests.is_empty()).then(|| quote!('skip: { #head #(#tests)* }))
    }

    /// Code that follows [`head`](Self::head), and takes the paths to tokens that have a shortcut.
    pub fn common_tokens(&self, writer: &Writer<'_>) -> TokenStream {
        let (tests, cell) = (self.common_tests(writer), &self.cell);
        let two_bytes = self.two_bytes(writer).map(|code| quote!(let cell = #cell; #code));
        quote!(#(#tests)* #two_bytes return None;)
    }

    fn common_tests(&self, writer: &Writer<'_>) -> Vec<TokenStream> {
        let Shortcuts { common_skips, common_tokens, .. } = &self.paths.shortcuts;
        let tests = if writer.reach == Reach::CommonSkips { common_skips } else { common_tokens };
        let take = |cell, action| self.path(writer, cell, action);
        tests.iter().map(|&test| shortcut_test(test, take)).collect()
    }

    fn two_bytes(&self, writer: &Writer<'_>) -> Option<TokenStream> {
        let (bit, path_bits) = (number(TWO_BYTES), number(PATH_BITS));
        self.paths.dispatch.paths().contains(&TWO_BYTES).then(|| {
            let code = self.path(writer, TWO_BYTES, quote!(cell >> #path_bits));
            quote!(if cell & #bit != 0 { #code })
        })
    }

    /// The code of a cell. `action` is that of a token of one or two bytes.
    fn path(&self, writer: &Writer<'_>, cell: u32, action: TokenStream) -> TokenStream {
        let code = match (path_of(cell), self.paths.graph.entry(cell)) {
            (_, Some((read, target))) => {
                let (read, code) = (number(read), writer.jump(target));
                quote!(end = start + #read; #code)
            }
            (ONE_SKIPPED, _) => writer.skip(quote!(start + 1)),
            (ONE_BYTE, _) => found(quote!(start + 1), action),
            _ => found(quote!(start + 2), action),
        };
        let comment = || format!("For {}.", rule_list(self.paths.rules_of(cell)));
        let comment = self.audience.comment(comment);
        quote!(#comment #code)
    }
}

fn shortcut_test(
    (cell, bits): (u32, u64),
    take: impl Fn(u32, TokenStream) -> TokenStream,
) -> TokenStream {
    let (flag_bits, own_action) = (number(FLAG_BITS), number(cell >> PATH_BITS));
    let action = if cell == ONE_BYTE {
        quote!((shortcut >> #flag_bits) as usize)
    } else {
        quote!(#own_action)
    };
    let (bits, code) = (number(bits), take(cell, action));
    quote!(if shortcut & #bits != 0 { #code })
}

fn bytes(dispatch: &Dispatch) -> TokenStream {
    let at_end = match dispatch.past_the_end.map(number) {
        Some(byte) => quote!(if !is_whole { return None; } #byte),
        None => quote!(return None;),
    };
    quote! {
        let start = *at;
        if start >= input.len() { return None; }
        let first = input[start];
        let second = if start + 1 < input.len() { input[start + 1] } else { tables::unlikely(); #at_end };
    }
}

fn row(dispatch: &Dispatch, statics: &mut Statics) -> TokenStream {
    let pairs = Start::by_lexical_state(&dispatch.block_of);
    let anchored = pairs.iter().any(|[within_line, at_line_start]| within_line != at_line_start);
    let (context, index, blocks) = if anchored {
        let start = start_index(quote!(self.follows_newline(input, *at)));
        // Near offset 0 the line may start after a byte-order mark, which only the cursor knows.
        let context = quote! {
            if *at <= 3 { return None; }
            let context = #start;
        };
        (context, quote!(context), dispatch.block_of.clone())
    } else {
        (quote!(), quote!(lexical_state), pairs.iter().map(|&[block, _]| block).collect())
    };
    let block = (dispatch.first.len() > 256).then(|| {
        let block = match blocks.iter().copied().eq(0..blocks.len() as u32) {
            true => index,
            false => statics
                .add("FIRST_BLOCKS", "The block of `FIRST` for each start.", &blocks)
                .at(index),
        };
        quote!(#block * 256 +)
    });
    quote!(#context let row = #block usize::from(first);)
}

fn shortcut(shortcuts: &Shortcuts, statics: &mut Statics) -> TokenStream {
    // One table takes one register.
    let mut doc =
        "For each first byte: a bit for its common path, and above those its token's action."
            .to_owned();
    let mut bits = shortcuts.first.clone();
    let unless = shortcuts.second.as_ref().map(|second| {
        doc += "\nThen for each second byte: all but the bits that it leads elsewhere.";
        let offset = number(bits.len());
        bits.extend(second);
        quote!(& SHORTCUTS[#offset + usize::from(second)])
    });
    statics.add_bits("SHORTCUTS", &doc, &bits);
    quote!(SHORTCUTS[row] #unless)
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
