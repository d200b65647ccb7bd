//! The arguments of `#[token]`, `#[regex]`, `#[pattern]` and `skip(...)`.

use proc_macro2::Ident;
use syn::parse::ParseStream;
use syn::{Error, LitInt, Token};

use super::arguments::{assigned, names, once, unknown};
use super::grammar::{Syntax, Text};
use super::model::{Derive, Rule, StateChange, Variant};

const OPTIONS: &[&str] =
    &["callback", "priority", "ignore", "state", "begin", "push", "pop", "skip"];

impl Derive {
    pub fn rule(
        &mut self,
        input: ParseStream<'_>,
        syntax: Syntax,
        variant: Option<Variant>,
    ) -> syn::Result<()> {
        let mut rule = Rule::new(syntax, self.string(input)?, variant);
        if syntax == Syntax::Pattern && matches!(self.grammar.texts[rule.text], Text::Bytes(_)) {
            let message = r"a `pattern` takes a string, in which `\xHH` is a byte";
            return Err(Error::new(self.places[rule.text], message));
        }
        let mut seen = Vec::new();
        while !input.is_empty() {
            input.parse::<Token![,]>()?;
            if is_option(input) {
                let name = input.parse()?;
                once(&name, &mut seen)?;
                rule.option(&name, input)?;
            } else if !input.is_empty() {
                rule.callback(input)?;
            }
        }
        self.rules.push(rule);
        Ok(())
    }
}

/// Whatever else follows a comma is a callback.
fn is_option(input: ParseStream<'_>) -> bool {
    input.cursor().ident().is_some_and(|(name, _)| {
        input.peek2(Token![=]) || !input.peek2(Token![::]) && OPTIONS.iter().any(|it| name == it)
    })
}

impl Rule {
    fn callback(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let callback = input.parse()?;
        if self.callback.is_some() {
            return Err(Error::new_spanned(callback, "this rule already has a callback"));
        }
        self.callback = Some(callback);
        Ok(())
    }

    fn option(&mut self, name: &Ident, input: ParseStream<'_>) -> syn::Result<()> {
        match name.to_string().as_str() {
            "callback" => {
                input.parse::<Token![=]>()?;
                self.callback(input)?;
            }
            "priority" => self.priority = assigned::<LitInt>(input)?.base10_parse()?,
            "ignore" => {
                if let Some(other) = names(input)?.iter().find(|flag| *flag != "case") {
                    return Err(Error::new(other.span(), "expected `case`"));
                }
                self.ignore_case = true;
            }
            "state" => self.states = names(input)?,
            "begin" | "push" | "pop" if self.change.is_some() => {
                let message =
                    "a rule takes one of `begin`, `push` and `pop`; a callback can do more";
                return Err(Error::new(name.span(), message));
            }
            "begin" => self.change = Some(StateChange::Begin(assigned(input)?)),
            "push" => self.change = Some(StateChange::Push(assigned(input)?)),
            "pop" => self.change = Some(StateChange::Pop),
            "skip" => self.variant = None,
            "allow_greedy" => {
                return Err(Error::new(
                    name.span(),
                    "any repeat is allowed: remove `allow_greedy`",
                ));
            }
            _ => return Err(unknown("option", name, OPTIONS)),
        }
        Ok(())
    }
}
