//! The user's Rust, from a spec or from a derive.

use proc_macro2::{Ident, TokenStream};
use quote::format_ident;
use syn::Lifetime;

pub(crate) struct Unit {
    /// Items that go before the scanner.
    pub prelude: TokenStream,
    pub visibility: TokenStream,
    pub class: Ident,
    /// The input's lifetime. A scanner that streams has one only if its types name it.
    pub lifetime: Option<Lifetime>,
    pub token: TokenStream,
    pub error: Option<TokenStream>,
    /// With no `error`: whether actions may fail with any error.
    pub any_error: bool,
    /// For each lexical state.
    pub states: Vec<Ident>,
    pub fields: Vec<Field>,
    pub arguments: Vec<Argument>,
    /// Items of the scanner's `impl`.
    pub items: TokenStream,
    /// Statements that run once the scanner is made.
    pub init: Option<TokenStream>,
    /// Distinct actions.
    pub actions: Vec<Action>,
    /// For each action number of the rules, an index in `actions`.
    pub action_of: Vec<usize>,
    /// The indices in `actions` of `%eof{` and `%eofval{`.
    pub at_end: Option<usize>,
    pub end_value: Option<usize>,
    /// Another name for `next`.
    pub function: Option<Ident>,
    /// An expression for the most bytes in a match.
    pub size_limit: Option<TokenStream>,
    /// Whether the stack of states is on the heap.
    pub heap_stack: bool,
    /// Whether `emit` exists.
    pub queue: bool,
    /// Whether actions use the runtime's `callback`.
    pub callbacks: bool,
}

pub(crate) struct Field {
    /// Its attributes and visibility.
    pub lead: TokenStream,
    pub name: Ident,
    pub ty: TokenStream,
    /// May name the arguments. `None` for the type's default.
    pub value: Option<TokenStream>,
}

/// An argument of `new` and `resume`.
pub(crate) struct Argument {
    pub name: Ident,
    pub ty: TokenStream,
    /// Whether `Unit::init` names it.
    pub for_init: bool,
}

pub(crate) enum Action {
    Skip,
    /// An expression for a token that does not depend on the scanner.
    Constant(TokenStream),
    /// A block, with `self` as the scanner. `break '_token X` yields `X`, and `?` an error.
    Block(TokenStream, Ending),
}

/// What a block's own value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// `()`, or it never ends.
    Nothing,
    Token,
    /// Only its type tells: a token, `()`, `!`, or a `Result` of a token.
    Unknown,
}

impl Unit {
    /// A scanner of `&'s str` or `&'s [u8]` with one lexical state and no action.
    pub fn new(class: Ident, token: TokenStream) -> Self {
        Self {
            prelude: TokenStream::new(),
            visibility: quote::quote!(pub(crate)),
            class,
            lifetime: Some(Lifetime::new("'s", proc_macro2::Span::call_site())),
            token,
            error: None,
            any_error: false,
            states: vec![format_ident!("{}", crate::automata::regex::INITIAL_STATE)],
            fields: Vec::new(),
            arguments: Vec::new(),
            items: TokenStream::new(),
            init: None,
            actions: Vec::new(),
            action_of: Vec::new(),
            at_end: None,
            end_value: None,
            function: None,
            size_limit: None,
            heap_stack: false,
            queue: false,
            callbacks: false,
        }
    }

    /// The private module that holds the runtime and the tables.
    pub fn support(&self) -> Ident {
        format_ident!("__lexgen_{}", self.class, span = proc_macro2::Span::call_site())
    }
}
