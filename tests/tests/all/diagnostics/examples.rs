//! Each input that a warning shows is fed back to the scanner, and does what the warning says.

use lexgen_core::{Compiled, Diagnostic, Example, Options};

use crate::random_spec;

fn load(rules: &[String]) -> Compiled {
    Options::new().load_str("spec.flex", &random_spec::spec(rules)).unwrap()
}

/// The rule of the first token.
fn first_rule(compiled: &Compiled, state: &str, input: &[u8]) -> Option<usize> {
    let interpreter = compiled.interpreter().unwrap().stay(true).start_in(state).unwrap();
    interpreter.scan_bytes(input).unwrap().next().unwrap().rule
}

/// The number after the first "rule " in `text`.
fn rule_in(text: &str) -> usize {
    text.split("rule ").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap()
}

/// `rule`, with its trailing context made part of the token, as the only rule.
fn alone(rule: &str) -> Compiled {
    let (prefix, pattern) = rule[..rule.rfind(" { ").unwrap()].split_once(' ').unwrap();
    load(&[format!("{prefix} ({}) {{ }}", pattern.replace('/', ")("))])
}

fn matches_whole(alone: &Compiled, state: &str, input: &str) -> bool {
    let interpreter = alone.interpreter().unwrap().start_in(state).unwrap();
    let first = interpreter.scan(input).next().unwrap();
    first.rule.is_some() && first.span.end == input.len()
}

/// Returns whether the warning's input was checked.
fn confirm(warning: &Diagnostic, rules: &[String], compiled: &Compiled) -> bool {
    let Some(Example { state, input, .. }) = warning.example() else { return false };
    let case = format!("{}\n{warning}", rules.join("\n"));
    let text = str::from_utf8(input).unwrap();
    match warning.name() {
        "unmatched-input" => {
            assert_eq!(
                (text.chars().count(), first_rule(compiled, state, input)),
                (1, None),
                "{case}"
            );
        }
        // With an action that changes the state, the interpreter shows an empty match.
        "empty-match" => {
            let rule = rule_in(warning.message());
            let leave = |rule: &String| {
                format!("{} {{ self.begin(OUT); }}", &rule[..rule.rfind(" { ").unwrap()])
            };
            let rules: Vec<_> = rules.iter().map(leave).collect();
            let spec = random_spec::spec(&rules)
                .replace("%xstate X", "%xstate X, OUT")
                .replace("<*>", "<YYINITIAL, X>");
            let compiled = Options::new().load_str("spec.flex", &spec).unwrap();
            let interpreter = compiled.interpreter().unwrap().start_in(state).unwrap();
            let first = interpreter.scan(text).next().unwrap();
            assert_eq!((first.rule, first.span), (Some(rule), 0..0), "{case}");
        }
        _ if warning.to_string().contains("also matches") => {
            let json: serde_json::Value = serde_json::from_str(&warning.to_json()).unwrap();
            let hider = rule_in(json["spans"][1]["label"].as_str().unwrap());
            let hidden = alone(&rules[rule_in(warning.message()) - 1]);
            assert!(matches_whole(&hidden, state, text), "{case}");
            assert!(matches_whole(&alone(&rules[hider - 1]), state, text), "{case}");
            // A token may be empty before its trailing context, and is then shown as unmatched.
            let taken = first_rule(compiled, state, input);
            assert!(
                taken == Some(hider) || taken.is_none() && rules[hider - 1].contains('/'),
                "{case}"
            );
            for shorter in random_spec::inputs(text.chars().count().min(4) as u32 - 1) {
                assert!(
                    ["YYINITIAL", "X"].iter().all(|state| !matches_whole(&hidden, state, &shorter)),
                    "{case}"
                );
            }
        }
        _ => assert_ne!(
            first_rule(compiled, state, input),
            Some(rule_in(warning.message())),
            "{case}"
        ),
    }
    true
}

#[test]
fn the_warnings_about_random_specs_are_true() {
    let inputs = random_spec::inputs(3);
    let mut confirmed = std::collections::BTreeMap::new();
    for seed in 0..300 {
        let rules = random_spec::rules(&mut fastrand::Rng::with_seed(seed));
        let compiled = load(&rules);
        let mut taken = Vec::new();
        for state in ["YYINITIAL", "X"] {
            let interpreter = compiled.interpreter().unwrap().stay(true).start_in(state).unwrap();
            let rules_taken: Vec<_> =
                inputs.iter().flat_map(|input| interpreter.scan(input)).map(|m| m.rule).collect();
            let excused = |warning: &Diagnostic| {
                matches!(warning.name(), "unmatched-input" | "state-empty" | "empty-match")
            };
            assert!(
                !rules_taken.contains(&None) || compiled.warnings().iter().any(excused),
                "{rules:#?}"
            );
            taken.extend(rules_taken);
        }
        for warning in compiled.warnings() {
            if matches!(warning.name(), "never-match" | "match-nothing") {
                assert!(
                    !taken.contains(&Some(rule_in(warning.message()))),
                    "{rules:#?}\n{warning}"
                );
            }
            *confirmed.entry(warning.name().to_owned()).or_insert(0) +=
                usize::from(confirm(warning, &rules, &compiled));
        }
    }
    for name in ["never-match", "unmatched-input", "empty-match"] {
        assert!(confirmed[name] >= 20, "{confirmed:?}");
    }
}

#[test]
fn examples_survive_bytes_and_the_byte_order_mark() {
    for (declarations, rules) in [
        ("%input bytes", r"[\0-\x7f] { }"),
        ("", r"[^\ufeff] { }"),
        ("%keep_bom", r"[^\ufeff] { }"),
    ] {
        let compiled =
            Options::new().load_str("spec.flex", &super::spec(declarations, rules)).unwrap();
        let example = compiled.warnings()[0].example().unwrap();
        assert_eq!(first_rule(&compiled, &example.state, &example.input), None, "{rules}");
    }
}
