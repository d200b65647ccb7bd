//! Blocks and branches, and what becomes of a statement that cannot be translated.

use std::ops::Range;

use super::locations::updates_location;
use super::translator::Translator;
use super::value::{Form, Type};
use crate::tools::import::edits::{TODO, comment, comment_inside_line, is_plain_comment};
use crate::tools::import::foreign::expression::Expr;
use crate::tools::import::foreign::lexeme::texts;
use crate::tools::import::foreign::statement::{Kind, Loop, Statement};

/// Where a statement stands.
#[derive(Clone, Copy)]
pub(super) struct Context<'s, 'l> {
    /// The offsets of its start and its end.
    extent: (usize, usize),
    /// The rest of its block.
    pub following: &'s [Statement<'l>],
    /// Whether the action ends with that block.
    pub in_last_block: bool,
    /// Whether it has no text of its own to leave to the user, since a macro or a function
    /// supplied it.
    pub is_expansion: bool,
}

impl Context<'_, '_> {
    pub fn range(self) -> Range<usize> {
        self.extent.0..self.extent.1
    }

    pub fn is_last(self) -> bool {
        self.in_last_block && self.following.iter().all(|next| matches!(next.kind, Kind::Empty))
    }
}

impl Translator<'_> {
    /// Gives `None` only if the statements come from a macro or a function, which `is_expansion` says.
    pub fn block(
        &mut self,
        all: &[Statement],
        in_last_block: bool,
        is_expansion: bool,
    ) -> Option<()> {
        let (locals, payload) = (self.locals.len(), self.payload.clone());
        let mut done = 0;
        // The statements that one use of a macro supplies succeed or fail together.
        for group in all.chunk_by(|a, b| is_expansion || b.range().start < a.range().end) {
            let range = group[0].range().start..group[group.len() - 1].range().end;
            if !is_expansion {
                self.comments_before(range.start);
            }
            let checkpoint = self.checkpoint();
            let outcome = group.iter().zip(done + 1..).try_for_each(|(statement, next)| {
                let is_expansion = is_expansion || statement.lexemes[0].from_macro;
                self.statement(
                    statement,
                    Context {
                        extent: (range.start, range.end),
                        following: &all[next..],
                        in_last_block,
                        is_expansion,
                    },
                )
            });
            done += group.len();
            if outcome.is_none() {
                self.roll_back(checkpoint);
                group.iter().for_each(|statement| self.note_tokens(statement));
                if is_expansion {
                    return None;
                }
                // A `return` would have passed the payload on, so that is now the user's too.
                if group.iter().flat_map(|s| s.lexemes).any(|lexeme| lexeme.text == "return") {
                    let setters = self.payload.iter().map(|set| self.code.get(set.set_at.clone()));
                    self.lines.extend(setters.flatten().flat_map(comment_inside_line));
                }
                self.leave_to_user(range);
                group.iter().for_each(|statement| self.hide_declared(statement));
            }
        }
        self.locals.truncate(locals);
        self.payload = payload;
        Some(())
    }

    fn leave_to_user(&mut self, range: Range<usize>) {
        self.comments.retain(|inner| inner.start >= range.end);
        self.lines.extend(comment_inside_line(&self.code[range.clone()]));
        self.lines.push(TODO.into());
        self.todos.push(range);
    }

    /// Writes the comments that start before `offset`.
    pub fn comments_before(&mut self, offset: usize) {
        while let Some(range) = self.comments.pop_if(|next| next.start < offset) {
            let text = &self.code[range];
            let is_documentation = text.starts_with("/**") || text.starts_with("/*!");
            match text.strip_prefix("//") {
                Some(rest) => self.lines.extend(comment(rest.trim_start())),
                None if is_plain_comment(text) && !is_documentation && !text.contains('\n') => {
                    self.lines.push(text.into());
                }
                None => self.lines.extend(comment_inside_line(text)),
            }
        }
    }

    fn statement(&mut self, statement: &Statement, context: Context) -> Option<()> {
        self.fuel = self.fuel.checked_sub(1)?;
        match &statement.kind {
            Kind::Empty => Some(()),
            Kind::Block(inner) => self.block(inner, context.is_last(), context.is_expansion),
            Kind::If(condition, then, other) => {
                let mut condition = condition.clone();
                if let Some(step) = take_first_step(&mut condition) {
                    self.effect(&step, context)?;
                }
                self.branch("if", &condition, then, other.as_deref(), context)
            }
            Kind::Loop(parts) => self.repeat(parts, context),
            // In both languages, an action is a case of a `switch` that ends a loop's body.
            Kind::Break if self.inlining.is_empty() => self.leave_without_token(),
            Kind::Return(Some(value)) => self.return_value(value, &statement.lexemes[1..], context),
            Kind::Return(None) if !self.may_return && context.is_last() => Some(()),
            Kind::Throw(error) => self.throw(error),
            Kind::Declaration(declared) => {
                let is_static = statement.lexemes.iter().any(|lexeme| lexeme.text == "static");
                (!is_static).then_some(())?;
                declared.iter().try_for_each(|declared| self.declare(declared, context))
            }
            Kind::Expression(expr) if self.is_own_function(expr) => {
                self.inline(statement.lexemes, false, context)
            }
            Kind::Expression(expr) if self.is_c() && updates_location(expr) => {
                let code = texts(statement.lexemes).concat();
                self.lines
                    .extend(comment(&format!("{code} (the scanner tracks locations itself)")));
                Some(())
            }
            Kind::Expression(expr) => self.effect(expr, context),
            Kind::Return(None) | Kind::Break | Kind::Unknown => None,
        }
    }

    /// Ends the action without a token.
    pub fn leave_without_token(&mut self) -> Option<()> {
        let has_left = self.lines.last().is_some_and(|line| line.starts_with("return"));
        if has_left { Some(()) } else { self.leave("return;".into()) }
    }

    pub fn leave(&mut self, statement: String) -> Option<()> {
        self.may_return.then(|| self.lines.push(statement))
    }

    fn branch(
        &mut self,
        opener: &str,
        condition: &Expr,
        then: &Statement,
        other: Option<&Statement>,
        context: Context,
    ) -> Option<()> {
        let condition = self.value_as(condition, Type::Bool)?;
        self.emit(format!("{opener} {} {{", condition.code));
        self.indented(then, context)?;
        match other {
            None => {}
            Some(Statement { kind: Kind::If(condition, then, other), .. }) => {
                return self.branch("} else if", condition, then, other.as_deref(), context);
            }
            Some(other) => {
                self.emit("} else {");
                self.indented(other, context)?;
            }
        }
        self.emit("}")
    }

    /// Every loop becomes a `while`, with the steps of a `for` at the end of its body.
    fn repeat(&mut self, parts: &Loop, context: Context) -> Option<()> {
        let inside = Context { following: &[], in_last_block: false, ..context };
        let locals = self.locals.len();
        parts.start.iter().try_for_each(|start| self.statement(start, inside))?;
        let condition = self.value_as(&parts.condition, Type::Bool)?;
        (!matches!(condition.form, Form::Number(_))).then_some(())?;
        self.emit(format!("while {} {{", condition.code));
        self.indented(&parts.body, inside)?;
        let first = self.lines.len();
        parts.steps.iter().try_for_each(|step| self.effect(step, inside))?;
        self.indent_from(first);
        self.locals.truncate(locals);
        self.emit("}")
    }

    fn indent_from(&mut self, first: usize) {
        self.lines[first..].iter_mut().for_each(|line| line.insert_str(0, "    "));
    }

    fn indented(&mut self, body: &Statement, context: Context) -> Option<()> {
        let first = self.lines.len();
        self.block(std::slice::from_ref(body), context.is_last(), context.is_expansion)?;
        if !context.is_expansion {
            self.comments_before(body.range().end);
        }
        self.indent_from(first);
        Some(())
    }
}

/// Takes out the step that a condition starts with: `--depth == 0` becomes `depth == 0`.
fn take_first_step(condition: &mut Expr) -> Option<Expr> {
    match condition {
        Expr::Unary(step, variable) if step == "++" || step == "--" => {
            let variable = Expr::clone(variable);
            Some(std::mem::replace(condition, variable))
        }
        Expr::Unary(_, first) | Expr::Binary(_, first, _) => take_first_step(first),
        _ => None,
    }
}
