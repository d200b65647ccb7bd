//! Rules that always lose to others.

use super::Scanner;
use super::paths::Paths;
use crate::automata::dfa::DEAD;
use crate::automata::nfa::StateId;
use crate::automata::regex::RuleSet;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Example};

/// Of the rules that hide one between them, no more are pointed at.
const MAX_HIDERS: usize = 4;

pub(super) fn never_match(scanner: &Scanner, matches_something: &[bool]) -> Vec<Diagnostic> {
    let wins = winners(scanner);
    let losers: Vec<usize> =
        (0..wins.len()).filter(|&rule| matches_something[rule] && !wins[rule]).collect();
    if losers.is_empty() {
        return Vec::new();
    }
    let starts = (0..scanner.rules.states.len()).map(|state| scanner.start(state));
    let paths = Paths::new(scanner.dfa, starts, scanner.speller.by_readability());
    let defeats = defeats(scanner, &paths);
    let explain = |rule: usize| match &defeats[rule][..] {
        [] => outmatched(scanner, rule),
        defeats => hidden(scanner, rule, defeats, &paths),
    };
    losers.into_iter().take(ENOUGH_FINDINGS).map(explain).collect()
}

/// For each rule, whether some input makes the scanner take it.
fn winners(scanner: &Scanner) -> Vec<bool> {
    let dfa = scanner.dfa;
    let mut can_stop = vec![false; dfa.len()];
    let characters = dfa.classes - usize::from(scanner.alphabet.end_class().is_some());
    for &state in dfa.states().flat_map(|state| &dfa.row(state)[..characters]) {
        can_stop[state as usize] = true;
    }
    // An empty match is taken only before a character that no rule matches.
    for &start in &dfa.starts {
        can_stop[start as usize] =
            can_stop[start as usize] || scanner.unmatched_classes(start).next().is_some();
    }
    let mut wins = vec![false; scanner.rules.rules.len()];
    for state in dfa.states().filter(|&state| can_stop[state as usize]) {
        dfa.winner(state).into_iter().for_each(|rule| wins[rule] = true);
        rules_at_end(scanner, state)
            .first()
            .into_iter()
            .for_each(|&rule| wins[rule as usize] = true);
    }
    wins
}

/// If a rule with `<<EOF>>` matches where the input ends in `state`: all that do, the winner first.
fn rules_at_end(scanner: &Scanner, state: StateId) -> Vec<u32> {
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
    winner: usize,
    path: usize,
}

/// For each rule, its first few defeats, nearest first.
fn defeats(scanner: &Scanner, paths: &Paths) -> Vec<Vec<Defeat>> {
    let mut defeats = vec![Vec::<Defeat>::new(); scanner.rules.rules.len()];
    let mut seen = vec![false; scanner.subsets.rule_lists.len()];
    for (path, state) in paths.ends().enumerate() {
        let list = scanner.subsets.accepting[state as usize];
        let is_new = !std::mem::replace(&mut seen[list as usize], true);
        let within = if is_new { scanner.subsets.rules(state) } else { &[] };
        let at_end = rules_at_end(scanner, state);
        for (winner, losers) in [within, &at_end].into_iter().filter_map(<[u32]>::split_first) {
            let winner = *winner as usize;
            for &loser in losers {
                let known = &mut defeats[loser as usize];
                if known.len() < MAX_HIDERS && known.iter().all(|known| known.winner != winner) {
                    known.push(Defeat { winner, path });
                }
            }
        }
    }
    defeats
}

fn warning(rules: &RuleSet, rule: usize) -> Diagnostic {
    Diagnostic::warning("never-match", format!("rule {} can never match", rule + 1))
        .at(rules.rules[rule].span)
}

fn hidden(scanner: &Scanner, rule: usize, defeats: &[Defeat], paths: &Paths) -> Diagnostic {
    let mut warning = warning(scanner.rules, rule);
    for &Defeat { winner, path } in defeats {
        let (state, classes) = paths.path(path);
        let example = scanner.example(state, &classes);
        let label = format!("rule {} also matches {}", winner + 1, scanner.describe(&example));
        warning = warning.label(scanner.rules.rules[winner].span, label).example_input(example);
    }
    let first = defeats.iter().map(|defeat| defeat.winner).min().unwrap_or(0);
    warning
        .note("of two rules that match the same text, the earlier wins")
        .help(format!("move it above rule {}, or remove it", first + 1))
}

/// The warning for a rule that matches only the empty string.
fn outmatched(scanner: &Scanner, rule: usize) -> Diagnostic {
    let warning = warning(scanner.rules, rule);
    let matches_in = |&state: &usize| {
        scanner.subsets.rules(scanner.start(state)).binary_search(&(rule as u32)).is_ok()
    };
    let Some(state) = (0..scanner.rules.states.len()).find(matches_in) else { return warning };
    let start = scanner.start(state);
    let unmatched = scanner.unmatched_classes(start).next();
    let class = unmatched.unwrap_or(scanner.speller.by_readability()[0]);
    let end = if unmatched.is_some() { start } else { scanner.dfa.step(start, class) };
    let winner = scanner.dfa.winner(end).unwrap_or(rule);
    let example = scanner.example(state, &[class]);
    let label = format!("rule {} wins on {}", winner + 1, scanner.describe(&example));
    warning
        .label(scanner.rules.rules[winner].span, label)
        .note("it matches only the empty string, so any longer or earlier match beats it")
        .example_input(example)
}

/// The `<<EOF>>` rules that others stand in for in all their states.
pub(super) fn unused_eof_rules(rules: &RuleSet) -> Vec<Diagnostic> {
    let chosen = rules.eof_rules();
    let mut runs = vec![false; rules.rules.len()];
    chosen.iter().flatten().for_each(|&rule| runs[rule] = true);
    let unused = (0..runs.len()).filter(|&rule| rules.rules[rule].pattern.is_none() && !runs[rule]);
    let explain = |rule: usize| {
        let state = rules.rules[rule].states.first().copied().unwrap_or(0);
        let (winner, name) = (chosen[state]?, &rules.states[state].name);
        let label = format!("rule {} runs at the end of input in state `{name}`", winner + 1);
        let example = Example { state: name.clone(), input: Vec::new() };
        Some(warning(rules, rule).label(rules.rules[winner].span, label).example_input(example))
    };
    unused.filter_map(explain).take(ENOUGH_FINDINGS).collect()
}
