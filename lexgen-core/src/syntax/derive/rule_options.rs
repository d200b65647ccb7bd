//! The arguments of `#[token]`, `#[regex]`, `#[pattern]` and `skip(...)`.

use proc_macro2::Ident;
use syn::parse::ParseStream;
use syn::{Error, LitBool, LitInt, Token};

use super::arguments::{assigned, callback, closes_itself, names, once, separator, unknown};
use super::case::IgnoreCase;
use super::dialect::Dialect;
use super::grammar::{Syntax, Text};
use super::model::{Derive, Rule, StateChange, Variant};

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
            return Err(Error::new(self.spans[rule.text], message));
        }
        let dialect = self.grammar.dialect;
        let mut seen = Vec::new();
        separator(input, false)?;
        while !input.is_empty() {
            if is_option(input, dialect) {
                let is_closed = closes_itself(input, dialect);
                let name = input.parse()?;
                once(&name, &mut seen)?;
                rule.option(&name, input, dialect)?;
                separator(input, is_closed)?;
            } else {
                rule.callback(input, dialect)?;
                separator(input, false)?;
            }
        }
        self.rules.push(rule);
        Ok(())
    }
}

/// Whatever else follows a comma is a callback.
fn is_option(input: ParseStream<'_>, dialect: Dialect) -> bool {
    input.cursor().ident().is_some_and(|(name, _)| {
        // logos has no option that is a bare word, so there a callback may have any name.
        let may_be = match dialect {
            Dialect::Lexgen => !input.peek2(Token![::]),
            Dialect::Logos => input.peek2(syn::token::Paren),
        };
        input.peek2(Token![=]) || may_be && dialect.rule_options().iter().any(|it| name == it)
    })
}

impl Rule {
    fn callback(&mut self, input: ParseStream<'_>, dialect: Dialect) -> syn::Result<()> {
        let callback = callback(input, dialect)?;
        if self.callback.is_some() {
            return Err(Error::new_spanned(callback, "this rule already has a callback"));
        }
        self.callback = Some(callback);
        Ok(())
    }

    fn option(
        &mut self,
        name: &Ident,
        input: ParseStream<'_>,
        dialect: Dialect,
    ) -> syn::Result<()> {
        let known = dialect.rule_options();
        match name.to_string().as_str() {
            "allow_greedy" if dialect == Dialect::Lexgen => {
                let message = "any repeat is allowed: remove `allow_greedy`";
                return Err(Error::new(name.span(), message));
            }
            other if !known.contains(&other) => return Err(unknown("option", name, known)),
            "callback" => {
                input.parse::<Token![=]>()?;
                self.callback(input, dialect)?;
            }
            // logos takes any `usize`, and its largest is a way to say "above all".
            "priority" if dialect == Dialect::Logos => {
                let priority: u64 = assigned::<LitInt>(input)?.base10_parse()?;
                self.priority = Some(priority.try_into().unwrap_or(i64::MAX));
            }
            "priority" => self.priority = Some(assigned::<LitInt>(input)?.base10_parse()?),
            "ignore" => names(input)?.iter().try_for_each(|flag| self.ignore(flag))?,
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
            // `allow_greedy`: scanning takes linear time with any repeat.
            _ => _ = assigned::<LitBool>(input)?,
        }
        Ok(())
    }

    fn ignore(&mut self, flag: &Ident) -> syn::Result<()> {
        let letters = match flag.to_string().as_str() {
            "case" => IgnoreCase::Unicode,
            "ascii_case" if self.syntax != Syntax::Pattern => IgnoreCase::Ascii,
            "ascii_case" => {
                let message = "a `pattern` takes `ignore(case)`; use a `regex` for `ascii_case`";
                return Err(Error::new(flag.span(), message));
            }
            _ => return Err(Error::new(flag.span(), "expected `case` or `ascii_case`")),
        };
        self.ignore_case = self.ignore_case.max(letters);
        Ok(())
    }
}
