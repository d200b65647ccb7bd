//! Sorts an action into one that skips, one that is a constant, and one that must run.

use syn::{Expr, Stmt};

use super::returns::Returns;
use super::{Reader, SnippetKind, ending};
use crate::base::diagnostic::Span;
use crate::base::host::{self, Piece};
use crate::scanner::emit::{Action, Ending, UserCode};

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
    let path = words[inside.clone()].split(|word| *word == "(").next().unwrap_or_default();
    let may_be_no_token =
        matches!(path, [] | ["Self", ..] | ["Ok" | "Err"] | [.., "Result", ":", ":", "Ok" | "Err"]);
    (inside.clone().all(is_constant) && !may_be_no_token)
        .then(|| &block[pieces[inside.start].1.start..pieces[inside.end - 1].1.end])
}

impl Reader<'_> {
    /// `text` is a block.
    pub(super) fn action(&mut self, text: &str, span: Span, user: &mut UserCode) -> Option<Action> {
        if let Some(token) = constant(text) {
            self.parse::<Expr>(token, span, "an expression")?;
            let lead = text.find(token).map_or("", |at| &text[..at]);
            let on_its_line = "\n".repeat(lead.matches('\n').count()) + token;
            return Some(Action::Constant(self.embed(&on_its_line, span, SnippetKind::Expression)));
        }
        if let Some(token) = self.text_token(text, user) {
            self.parse::<Expr>(&token, span, "an expression")?;
            return Some(Action::Text(self.embed(&token, span, SnippetKind::Expression)));
        }
        let is_result = super::words(&user.token.to_string()).any(|word| word == "Result");
        let mut returns = Returns::new(text, is_result);
        let block: syn::Block = self.parse(&returns.tagged(), span, "a block")?;
        if block.stmts.is_empty() {
            return Some(Action::Skip);
        }
        syn::visit::Visit::visit_block(&mut returns, &block);
        let ends_in_error = !is_result
            && matches!(block.stmts.last(), Some(Stmt::Expr(last, None)) if ending::called(last, "Err"));
        user.any_error |= (returns.may_fail || ends_in_error) && user.error.is_none();
        let is_unit = user.token.to_string() == "()";
        let ending = if is_unit { Ending::Nothing } else { ending::of_block(&block) };
        let body = self.with_calls_resolved(&returns.rewritten(&user.support()));
        let (body, ending) = self.embed.ended(body, ending, user);
        Some(Action::Block(self.embed(&body, span, SnippetKind::Block), ending))
    }

    /// The expression of a block on one line that is a constant but for `self.text()`, as in
    /// `{ Token::Name(self.text()) }`, with a variable in place of the call.
    fn text_token(&self, block: &str, user: &UserCode) -> Option<String> {
        const CALL: &str = "self.text()";
        let is_ours = !self.members.iter().any(|member| member.name == "text")
            && user.function.as_ref().is_none_or(|name| name != "text");
        let is_plain = block.contains(CALL) && !block.contains(['"', '\n', '/']);
        // With `%before{`, every action is a block.
        (is_ours
            && is_plain
            && self.spec.host.before.is_empty()
            && !self.spec.settings.input.streams())
        .then_some(())?;
        // `constant` takes a word in capitals for a constant.
        let stand_in = user.fresh("__TEXT").to_string().replace("__", "Z__");
        let token = constant(&block.replace(CALL, &stand_in))?.to_owned();
        let type_name = user.token.to_string();
        let mut names = super::words(&token);
        let is_constructor =
            token.matches('(').count() == 1 && names.next() == super::words(&type_name).next();
        (is_constructor || token == stand_in)
            .then(|| token.replace(&stand_in, &user.text_name().to_string()))
    }
}
