//! What the attributes of a derive say.

use proc_macro2::{Ident, Span};
use quote::{ToTokens, format_ident};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Expr, Lifetime, Lit, Type};

use super::case::IgnoreCase;
use super::dialect::Dialect;
use super::grammar::{Grammar, Matcher, Syntax, Text};
use crate::automata::regex::INITIAL_STATE;
use crate::base::diagnostic::nearest;

pub(crate) struct Derive {
    pub name: Ident,
    pub visibility: syn::Visibility,
    /// The enum's first lifetime, which is the input's.
    pub lifetime: Option<Lifetime>,
    /// All of the enum's parameters, with their bounds.
    pub parameters: Vec<syn::GenericParam>,
    pub header: Header,
    pub grammar: Grammar,
    /// Where each of the grammar's texts stands.
    pub spans: Vec<Span>,
    /// The Rust of each of the grammar's matchers.
    pub rules: Vec<Rule>,
    pub errors: Vec<Error>,
}

impl Derive {
    /// What `item` says before any of its attributes is read.
    pub fn new(item: &syn::ItemEnum, dialect: Dialect) -> Self {
        Self {
            name: item.ident.clone(),
            visibility: item.vis.clone(),
            lifetime: None,
            parameters: Vec::new(),
            header: Header::new(format_ident!("{}Lexer", item.ident, span = Span::call_site())),
            grammar: Grammar { dialect, ..Grammar::default() },
            spans: Vec::new(),
            rules: Vec::new(),
            errors: Vec::new(),
        }
    }

    /// Reads a string or a byte string, and returns its index among the texts.
    pub fn string(&mut self, input: ParseStream<'_>) -> syn::Result<usize> {
        let place = input.span();
        match input.parse() {
            Ok(Lit::Str(text)) => Ok(self.add_text(Text::Str(text.value()), text.span())),
            Ok(Lit::ByteStr(text)) => Ok(self.add_text(Text::Bytes(text.value()), text.span())),
            _ => Err(Error::new(place, "expected a string")),
        }
    }

    pub fn add_text(&mut self, text: Text, place: Span) -> usize {
        self.grammar.texts.push(text);
        self.spans.push(place);
        self.spans.len() - 1
    }
}

/// The options of the whole enum that are Rust.
pub(crate) struct Header {
    /// The name of the scanner's type.
    pub class: Ident,
    pub error: Option<Type>,
    pub extras: Option<Type>,
    pub states: Vec<Ident>,
    /// The options that have been given, of those that may be given once.
    pub seen: Vec<Ident>,
}

impl Header {
    pub fn new(class: Ident) -> Self {
        let states = vec![format_ident!("{INITIAL_STATE}")];
        Self { class, error: None, extras: None, states, seen: Vec::new() }
    }

    pub fn state(&self, name: &Ident) -> syn::Result<usize> {
        self.states.iter().position(|known| known == name).ok_or_else(|| {
            let names: Vec<String> = self.states.iter().map(Ident::to_string).collect();
            let help = match nearest(&name.to_string(), names.iter().map(String::as_str)) {
                Some(near) => format!("did you mean `{near}`?"),
                None => format!("declare it with `#[lexer(states({name}))]`"),
            };
            Error::new(name.span(), format!("there is no state `{name}`; {help}"))
        })
    }
}

#[derive(Clone)]
pub(crate) struct Variant {
    pub name: Ident,
    pub field: Option<Type>,
}

#[derive(Clone)]
pub(crate) struct NamedField {
    pub name: Ident,
    pub ty: Type,
}

#[derive(Clone)]
pub(crate) enum StateChange {
    Begin(Ident),
    Push(Ident),
    Pop,
}

impl StateChange {
    pub fn target(&self) -> Option<&Ident> {
        match self {
            Self::Begin(state) | Self::Push(state) => Some(state),
            Self::Pop => None,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Rule {
    pub syntax: Syntax,
    /// An index into the grammar's texts.
    pub text: usize,
    /// `None` for a rule that skips.
    pub variant: Option<Variant>,
    /// The variant's fields, if they have names.
    pub fields: Option<Vec<NamedField>>,
    pub callback: Option<Expr>,
    pub priority: Option<i64>,
    pub ignore_case: IgnoreCase,
    pub states: Vec<Ident>,
    pub change: Option<StateChange>,
}

impl Rule {
    /// Whether the variant holds the match as a `&str` or a `&[u8]`, which costs nothing to make.
    /// A callback may say so, as `|lex| lex.text()` does with the `method` `text`.
    pub fn only_borrows(&self, method: &str) -> bool {
        let spelling = |code: &dyn ToTokens| code.to_token_stream().to_string().replace(' ', "");
        let Some(Variant { field: Some(Type::Reference(field)), .. }) = &self.variant else {
            return false;
        };
        let gives_match = |callback: &Expr| {
            let code = spelling(callback);
            let parts = code.strip_prefix('|').and_then(|code| code.split_once('|'));
            parts.is_some_and(|(lexer, body)| body == format!("{lexer}.{method}()"))
        };
        matches!(&*spelling(&field.elem), "str" | "[u8]")
            && self.callback.as_ref().is_none_or(gives_match)
    }

    /// The half of the rule that is not Rust. `states` numbers its lexical states.
    pub fn matcher(&self, states: Vec<usize>) -> Matcher {
        let Self { syntax, text, ignore_case, priority, .. } = *self;
        let groups =
            self.fields.iter().flatten().map(|field| field.name.unraw().to_string()).collect();
        Matcher { syntax, text, ignore_case, priority, states, groups }
    }

    pub fn new(syntax: Syntax, text: usize, variant: Option<Variant>) -> Self {
        Self {
            syntax,
            text,
            variant,
            fields: None,
            callback: None,
            priority: None,
            ignore_case: IgnoreCase::None,
            states: Vec::new(),
            change: None,
        }
    }
}
