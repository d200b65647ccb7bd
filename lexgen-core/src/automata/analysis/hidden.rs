//! Rules that always lose to others.

use super::Scanner;
use super::paths::Paths;
use crate::automata::dfa::DEAD;
use crate::automata::regex::RuleSet;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Example};
use crate::base::ids::{IdVec, RuleId, StateId};

/// Of the rules that hide one between them, no more are pointed at.
const MAX_HIDERS: usize = 4;

pub(super) fn never_match(
    scanner: &Scanner,
    matches_something: &IdVec<RuleId, bool>,
) -> Vec<Diagnostic> {
    let wins = winners(scanner);
    let losers: Vec<_> =
        wins.ids().filter(|&rule| matches_something[rule] && !wins[rule]).collect();
    if losers.is_empty() {
        return Vec::new();
    }
    let starts = (0..scanner.rules.states.len()).map(|state| scanner.start(state));
    let paths = Paths::new(scanner.dfa, starts, scanner.speller.by_readability());
    let defeats = defeats(scanner, &paths);
    let explain = |rule: RuleId| match &defeats[rule][..] {
        [] => outmatched(scanner, rule),
        defeats => hidden(scanner, rule, defeats, &paths),
    };
    losers.into_iter().take(ENOUGH_FINDINGS).map(explain).collect()
}

/// For each rule, whether some input makes the scanner take it.
fn winners(scanner: &Scanner) -> IdVec<RuleId, bool> {
    let dfa = scanner.dfa;
    let mut can_stop = dfa.accept.map(|_| false);
    let characters = dfa.classes - usize::from(scanner.alphabet.end_class().is_some());
    for &state in dfa.states().flat_map(|state| &dfa.row(state)[..characters]) {
        can_stop[state] = true;
    }
    // An empty match is taken only before a character that no rule matches.
    for &start in &dfa.starts {
        can_stop[start] = can_stop[start] || scanner.unmatched_classes(start).next().is_some();
    }
    let mut wins = scanner.rules.rules.map(|_| false);
    for state in dfa.states().filter(|&state| can_stop[state]) {
        dfa.winner(state).into_iter().for_each(|rule| wins[rule] = true);
        rules_at_end(scanner, state).first().into_iter().for_each(|&rule| wins[rule] = true);
    }
    wins
}

/// If a rule with `<<EOF>>` matches where the input ends in `state`: all that do, the winner first.
fn rules_at_end(scanner: &Scanner, state: StateId) -> Vec<RuleId> {
    let ended = scanner.alphabet.end_class().map(|end| scanner.dfa.step(state, end));
    let Some(ended) = ended.filter(|&ended| ended != DEAD) else { return Vec::new() };
    let mut rules = [scanner.subsets.rules(state), scanner.subsets.rules(ended)].concat();
    rules.sort_unstable();
    rules.dedup();
    rules
}

/// A rule that wins over another, and the index of a shortest path that both match.
#[derive(Clone, Copy)]
struct Defeat {
    winner: RuleId,
    path: usize,
}

/// For each rule, its first few defeats, nearest first.
fn defeats(scanner: &Scanner, paths: &Paths) -> IdVec<RuleId, Vec<Defeat>> {
    let mut defeats = scanner.rules.rules.map(|_| Vec::<Defeat>::new());
    let mut seen = vec![false; scanner.subsets.rule_lists.len()];
    for (path, state) in paths.ends().enumerate() {
        let list = scanner.subsets.accepting[state];
        let is_new = !std::mem::replace(&mut seen[list as usize], true);
        let within = if is_new { scanner.subsets.rules(state) } else { &[] };
        let at_end = rules_at_end(scanner, state);
        for (&winner, losers) in [within, &at_end].into_iter().filter_map(<[_]>::split_first) {
            for &loser in losers {
                let known = &mut defeats[loser];
                if known.len() < MAX_HIDERS && known.iter().all(|known| known.winner != winner) {
                    known.push(Defeat { winner, path });
                }
            }
        }
    }
    defeats
}

fn warning(rules: &RuleSet, rule: RuleId) -> Diagnostic {
    Diagnostic::warning("never-match", format!("rule {} can never match", rule.number()))
        .at(rules.rules[rule].span)
}

fn hidden(scanner: &Scanner, rule: RuleId, defeats: &[Defeat], paths: &Paths) -> Diagnostic {
    let mut warning = warning(scanner.rules, rule);
    for &Defeat { winner, path } in defeats {
        let (state, classes) = paths.path(path);
        let example = scanner.example(state, &classes);
        let label = format!("rule {} also matches {}", winner.number(), scanner.describe(&example));
        warning = warning.label(scanner.rules.rules[winner].span, label).example_input(example);
    }
    let first = defeats.iter().map(|defeat| defeat.winner).min().unwrap_or(RuleId::FIRST);
    warning
        .note("of two rules that match the same text, the earlier wins")
        .help(format!("move it above rule {}, or remove it", first.number()))
}

/// The warning for a rule that matches only the empty string.
fn outmatched(scanner: &Scanner, rule: RuleId) -> Diagnostic {
    let warning = warning(scanner.rules, rule);
    let matches_in =
        |&state: &usize| scanner.subsets.rules(scanner.start(state)).binary_search(&rule).is_ok();
    let Some(state) = (0..scanner.rules.states.len()).find(matches_in) else { return warning };
    let start = scanner.start(state);
    let unmatched = scanner.unmatched_classes(start).next();
    let class = unmatched.unwrap_or(scanner.speller.by_readability()[0]);
    let end = if unmatched.is_some() { start } else { scanner.dfa.step(start, class) };
    let winner = scanner.dfa.winner(end).unwrap_or(rule);
    let example = scanner.example(state, &[class]);
    let label = format!("rule {} wins on {}", winner.number(), scanner.describe(&example));
    warning
        .label(scanner.rules.rules[winner].span, label)
        .note("it matches only the empty string, so any longer or earlier match beats it")
        .example_input(example)
}

/// The `<<EOF>>` rules that others stand in for in all their states.
pub(super) fn unused_eof_rules(rules: &RuleSet) -> Vec<Diagnostic> {
    let chosen = rules.eof_rules();
    let mut runs = rules.rules.map(|_| false);
    chosen.iter().flatten().for_each(|&rule| runs[rule] = true);
    let unused = runs.ids().filter(|&rule| rules.rules[rule].pattern.is_none() && !runs[rule]);
    let explain = |rule: RuleId| {
        let state = rules.rules[rule].states.first().copied().unwrap_or(0);
        let (winner, name) = (chosen[state]?, &rules.states[state].name);
        let label = format!("rule {} runs at the end of input in state `{name}`", winner.number());
        let example = Example { state: name.clone(), input: Vec::new() };
        Some(warning(rules, rule).label(rules.rules[winner].span, label).example_input(example))
    };
    unused.filter_map(explain).take(ENOUGH_FINDINGS).collect()
}
