//! Trailing context that flex cannot match properly.
//!
//! Where neither side of a `/` has a length that flex can count, it ends the token after the longest
//! text that the head matches, whether or not the context matches the rest. So on `zxxy` the rule
//! `zx*/xy*` gives `zxx` in flex and `zx` here.

use crate::automata::regex::{Kind, Regex, RuleSet};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS};
use crate::base::ids::RuleId;

/// A warning for each rule whose head may run on into its context.
pub(crate) fn dangerous_contexts(rules: &RuleSet) -> Vec<Diagnostic> {
    let is_dangerous = |rule: RuleId, head: &Regex, tail: &Regex| {
        let is_counted = |node: &Regex| matches!(node.kind(), Kind::Set(_) | Kind::Concat(_));
        let before = rule.index().checked_sub(1).map(RuleId::new);
        let is_shared =
            before.is_some_and(|before| rules.rules[before].action == rules.rules[rule].action);
        let meet = |a: CharSet, b: CharSet| !a.intersection(&b).is_empty();
        head.length().is_none()
            && (is_shared || !Regex::nodes([tail]).all(is_counted))
            && meet(edge(tail, false), characters(head))
            && meet(edge(head, true), characters(tail))
    };
    let dangerous = rules.patterns().filter(|&(rule, pattern)| {
        pattern.tail.as_ref().is_some_and(|tail| is_dangerous(rule, &pattern.head, tail))
    });
    let warn = |(rule, _): (RuleId, _)| {
        let message =
            format!("flex may end the token of rule {} inside its context", rule.number());
        Diagnostic::warning("dangerous-context", message)
            .label(rules.rules[rule].span, "the two sides of `/` can match the same text")
            .note("lexgen ends the token at the last place where both sides match")
    };
    dangerous.take(ENOUGH_FINDINGS).map(warn).collect()
}

/// All the characters that a match can hold, and perhaps more.
pub(crate) fn characters(regex: &Regex) -> CharSet {
    let sets = Regex::nodes([regex]).filter_map(|node| match node.kind() {
        Kind::Set(set) => Some(set.clone()),
        Kind::Not(_) | Kind::UpTo(_) => Some(CharSet::any()),
        _ => None,
    });
    sets.collect()
}

/// The characters that can come first in a match, or else `last`.
fn edge(regex: &Regex, last: bool) -> CharSet {
    let mut parts: Vec<_> = regex.kind().parts().iter().collect();
    match regex.kind() {
        Kind::Set(set) => return set.clone(),
        Kind::Concat(_) => {
            if last {
                parts.reverse();
            }
            let solid = parts.iter().position(|part| !part.nullable());
            parts.truncate(solid.map_or(usize::MAX, |at| at + 1));
        }
        _ => {}
    }
    parts.into_iter().map(|part| edge(part, last)).collect()
}
