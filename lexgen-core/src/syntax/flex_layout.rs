//! The parts of a flex file, as they were written.

use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;

/// Each part of the file, in order. Only white space lies between them.
pub(crate) type Layout = Vec<(Span, Item)>;

#[derive(Clone, Debug)]
pub(crate) enum Item {
    /// C outside the actions, without the `%{` and `%}` that the item's own span has.
    Code(Span),
    /// C among the rules that belongs to no rule. flex runs it on each call of `yylex`.
    EntryCode(Span),
    /// A comment, or a line such as `%option ...`.
    Remark,
    States {
        exclusive: bool,
        states: Vec<usize>,
    },
    /// The pattern is `None` if the text is no pattern by itself, as `^a` is not.
    Definition {
        name: String,
        pattern: Option<Vec<Token>>,
    },
    /// The first `%%`.
    Separator,
    /// `<A,B>`, or with no states `<*>`.
    StateList(Vec<usize>),
    /// A brace of a scope of start conditions.
    Brace,
    /// `without_empty` says that the tokens match the empty string, which flex never takes.
    Pattern {
        rule: usize,
        tokens: Vec<Token>,
        without_empty: bool,
    },
    /// `in_every_state` says that it names no state, and yet outranks later rules that do.
    EndOfFile {
        in_every_state: bool,
    },
    Action(usize),
    /// `|`, with the rest of its line.
    SharedAction,
}

/// A piece of a pattern. Flags such as `(?i:` have been applied to it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token {
    /// One byte, or a quoted string.
    Text {
        bytes: Vec<u8>,
        quoted: bool,
        caseless: bool,
    },
    /// Brackets, each with the operator before it. The first is added to the empty set.
    Class(Vec<(ClassOperator, Brackets)>),
    Macro(String),
    Open,
    Close,
    Or,
    Repeat(usize, Option<usize>),
    /// `^`
    LineStart,
    /// `$`
    LineEnd,
    /// `/`
    Context,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ClassOperator {
    /// `{+}`
    Add,
    /// `{-}`
    Subtract,
}

/// `[a-z_]` or `[^\n]`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Brackets {
    pub negated: bool,
    /// In the order written.
    pub ranges: Vec<(u8, u8)>,
}

impl Brackets {
    pub fn set(&self) -> CharSet {
        let set = CharSet::new(self.ranges.iter().map(|&(low, high)| (low.into(), high.into())));
        if self.negated { set.complement() } else { set }
    }
}
