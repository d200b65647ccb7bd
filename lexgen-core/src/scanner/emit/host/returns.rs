//! Rewrites the `return`s that leave an action, and leaves the rest of its text as typed.
//!
//! Each `return` is first tagged with a label that holds its number, so that the syntax tree can
//! say which ones stand outside closures and nested items.

use std::ops::Range;

use proc_macro2::Ident;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Token};

use crate::base::host;

const TAG: &str = "__return_";

#[derive(Clone, Copy)]
enum Meaning {
    /// It leaves something else, or gives an error.
    AsTyped,
    Yield,
    GoOn,
}

pub(super) struct Returns<'a> {
    text: &'a str,
    returns: Vec<(Range<usize>, Meaning)>,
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
            .map(|range| (range, Meaning::AsTyped));
        Self { text, returns: returns.collect(), token_is_result, may_fail: false }
    }

    pub fn tagged(&self) -> String {
        self.replaced(|index, _| format!("break '{TAG}{index}"))
    }

    /// Call it after visiting the tree of [`tagged`](Self::tagged).
    pub fn rewritten(&self, support: &Ident) -> String {
        self.replaced(|_, meaning| match meaning {
            Meaning::AsTyped => "return".into(),
            Meaning::Yield => "break '_token".into(),
            Meaning::GoOn => format!("return {support}::outcome::go_on()"),
        })
    }

    fn replaced(&self, replacement: impl Fn(usize, Meaning) -> String) -> String {
        let (mut text, mut done) = (String::new(), 0);
        for (index, (range, meaning)) in self.returns.iter().enumerate() {
            text.push_str(&self.text[done..range.start]);
            text.push_str(&replacement(index, *meaning));
            done = range.end;
        }
        text + &self.text[done..]
    }
}

pub(super) fn is_error(value: &Expr) -> bool {
    matches!(value, Expr::Call(call) if matches!(&*call.func, Expr::Path(name) if name.path.is_ident("Err")))
}

impl Visit<'_> for Returns<'_> {
    fn visit_expr_break(&mut self, exit: &syn::ExprBreak) {
        let label = exit.label.as_ref().map(|label| label.ident.to_string()).unwrap_or_default();
        let index = label.strip_prefix(TAG).and_then(|index| index.parse::<usize>().ok());
        if let Some((_, meaning)) = index.and_then(|index| self.returns.get_mut(index)) {
            match &exit.expr {
                None => *meaning = Meaning::GoOn,
                Some(value) if is_error(value) && !self.token_is_result => self.may_fail = true,
                Some(_) => *meaning = Meaning::Yield,
            }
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
