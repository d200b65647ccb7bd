//! The skim's tables.

use proc_macro2::TokenStream;
use quote::quote;

use super::keywords::slot;
use crate::scanner::emit::number;
use crate::scanner::emit::numbers::Statics;
use crate::scanner::plan::fast::{ByteSet, Skim};
use crate::scanner::runtime::keywords::CASE_BITS;
use crate::scanner::runtime::paths::UNSURE;

/// The skim's items of `FastPaths`.
pub(super) fn items(skim: &Skim, statics: &mut Statics) -> TokenStream {
    let Skim { pieces, hash, known, .. } = skim;
    let sets =
        [&pieces.letters, &pieces.digits, &pieces.blanks, &pieces.joins_next, &pieces.joins_last];
    let sets = sets.map(ascii_set);
    let (digits_are_in_words, skips_blanks) = (pieces.digits_are_in_words, pieces.skips_blanks);
    let states = skim.lexical_states.iter().copied().map(number);

    // No piece has a key of all ones.
    let in_slots =
        hash.slots.iter().map(|slot| slot.map_or((u64::MAX, UNSURE), |index| known[index]));
    let (keys, entries): (Vec<_>, Vec<_>) = in_slots.unzip();
    statics.add_bits("PIECE_KEYS", "The key of the keyword or the operator in each slot.", &keys);
    let entry = statics.add("PIECE_ENTRIES", "The entry of each.", &entries).at(quote!(slot));
    let doc = "For each first byte, the entry of any other piece.";
    let default = statics.add("OTHER_PIECES", doc, &skim.defaults).at(quote!(first as usize));
    let doc = "For each byte, the entries whose match it may make longer.";
    let extended = statics.add("EXTENDED", doc, &skim.extended).at(quote!(next as usize));
    let slot = slot(hash, quote!(keywords::Key::of_piece(key)), "PIECE_DISPLACEMENTS", statics);
    let case_bits = skim.folds.then(|| {
        let bits = pieces.letters.map(|is_letter| if is_letter { CASE_BITS } else { 0 });
        statics.add_bits("PIECE_CASES", "The case bits that each first byte sets.", &bits);
        quote! {
            #[inline(always)]
            fn case_bits(first: u8) -> u64 { PIECE_CASES[first as usize] }
        }
    });
    quote! {
        const PIECE_SETS: [paths::AsciiSet; 5] = [#(#sets),*];
        const DIGITS_ARE_IN_WORDS: bool = #digits_are_in_words;
        const SKIPS_BLANKS: bool = #skips_blanks;

        #[inline(always)]
        fn skims_in(lexical_state: usize) -> bool {
            match lexical_state { #(#states)|* => true, _ => false }
        }
        #case_bits
        #[inline(always)]
        fn piece_entry(key: u64, first: u8) -> u32 {
            #slot
            keywords::choose(PIECE_KEYS[slot] == key, #entry, #default) as u32
        }
        #[inline(always)]
        fn extended_entries(next: u8) -> u32 {
            #extended as u32
        }
    }
}

fn ascii_set(set: &ByteSet) -> TokenStream {
    let column =
        |low: usize| (0..8).filter(|high| set[16 * high + low]).map(|high| 1 << high).sum();
    let columns = (0..16).map(column).map(|column: u32| number(column));
    quote!([#(#columns),*])
}
