//! From the strings of the attributes to rules, in the order of their priorities.

use std::cmp::Reverse;

use regex_syntax::hir::{Hir, HirKind};

use super::restrict::without;
use super::{assertions, lazy};
use crate::automata::regex::{Regex, Rule, RulePattern};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::ids::ActionId;
use crate::base::neighbour::Neighbours;
use crate::syntax::derive::case::IgnoreCase;
use crate::syntax::derive::grammar::{Grammar, whole};
use crate::syntax::derive::regex::Flags;
use crate::syntax::derive::subpatterns::Subpatterns;
use crate::syntax::derive::translate::translate;
use crate::syntax::lower::Lowering;
use crate::syntax::{parsed::Parsed, spec};

/// Where a rule comes from. An attribute with assertions may give several rules.
#[derive(Clone, Copy)]
pub(crate) struct Origin {
    /// The index of its attribute among the grammar's matchers.
    pub matcher: usize,
    pub priority: i64,
    /// What may come after a match.
    pub followed_by: Neighbours,
}

/// Gives an origin for each rule. Each rule has the action of its own index. Recurses as deep as
/// the patterns are.
pub(crate) fn parse(grammar: &Grammar) -> (Parsed, Vec<Origin>) {
    let mut parsed = grammar.without_rules();
    let Parsed { rules, sources, found, .. } = &mut parsed;
    let mut subpatterns = Subpatterns::new(grammar.dialect, grammar.limits);
    for (name, text) in &grammar.subpatterns {
        let (span, flags) = (whole(sources, *text), grammar.flags(*text, IgnoreCase::None));
        let defined = subpatterns.define(name, sources.text(span), span, flags);
        if let Err(error) = defined.and_then(|hir| fits_input(&hir, span, flags)) {
            found.push(error);
            return (parsed, Vec::new());
        }
    }
    let mut lowering = Lowering::new(&[], rules.bytes, grammar.limits);
    let mut ranked = Vec::new();
    for (index, matcher) in grammar.matchers.iter().enumerate() {
        let span = whole(sources, matcher.text);
        let flags = grammar.flags(matcher.text, matcher.ignore_case);
        let added = grammar.hir(matcher, sources, &mut subpatterns).and_then(|hir| {
            let priority = grammar.logos_priority(matcher, &hir);
            for (followed_by, head) in heads(&hir, span, flags, grammar, &mut lowering)? {
                ranked.push((Origin { matcher: index, priority, followed_by }, span, head));
            }
            Ok(())
        });
        found.extend(added.err());
    }
    found.extend(lowering.finish(false));
    ranked.sort_by_key(|(origin, ..)| Reverse(origin.priority));
    let mut origins = Vec::new();
    for (action, (origin, span, head)) in (0..).map(ActionId::new).zip(ranked) {
        let pattern = Some(RulePattern { at_line_start: false, head, tail: None });
        rules.rules.push(Rule { span, states: vec![0], pattern, action });
        origins.push(origin);
    }
    (parsed, origins)
}

/// The expressions that `hir` stands for, each with what may come after it.
fn heads(
    hir: &Hir,
    span: Span,
    flags: Flags,
    grammar: &Grammar,
    lowering: &mut Lowering<'_>,
) -> Result<Vec<(Neighbours, Regex)>, Diagnostic> {
    fits_input(hir, span, flags)?;
    let may_be_empty = hir.properties().minimum_len() == Some(0);
    if may_be_empty && !is_merely_optional(hir) {
        return Err(Diagnostic::error("empty-match", "this rule matches the empty string")
            .at(span)
            .help("a token needs at least one character, and so does each turn of a repeat"));
    }
    let mut lower = |part: &Hir| {
        let head = translate(part, span, flags, &[])?;
        Ok(lowering.rule(&spec::RulePattern { at_line_start: false, head, tail: None }, span).head)
    };
    if hir.properties().look_set().is_empty() {
        let head = lazy::resolve(hir, &mut lower)?;
        let head = if may_be_empty { without(head, Regex::concat(Vec::new())) } else { head };
        return Ok(vec![(Neighbours::ALL, head)]);
    }
    assertions::resolve(hir, span, &grammar.limits, &mut lower)
}

/// Whether `hir`, which matches the empty string, is like ` *`. Before 0.16 logos took such a rule
/// for its other matches. It has always refused `""`, and a loop over nothing such as `(a|)+`.
fn is_merely_optional(hir: &Hir) -> bool {
    fn loops_over_nothing(hir: &Hir) -> bool {
        matches!(hir.kind(), HirKind::Repetition(repeat)
            if repeat.max.is_none() && repeat.sub.properties().minimum_len() == Some(0))
            || hir.kind().subs().iter().any(loops_over_nothing)
    }
    let properties = hir.properties();
    properties.maximum_len() != Some(0)
        && properties.look_set().is_empty()
        && !loops_over_nothing(hir)
}

fn fits_input(hir: &Hir, span: Span, flags: Flags) -> Result<(), Diagnostic> {
    if flags.bytes || hir.properties().is_utf8() {
        return Ok(());
    }
    Err(Diagnostic::error("syntax", "this can match bytes that are not UTF-8")
        .at(span)
        .help("to scan bytes, say `#[logos(utf8 = false)]`"))
}
