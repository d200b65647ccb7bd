//! Rules that match the empty string or nothing at all, and the part that is responsible.

use super::Scanner;
use crate::automata::regex::{Kind, Regex, RulePattern};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Span};
use crate::base::ids::{IdVec, RuleId};

pub(super) fn empty_match(
    scanner: &Scanner,
    matches_something: &IdVec<RuleId, bool>,
) -> Vec<Diagnostic> {
    let explain = |(rule, pattern): (RuleId, &RulePattern)| {
        let part = nullable_part(&pattern.head);
        let message = format!("rule {} matches the empty string", rule.number());
        let warning = Diagnostic::warning("empty-match", message);
        let mut warning = blame(warning, scanner.rules.rules[rule].span, part, "this can be empty");
        let taken = (0..scanner.rules.states.len())
            .filter(|&state| scanner.dfa.winner(scanner.start(state)) == Some(rule))
            .find_map(|state| {
                let class = scanner.unmatched_classes(scanner.start(state)).next()?;
                Some(scanner.example(state, &[class]))
            });
        if let Some(example) = taken {
            let input = scanner.describe(&example);
            warning = warning
                .note(format!("on {input} its action runs and the scanner does not move"))
                .example_input(example);
        }
        warning.help(match part.kind() {
            Kind::Repeat { max: None, .. } => "`+` in place of `*` asks for at least one",
            _ => "ask for at least one character, unless the action changes the state",
        })
    };
    let patterns = scanner.rules.patterns();
    let nullable = patterns.filter(|&(rule, p)| matches_something[rule] && p.head.nullable());
    nullable.take(ENOUGH_FINDINGS).map(explain).collect()
}

pub(super) fn match_nothing(
    scanner: &Scanner,
    matches_something: &IdVec<RuleId, bool>,
) -> Vec<Diagnostic> {
    let universe = scanner.rules.universe();
    let explain = |(rule, pattern): (RuleId, &RulePattern)| {
        let whole =
            Regex::concat([&pattern.head].into_iter().chain(&pattern.tail).cloned().collect());
        let (Verdict::Void(part) | Verdict::Suspect(part)) = verdict(&whole, &universe) else {
            return None;
        };
        let why = match part.kind() {
            Kind::Set(set) if set.is_empty() => "this class is empty",
            Kind::Set(_) if scanner.rules.bytes => "this class holds no byte",
            Kind::Set(_) => "surrogates never occur in text",
            Kind::Not(_) => "what this negates matches every string",
            Kind::UpTo(_) => "what this runs up to can be empty, so nothing comes before it",
            _ => "this matches nothing",
        };
        let warning =
            Diagnostic::warning("match-nothing", format!("rule {} matches nothing", rule.number()));
        Some(blame(warning, scanner.rules.rules[rule].span, part, why))
    };
    let void = scanner.rules.patterns().filter(|&(rule, _)| !matches_something[rule]);
    void.take(ENOUGH_FINDINGS).filter_map(explain).collect()
}

/// Adds `label` at `part`, and points at the rule too if the part is in a macro.
fn blame(warning: Diagnostic, rule: Span, part: &Regex, label: &str) -> Diagnostic {
    let part = part.span().unwrap_or(rule);
    let warning = if rule.contains(part) { warning } else { warning.at(rule) };
    warning.label(part, label)
}

/// The smallest part that lets `regex`, which is nullable, match the empty string.
fn nullable_part(mut regex: &Regex) -> &Regex {
    loop {
        let inner = match regex.kind() {
            Kind::Union(choices) => choices.iter().find(|choice| choice.nullable()),
            Kind::Concat(parts) if parts.len() == 1 => parts.first(),
            Kind::Repeat { inner, .. } if inner.nullable() => Some(inner),
            _ => None,
        };
        let Some(inner) = inner else { return regex };
        regex = inner;
    }
}

/// Whether an expression matches anything, as far as its form tells.
#[derive(Clone, Copy)]
enum Verdict<'r> {
    Matches,
    /// It matches nothing, because of this part.
    Void(&'r Regex),
    /// If it matches nothing, this part is why.
    Suspect(&'r Regex),
}

fn verdict<'r>(regex: &'r Regex, universe: &CharSet) -> Verdict<'r> {
    use Verdict::{Matches, Suspect, Void};
    if regex.nullable() {
        return Matches;
    }
    let parts = regex.kind().parts().iter().map(|part| verdict(part, universe));
    match regex.kind() {
        Kind::Set(set) if set.intersection(universe).is_empty() => Void(regex),
        Kind::Not(_) => Suspect(regex),
        Kind::UpTo(inner) if inner.nullable() => Void(regex),
        Kind::Union(_) => parts.fold(Void(regex), |all, choice| match (all, choice) {
            (Matches, _) | (_, Matches) => Matches,
            (Void(_), Void(_)) => all,
            _ => Suspect(regex),
        }),
        _ => parts.fold(Matches, |all, part| match (all, part) {
            (Void(_), _) | (_, Matches) => all,
            (Suspect(_), Suspect(_)) => Suspect(regex),
            _ => part,
        }),
    }
}
