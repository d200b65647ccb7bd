//! What `#[derive(Logos)]` says beside its actions.

use proc_macro2::{Ident, TokenStream};

use crate::base::neighbour::Neighbours;

/// The parts of an `impl` of `Logos`. Among its actions, a block is an expression for a token, which may
/// return an item, or `None` to skip its match.
pub(crate) struct LogosImpl {
    /// `impl Logos<'s> for Token`, with its parameters.
    pub header: TokenStream,
    /// The associated types.
    pub types: TokenStream,
    /// The input's lifetime.
    pub lifetime: syn::Lifetime,
    /// Statements that do nothing, but name variants.
    pub mentions: TokenStream,
    /// The path of `lexgen-logos`.
    pub library: TokenStream,
    /// The function's argument.
    pub lexer: Ident,
    /// An expression for the error on unmatched text.
    pub unmatched: TokenStream,
    /// For each rule, what may come after its match. One that asks has an action of its own.
    pub followed_by: Vec<Neighbours>,
}
