//! Reads a spec's host code as Rust.

mod action;
mod borrowing;
mod calls;
mod depth;
mod ending;
mod groups;
mod members;
mod names;
mod prelude;
mod returns;
mod snippet;

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::{Action, UserCode};
use crate::automata::regex::RuleSet;
use crate::base::diagnostic::{Diagnostic, Sources, Span};
use crate::base::host::{self, HostCode, Piece};
use crate::base::limits::Limits;
use crate::base::members::{Member, members};
use crate::base::settings::Settings;

pub(crate) use snippet::{Embed, Expansion, Snippet, SnippetKind};

/// A spec, as far as its Rust goes.
#[derive(Clone, Copy)]
pub(crate) struct HostSpec<'a> {
    pub host: &'a HostCode,
    pub sources: &'a Sources,
    pub settings: &'a Settings,
    pub rules: &'a RuleSet,
    pub limits: &'a Limits,
    /// Whether the scanner is known to go inside a module, through `include!` or a macro.
    pub is_included: bool,
}

struct Reader<'a> {
    spec: HostSpec<'a>,
    embed: &'a mut dyn Embed,
    members: Vec<Member<'a>>,
    errors: Vec<Diagnostic>,
}

pub(crate) fn read(spec: HostSpec<'_>, embed: &mut dyn Embed) -> Result<UserCode, Vec<Diagnostic>> {
    let members = members(spec.host, spec.sources);
    let mut reader = Reader { spec, embed, members, errors: Vec::new() };
    let mut user = reader.header();
    reader.members(&mut user);
    reader.actions(&mut user);
    reader.errors.sort_by_key(Diagnostic::span);
    if reader.errors.is_empty() { Ok(user) } else { Err(reader.errors) }
}

/// The words and symbols of `code`, without its comments and literals.
fn words(code: &str) -> impl Iterator<Item = &str> {
    let pieces = host::pieces(code, true);
    pieces.filter_map(|(piece, range)| {
        matches!(piece, Piece::Word | Piece::Symbol(_)).then(|| &code[range])
    })
}

impl<'a> Reader<'a> {
    fn text(&self, span: Span) -> &'a str {
        self.spec.sources.text(span)
    }

    /// Whether `wanted` stands in any of `spans`, word for word.
    fn mentions<'s>(&self, spans: impl IntoIterator<Item = &'s Span>, wanted: &[&str]) -> bool {
        let last = wanted[wanted.len() - 1];
        let mut texts =
            spans.into_iter().map(|&span| self.text(span)).filter(|text| text.contains(last));
        texts.any(|text| {
            words(text).collect::<Vec<_>>().windows(wanted.len()).any(|found| found == wanted)
        })
    }

    /// Parses `text`, which stands for `span`, or reports that it is not `what`.
    fn parse<T: syn::parse::Parse>(&mut self, text: &str, span: Span, what: &str) -> Option<T> {
        let parsed = depth::check(text, self.spec.limits).and_then(|()| {
            syn::parse_str(text).map_err(|error| {
                let found = Diagnostic::error("rust-syntax", format!("this is not {what} in Rust"));
                match text.strip_suffix(';').map(syn::parse_str::<T>) {
                    Some(Ok(_)) => found.help("remove the `;`: a directive ends with its line"),
                    _ => found.note(error.to_string()),
                }
            })
        });
        parsed.map_err(|error| self.errors.push(error.at(span))).ok()
    }

    fn parse_at<T: syn::parse::Parse>(&mut self, span: Option<Span>, what: &str) -> Option<T> {
        self.parse(self.text(span?), span?, what)
    }

    /// Stands for `text` in the scanner. Only its tokens are checked: the rest is for rustc.
    fn embed(&mut self, text: &str, span: Span, kind: SnippetKind) -> TokenStream {
        let Ok(tokens) = text.parse() else {
            let error =
                Diagnostic::error("rust-syntax", "this code does not split into Rust tokens");
            self.errors
                .push(error.at(span).help("look for a bracket or a quote that is not closed"));
            return TokenStream::new();
        };
        let blank_lines = text[..text.len() - text.trim_start().len()].matches('\n').count();
        let file = &self.spec.sources.files[span.file];
        let name = file.base_name();
        let line = file.line(span.start) + blank_lines;
        self.embed.embed(Snippet { text: text.into(), file: name.into(), line, kind }, tokens)
    }

    fn header(&mut self) -> UserCode {
        let HostSpec { host, settings, rules, .. } = self.spec;
        let class = self.parse_at(host.class, "a name").unwrap_or_else(|| format_ident!("Lexer"));
        let has_main = settings.standalone || settings.debug;
        let token = match self.parse_at::<syn::Type>(host.token_type, "a type") {
            Some(token) => token.into_token_stream(),
            None if host.int_tokens || has_main && !self.mentions([&host.prelude], &["Token"]) => {
                quote!(i32)
            }
            None => quote!(Token),
        };
        let mut user = UserCode::new(class, self.borrowing_from_input(token));
        self.prelude(&mut user);
        if settings.public {
            user.visibility = quote!(pub);
        }
        let error = self.parse_at::<syn::Type>(host.error_type, "a type");
        user.error = error.map(|error| self.borrowing_from_input(error.into_token_stream()));
        user.function = self.parse_at(host.function, "a name").map(names::in_any_edition);
        user.size_limit = host.token_size_limit.and_then(|limit| self.size_limit(limit));
        user.states = rules.states.iter().filter_map(|state| self.state(state)).collect();
        user.names = self.names(&user);

        let types = [&host.token_type, &host.error_type].into_iter().flatten();
        let types = types.chain(&host.fields).chain(&host.constructor_args);
        if settings.input.streams() && !self.mentions(types, &["'", "s"]) {
            user.lifetime = None;
        }
        let code =
            [&*host.actions, &host.items, &host.init, &host.before, &host.eof, &host.eof_value];
        let code = || code.into_iter().flatten().chain([&host.prelude]);
        user.heap_stack = settings.alloc || self.mentions(code(), &["push_state"]);
        user.moves_start = self.mentions(code(), &["set_start"]);
        user.queue = settings.alloc
            || self.mentions(code(), &[".", "emit"])
                && !self.mentions(&host.items, &["fn", "emit"]);
        if let Some(&argument) =
            host.constructor_args.first().filter(|_| has_main && !user.has_main())
        {
            let message = "the generated `main` has no value for this argument";
            let error = Diagnostic::error("rust-syntax", message).at(argument);
            self.errors.push(error.help("use `%field`, or write `main` in the first section"));
        }
        user
    }

    fn size_limit(&mut self, span: Span) -> Option<TokenStream> {
        let text = match self.text(span) {
            "ZZ_BUFFERSIZE" => self.spec.settings.buffer.unwrap_or(16_384).to_string(),
            text if text.len() > 1
                && text.starts_with('0')
                && text.bytes().all(|b| b.is_ascii_digit()) =>
            {
                format!("0o{text}")
            }
            text => text.into(),
        };
        self.parse::<syn::Expr>(&text, span, "a number").map(ToTokens::into_token_stream)
    }

    fn actions(&mut self, user: &mut UserCode) {
        let host = self.spec.host;
        let mut known = HashMap::new();
        let mut add = |reader: &mut Self, user: &mut UserCode, text: &str, span| {
            // A `static` in an action belongs to that action alone.
            let owner = words(text).any(|word| word == "static").then_some(span);
            let shape = action::constant(text).unwrap_or(text).to_owned();
            *known.entry((shape, owner)).or_insert_with(|| {
                let action = reader.action(text, span, user).unwrap_or(Action::Skip);
                user.actions.push(action);
                user.actions.len() - 1
            })
        };
        let mut group_uses = self.group_uses();
        for (id, &span) in host.actions.entries() {
            let action = match group_uses.remove(&id) {
                Some(used) => self.action_with_groups(span, used, user),
                None => add(self, user, self.text(span), span),
            };
            user.action_of.push(action);
        }
        [user.at_end, user.end_value] = [&host.eof, &host.eof_value].map(|spans| {
            let (code, span) = self.as_block(spans)?;
            Some(add(self, user, &code, span))
        });
        if let Some((code, span)) = self.as_block(&host.before) {
            let before = self.action(&code, span, user).unwrap_or(Action::Skip);
            user.before = Some(user.actions.len());
            let all = std::mem::take(&mut user.actions).into_iter().chain([before]);
            user.actions = all.map(Action::into_block).collect();
        }
    }

    /// The statements of one kind of `%..{` as a block, and the span that it stands for.
    fn as_block(&self, spans: &[Span]) -> Option<(String, Span)> {
        let code: String = spans.iter().map(|&span| self.text(span)).collect();
        let span = Span { start: spans.first()?.start.saturating_sub(1), ..spans[0] };
        Some((format!("{{\n{}\n}}", code.trim_end()), span))
    }
}
