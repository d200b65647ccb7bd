//! What each rule of `#[derive(Logos)]` does with its match.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Expr, ExprBlock, ExprClosure};

use crate::base::neighbour::Neighbours;
use crate::macros::report::at;
use crate::scanner::emit::{Action, Ending, UserCode};
use crate::syntax::derive::logos::Logos;
use crate::syntax::derive::{Rule, Variant};

/// The argument of `Logos::lex`, which callbacks cannot name.
pub(super) fn lexer() -> Ident {
    Ident::new("__lexer", Span::mixed_site())
}

impl Logos {
    /// `followed_by` has what may come after a match of each rule.
    pub(super) fn user_code(&self, followed_by: &[Neighbours]) -> UserCode {
        let mut user = UserCode::new(format_ident!("Logos"), quote!(Self));
        // The rules of one variant that only yield it share an action, as do those that only skip.
        let mut plain = HashMap::new();
        for (rule, &followed_by) in self.derive.rules.iter().zip(followed_by) {
            let mut action = user.actions.len();
            if rule.callback.is_none() && followed_by == Neighbours::ALL {
                let variant = rule.variant.as_ref().map(|variant| variant.name.to_string());
                action = *plain.entry(variant).or_insert(action);
            }
            if action == user.actions.len() {
                user.actions.push(self.action(rule, followed_by, &user));
            }
            user.action_of.push(action);
        }
        user
    }

    fn action(&self, rule: &Rule, followed_by: Neighbours, user: &UserCode) -> Action {
        let (library, lexer) = (&self.library, lexer());
        let skip = quote!(return ::core::option::Option::None);
        let callback = match (&rule.callback, &rule.variant) {
            // The fast paths step over an `Action::Skip` with no look at the next byte.
            _ if only_skips(rule) && followed_by != Neighbours::ALL => return block(skip),
            _ if only_skips(rule) => return Action::Skip,
            (None, None) => return Action::Skip,
            (_, Some(Variant { name, field: Some(field) })) if rule.only_borrows("slice") => {
                let mut text = user.text_name();
                text.set_span(at(field));
                return Action::Text(quote!(Self::#name(#text)));
            }
            (None, Some(Variant { name, field: None })) => {
                return Action::Constant(quote!(Self::#name));
            }
            (None, Some(Variant { name, field: Some(field) })) => {
                let lexer = Ident::new("__lexer", lexer.span().located_at(at(field)));
                return block(quote_spanned!(at(field)=> Self::#name(#lexer.slice())));
            }
            (Some(callback), _) => callback,
        };
        let given = self.call(callback);
        let verdict = match &rule.variant {
            None => quote_spanned!(at(callback)=> skipped::<Self, _>(#given)),
            Some(Variant { name, field: None }) => {
                quote_spanned!(at(callback)=> verdict(|()| Self::#name, #given))
            }
            Some(Variant { name, .. }) => {
                quote_spanned!(at(callback)=> verdict(Self::#name, #given))
            }
        };
        let (internal, rejected) = (quote!(#library::internal), self.default_error());
        block(quote! {
            match #internal::#verdict {
                #internal::Verdict::Yield(__token) => __token,
                #internal::Verdict::Skip => #skip,
                #internal::Verdict::Reject => return #internal::failed(#rejected),
                #internal::Verdict::Fail(__error) => return #internal::failed(__error),
            }
        })
    }

    /// An expression for the error on text that no rule matches, or that a callback rejects.
    pub(super) fn default_error(&self) -> TokenStream {
        match self.error_callback.as_ref().map(|callback| self.call(callback)) {
            Some(given) => quote!(::core::convert::Into::into(#given)),
            None => quote!(::core::default::Default::default()),
        }
    }

    /// Constructs the variants that only skip, so that rustc does not call them dead.
    pub(super) fn mentions(&self) -> TokenStream {
        let skipping = self.derive.rules.iter().filter(|rule| only_skips(rule));
        let names = skipping.filter_map(|rule| Some(&rule.variant.as_ref()?.name));
        quote!(#(let _ = || Self::#names;)*)
    }

    fn call(&self, callback: &Expr) -> TokenStream {
        let (library, lexer, code) = (&self.library, lexer(), self.generics.rename(callback));
        let code = match ungrouped(callback) {
            Expr::Paren(parenthesized) => return self.call(&parenthesized.expr),
            // A direct call also serves a function that takes `&Lexer`.
            Expr::Path(_) => return quote_spanned!(at(callback)=> #code(#lexer)),
            Expr::Closure(closure) if closure.inputs.len() == 1 => {
                self.generics.rename(&rewritten(closure))
            }
            _ => code,
        };
        quote_spanned!(at(callback)=> #library::internal::call(#lexer, #code))
    }
}

/// `|lex| body` as `|__lexer| { let lex = __lexer; body }`. logos takes a closure apart, so code that
/// was written for it has never met the lints on closures, such as clippy's on `|lex| f(lex)`.
fn rewritten(closure: &ExprClosure) -> TokenStream {
    let ExprClosure { inputs, output, body, .. } = closure;
    let body = match ungrouped(body) {
        Expr::Paren(parenthesized) => parenthesized.expr.to_token_stream(),
        Expr::Block(ExprBlock { label: None, block, .. }) => {
            let statements = &block.stmts;
            quote!(#(#statements)*)
        }
        other => other.to_token_stream(),
    };
    let (argument, lexer) = (&inputs[0], lexer());
    quote_spanned!(at(closure)=> |#lexer| #output { let #argument = #lexer; #body })
}

fn block(token: TokenStream) -> Action {
    Action::Block(token, Ending::Token)
}

/// Whether the rule is a plain `skip`, or its callback is `logos::skip` or `|_| logos::Skip`.
fn only_skips(rule: &Rule) -> bool {
    let has_field = rule.variant.as_ref().is_some_and(|variant| variant.field.is_some());
    let spelling = |callback: &Expr| callback.to_token_stream().to_string().replace(' ', "");
    let skips = |text: String| matches!(&*text, "logos::skip" | "::logos::skip" | "|_|logos::Skip");
    !has_field && rule.callback.as_ref().map(spelling).map_or(rule.variant.is_none(), skips)
}

/// What a `macro_rules` macro passed as `$callback`.
fn ungrouped(code: &Expr) -> &Expr {
    match code {
        Expr::Group(group) => ungrouped(&group.expr),
        _ => code,
    }
}
