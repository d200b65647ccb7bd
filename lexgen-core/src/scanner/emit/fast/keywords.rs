//! The look-up that tells a keyword from its host.

use proc_macro2::TokenStream;
use quote::quote;

use crate::scanner::emit::number;
use crate::scanner::emit::numbers::Statics;
use crate::scanner::plan::fast::Keywords;
use crate::scanner::runtime::tables::DONE;

/// Statements that return the match `start..end`, with `action` unless it is a keyword.
pub(super) fn lookup(
    keywords: &Keywords,
    hosts_are_constant: bool,
    statics: &mut Statics,
) -> TokenStream {
    let Keywords { hash, entries, folds, actions, group_of } = keywords;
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
    let slot = if hash.displacements.is_empty() {
        quote!(bucket)
    } else {
        let doc = "What each bucket of the hash XORs into its slots.";
        let displacement =
            statics.add("DISPLACEMENTS", doc, &hash.displacements).at(quote!(bucket));
        quote!((slot ^ #displacement) % #slots)
    };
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
        let cell = |index: usize| Some(actions[index]? << 8 | entries[index].key.len);
        hash.slots.iter().map(move |slot| slot.and_then(cell).unwrap_or(0) as u32)
    });
    let doc = "For each slot: the keyword's action, and its length in the low byte.";
    let cell =
        statics.add("KEYWORD_ACTIONS", doc, &cells.collect::<Vec<_>>()).at(quote!(#group slot));
    let too_long = actions.iter().flatten().any(|&action| action == Some(DONE));
    let too_long = too_long.then(|| {
        quote!(if action == tables::DONE {
            return None;
        })
    });
    let found = super::found(quote!(end), quote!(action));
    // A host with code of its own takes a branch anyway, and this one keeps its action known.
    let choice = match hosts_are_constant {
        true => {
            quote!(let action = keywords::choose(is_keyword, cell / 256, action); #too_long #found)
        }
        false => quote!(if is_keyword { let action = cell / 256; #too_long #found } #found),
    };
    let (seed, bits) = (hash.seed, number(hash.bits));
    quote! {
        let key = keywords::Key::new(input, start, end - start)?;
        let (bucket, slot) = #hashed.hash(#seed, #bits);
        let slot = #slot;
        let cell = #cell;
        let is_keyword = #compared.is(KEYWORDS[slot], cell % 256);
        #choice
    }
}
