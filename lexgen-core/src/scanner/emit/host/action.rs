//! Sorts an action into one that skips, one that is a constant, and one that must run.

use syn::{Expr, Stmt};

use super::returns::Returns;
use super::{Place, Reader};
use crate::base::diagnostic::Span;
use crate::base::host::{self, Piece};
use crate::base::settings::Input;
use crate::scanner::emit::{Action, Ending, Unit};

/// The expression of a block such as `{ Token::Plus }` or `{ return Op(Kind::Add, 2); }`: it has
/// only literals, and paths that end in a capital letter.
pub(super) fn constant(block: &str) -> Option<&str> {
    let pieces: Vec<_> =
        host::pieces(block, true).filter(|(piece, _)| *piece != Piece::Comment).collect();
    let words: Vec<&str> = pieces.iter().map(|(_, range)| &block[range.clone()]).collect();
    let inside = match words[..] {
        ["{", "return", _, .., ";", "}"] => 2..words.len() - 2,
        ["{", "return", _, .., "}"] => 2..words.len() - 1,
        ["{", _, .., "}"] => 1..words.len() - 1,
        _ => return None,
    };
    let is_constant = |at: usize| match pieces[at].0 {
        Piece::Literal | Piece::Symbol(':' | '(' | ')' | ',' | '-') => true,
        Piece::Word => {
            words[at].starts_with(|c: char| c.is_uppercase() || c.is_ascii_digit())
                || matches!(words[at], "true" | "false")
                || words[at + 1] == ":"
        }
        _ => false,
    };
    let may_be_no_token = matches!(words[inside.start], "Ok" | "Err" | "(" | "Self");
    (inside.clone().all(is_constant) && !may_be_no_token)
        .then(|| &block[pieces[inside.start].1.start..pieces[inside.end - 1].1.end])
}

impl Reader<'_> {
    /// `text` is a block.
    pub(super) fn action(&mut self, text: &str, span: Span, unit: &mut Unit) -> Option<Action> {
        if let Some(token) = constant(text) {
            self.parse::<Expr>(token, span, "an expression")?;
            let lead = text.find(token).map_or("", |at| &text[..at]);
            let on_its_line = "\n".repeat(lead.matches('\n').count()) + token;
            return Some(Action::Constant(self.embed(&on_its_line, span, Place::Expression)));
        }
        let mut returns =
            Returns::new(text, super::words(&unit.token.to_string()).any(|word| word == "Result"));
        let block: syn::Block = self.parse(&returns.tagged(), span, "a block")?;
        if block.stmts.is_empty() {
            return Some(Action::Skip);
        }
        syn::visit::Visit::visit_block(&mut returns, &block);
        unit.any_error |= returns.may_fail && unit.error.is_none();
        let is_unit = unit.token.to_string() == "()";
        let ending = if is_unit { Ending::Nothing } else { ending(&block) };
        let mut body = returns.rewritten(&unit.support());
        if self.spec.settings.input == Input::Reader {
            body = with_narrow_borrows(&body);
        }
        let (body, ending) = self.embed.ended(body, ending, &unit.support());
        Some(Action::Block(self.embed(&body, span, Place::Block), ending))
    }
}

/// A stream's text borrows the scanner. Borrowing only its cursor lets an action change a field
/// meanwhile, as in `self.string.push_str(self.text())`.
fn with_narrow_borrows(block: &str) -> String {
    let ranges: Vec<_> = host::pieces(block, true).map(|(_, range)| range).collect();
    let words: Vec<&str> = ranges.iter().map(|range| &block[range.clone()]).collect();
    let mut text = block.to_owned();
    // In a nested `impl` or trait, `self` is something else.
    if !words.iter().any(|word| matches!(*word, "impl" | "trait")) {
        for (call, range) in words.windows(5).zip(&ranges).rev() {
            if matches!(call, ["self", ".", "text" | "remainder", "(", ")"]) {
                text.insert_str(range.end, ".__cursor");
            }
        }
    }
    text
}

/// Where syntax tells what a block gives, rustc can use that to infer types in it.
fn ending(block: &syn::Block) -> Ending {
    match block.stmts.last() {
        Some(Stmt::Expr(last, None)) => ending_of(last),
        Some(Stmt::Macro(last)) if last.semi_token.is_none() => ending_of_macro(&last.mac),
        _ => Ending::Nothing,
    }
}

fn ending_of(last: &Expr) -> Ending {
    match last {
        Expr::Break(_) | Expr::Assign(_) | Expr::ForLoop(_) | Expr::While(_) => Ending::Nothing,
        Expr::If(choice) if choice.else_branch.is_none() => Ending::Nothing,
        Expr::Block(inner) if inner.label.is_none() => ending(&inner.block),
        Expr::Macro(last) => ending_of_macro(&last.mac),
        Expr::Try(attempt) if super::returns::is_error(&attempt.expr) => Ending::Nothing,
        Expr::Try(attempt) => match &*attempt.expr {
            Expr::MethodCall(call) if converts(call) => Ending::Token,
            _ => Ending::Unknown,
        },
        Expr::MethodCall(call) if converts(call) && call.method != "parse" => Ending::Token,
        _ => Ending::Unknown,
    }
}

/// Whether the type of a call's result is whatever is wanted of it.
fn converts(call: &syn::ExprMethodCall) -> bool {
    match (call.method.to_string().as_str(), &*call.receiver) {
        ("into" | "try_into" | "parse" | "collect", _) => call.turbofish.is_none(),
        ("unwrap" | "expect" | "unwrap_or_default" | "map_err", Expr::MethodCall(inner)) => {
            converts(inner)
        }
        _ => false,
    }
}

fn ending_of_macro(call: &syn::Macro) -> Ending {
    let diverges = ["unreachable", "panic", "todo", "unimplemented"];
    if diverges.iter().any(|name| call.path.is_ident(name)) {
        Ending::Nothing
    } else {
        Ending::Unknown
    }
}
