//! A spec's text becomes a syntax tree with spans.
//!
//! Host code stays text here. Only its braces are balanced, so it may be Rust or Java.

mod action;
mod arguments;
mod braces;
mod class;
mod class_slips;
mod cursor;
mod directives;
mod escape;
mod files;
mod foreign_code;
mod foreign_directives;
mod group;
mod habits;
mod layout;
mod outline;
mod parser;
mod pattern;
mod repeated;
mod rules;
mod sections;
mod slips;
mod trivia;
mod yy_names;

use crate::automata::regex::{INITIAL_STATE, LexicalState};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Span, WarningFilter};
use crate::base::host::{self, HostCode};
use crate::base::ids::ActionId;
use crate::base::limits::Limits;
use crate::base::settings::Settings;

pub(crate) use files::SpecFile;
pub(crate) use foreign_code::foreign_code;
pub(crate) use habits::literal_eof;
#[cfg(feature = "flex")]
pub(crate) use layout::is_declaration;
pub(crate) use outline::Outline;
pub(crate) use parser::{parse, parse_pattern};
pub(crate) use yy_names::rust_form;

#[derive(Debug, Default)]
pub(crate) struct Spec {
    pub settings: Settings,
    pub host: HostCode,
    pub caseless: bool,
    pub limits: Limits,
    pub warnings: WarningFilter,
    pub states: Vec<LexicalState>,
    pub macros: Vec<Macro>,
    pub rules: Vec<Rule>,
    pub outline: Outline,
}

#[derive(Debug)]
pub(crate) struct Macro {
    pub name: String,
    pub span: Span,
    pub pattern: Pattern,
}

#[derive(Debug)]
pub(crate) struct Rule {
    /// The pattern with its anchors and trailing context, or `<<EOF>>`.
    pub span: Span,
    /// The lexical states that it names; empty where it names none.
    pub states: Vec<usize>,
    /// `None` for `<<EOF>>`.
    pub pattern: Option<RulePattern>,
    pub action: ActionId,
}

#[derive(Debug)]
pub(crate) struct RulePattern {
    pub at_line_start: bool,
    pub head: Pattern,
    /// The trailing context, with `$` written out as `\R`.
    pub tail: Option<Pattern>,
}

#[derive(Debug)]
pub(crate) struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum PatternKind {
    /// A character or a string: what `%caseless` folds.
    Literal(Vec<u32>),
    Class(Class),
    /// `\R`.
    Newline,
    Macro(String),
    Concat(Vec<Pattern>),
    Union(Vec<Pattern>),
    Repeat {
        inner: Box<Pattern>,
        min: usize,
        max: Option<usize>,
    },
    Not(Box<Pattern>),
    UpTo(Box<Pattern>),
    /// `(?<name> r)`.
    Capture(String, Box<Pattern>),
    /// `(?i: r)`, or `(?-i: r)` if it does not fold.
    Case {
        folds: bool,
        inner: Box<Pattern>,
    },
    /// `<<EOF>>`. Outside trailing context it is those seven characters.
    EndOfInput,
}

#[derive(Debug)]
pub(crate) enum Class {
    Set(CharSet),
    /// `\p{..}`, which `%caseless` folds. `(?i: r)` folds a `Set` too.
    Property(CharSet),
    Macro(String, Span),
    Not(Box<Class>),
    /// Each operator applies to the result so far, which starts empty.
    Chain(Vec<(SetOperator, Class)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SetOperator {
    Union,
    Intersection,
    Difference,
    SymmetricDifference,
}
