//! The look-up that tells a keyword from its host.

use proc_macro2::TokenStream;
use quote::quote;

use crate::scanner::emit::number;
use crate::scanner::emit::numbers::Statics;
use crate::scanner::plan::ActionNumber;
use crate::scanner::plan::fast::{Keywords, PerfectHash, rule_list};

/// Statements that return the match `start..end`: with a keyword's action, or else with `action`.
pub(super) fn lookup(keywords: &Keywords, statics: &mut Statics) -> TokenStream {
    let Keywords { hash, entries, folds, actions, group_of, rules } = keywords;
    let in_slots = || hash.slots.iter().map(|slot| slot.map(|index| entries[index]));
    let words: Vec<_> =
        in_slots().map(|entry| entry.map_or([0; 2], |entry| entry.key.bytes)).collect();
    statics.add_words("KEYWORDS", "The first bytes of the keyword in each slot.", &words);
    let (hashed, compared) = if *folds {
        let bits: Vec<_> =
            in_slots().map(|entry| entry.map_or([0; 2], |entry| entry.fold)).collect();
        statics.add_words("KEYWORD_FOLDS", "The case bits that each keyword ignores.", &bits);
        (quote!(key.folded([keywords::CASE_BITS; 2])), quote!(key.folded(KEYWORD_FOLDS[slot])))
    } else {
        (quote!(key), quote!(key))
    };
    let slots = number(hash.slots.len());
    let slot = slot(hash, hashed, "DISPLACEMENTS", statics);
    let group = (actions.len() > 1).then(|| {
        let groups: Vec<u32> = group_of.iter().map(|&group| group as u32).collect();
        let group = statics
            .add(
                "KEYWORD_GROUPS",
                "The block of `KEYWORD_ACTIONS` for each lexical state.",
                &groups,
            )
            .at(quote!(lexical_state));
        quote!(#group * #slots +)
    });
    let cells = actions.iter().flat_map(|actions| {
        let cell = |index: usize| Some(actions[index]?.index() << 8 | entries[index].key.len);
        hash.slots.iter().map(move |slot| slot.and_then(cell).unwrap_or(0) as u32)
    });
    let doc = "For each slot: the keyword's action, and its length in the low byte.";
    let cell =
        statics.add("KEYWORD_ACTIONS", doc, &cells.collect::<Vec<_>>()).at(quote!(#group slot));
    let comment = || format!("The word may be a keyword: {}.", rule_list(rules.iter().copied()));
    let comment = statics.audience.comment(comment);
    let too_long = actions.iter().flatten().any(|&action| action == Some(ActionNumber::DONE));
    let too_long = too_long.then(|| {
        quote!(if action == tables::DONE {
            return None;
        })
    });
    let found = super::found(quote!(end), quote!(action));
    quote! {
        #comment
        let key = keywords::Key::new(input, start, end - start);
        #slot
        let cell = #cell;
        let is_keyword = #compared.is(KEYWORDS[slot], cell % 256);
        let action = keywords::choose(is_keyword, cell / 256, action);
        #too_long
        #found
    }
}

/// Statements that find the `slot` of `key`. `table` names the displacements.
pub(super) fn slot(
    hash: &PerfectHash,
    key: TokenStream,
    table: &'static str,
    statics: &mut Statics,
) -> TokenStream {
    let (seed, bits, slots) = (hash.seed, number(hash.bits), number(hash.slots.len()));
    if hash.displacements.is_empty() {
        return quote!(let (slot, _) = #key.hash(#seed, #bits););
    }
    let doc = "What each bucket of the hash XORs into its slots.";
    let displacement = statics.add(table, doc, &hash.displacements).at(quote!(bucket));
    quote! {
        let (bucket, slot) = #key.hash(#seed, #bits);
        let slot = (slot ^ #displacement) % #slots;
    }
}
