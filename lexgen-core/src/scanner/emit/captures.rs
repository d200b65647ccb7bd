//! The code that gives an action its named groups.
//!
//! For the rule `"$" (?<key> [a-z]+) ("=" (?<value> [0-9]+))?`, the support module gets a function
//! that gives the two ranges, and the action's method begins like this:
//!
//! ```text
//! let [key, value] = groups_of_rule_1(&self.__cursor);
//! let key = self.__cursor.part(key).unwrap_or_default();
//! let value = self.__cursor.part(value);
//! ```

use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use super::numbering::Numbering;
use super::numbers::Statics;
use super::{UserCode, number};
use crate::automata::regex::Group;
use crate::base::ids::RuleId;
use crate::scanner::plan::captures::{Distance, Tag};
use crate::scanner::plan::{ActionNumber, Plan};

/// The statements that come before an action.
pub(super) struct Locals {
    /// Finds the ranges, before `%before{` can move the match.
    pub find: TokenStream,
    /// Makes text of them.
    pub borrow: TokenStream,
}

/// By the number of each action that has groups.
pub(super) fn locals(
    plan: &Plan,
    user: &UserCode,
    numbering: &Numbering,
) -> HashMap<ActionNumber, Locals> {
    let rt = user.support();
    let allow = quote!(#[allow(unused_variables, non_snake_case, clippy::all, clippy::pedantic)]);
    let mut all = HashMap::new();
    for binding in &user.bindings {
        let locals = &binding.locals;
        let borrows = locals.iter().map(|local| {
            let is_certain =
                |&rule| group(plan, rule, local).is_some_and(|(group, _)| !group.optional);
            let certain =
                binding.rules.iter().all(is_certain).then(|| quote!(.unwrap_or_default()));
            quote!(#allow let #local = self.__cursor.part(#local) #certain;)
        });
        let borrow: TokenStream = borrows.collect();
        for &rule in &binding.rules {
            let function = function_name(rule);
            let find = quote!(#allow let [#(#locals),*] = #rt::#function(&self.__cursor););
            all.insert(numbering.of_rule[rule], Locals { find, borrow: borrow.clone() });
        }
    }
    all
}

fn function_name(rule: RuleId) -> Ident {
    format_ident!("groups_of_rule_{}", rule.number())
}

fn group<'p>(plan: &'p Plan, rule: RuleId, local: &Ident) -> Option<&'p (Group, [Tag; 2])> {
    let name = local.unraw();
    plan.captures[rule].as_ref()?.groups.iter().find(|(group, _)| name == group.name)
}

/// The support module's function for each rule whose action has groups.
pub(super) fn functions(
    plan: &Plan,
    user: &UserCode,
    is_text: bool,
    statics: &mut Statics,
) -> TokenStream {
    let rules = || {
        user.bindings
            .iter()
            .flat_map(|binding| binding.rules.iter().map(move |&rule| (rule, binding)))
    };
    let dfa_of = |rule: RuleId| plan.captures[rule].as_ref()?.dfa.as_ref();
    let words: Vec<u32> =
        rules().filter_map(|(rule, _)| dfa_of(rule)).flat_map(|dfa| &dfa.words).copied().collect();
    let doc = "The tagged DFAs that find groups, one after another. See the module `captures`.";
    let table = (!words.is_empty()).then(|| statics.add("TAGGED", doc, &words));

    let mut first_word = 0;
    let function = |(rule, binding): (RuleId, &super::user_code::Binding)| {
        let search = dfa_of(rule).zip(table.as_ref()).map(|(dfa, table)| {
            let [first, classes, tags, registers] = [first_word, dfa.classes, dfa.tags, dfa.registers].map(number);
            first_word += dfa.words.len();
            let word = table.at(quote!(#first + index));
            quote! {
                let (mut registers, mut tags) = ([captures::UNSET; #registers], [0; #tags]);
                captures::find_tags(&Table, #[inline(always)] |index| #word, #classes, (input, text.clone()), &mut registers, &mut tags);
            }
        });
        let ranges = binding.locals.iter().map(|local| match group(plan, rule, local) {
            Some(&(_, tags)) => {
                let [start, end] = tags.map(|tag| offset(tag, is_text));
                quote!(cursor.group(#start, #end))
            }
            None => quote!(None),
        });
        let (name, count) = (function_name(rule), number(binding.locals.len()));
        quote! {
            #[inline]
            pub fn #name<S: source::Source>(cursor: &Cursor<S>) -> [Option<Range<usize>>; #count] {
                let (input, text) = cursor.own_match();
                #search
                [#(#ranges),*]
            }
        }
    };
    rules().map(function).collect()
}

/// An expression for where `tag` lies in `input`.
fn offset(tag: Tag, is_text: bool) -> TokenStream {
    let count = |distance: Distance| (number(distance.characters), distance.is_ascii || !is_text);
    match tag {
        Tag::AfterStart(distance) => match count(distance) {
            (bytes, true) => quote!(text.start + #bytes),
            (characters, false) => {
                quote!(tables::Tables::forward(&Table, input, text.start, #characters))
            }
        },
        Tag::BeforeEnd(distance) => match count(distance) {
            (bytes, true) => quote!(text.end - #bytes),
            (characters, false) => {
                quote!(tables::Tables::back(&Table, input, text.start, text.end, #characters))
            }
        },
        Tag::Found(tag) => {
            let tag = number(tag);
            quote!(tags[#tag])
        }
    }
}
