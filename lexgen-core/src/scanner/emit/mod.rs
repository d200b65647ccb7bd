//! A plan and the user's Rust become a scanner's source, as a file or as tokens.

mod actions;
mod captures;
mod comments;
mod construction;
mod fast;
#[cfg(feature = "files")]
pub(crate) mod file;
pub(crate) mod host;
mod hygiene;
mod iterator;
mod lifetimes;
#[cfg(feature = "logos")]
mod logos;
#[cfg(feature = "logos")]
mod logos_impl;
mod methods;
mod numbering;
mod numbers;
mod program;
mod scanner;
mod states;
mod support;
mod tables;
mod unit;
mod yielding;

use proc_macro2::TokenStream;
use quote::quote;

use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Subsets;
use crate::automata::regex::RuleSet;
use crate::base::settings::{Backend, Settings};
use crate::scanner::plan::Plan;
use crate::scanner::plan::fast::{FastPaths, Scanner};
use numbering::Numbering;
use scanner::ScannerWriter;
use support::Support;

pub(crate) use hygiene::shielded;
#[cfg(feature = "logos")]
pub(crate) use logos_impl::LogosImpl;
pub(crate) use unit::{Action, Argument, Ending, Field, Unit};

/// Everything that a scanner is made from, apart from the user's Rust.
#[derive(Clone, Copy)]
pub(crate) struct Blueprint<'a> {
    pub rules: &'a RuleSet,
    pub alphabet: &'a Alphabet,
    pub subsets: &'a Subsets,
    pub plan: &'a Plan,
    pub settings: &'a Settings,
    pub backend: Backend,
}

/// Who reads the source.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Audience {
    People,
    Compiler,
}

struct Parts {
    /// The items that the user sees, and those that hold the user's code.
    items: Vec<TokenStream>,
    support: Support,
    #[cfg_attr(not(feature = "files"), expect(dead_code, reason = "a macro has nobody to tell"))]
    fast_paths: Vec<String>,
}

/// For each rule, the number of its action in the scanner.
pub(crate) fn action_numbers(rules: &RuleSet, unit: &Unit) -> Vec<usize> {
    Numbering::new(rules, unit).of_rule
}

/// Recurses as deep as the patterns are. It takes no tokens, so it can run on another thread.
pub(crate) fn fast_paths(blueprint: Blueprint<'_>, actions: &[usize]) -> Option<FastPaths> {
    let Blueprint { rules, alphabet, subsets, plan, backend, .. } = blueprint;
    (backend != Backend::Table)
        .then(|| FastPaths::new(Scanner { rules, alphabet, subsets, plan, actions }))
}

fn assemble(
    blueprint: Blueprint<'_>,
    unit: &Unit,
    fast: Option<FastPaths>,
    audience: Audience,
) -> Parts {
    let numbering = Numbering::new(blueprint.rules, unit);
    Parts {
        items: ScannerWriter::new(blueprint, unit, &numbering, audience).items(),
        support: Support::new(blueprint, unit, &numbering, fast.as_ref(), audience),
        fast_paths: fast.map_or_else(
            || vec!["table: takes every match, since that is the back end".into()],
            |fast| fast.report,
        ),
    }
}

/// The scanner, for a macro to expand to.
pub(crate) fn tokens(
    blueprint: Blueprint<'_>,
    unit: &Unit,
    fast: Option<FastPaths>,
) -> TokenStream {
    #[cfg(feature = "logos")]
    if let Some(logos) = &unit.logos {
        return logos.emit(blueprint, unit, fast);
    }
    let Parts { items, support, .. } = assemble(blueprint, unit, fast, Audience::Compiler);
    let (prelude, support) = (&unit.prelude, support.into_tokens());
    quote!(#prelude #(#items)* #support)
}

fn lexed(own_source: &str) -> TokenStream {
    own_source
        .parse()
        .unwrap_or_else(|error: proc_macro2::LexError| syn::Error::from(error).into_compile_error())
}

/// A number with no suffix.
fn number(value: impl TryInto<u64>) -> proc_macro2::Literal {
    proc_macro2::Literal::u64_unsuffixed(value.try_into().unwrap_or(u64::MAX))
}

/// Goes on each item that holds none of the user's code.
fn own_code() -> TokenStream {
    quote!(#[allow(dead_code, unused, unreachable_pub, clippy::all, clippy::pedantic, clippy::nursery)])
}
