//! The user's Rust, from a spec or from a derive.

use proc_macro2::{Ident, TokenStream};
use quote::format_ident;
use syn::Lifetime;

use crate::base::code::Code;
use crate::base::ids::{ActionId, IdVec, RuleId};
use crate::base::settings::Settings;

pub(crate) struct UserCode {
    /// Items that go before the scanner.
    pub prelude: TokenStream,
    /// Attributes for each item that holds the user's code.
    pub lints: TokenStream,
    pub names: UserNames,
    pub visibility: TokenStream,
    pub class: Ident,
    /// The input's lifetime. A scanner that streams has one only if its types name it.
    pub lifetime: Option<Lifetime>,
    /// Those of a derive's enum, with their bounds. The scanner has them too.
    pub parameters: Vec<syn::GenericParam>,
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
    /// For each action as it was written, an index in `actions`.
    pub action_of: IdVec<ActionId, usize>,
    /// The actions that have named groups as locals.
    pub bindings: Vec<Binding>,
    /// The index in `actions` of `%before{`. With one, every action is a block.
    pub before: Option<usize>,
    /// The indices in `actions` of `%eof{` and `%eofval{`.
    pub at_end: Option<usize>,
    pub end_value: Option<usize>,
    /// Another name for `next`.
    pub function: Option<Ident>,
    /// An expression for the most bytes in a match.
    pub size_limit: Option<TokenStream>,
    /// Whether the stack of states is on the heap.
    pub heap_stack: bool,
    /// Whether the user's code calls `set_start`, so that a reader must keep some earlier input.
    pub moves_start: bool,
    /// Whether `emit` exists.
    pub queue: bool,
    /// Whether actions use the runtime's `callback`.
    pub callbacks: bool,
    /// Set where an `impl` of `Logos` takes the place of the scanner's own type.
    #[cfg(feature = "logos")]
    pub logos: Option<super::logos_impl::LogosImpl>,
}

/// The names of the user's that lexgen's own must keep clear of.
#[derive(Default)]
pub(crate) struct UserNames {
    /// The scanner's methods and constants.
    pub members: Vec<String>,
    /// Whether a method shares its name with one of `Iterator`'s that a call might reach.
    pub outranked: bool,
    /// Whether the user implements `Deref` for the scanner.
    pub has_deref: bool,
    /// The traits that the first section implements for the scanner, without their paths.
    pub traits: Vec<String>,
    /// The items beside the scanner.
    pub items: Vec<String>,
    /// Every word of the user's code that starts with `__`.
    pub underscored: Vec<String>,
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
    /// Whether `UserCode::init` names it.
    pub for_init: bool,
}

/// An action that has named groups as locals. Each rule finds its groups in its own way, so each
/// that shares the action has a copy of it in [`UserCode::actions`]. They follow each other.
pub(crate) struct Binding {
    pub rules: Vec<RuleId>,
    pub first_action: usize,
    pub locals: Vec<Ident>,
}

#[derive(Clone)]
pub(crate) enum Action {
    Skip,
    /// An expression for a token that does not depend on the scanner.
    Constant(TokenStream),
    /// A constructor that takes the match as [`UserCode::text_name`]. It may run for other matches
    /// too, so it costs nothing and has no effect. Only for input in memory.
    Text(TokenStream),
    /// A block, with `self` as the scanner. `break '_token X` yields `X`, and `?` an error.
    Block(TokenStream, Ending),
}

impl Action {
    /// The same action, as code that runs.
    pub fn into_block(self) -> Self {
        match self {
            Self::Skip => Self::Block(quote::quote!({}), Ending::Nothing),
            Self::Constant(token) | Self::Text(token) => {
                Self::Block(quote::quote!({ #token }), Ending::Token)
            }
            block @ Self::Block(..) => block,
        }
    }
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

impl UserCode {
    /// A scanner of `&'s str` or `&'s [u8]` with one lexical state and no action.
    pub fn new(class: Ident, token: TokenStream) -> Self {
        Self {
            prelude: TokenStream::new(),
            lints: TokenStream::new(),
            names: UserNames::default(),
            visibility: quote::quote!(pub(crate)),
            class,
            lifetime: Some(Lifetime::new("'s", proc_macro2::Span::call_site())),
            parameters: Vec::new(),
            token,
            error: None,
            any_error: false,
            states: vec![format_ident!("{}", crate::automata::regex::INITIAL_STATE)],
            fields: Vec::new(),
            arguments: Vec::new(),
            items: TokenStream::new(),
            init: None,
            actions: Vec::new(),
            action_of: IdVec::default(),
            bindings: Vec::new(),
            before: None,
            at_end: None,
            end_value: None,
            function: None,
            size_limit: None,
            heap_stack: false,
            moves_start: false,
            queue: false,
            callbacks: false,
            #[cfg(feature = "logos")]
            logos: None,
        }
    }

    /// Adds the action of `rules`, in which `locals` are their groups. Returns its index.
    pub fn add_with_groups(
        &mut self,
        action: Action,
        rules: Vec<RuleId>,
        locals: Vec<Ident>,
    ) -> usize {
        let first_action = self.actions.len();
        self.actions.resize(first_action + rules.len(), action.into_block());
        self.bindings.push(Binding { rules, first_action, locals });
        first_action
    }

    /// A name for a variable beside the user's code: `name`, changed until the user has no such.
    pub fn fresh(&self, name: &str) -> Ident {
        let arguments = self.arguments.iter().map(|argument| &argument.name);
        let is_taken = self.states.iter().chain(arguments).any(|taken| taken == name)
            || self.names.underscored.iter().any(|taken| taken == name);
        if is_taken { self.fresh(&format!("{name}_")) } else { format_ident!("{name}") }
    }

    /// Whether nothing but its actions stands between a match in memory and its token.
    pub fn allows_sweep(&self, settings: &Settings) -> bool {
        #[cfg(feature = "logos")]
        if self.logos.is_some() {
            return false;
        }
        !settings.input.streams() && !self.queue && self.size_limit.is_none()
    }

    /// The types that the user wrote, and that lexgen's own items repeat.
    pub fn types(&self) -> impl Iterator<Item = &TokenStream> {
        let fields = self.fields.iter().map(|field| &field.ty);
        let types = fields.chain(self.arguments.iter().map(|argument| &argument.ty));
        types.chain(&self.error).chain([&self.token])
    }

    /// Whether a macro may put names that lexgen cannot see into its own items.
    pub fn has_macro_in_types(&self) -> bool {
        self.types().chain(&self.size_limit).any(|code| code.to_string().contains('!'))
    }

    pub fn has_texts(&self) -> bool {
        self.actions.iter().any(|action| matches!(action, Action::Text(_)))
    }

    /// The variable that holds the match in an [`Action::Text`].
    pub fn text_name(&self) -> Ident {
        self.fresh("__text")
    }

    /// The name of one of the scanner's types, such as `LexerError` for `Error`. It ends in `_` if
    /// the user has a type of that name.
    pub fn type_name(&self, suffix: &str) -> Ident {
        let mut name = format_ident!("{}{suffix}", self.class).to_string();
        // The scanner's error holds the actions' error, so that one cannot mean it.
        let error = self.error.iter().filter(|_| suffix.starts_with("Error"));
        let error: String = error.map(TokenStream::to_string).collect();
        let error = Code::new(&error);
        let in_error = |name: &str| {
            error.all().any(|at| error.word(at) == name && error.word(at.wrapping_sub(1)) != ":")
        };
        while self.names.items.contains(&name) || in_error(&name) {
            name.push('_');
        }
        format_ident!("{name}", span = self.class.span())
    }

    /// Source for what the variable `fresh("__value")` means as an action's last expression. It
    /// names the token type, so that rustc's message for any other is the runtime's own.
    pub fn outcome_of_value(&self) -> String {
        let (rt, value) = (self.support(), self.fresh("__value"));
        let token = &self.token;
        if self.token_takes_coercions() {
            let kind = format!("{rt}::coercion::Probe::of(&{value}).kind()");
            return format!("{kind}.outcome::<{token}, _>({value})");
        }
        format!("{rt}::outcome::ActionValue::<{token}, _, _>::outcome({value})")
    }

    /// Whether tokens are slices, trait objects or functions, to which Rust coerces other types.
    pub fn token_takes_coercions(&self) -> bool {
        let token = self.token.to_string();
        let words = Code::new(&token).words;
        match words[..] {
            ["fn", ..] => true,
            ["&", ..] => words.contains(&"[") || words.contains(&"dyn"),
            _ => {
                let outermost = words.windows(3).find(|words| words[1] == "<");
                matches!(outermost, Some(["Box" | "Rc" | "Arc", _, "dyn" | "["]))
            }
        }
    }

    /// Whether the user implements the trait called `name` for the scanner, so that lexgen must not.
    pub fn implements(&self, name: &str) -> bool {
        self.names.traits.iter().any(|own| own == name)
    }

    /// Whether the user has written a `main`.
    pub fn has_main(&self) -> bool {
        self.names.items.iter().any(|name| name == "main")
    }

    /// The private module that holds the runtime and the tables.
    pub fn support(&self) -> Ident {
        format_ident!("__lexgen_{}", self.class, span = proc_macro2::Span::call_site())
    }
}
