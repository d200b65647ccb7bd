//! A plan and the user's Rust become a scanner's source, as a file or as tokens.

mod actions;
mod captures;
mod comments;
mod constants;
mod construction;
mod fast;
#[cfg(feature = "files")]
pub(crate) mod file;
pub(crate) mod host;
mod hygiene;
mod items;
mod iterator;
mod lifetimes;
#[cfg(feature = "logos")]
mod logos;
#[cfg(feature = "logos")]
mod logos_impl;
mod methods;
mod numbering;
mod numbers;
mod parameters;
mod program;
mod scan_into;
mod scanner;
mod short_names;
mod states;
mod support;
mod tables;
mod user_code;
mod yielding;

use proc_macro2::TokenStream;
use quote::quote;

use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Subsets;
use crate::automata::regex::RuleSet;
use crate::base::settings::{Backend, Settings};
use crate::scanner::plan::Plan;
use crate::scanner::plan::fast::FastPlan;
use scanner::ScannerWriter;
use support::Support;

pub(crate) use hygiene::shielded;
#[cfg(feature = "logos")]
pub(crate) use logos_impl::LogosImpl;
pub(crate) use numbering::Numbering;
pub(crate) use parameters::{Generics, mentions};
pub(crate) use user_code::{Action, Argument, Ending, Field, UserCode};

/// Everything that a scanner is made from, apart from the user's Rust.
#[derive(Clone, Copy)]
pub(crate) struct Blueprint<'a> {
    pub rules: &'a RuleSet,
    pub alphabet: &'a Alphabet,
    #[cfg_attr(not(feature = "logos"), expect(dead_code, reason = "only assertions need it"))]
    pub subsets: &'a Subsets,
    pub plan: &'a Plan,
    /// `None` for the back end `table`.
    pub paths: Option<&'a FastPlan>,
    pub settings: &'a Settings,
    pub backend: Backend,
}

impl Blueprint<'_> {
    /// Whether `scan_into` has a loop of its own. With a skim, it has.
    fn sweeps(&self, user: &UserCode) -> bool {
        self.paths.is_some() && user.allows_sweep(self.settings)
    }

    /// Whether the scanner has a skim.
    fn skims(&self) -> bool {
        self.paths.is_some_and(|paths| paths.skim.is_ok())
    }
}

/// Who reads the source.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Audience {
    People,
    Compiler,
}

/// A statement that stands for a comment, which tokens cannot hold. The comment is its doc.
const COMMENT_PLACE: &str = "use __lexgen_comment;";

impl Audience {
    /// A comment of one line between statements, if people are to read it.
    fn comment(self, text: impl FnOnce() -> String) -> Option<TokenStream> {
        (self == Self::People).then(|| {
            let (text, statement) = (format!(" {}", text()), lexed(COMMENT_PLACE));
            quote!(#[doc = #text] #statement)
        })
    }
}

struct Parts {
    /// The items that the user sees, and those that hold the user's code.
    items: Vec<TokenStream>,
    support: Support,
}

fn assemble(blueprint: Blueprint<'_>, user: &UserCode, audience: Audience) -> Parts {
    let numbering = Numbering::new(blueprint.rules, user);
    Parts {
        items: ScannerWriter::new(blueprint, user, &numbering, audience).items(),
        support: Support::new(blueprint, user, &numbering, audience),
    }
}

/// The scanner, for a macro to expand to.
pub(crate) fn tokens(blueprint: Blueprint<'_>, user: &UserCode) -> TokenStream {
    #[cfg(feature = "logos")]
    if let Some(logos) = &user.logos {
        return logos.emit(blueprint, user);
    }
    let Parts { items, support } = assemble(blueprint, user, Audience::Compiler);
    let (prelude, support) = (&user.prelude, support.into_tokens());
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
