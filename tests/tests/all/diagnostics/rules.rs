//! Faults that only the automata show.

use lexgen_core::Options;

use super::{names, partial, snapshots, spec};

snapshots! {
    never_match: [
        spec("", "[a-z]+ { }\n\"while\" { }"),
        spec("%xstate CODE", "<CODE> {\n[a-z] { }\n[0-9] { }\n[a-f0-9] { }\n}\na { }"),
        spec("", "[^] { }\n\"\" { }"),
        spec("", "a { }\n<<EOF>> { 1 }\n<<EOF>> { 2 }"),
    ];
    unmatched_input: [
        spec("", "[a-z]+ { }"),
        spec("", ". { }\n\\n { }"),
        spec("%xstate STRING", "[^] { }\n<STRING> [^\\\\] | \\\\ [^] { }"),
        spec("%input bytes", r"[\0-\x7f] { }"),
        spec("", "^ [^] { }"),
    ];
    empty_match: [spec("Digits = [0-9]*", "x | {Digits} { }"), spec("", "a? / b { }")];
    match_nothing: [
        spec("Vowel = [aeiou&&xyz]", "b {Vowel}+ { }"),
        spec("", "a !([^]*) b { }\n~(a*) { }\na / [\\ud800-\\udbff] { }"),
    ];
    state_empty: [spec("%xstate STRING", "a { }"), spec("%xstate A", "<A> a { }")];
}

#[test]
fn rules_that_can_win_are_left_alone() {
    for (declarations, rules) in [
        ("", "\"if\" { }\n[a-z]+ { }"),
        ("", "^a { }\na { }"),
        ("", "a / b { }\na { }"),
        ("%state A", "<A> a { }\na { }"),
        ("%xstate A", "a { }\n<A> <<EOF>> { }\n<<EOF>> { }"),
        ("", "a [] | b { }"),
    ] {
        assert_eq!(names(partial().load_str("spec.flex", &spec(declarations, rules))), [""; 0]);
    }
}

#[test]
fn covered_or_echoed_input_is_no_gap() {
    for (declarations, rules) in [("", ". | \\R { }"), ("%standalone", "a { }")] {
        let outcome = Options::new().load_str("spec.flex", &spec(declarations, rules));
        assert_eq!(names(outcome), [""; 0]);
    }
}
