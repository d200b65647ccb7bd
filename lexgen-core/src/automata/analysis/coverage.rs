//! Lexical states that have no rules, or none for some input.

use super::Scanner;
use crate::automata::dfa::DEAD;
use crate::automata::nfa::Start;
use crate::automata::regex::RuleSet;
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Span};
use crate::base::ids::{ClassId, RuleId};
use crate::base::settings::Dialect;

pub(super) fn gaps(scanner: &Scanner, report_unmatched: bool, dialect: Dialect) -> Vec<Diagnostic> {
    let (mut empty, mut unmatched) = (Vec::new(), Vec::new());
    for (state, last_rule) in last_rules(scanner.rules).into_iter().enumerate() {
        match last_rule {
            None if empty.len() < ENOUGH_FINDINGS => empty.push(no_rules(scanner.rules, state)),
            Some(rule) if report_unmatched && unmatched.len() < ENOUGH_FINDINGS => {
                unmatched.extend(unmatched_input(
                    scanner,
                    state,
                    scanner.rules.rules[rule].span,
                    dialect,
                ));
            }
            _ => {}
        }
    }
    empty.into_iter().chain(unmatched).collect()
}

/// For each lexical state, its last pattern, or else an `<<EOF>>` rule that names it.
fn last_rules(rules: &RuleSet) -> Vec<Option<RuleId>> {
    let general = rules.patterns().map(|(rule, _)| rule);
    let general = general.filter(|&rule| rules.rules[rule].states.is_empty()).last();
    let mut last: Vec<_> =
        rules.states.iter().map(|state| general.filter(|_| !state.exclusive)).collect();
    for (id, rule) in rules.rules.entries() {
        for &state in &rule.states {
            if rule.pattern.is_some() || last[state].is_none() {
                last[state] = last[state].max(Some(id));
            }
        }
    }
    last
}

fn no_rules(rules: &RuleSet, state: usize) -> Diagnostic {
    let state = &rules.states[state];
    let name = &state.name;
    let warning = Diagnostic::warning("state-empty", format!("state `{name}` has no rules"));
    let general = rules.rules.iter().find(|rule| rule.states.is_empty() && rule.pattern.is_some());
    let warning = match (state.span, rules.rules.first()) {
        (Some(span), _) => warning.label(span, "declared here"),
        (None, Some(first)) => {
            warning.label(first.span, "scanning does not start in this rule's state")
        }
        (None, None) => warning,
    };
    let warning = match general {
        Some(rule) => {
            warning.label(rule.span, "a rule that names no state leaves out exclusive ones")
        }
        None => warning,
    };
    warning.help(format!("give it rules with `<{name}> {{ ... }}`"))
}

/// If each character alone is a match then all input is, so a shortest gap is one character.
fn unmatched_input(
    scanner: &Scanner,
    state: usize,
    last_rule: Span,
    dialect: Dialect,
) -> Option<Diagnostic> {
    let dfa = scanner.dfa;
    let (start, classes) = [scanner.start(state), dfa.start(Start::new(state, false))]
        .into_iter()
        .filter(|&start| dfa.winner(start).is_none())
        .map(|start| (start, scanner.unmatched_classes(start).collect::<Vec<_>>()))
        .find(|(_, classes)| !classes.is_empty())?;
    // A character that no rule starts with is a plainer gap than an unfinished token.
    let class =
        classes.iter().find(|&&class| dfa.step(start, class) == DEAD).unwrap_or(&classes[0]);
    let example = scanner.example(state, &[*class]);
    let warning = if start == scanner.start(state) {
        let message = format!("no rule matches {}", scanner.describe(&example));
        Diagnostic::warning("unmatched-input", message).example_input(example)
    } else {
        let input = scanner.describe(&example);
        Diagnostic::warning("unmatched-input", format!("inside a line, no rule matches {input}"))
    };
    let mut warning = warning.label(last_rule, "the state's last rule");
    if dialect == Dialect::Flex {
        let warning = warning.note("flex's default rule echoes such a byte");
        return Some(
            warning
                .help(r"handle it with a last rule `<*>.|\n`, or pass `--no-warn unmatched-input`"),
        );
    }
    let newlines = CharSet::newlines();
    let is_newline =
        |&class: &ClassId| scanner.alphabet.classes[class].difference(&newlines).is_empty();
    if classes.iter().all(is_newline) {
        warning = warning.note(r"`.` leaves out all the line ends of `\R`, not only `\n`");
    }
    let warning = warning.note("the scanner yields an error for such a character, and goes on");
    Some(
        warning.help("handle it with a last rule `[^] { ... }`, or say `%no-warn unmatched-input`"),
    )
}
