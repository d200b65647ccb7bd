//! The state of one action's translation.

use std::ops::Range;

use super::helpers::Helper;
use super::scope::{Scope, Variable};
use super::tokens::{TokenKind, Tokens};
use super::value::{Type, Value};
use crate::base::charset::CharSet;
use crate::tools::import::foreign::Language;
use crate::tools::import::names::{UsedNames, snake_case};

/// Something that translated code needs the spec to declare.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Requirement {
    /// By its index in [`Scope::fields`].
    Field(usize),
    /// By its index in [`Scope::methods`].
    Method(usize),
    Helper(Helper),
    Constant(String),
    /// With the types that it carries here, unless they could not be told.
    Token(TokenKind, Option<Vec<Type>>),
    /// `pushback` stands for `yyless`.
    Less,
}

/// A member of `yylval` that has been set.
#[derive(Clone)]
pub(super) struct Payload {
    pub member: String,
    pub value: Value,
    /// The statement that set it.
    pub set_at: Range<usize>,
}

pub(super) struct Translator<'a> {
    pub scope: &'a Scope,
    pub language: Language,
    /// `None` in the first pass.
    pub tokens: Option<&'a Tokens>,
    pub code: &'a str,
    /// The characters that the match can hold.
    pub alphabet: &'a CharSet,
    pub may_be_empty: bool,
    pub may_return: bool,
    /// The comments that are still to be written, last first.
    pub comments: Vec<Range<usize>>,
    pub lines: Vec<String>,
    pub uses: Vec<Requirement>,
    /// Where each statement that was left to the user stands in `code`.
    pub todos: Vec<Range<usize>>,
    pub locals: Vec<Variable>,
    pub local_names: UsedNames,
    /// The names that the action changes after it has declared them.
    pub changed: Vec<String>,
    pub payload: Vec<Payload>,
    /// The functions that are being written out in the place of their calls.
    pub inlining: Vec<&'a str>,
    /// How many more statements may be tried.
    pub fuel: usize,
}

/// A point to which a failed translation goes back.
#[derive(Clone)]
pub(super) struct Checkpoint {
    lengths: [usize; 4],
    comments: Vec<Range<usize>>,
    payload: Vec<Payload>,
}

impl Translator<'_> {
    pub fn checkpoint(&self) -> Checkpoint {
        let lengths = [self.lines.len(), self.uses.len(), self.todos.len(), self.locals.len()];
        Checkpoint { lengths, comments: self.comments.clone(), payload: self.payload.clone() }
    }

    /// Undoes all since the checkpoint, except that a token stays known, so that the user can return it.
    pub fn roll_back(
        &mut self,
        Checkpoint { lengths: [lines, uses, todos, locals], comments, payload }: Checkpoint,
    ) {
        let tokens = self.uses.split_off(uses).into_iter().filter_map(|used| match used {
            Requirement::Token(kind @ TokenKind::Named(_), _) => {
                Some(Requirement::Token(kind, None))
            }
            _ => None,
        });
        self.uses.extend(tokens);
        self.lines.truncate(lines);
        self.todos.truncate(todos);
        self.locals.truncate(locals);
        (self.comments, self.payload) = (comments, payload);
    }

    pub fn emit(&mut self, line: impl Into<String>) -> Option<()> {
        self.lines.push(line.into());
        Some(())
    }

    pub fn is_c(&self) -> bool {
        self.language == Language::C
    }

    pub fn local(&self, name: &str) -> Option<&Variable> {
        self.locals.iter().rev().find(|local| local.name == name)
    }

    /// The local variable or the field called `name`.
    pub fn variable(&mut self, name: &str) -> Option<Variable> {
        if let Some(local) = self.local(name) {
            return Some(local.clone());
        }
        // With `%option yylineno`, the scanner keeps it.
        if name == "yylineno" && self.scope.counts[0] {
            return None;
        }
        let index = self.scope.fields.iter().position(|(field, _)| field.name == name)?;
        self.uses.push(Requirement::Field(index));
        Some(self.scope.fields[index].0.clone())
    }

    pub fn local_name(&mut self, wanted: &str) -> String {
        self.local_names.fresh(&snake_case(wanted))
    }

    /// A call of a function that the spec's first section is to define.
    pub fn helper(&mut self, helper: Helper, arguments: &str) -> String {
        self.uses.push(Requirement::Helper(helper));
        format!("{}({arguments})", helper.name(&self.scope.reserved))
    }

    pub fn may_hold(&self, characters: &str) -> bool {
        characters.chars().any(|c| self.alphabet.contains(c.into()))
    }
}
