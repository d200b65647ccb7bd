//! The options of the whole enum, in `#[lexer(...)]`.

use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, LitInt, Token};

use super::arguments::{assigned, names, once, syntax, unknown};
use super::grammar::{Syntax, Text};
use super::model::{Derive, Rule};
use crate::base::diagnostic::SILENCEABLE;
use crate::base::limits::Limit;
use crate::base::settings::{Backend, Input};

const REPEATABLE: [&str; 5] = ["skip", "subpattern", "states", "limit", "no_warn"];
const SINGLE: [&str; 7] = ["error", "extras", "input", "backend", "name", "alloc", "keep_bom"];

impl Derive {
    pub fn options(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        while !input.is_empty() {
            let name = input.call(Ident::parse_any)?;
            if SINGLE.iter().any(|single| name == single) {
                once(&name, &mut self.header.seen)?;
            }
            self.option(&name, input)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    }

    fn option(&mut self, name: &Ident, input: ParseStream<'_>) -> syn::Result<()> {
        let settings = &mut self.grammar.settings;
        match name.to_string().as_str() {
            "skip" => self.skip(input)?,
            "subpattern" => self.subpattern(input)?,
            "states" => names(input)?.into_iter().try_for_each(|state| self.declare(state))?,
            "limit" => self.limit(input)?,
            "no_warn" => names(input)?.iter().try_for_each(|warning| self.silence(warning))?,
            "error" => self.header.error = Some(assigned(input)?),
            "extras" => self.header.extras = Some(assigned(input)?),
            "name" => self.header.class = assigned(input)?,
            "alloc" => settings.alloc = true,
            "keep_bom" => settings.keep_bom = true,
            "input" => {
                let inputs =
                    [("str", Input::Str), ("bytes", Input::Bytes), ("reader", Input::Reader)];
                settings.input = choose("input", &assigned(input)?, inputs)?;
                if settings.input == Input::Reader && input.peek(syn::Ident) {
                    settings.input =
                        choose("input", &input.parse()?, [("bytes", Input::ByteReader)])?;
                }
            }
            "backend" => {
                let backends = Backend::ALL.iter().map(|&backend| (backend.name(), backend));
                settings.backend = Some(choose("back end", &assigned(input)?, backends)?);
            }
            "utf8" | "source" => {
                return Err(Error::new(name.span(), "to scan bytes, say `input = bytes`"));
            }
            _ => return Err(unknown("option", name, &[&REPEATABLE[..], &SINGLE].concat())),
        }
        Ok(())
    }

    /// `skip = "regex"`, or a rule in parentheses, which may start with `token =` or `pattern =`.
    pub(super) fn skip(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        if !input.peek(syn::token::Paren) {
            input.parse::<Option<Token![=]>>()?;
            let text = self.string(input)?;
            self.rules.push(Rule::new(Syntax::Regex, text, None));
            return Ok(());
        }
        let rule;
        syn::parenthesized!(rule in input);
        let Some(name) = rule.parse::<Option<Ident>>()? else {
            return self.rule(&rule, Syntax::Regex, None);
        };
        let syntax = syntax(&name)
            .ok_or_else(|| unknown("kind of rule", &name, &["token", "regex", "pattern"]))?;
        rule.parse::<Token![=]>()?;
        self.rule(&rule, syntax, None)
    }

    pub(super) fn subpattern(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let name = input.call(Ident::parse_any)?;
        if self.grammar.subpatterns.iter().any(|(known, _)| name == known) {
            return Err(Error::new(name.span(), format!("subpattern `{name}` is defined twice")));
        }
        input.parse::<Token![=]>()?;
        let text = self.string(input)?;
        self.grammar.subpatterns.push((name.to_string(), text));
        Ok(())
    }

    fn declare(&mut self, state: Ident) -> syn::Result<()> {
        if self.header.states.contains(&state) {
            return Err(Error::new(state.span(), format!("there already is a state `{state}`")));
        }
        let text = self.add_text(Text::Str(state.to_string()), state.span());
        self.grammar.states.push(text);
        self.header.states.push(state);
        Ok(())
    }

    /// `limit(dfa_states = 2_000_000)`.
    pub(super) fn limit(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let limit;
        syn::parenthesized!(limit in input);
        let limits = Limit::ALL.iter().map(|&limit| (limit.name(), limit));
        let name = choose("limit", &limit.parse()?, limits)?;
        self.grammar.limits.set(name, assigned::<LitInt>(&limit)?.base10_parse()?);
        Ok(())
    }

    fn silence(&mut self, warning: &Ident) -> syn::Result<()> {
        let warnings = SILENCEABLE.iter().chain(&["all"]).map(|&name| (name, name));
        self.grammar.warnings.set(choose("warning", warning, warnings)?, false);
        Ok(())
    }
}

/// The choice that `name` spells, with `_` for each `-`.
fn choose<T>(
    what: &str,
    name: &Ident,
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> syn::Result<T> {
    let mut known = Vec::new();
    for (spelling, choice) in choices {
        let spelling = spelling.replace('-', "_");
        if *name == spelling {
            return Ok(choice);
        }
        known.push(spelling);
    }
    Err(unknown(what, name, &known.iter().map(String::as_str).collect::<Vec<_>>()))
}
