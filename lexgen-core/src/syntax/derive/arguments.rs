//! The forms that options take inside an attribute.

use proc_macro2::{Ident, TokenTree};
use syn::parse::ParseStream;
use syn::{Error, Expr, Token};

use super::dialect::Dialect;
use super::grammar::Syntax;
use crate::base::diagnostic::nearest;

/// The error for `name`, which is none of `known`.
pub(super) fn unknown(what: &str, name: &Ident, known: &[&str]) -> Error {
    let help = match nearest(&name.to_string(), known.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("expected one of `{}`", known.join("`, `")),
    };
    Error::new(name.span(), format!("there is no {what} `{name}`; {help}"))
}

/// The kind of rule that an attribute called `name` holds.
pub(super) fn syntax(name: &Ident) -> Option<Syntax> {
    match name.to_string().as_str() {
        "token" => Some(Syntax::Token),
        "regex" => Some(Syntax::Regex),
        "pattern" => Some(Syntax::Pattern),
        _ => None,
    }
}

/// Reads `= value`.
pub(super) fn assigned<T: syn::parse::Parse>(input: ParseStream<'_>) -> syn::Result<T> {
    input.parse::<Token![=]>()?;
    input.parse()
}

/// Reads a callback. logos lets a closure hold statements with no braces: `|lex| a(); b()`.
pub(super) fn callback(input: ParseStream<'_>, dialect: Dialect) -> syn::Result<Expr> {
    let is_last = |rest: ParseStream<'_>| rest.is_empty() || rest.peek(Token![,]);
    let ahead = input.fork();
    let is_expression = ahead.parse::<Expr>().is_ok() && is_last(&ahead);
    if is_expression || dialect == Dialect::Lexgen || !input.peek(Token![|]) {
        return input.parse();
    }
    let head: (Token![|], TokenTree, Token![|]) = (input.parse()?, input.parse()?, input.parse()?);
    let ((open, argument, close), mut body) = (head, Vec::<TokenTree>::new());
    while !is_last(input) {
        body.push(input.parse()?);
    }
    syn::parse2(quote::quote!(#open #argument #close { #(#body)* }))
}

/// Whether the option at the start of `input` needs no comma after it. logos asks for none after
/// parentheses, as in `ignore(case) priority = 3`.
pub(super) fn closes_itself(input: ParseStream<'_>, dialect: Dialect) -> bool {
    dialect == Dialect::Logos && input.peek2(syn::token::Paren)
}

/// Reads the comma after an option, unless the input ends or the comma `may_be_missing`.
pub(super) fn separator(input: ParseStream<'_>, may_be_missing: bool) -> syn::Result<()> {
    if input.peek(Token![,]) || !(may_be_missing || input.is_empty()) {
        input.parse::<Token![,]>()?;
    }
    Ok(())
}

/// Reads `(a, b)` or `= a`.
pub(super) fn names(input: ParseStream<'_>) -> syn::Result<Vec<Ident>> {
    if input.peek(Token![=]) {
        return Ok(vec![assigned(input)?]);
    }
    let list;
    syn::parenthesized!(list in input);
    if list.is_empty() {
        return Err(list.error("expected a name"));
    }
    Ok(list.parse_terminated(<Ident as syn::parse::Parse>::parse, Token![,])?.into_iter().collect())
}

/// Refuses an option whose name is in `seen`, and adds it.
pub(super) fn once(name: &Ident, seen: &mut Vec<Ident>) -> syn::Result<()> {
    if seen.contains(name) {
        return Err(Error::new(name.span(), format!("`{name}` is given twice")));
    }
    seen.push(name.clone());
    Ok(())
}
