//! Rewrites the `return`s that leave an action, and leaves the rest of its text as typed.
//!
//! Each `return` is first tagged with a label that holds its number, so that the syntax tree can
//! say which ones stand outside closures and nested items.

use std::ops::Range;

use proc_macro2::Ident;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Token};

use super::ending::called;
use crate::base::code::edited;
use crate::base::host;

const TAG: &str = "__return_";

#[derive(Clone, Copy)]
enum ReturnKind {
    /// It leaves something else, or gives an error.
    AsTyped,
    Yield,
    /// `return Ok(token)`.
    Succeed,
    GoOn,
}

pub(super) struct Returns<'a> {
    text: &'a str,
    returns: Vec<(Range<usize>, ReturnKind)>,
    /// Whether `Err(..)` may be a token.
    token_is_result: bool,
    /// Whether the action has a `?` or returns an error.
    pub may_fail: bool,
}

impl<'a> Returns<'a> {
    pub fn new(text: &'a str, token_is_result: bool) -> Self {
        let ranges = host::pieces(text, true).map(|(_, range)| range);
        let returns = ranges
            .filter(|range| {
                &text[range.clone()] == "return" && !text[..range.start].ends_with("r#")
            })
            .map(|range| (range, ReturnKind::AsTyped));
        Self { text, returns: returns.collect(), token_is_result, may_fail: false }
    }

    pub fn tagged(&self) -> String {
        let tagged = |(index, (range, _)): (usize, &(Range<usize>, _))| {
            (range.clone(), format!("break '{TAG}{index}"))
        };
        edited(self.text, self.returns.iter().enumerate().map(tagged))
    }

    /// Call it after visiting the tree of [`tagged`](Self::tagged).
    pub fn rewritten(&self, support: &Ident) -> String {
        let edits = self.returns.iter().filter_map(|(range, kind)| {
            Some(match kind {
                ReturnKind::AsTyped => return None,
                ReturnKind::Yield => (range.clone(), "break '_token".into()),
                ReturnKind::GoOn => (range.clone(), format!("return {support}::outcome::go_on()")),
                ReturnKind::Succeed => {
                    let mut rest = host::pieces(&self.text[range.end..], true);
                    let (_, call) = rest.find(|(piece, _)| *piece == host::Piece::Symbol('('))?;
                    let path = range.end..range.end + call.start;
                    (path, format!(" {support}::outcome::yielded"))
                }
            })
        });
        edited(self.text, edits)
    }
}

impl Visit<'_> for Returns<'_> {
    fn visit_expr_break(&mut self, exit: &syn::ExprBreak) {
        let label = exit.label.as_ref().map(|label| label.ident.to_string()).unwrap_or_default();
        let index = label.strip_prefix(TAG).and_then(|index| index.parse::<usize>().ok());
        if let Some(index) = index.filter(|&index| index < self.returns.len()) {
            let is = |variant| {
                !self.token_is_result && exit.expr.as_ref().is_some_and(|it| called(it, variant))
            };
            self.returns[index].1 = match exit.expr {
                None => ReturnKind::GoOn,
                _ if is("Err") => ReturnKind::AsTyped,
                _ if is("Ok") => ReturnKind::Succeed,
                _ => ReturnKind::Yield,
            };
            self.may_fail |= is("Err");
        }
        visit::visit_expr_break(self, exit);
    }

    fn visit_expr_try(&mut self, attempt: &syn::ExprTry) {
        self.may_fail = true;
        visit::visit_expr_try(self, attempt);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if let Ok(arguments) = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
        {
            arguments.iter().for_each(|argument| self.visit_expr(argument));
        } else if let Ok(statements) = call.parse_body_with(syn::Block::parse_within) {
            statements.iter().for_each(|statement| self.visit_stmt(statement));
        }
    }

    fn visit_expr_closure(&mut self, _: &syn::ExprClosure) {}

    fn visit_expr_async(&mut self, _: &syn::ExprAsync) {}

    fn visit_item(&mut self, _: &syn::Item) {}
}
