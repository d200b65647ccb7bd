//! The skim's tables.

use proc_macro2::TokenStream;
use quote::quote;

use super::keywords::slot;
use crate::scanner::emit::number;
use crate::scanner::emit::numbers::Statics;
use crate::scanner::plan::fast::{ByteSet, NO_ENTRY, Skim, key_bits};
use crate::scanner::runtime::keywords::CASE_BITS;

/// The skim's items of `FastPaths`.
pub(super) fn items(skim: &Skim, statics: &mut Statics) -> TokenStream {
    let Skim { pieces, hash, known, .. } = skim;
    let sets =
        [&pieces.letters, &pieces.digits, &pieces.blanks, &pieces.joins_next, &pieces.joins_last];
    let sets = sets.map(ascii_set);
    let (digits_are_in_words, skips_blanks) = (pieces.digits_are_in_words, pieces.skips_blanks);
    let states = skim.lexical_states.iter().copied().map(number);

    // One table takes one register.
    let (mut table, mut doc) = (Vec::new(), String::new());
    let mut part = |what: &str, values: &mut dyn Iterator<Item = u64>| {
        let offset = table.len();
        table.extend(values);
        doc += &format!("From {offset}: {what}.\n");
        number(offset)
    };
    let kept = part(
        "for each length, the bits of a word that its key keeps",
        &mut (0..64).map(|len| key_bits(len)[0]),
    );
    let flipped = part("those that it flips", &mut (0..64).map(|len| key_bits(len)[1]));
    let others = part(
        "for each first byte, the entry of a piece that is not in the hash",
        &mut skim.defaults.iter().copied(),
    );
    let extended = part(
        "for each byte, the entries whose match it may make longer",
        &mut skim.extended.iter().copied(),
    );
    let fold = skim.folds.then(|| {
        let mut bits =
            pieces.letters.into_iter().map(|is_letter| if is_letter { CASE_BITS } else { 0 });
        let cases = part("for each first byte, the case bits that it sets", &mut bits);
        quote!(let word = word | SKIM[#cases + first];)
    });
    // Empty slots lead to a key of all ones, which no piece has. The rest is padding.
    let count = (known.len() + 1).next_power_of_two();
    let all = || known.iter().copied().chain(std::iter::repeat((u64::MAX, NO_ENTRY))).take(count);
    let keys = part("the keys of the keywords and the operators", &mut all().map(|(key, _)| key));
    let entries = part("their entries", &mut all().map(|(_, entry)| entry));
    statics.add_bits("SKIM", &doc, &table);
    let indices: Vec<_> =
        hash.slots.iter().map(|slot| slot.unwrap_or(known.len()) as u32).collect();
    let index =
        statics.add("SKIM_SLOTS", "The index of the key in each slot.", &indices).at(quote!(slot));
    let slot = slot(hash, quote!(keywords::Key::of_piece(key)), "SKIM_DISPLACEMENTS", statics);
    let count = number(count);
    quote! {
        const PIECE_SETS: [paths::AsciiSet; 5] = [#(#sets),*];
        const DIGITS_ARE_IN_WORDS: bool = #digits_are_in_words;
        const SKIPS_BLANKS: bool = #skips_blanks;

        #[inline(always)]
        fn skims_in(lexical_state: usize) -> bool {
            match lexical_state { #(#states)|* => true, _ => false }
        }

        #[inline(always)]
        fn name_piece(word: u64, len: usize, next: u8) -> Option<usize> {
            let first = word as u8 as usize;
            #fold
            let key = word & SKIM[#kept + len] ^ SKIM[#flipped + len];
            #slot
            let index = #index % #count;
            let entry = SKIM[keywords::choose(SKIM[#keys + index] == key, #entries + index, #others + first)];
            if entry & SKIM[#extended + next as usize] == 0 { Some(entry as u32 as usize) } else { None }
        }
    }
}

fn ascii_set(set: &ByteSet) -> TokenStream {
    let column =
        |low: usize| (0..8).filter(|high| set[16 * high + low]).map(|high| 1 << high).sum();
    let columns = (0..16).map(column).map(|column: u32| number(column));
    quote!([#(#columns),*])
}
