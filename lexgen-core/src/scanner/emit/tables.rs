//! The match table, and the runtime's view of it.

use proc_macro2::TokenStream;
use quote::quote;

use super::numbering::Numbering;
use super::numbers::Statics;
use super::{Audience, Blueprint, comments, number};
use crate::automata::dfa::DEAD;
use crate::base::ids::RuleId;
use crate::base::intern::Interner;
use crate::base::settings::Newlines;
use crate::scanner::plan::{BLOCK_BITS, ClassMap, Context, Plan};

/// A table with more cells than this stores each distinct piece of a row once.
const MAX_PLAIN_CELLS: usize = 1 << 16;
const PIECE: usize = 8;

/// The items of `Tables`.
pub(super) fn methods(
    blueprint: Blueprint<'_>,
    numbering: &Numbering,
    statics: &mut Statics,
) -> TokenStream {
    let Blueprint { rules, plan, settings, .. } = blueprint;

    let step = step(blueprint, statics);
    let winners = plan.table.accept.map(|rule| rule.map_or(0, RuleId::number) as u32);
    let rule =
        statics.add("RULES", "The rule that wins in each state, or 0.", &winners).at(quote!(state));
    let start = statics
        .add(
            "STARTS",
            "Where each lexical state starts: within a line, and at a line's start.",
            &plan.table.starts,
        )
        .at(start_index(quote!(at_line_start)));
    let action =
        statics.add("ACTIONS", "The action of each rule.", &numbering.of_rule).at(quote!(rule - 1));
    let end_action = statics
        .add(
            "END_ACTIONS",
            "The action of each lexical state at the end of input.",
            &numbering.at_end,
        )
        .at(quote!(lexical_state));
    let class = class(&plan.classes, rules.bytes, statics);
    let can_grow = settings.input.streams().then(|| {
        let grows: Vec<_> =
            plan.table.states().map(|state| u32::from(plan.can_grow(state))).collect();
        let grows = statics
            .add("CAN_GROW", "Whether any input leads on from each state.", &grows)
            .at(quote!(state));
        quote!(#[inline] fn can_grow(&self, state: usize) -> bool { #grows != 0 })
    });
    let end_class = blueprint.alphabet.end_class().map(number).map(
        |class| quote!(#[inline(always)] fn end_class(&self) -> Option<usize> { Some(#class) }),
    );
    let head_end = head_end(plan);
    let own_newlines = quote!(
        #[inline]
        fn has_own_newlines(&self) -> bool {
            true
        }
    );
    let newlines = match settings.newlines {
        Newlines::Ascii => quote!(),
        Newlines::Unicode => own_newlines,
        Newlines::LineFeed => quote! {
            #own_newlines
            #[inline(always)]
            fn follows_newline(&self, input: &[u8], at: usize) -> bool { input[..at].ends_with(b"\n") }
        },
    };
    let (is_text, long_backup) = (!rules.bytes, number(plan.backup.long));
    let trail_words = number(plan.backup.trail_words);
    quote! {
        type StateBits = [u64; #trail_words];

        #[inline]
        fn no_states(&self) -> Self::StateBits { [0; #trail_words] }
        #[inline(always)]
        fn is_text(&self) -> bool { #is_text }
        #[inline(always)]
        fn class(&self, character: u32) -> usize {
            let character = character as usize;
            #class
        }
        #[inline(always)]
        fn start(&self, lexical_state: usize, at_line_start: bool) -> usize { #start }
        #[inline(always)]
        fn step(&self, state: usize, class: usize) -> usize { #step }
        #[inline(always)]
        fn rule(&self, state: usize) -> usize { #rule }
        #[inline]
        fn action(&self, rule: usize) -> usize { #action }
        #[inline]
        fn end_action(&self, lexical_state: usize) -> usize { #end_action }
        #[inline]
        fn long_backup(&self) -> usize { #long_backup }
        #can_grow
        #end_class
        #head_end
        #newlines
    }
}

/// An expression for [`Start::index`](crate::automata::nfa::Start::index), in `lexical_state`.
pub(super) fn start_index(at_line_start: TokenStream) -> TokenStream {
    quote!(2 * lexical_state + usize::from(#at_line_start))
}

fn step(blueprint: Blueprint<'_>, statics: &mut Statics) -> TokenStream {
    let table = &blueprint.plan.table;
    if table.next.len() <= MAX_PLAIN_CELLS {
        let next = if statics.audience == Audience::People {
            let doc = format!(
                "The match table: a row for each state, a column for each class of characters.\n{}",
                comments::classes(blueprint).join("\n")
            );
            statics.add_rows("NEXT", &doc, &table.next, &comments::states(blueprint))
        } else {
            statics.add("NEXT", "", &table.next)
        };
        let classes = number(table.classes);
        return next.at(quote!(state * #classes + class));
    }
    let mut pieces = Interner::default();
    let rows = table.next.chunks(table.classes).flat_map(|row| row.chunks(PIECE));
    let rows = rows.map(|piece| {
        let mut padded = [DEAD; PIECE];
        padded[..piece.len()].copy_from_slice(piece);
        pieces.intern(&padded)
    });
    let rows: Vec<u32> = rows.collect();
    let (per_row, len) = (number(table.classes.div_ceil(PIECE)), number(PIECE));
    let doc = "The match table: for each state, its row as a list of pieces.";
    let piece = statics.add("ROWS", doc, &rows).at(quote!(state * #per_row + class / #len));
    let cells: Vec<_> = pieces.iter().flatten().copied().collect();
    statics
        .add("PIECES", "The distinct pieces of rows.", &cells)
        .at(quote!(#piece * #len + class % #len))
}

fn class(map: &ClassMap, bytes: bool, statics: &mut Statics) -> TokenStream {
    let low = statics
        .add("CLASSES", "The class of each character below 256.", &map.low)
        .at(quote!(character));
    if bytes {
        return low;
    }
    let rest = if let [(_, class)] = map.rest[..] {
        let class = number(class);
        quote!(#class)
    } else {
        let (starts, classes): (Vec<_>, Vec<_>) = map.rest.iter().copied().unzip();
        let count = number(starts.len());
        let start = statics
            .add(
                "FAR_STARTS",
                "Where each stretch of one class starts, past the tables above.",
                &starts,
            )
            .at(quote!(index));
        let class = statics.add("FAR_CLASSES", "The class of each of those stretches.", &classes);
        class.at(quote!(tables::last_at_most(character, #count, |index| #start)))
    };
    if map.blocks.is_empty() {
        return quote!(if character < 256 { #low } else { #rest });
    }
    let (bits, size) = (number(BLOCK_BITS), number(1 << BLOCK_BITS));
    let end = number(map.blocks.len() << BLOCK_BITS);
    let leaf = statics
        .add("BLOCKS", "The leaf of each block of 64 characters.", &map.blocks)
        .at(quote!(character >> #bits));
    let class = statics
        .add("LEAVES", "The classes in each leaf.", &map.leaves)
        .at(quote!(#leaf * #size + character % #size));
    quote!(if character < 128 { #low } else if character < #end { #class } else { #rest })
}

fn head_end(plan: &Plan) -> Option<TokenStream> {
    let with_context = plan.contexts.entries().filter(|(_, context)| **context != Context::None);
    let arms = with_context.map(|(rule, &context)| {
        let (rule, end) = (number(rule.number()), split(context, quote!(at_end)));
        quote!(#rule => #end,)
    });
    let arms: Vec<_> = arms.collect();
    (!arms.is_empty()).then(|| {
        quote! {
            #[inline]
            fn head_end(&self, rule: usize, input: &[u8], start: usize, end: usize, at_end: bool) -> usize {
                match rule { #(#arms)* _ => end }
            }
        }
    })
}

/// An expression for where `input[start..end]` ends without its context, on a fast path. Where a
/// context has `<<EOF>>`, no fast path reaches the end of input.
pub(super) fn without_context(context: Context) -> TokenStream {
    split(context, quote!(false))
}

fn split(context: Context, at_end: TokenStream) -> TokenStream {
    match context {
        Context::None => quote!(end),
        Context::TailLength(length) => {
            let length = number(length);
            quote!(self.back(input, start, end, #length))
        }
        Context::HeadLength(length) => {
            let length = number(length);
            quote!(self.forward(input, start, #length))
        }
        Context::Search { head, tail, tail_states, tail_ascii } => {
            let (head, tail, room) = (number(head), number(tail), number(tail_states + 1));
            let search = quote!(context::split(self, (#head, #tail), &input[..end], start, #at_end, &mut [(0, 0); #room]));
            match tail_ascii {
                Some(ascii) => {
                    quote!(context::split_before(#ascii, input, start, end).unwrap_or_else(|| #search))
                }
                None => search,
            }
        }
    }
}
