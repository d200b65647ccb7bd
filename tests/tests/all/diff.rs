//! `Compiled::diff` proves specs alike, or finds a shortest input that they split differently.

use lexgen_core::diff::Difference;
use lexgen_core::{Compiled, Limit, Options};

use crate::diagnostics::spec;
use crate::random_spec;

fn diff(declarations: &str, old: &str, new: &str) -> Option<Difference> {
    let load = |rules| Options::new().load_str("spec.flex", &spec(declarations, rules)).unwrap();
    load(old).diff(&load(new)).unwrap()
}

/// The state and the input of the difference.
fn shown(old: &str, new: &str) -> String {
    let difference = diff("%xstate S", old, new).unwrap();
    assert_ne!(difference.old, difference.new);
    let line = if difference.inside_line { " inside a line" } else { "" };
    format!(
        "{}{line}: {}",
        difference.example.state,
        str::from_utf8(&difference.example.input).unwrap()
    )
}

#[test]
fn refactorings_are_no_difference() {
    for (old, new) in [
        ("a { A }\nb { B }", "b { B }\na { A }"),
        ("a { A }\nb { A }", "[ab] { A }"),
        ("a |\nb { return A; }", "a | b {\n  A // either\n}"),
        ("\"/*\" ~\"*/\" { }", "\"/*\" ([^*] | \"*\"+ [^*/])* \"*\"+ \"/\" { }"),
        ("[a-z]+ { Id }\n\"if\" { If }", "[a-z]+ { Id }"),
        ("a / b { A }", "a / b c* { A }"),
        ("a+ / b+ { A }", "a+ / b { A }"),
        ("^a { A }\na { A }", "a { A }"),
        ("[ab]+ / b | ab { A }", "[ab]+ / ab | b | ab { A }"),
        ("a { A }\n<<EOF>> { E }", "a { A }\n<YYINITIAL> <<EOF>> { E }"),
        ("a / (b | <<EOF>>) { A }", "a / b { A }\na / <<EOF>> { A }"),
        ("a { A }\na / <<EOF>> { B }", "a { A }"),
        ("(?i: a [b-c]) { A }", "[aA] [bcBC] { A }"),
    ] {
        assert_eq!(diff("", old, new), None, "{old}\n{new}");
    }
}

#[test]
fn a_difference_comes_with_a_shortest_input() {
    for (old, new, expected) in [
        ("\"if\" { If }\n[a-z]+ { Id }", "[a-z]+ { Id }\n\"if\" { If }", "YYINITIAL: if"),
        ("a { A }", "a+ { A }", "YYINITIAL: aa"),
        ("a { A }", "a { A; }", "YYINITIAL: a"),
        ("a / b { A }", "ab { A }", "YYINITIAL: ab"),
        ("a+ / a+ b { A }", "a / a+ b { A }", "YYINITIAL: aaab"),
        ("[ab]+ / b | ab { A }", "[ab]+ / ab | b { A }", "YYINITIAL: aab"),
        ("^b { A }", "b { A }", "YYINITIAL: ab"),
        ("a* { A }", "a+ { A }", "YYINITIAL: b"),
        ("a { }\n<<EOF>> { A }", "a { }", "YYINITIAL: "),
        ("a+ / (b | <<EOF>>) { A }", "a+ / b { A }", "YYINITIAL: a"),
        ("ab { yyless(1); }", "a b+ { yyless(1); }", "YYINITIAL: abb"),
    ] {
        assert_eq!(shown(old, new), expected, "{old}\n{new}");
    }
}

#[test]
fn the_input_leads_up_to_the_state_that_differs() {
    for (entry, expected) in [
        ("\"<<\" { self.begin(S); }", "YYINITIAL: <<x"),
        ("\"on\" { yybegin(S); }\n[a-z]+ { }", "YYINITIAL: on0x"),
        ("a / 0 { self.push_state(S); }", "YYINITIAL: a0x"),
        ("a { if deep { self.begin(S); } }", "S: x"),
    ] {
        assert_eq!(
            shown(&format!("{entry}\n<S> x {{ A }}"), &format!("{entry}\n<S> x {{ B }}")),
            expected
        );
    }
    let leaves = "{ self.begin(YYINITIAL); }";
    let rules = |anchor| format!("<S> {anchor}x {leaves}\n<S> [^] {{ self.begin(YYINITIAL); B }}");
    assert_eq!(shown(&rules("^"), &rules("")), "S inside a line: x");
}

#[test]
fn the_tokens_shown_are_those_that_the_actions_leave() {
    let rules = |token| {
        format!("ab {{ self.pushback(1); {token} }}\nb {{ self.finish(); }}\n<<EOF>> {{ E }}")
    };
    let difference = diff("", &rules("A"), &rules("B")).unwrap();
    let tokens =
        Vec::from_iter(difference.old.iter().map(|token| (token.rule, token.span.clone())));
    assert_eq!(tokens, [(Some(1), 0..1), (Some(2), 1..2)]);
}

#[test]
fn settings_that_change_the_split_count() {
    let load =
        |declarations| Options::new().load_str("spec.flex", &spec(declarations, "a { }")).unwrap();
    let difference = load("").diff(&load("%keep_bom")).unwrap().unwrap();
    assert_eq!((difference.old.len(), difference.new.len()), (0, 1));
    assert_eq!(load("").diff(&load("%caseless")).unwrap().unwrap().example.input, b"A");
    assert_eq!(load("").diff(&load("%8bit")).unwrap_err().diagnostics()[0].name(), "incomparable");
}

#[test]
fn a_comparison_is_bounded_by_the_limits() {
    let options = Options::new().limit(Limit::DfaStates, 100);
    let load = |rules| options.load_str("spec.flex", &spec("", rules)).unwrap();
    let error =
        load("c / (a{41})* b { }\nc / a* b { }").diff(&load("c / (a{43})* b { }\nc / a* b { }"));
    assert!(error.unwrap_err().to_string().contains("`dfa-states` limit"));
}

/// Each match's action and end, as the interpreter finds them.
fn actions<'r>(
    interpreter: &lexgen_core::Interpreter,
    rules: &'r [String],
    input: &str,
) -> Vec<(&'r str, usize)> {
    let action = |rule: usize| rules[rule - 1].rsplit(" { ").next().unwrap();
    interpreter.scan(input).map(|found| (found.rule.map_or("", action), found.span.end)).collect()
}

fn has_empty_matches(compiled: &Compiled) -> bool {
    compiled.warnings().iter().any(|warning| warning.name() == "empty-match")
}

#[test]
fn diff_agrees_with_trying_every_short_input() {
    let inputs = random_spec::inputs(4);
    let (mut alike, mut different) = (0, 0);
    for seed in 0..300 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let mut old_rules = random_spec::rules(random);
        let mut new_rules = old_rules.clone();
        match random.usize(..3) {
            0 => random.shuffle(&mut new_rules),
            1 => new_rules.push(random_spec::rule(random)),
            _ => new_rules[random.usize(..old_rules.len())] = random_spec::rule(random),
        }
        if seed % 3 == 0 {
            let ending = random_spec::rule_at_end(random);
            for rules in [&mut old_rules, &mut new_rules] {
                rules.insert(random.usize(..=rules.len()), ending.clone());
            }
        }
        let load = |rules| Options::new().load_str("spec.flex", &random_spec::spec(rules)).unwrap();
        let (old, new) = (load(&old_rules), load(&new_rules));
        let difference = old.diff(&new).unwrap();
        let case = format!("{old_rules:#?}\n{new_rules:#?}\n{difference:#?}");
        // The interpreter does not show every empty match, so it cannot judge those.
        if old_rules == new_rules || has_empty_matches(&old) || has_empty_matches(&new) {
            assert!(difference.is_none_or(|found| found.old != found.new), "{case}");
            continue;
        }
        let state = difference.as_ref().map_or("YYINITIAL", |found| &found.example.state);
        let [old, new] =
            [&old, &new].map(|spec| spec.interpreter().unwrap().start_in(state).unwrap());
        let differs =
            |input: &str| actions(&old, &old_rules, input) != actions(&new, &new_rules, input);
        let shortest =
            inputs.iter().find(|input| differs(input)).map(|input| input.chars().count());
        match difference.as_ref() {
            None => {
                assert_eq!(shortest, None, "{case}");
                alike += 1;
            }
            Some(found) if found.inside_line => assert_eq!(shortest, None, "{case}"),
            Some(found) => {
                let input = str::from_utf8(&found.example.input).unwrap();
                assert!(differs(input), "{case}");
                assert_eq!(shortest, Some(input.chars().count()).filter(|&n| n <= 4), "{case}");
                let ends: Vec<_> =
                    actions(&old, &old_rules, input).iter().map(|token| token.1).collect();
                assert_eq!(
                    Vec::from_iter(found.old.iter().map(|token| token.span.end)),
                    ends,
                    "{case}"
                );
                different += 1;
            }
        }
    }
    assert!(alike > 15 && different > 45, "{alike} alike, {different} different");
}
