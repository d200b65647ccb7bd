//! The tables that only `lexgen-logos` needs.

use proc_macro2::TokenStream;
use quote::quote;

use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Subsets;
use crate::base::ids::{ClassId, IdVec};
use crate::base::neighbour::{Neighbour, Neighbours};
use crate::scanner::emit::numbering::Numbering;
use crate::scanner::emit::numbers::Statics;
use crate::scanner::emit::{Blueprint, number};

pub(super) fn has_assertions(followed_by: &[Neighbours]) -> bool {
    followed_by.iter().any(|&next| next != Neighbours::ALL)
}

/// The `impl` of `LogosTables`. `followed_by` has what may come after a match of each rule.
pub(super) fn implementation(
    followed_by: &[Neighbours],
    blueprint: Blueprint<'_>,
    numbering: &Numbering,
    statics: &mut Statics,
) -> TokenStream {
    let Blueprint { alphabet, subsets, plan, .. } = blueprint;
    statics.add_bits("LEAD_BYTES", "", &lead_bytes(alphabet));
    let assertions = has_assertions(followed_by).then(|| {
        let kinds: Vec<u32> = (0..=u8::MAX).map(|byte| Neighbour::of(byte) as u32).collect();
        let kind = statics.add("NEIGHBOURS", "", &kinds).at(quote!(usize::from(next)));
        let [end, count] = [Neighbour::End as usize, Neighbour::ALL.len()].map(number);
        let kind = quote!(next.map_or(#end, |next| #kind));
        let winner = statics
            .add("RULES_BEFORE", "", &winners_before(subsets, followed_by))
            .at(quote!(state * #count + #kind));
        let asking = followed_by.iter().zip(&numbering.of_rule);
        let arms = asking.filter(|(next, _)| **next != Neighbours::ALL).map(|(next, &action)| {
            let (action, allowed) = (number(action), number(next.0));
            quote!(#action => #allowed >> #kind & 1 != 0,)
        });
        quote! {
            #[inline(always)]
            fn rule_before(&self, state: usize, next: Option<u8>) -> usize { #winner }
            #[inline(always)]
            fn allows(&self, action: usize, next: Option<u8>) -> bool {
                match action { #(#arms)* _ => true }
            }
        }
    });
    let classes = number(plan.table.classes);
    quote! {
        impl logos::LogosTables for Table {
            const CLASSES: usize = #classes;
            fn has_lead(&self, class: usize, lead: u8) -> bool {
                LEAD_BYTES[class] >> (lead % 64) & 1 != 0
            }
            #assertions
        }
    }
}

/// For each class, a bit for each byte from 0xc0 on that starts one of its characters in UTF-8.
fn lead_bytes(alphabet: &Alphabet) -> IdVec<ClassId, u64> {
    let bit = |c: u32| match c {
        ..0x800 => c >> 6,
        0x800..0x1_0000 => 0x20 | c >> 12,
        _ => 0x30 | c >> 18,
    };
    let mut leads = alphabet.classes.map(|_| 0);
    for &(low, high, class) in alphabet.ranges.iter().filter(|range| range.1 >= 0x80) {
        (bit(low.max(0x80))..=bit(high)).for_each(|bit| leads[class] |= 1 << bit);
    }
    leads
}

/// For each state and each kind of neighbour after it, the rule that wins, from 1, or 0.
/// `followed_by` has the kinds that each rule allows.
fn winners_before(subsets: &Subsets, followed_by: &[Neighbours]) -> Vec<u32> {
    let row = |state| {
        Neighbour::ALL.map(|next| {
            let mut matching = subsets.rules(state).iter();
            matching
                .find(|&&rule| followed_by[rule.index()].has(next))
                .map_or(0, |rule| rule.number() as u32)
        })
    };
    subsets.dfa.states().flat_map(row).collect()
}
