//! Named groups hold what the `regex` crate's do.

mod random;

use lexgen_core::Backend;

use crate::diagnostics::{findings, partial, spec};
use crate::harness::{Folder, generate, load, seeds};
use random::Case;

/// The groups of the first match, as `name=text`.
fn groups(declarations: &str, pattern: &str, input: &str) -> String {
    let compiled = load(&spec(declarations, &format!("{pattern} {{ }}")), Backend::Table);
    let first = compiled.interpreter().unwrap().scan(input).next().unwrap();
    let shown = first
        .captures
        .into_iter()
        .map(|group| format!("{}={}", group.name, group.span.map_or("-", |span| &input[span])));
    Vec::from_iter(shown).join(" ")
}

#[test]
fn random_patterns_in_the_interpreter() {
    let mut compared = 0;
    for case in seeds(300).map(Case::new) {
        let compiled = load(&spec("", &format!("{} {{ }}", case.pattern)), Backend::Table);
        let interpreter = compiled.interpreter().unwrap();
        for (input, wanted) in &case.runs {
            let first = interpreter.scan(input).next().unwrap();
            let found = Vec::from_iter(first.captures.into_iter().map(|group| group.span));
            assert_eq!(
                (first.span.end, &found),
                (input.len(), wanted),
                "{} on {input:?}",
                case.pattern
            );
            compared += found.len();
        }
    }
    assert!(compared > 10 * seeds(300).count(), "{compared}");
}

/// One scanner has a lexical state for each pattern. An action's types are checked as it compiles.
#[test]
fn random_patterns_in_a_scanner() {
    let cases = Vec::from_iter(seeds(30).map(Case::new));
    let (mut states, mut rules, mut input, mut wanted) = Default::default();
    for (index, case) in cases.iter().enumerate() {
        let span = |(name, optional): &(String, bool)| match optional {
            true => format!("{name}.map(|part: &str| self.span_of(part))"),
            false => format!("Some(self.span_of(&{name}[..]))"),
        };
        let spans = Vec::from_iter(case.groups.iter().map(span)).join(", ");
        String::push_str(&mut states, &format!("%xstate S{index}\n"));
        String::push_str(
            &mut rules,
            &format!("<S{index}> {} {{ return vec![{spans}]; }}\n", case.pattern),
        );
        for (text, groups) in &case.runs {
            String::push_str(&mut input, &format!("{index} {text}\n"));
            Vec::push(&mut wanted, format!("{index} {text} {groups:?}"));
        }
    }
    let list = Vec::from_iter((0..cases.len()).map(|index| format!("Lexer::S{index}"))).join(", ");
    let main = r#"fn main() {
        for line in std::io::stdin().lines().map(Result::unwrap) {
            let (index, text) = line.split_once(' ').unwrap();
            let mut lexer = Lexer::resume(text, 0, [STATES][index.parse::<usize>().unwrap()]);
            println!("{line} {:?}", lexer.next().unwrap().unwrap());
        }
    }"#;
    let declarations = format!("%type Vec<Option<std::ops::Range<usize>>>\n{states}");
    let folder = Folder::new();
    let spec = main.replace("STATES", &list) + "\n" + &spec(&declarations, &rules);
    folder.write("groups.rs", generate(&spec, Backend::Table));
    folder.tool("rustc", "--edition 2024 -D warnings groups.rs");
    let output = String::from_utf8(folder.run("groups", &[], input.as_bytes()).stdout).unwrap();
    output.lines().zip(&wanted).for_each(|(found, wanted)| assert_eq!(found, wanted, "{rules}"));
    assert_eq!(output.lines().count(), wanted.len());
}

#[test]
fn what_the_regex_crate_does_not_have() {
    let digits = "Number = (?<whole> [0-9]+) (\".\" (?<part> [0-9]+))?";
    for (declarations, pattern, input, wanted) in [
        (digits, "{Number} (?<unit> [a-z]*)", "1.25kg", "whole=1 part=25 unit=kg"),
        ("", "(?<x> a+) b | c (?<x> d+) (?<y> e)", "cdde", "x=dd y=e"),
        ("", "((?<x> a) | (?<x> b) c)+", "abca", "x=a"),
        ("", "\"/*\" (?<body> ~\"*/\") (?<rest> .*)", "/* a */ b */", "body= a */ rest= b */"),
        ("", "(?<head> !([^]* b b [^]*)) (?<rest> [ab]*)", "ababba", "head=abab rest=ba"),
        ("", "a+ (?<end> \\R) (?<rest> [^]*)", "a\r\nb", "end=\r\n rest=b"),
        ("", "(?<name> [a-z]+) (?<last> [a-z]) / [a-z] \"(\"", "abcd(", "name=ab last=c"),
        ("", "(?<größe> a+) (?<x> a{3} a*)", "aaaaaa", "größe=aaa x=aaa"),
        ("", "(?i: (?P<type> [a-z]+)) (?: 1 | 2)", "aB2", "type=aB"),
    ] {
        assert_eq!(groups(declarations, pattern, input), wanted, "{pattern}");
    }
}

#[test]
fn a_group_that_can_have_no_meaning_is_an_error() {
    for (pattern, message) in [
        ("!(?<x> a)", "the group `x` cannot stand under `!`"),
        ("~(a {Group})", "the group `x` cannot stand under `~`"),
        ("a / (?<x> b)", "the group `x` cannot stand in trailing context"),
        ("(?<x> a) (b | (?<x> c))", "one match can pass two groups called `x`"),
        ("(?<x> a (?<x> b))", "one match can pass two groups called `x`"),
        ("{Group} {Group}", "one match can pass two groups called `x`"),
        ("(?<self> a)", "a group cannot be called `self`"),
        ("(?<1st> a)", "a group cannot be called `1st`"),
        ("(?<é²> a)", "a group cannot be called `é²`"),
        ("(?<> a)", "expected the group's name, found `>`"),
        ("(?<x a)", "expected `>` after the group's name, found ` `"),
        ("(?<= a) b", "a group cannot look ahead or behind"),
    ] {
        let spec = spec("Group = (?<x> a)", &format!("{pattern} {{ }}"));
        assert_eq!(findings(partial().load_str("spec.flex", &spec))[0].message(), message);
    }
}

#[test]
fn the_tagged_dfa_is_bounded_by_the_limits() {
    // The scanner's DFA has a few states, but each way to split a text needs its own registers.
    let rule = "((?<a> a [ab]{6}) | (?<b> [ab]))* { }";
    let options = partial().limit(lexgen_core::Limit::DfaStates, 400);
    let compiled = options.load_str("spec.flex", &spec("", rule)).unwrap();
    assert_eq!(compiled.interpreter().unwrap_err().diagnostics()[0].name(), "limit-exceeded");
}
