//! Tables and JSON as people type them.

use lexgen_core::fa::{Format, Target, Toolkit};

use super::{assert_has, assert_same, file, machine, pattern, refusal, textbook};

const PLAIN: &str = "a b\n-> q0 q0,q1 q0\nq1 - q2\n* q2 - -";

#[test]
fn each_way_to_type_a_table_gives_the_same_automaton() {
    for text in [
        "\ta\tb\n→q0\t{q0, q1}\t{q0}\nq1\t∅\t{q2}\n*q2\t{}\t{ }\n",
        "\ta\tb\n->\tq0\tq0, q1\tq0\n\tq1\t\tq2\n*\tq2\t\t\n",
        "\u{feff}Exercise 3: words that end in ab\r\n\r\nδ a b\r\n-> q0 q0 , q1 q0\r\nq1 – q2\r\nq2* — Ø\r\n",
        "My NFA\nPresent state  a  b  eps\n=> q0 {q0 q1} q0 -\nq1 - q2 -\n* q2 - - -",
        "# An NFA\n| State | a | b | λ |\n|---|---|---|---|\n| → q0 | q0, q1 | q0 | |\n| q1 | | q2 | |\n| * q2 | | | |",
        "      | a      b\n------+----------\n-> q0 | q0,q1  q0\n   q1 | -      q2\n * q2 | -      -\n// done",
        "Table 2 b\nQ a b ε\n> q0 q1,q0 q0 ∅\nq1\u{a0}-\u{a0}q2\u{a0}∅\n← q2 - - ∅",
        "Name\ta\tb\n-> q0\tq0,q1\tq0\t\nq1\t\tq2\t\n* q2\t\t\t",
    ] {
        assert_eq!(machine(&file(text)), machine(&file(PLAIN)), "{text}");
    }
}

#[test]
fn the_star_may_come_before_or_after_the_arrow() {
    for marks in ["->*", "*->", "* → ", "→ * ", "↔ "] {
        assert_same(&file(&format!("a\n{marks}p p")), &pattern("a*"));
    }
}

#[test]
fn digits_may_be_both_letters_and_states() {
    for header in ["0 1", "Ends in 1\n0 1", "Exercise 4 a\nstate 0 1", "δ 0 1"] {
        assert_same(&file(&format!("{header}\n* 1 0 1\n-> 0 0 1")), &pattern("(0+1)*1"));
        assert_same(&file(&format!("{header}\n1 0 1\n->* 0 0 1")), &pattern("ε+(0+1)*0"));
    }
}

#[test]
fn a_long_label_is_a_pattern() {
    let expected = Toolkit::new().pattern("(if|[0-9])* x+").unwrap();
    assert_same(&file("if [0-9] x+\n-> p p p q\n* q - - -"), &expected);
    let json = r#"{"initial": "p", "accepting": ["q"], "transitions": [["p", "if|[0-9]", "p"], ["p", "x+", "q"]]}"#;
    assert_same(&file(json), &expected);
    let list = file(&json.replace("x+", "a,b"));
    assert_has(list.warnings()[0].message(), "`a,b` is one word");
}

#[test]
fn rows_may_be_named_as_sets() {
    let dfa = file("a b\n-> {p} {q, p} ∅\n* {p,q} p,q {p}\n∅ ∅ ∅");
    assert_eq!(machine(&dfa).states, ["{p}", "{p,q}", "∅"]);
    assert!(machine(&dfa).is_deterministic());
}

#[test]
fn a_faulty_table_is_told_where() {
    for (text, message) in [
        ("a\n-> p {p,q}\nq -\n{p,q} p", "the cell `{p,q}` in row `p`, column `a`, is ambiguous"),
        (
            "a b\n-> p p q9\nq - -",
            "the cell `q9` in row `p`, column `b`, names `q9`, which has no row",
        ),
        ("a b\n-> p p q\nq p\nr p p", "row `q` does not fit the header (cells: 1, columns: 2)"),
        ("a b\n-> p p\nq p", "row `p` does not fit the header"),
        ("a b\n-> p p q q\nq p p\nr p p", "join the states in one cell with commas"),
        ("a b\nq p\n-> p p q\nr p p", "row `q` does not fit the header"),
        ("a\n-> p p\np p", "two rows for `p`"),
        ("a a\n-> p p p", "two columns for `a`"),
        ("a\n* p p", "no initial state"),
        ("a (b\n-> p p p", "the label `(b` is not a pattern"),
        ("hello", "not JFLAP's XML, JSON or a transition table"),
        (" \n", "it is empty"),
        ("PK\0\0", "is not text"),
    ] {
        assert_has(&refusal(text), message);
    }
}

#[test]
fn faulty_json_is_told_why() {
    let with = |rest: &str| format!(r#"{{"initial": ["p"], "accepting": [], {rest}}}"#);
    for (rest, message) in [
        (r#""transitions": [],"#, "this is not JSON"),
        (r#""transition": []"#, "there is no `transitions`"),
        (r#""transitions": [["p", "a"]]"#, "expected `[from, label, to]`"),
        (r#""states": ["p"], "transitions": [["p", "a", "q"]]"#, "`q`, which is not in `states`"),
        (r#""states": ["p", "p"], "transitions": []"#, "twice"),
        (
            r#""alphabet": ["a"], "transitions": [["p", "b", "p"]]"#,
            "`b`, which is not in the alphabet",
        ),
        (r#""version": 2, "transitions": []"#, "its version is 2"),
    ] {
        assert_has(&refusal(&with(rest)), message);
    }
}

#[test]
fn a_large_alphabet_is_written_as_classes() {
    for text in [r"[^a]*a", r"\p{L}[\p{L}\d_ ]*", r#""/*" ~"*/" | [ -~]"#, r"[a-z]ε|[^]"] {
        let pattern = Toolkit::new().pattern(text).unwrap();
        for mut toolkit in [Toolkit::new(), textbook()] {
            let dfa = toolkit.convert(&pattern, Target::MinimalDfa).unwrap();
            for format in [Format::Table, Format::Json] {
                let written = toolkit.write(&dfa, format).unwrap();
                assert!(written.lines().count() < 60, "{written}");
                assert_same(&toolkit.load_reader("written", written.as_bytes()).unwrap(), &pattern);
            }
            let printed = toolkit.write_pattern(&dfa).unwrap();
            assert_same(&toolkit.pattern(&printed).unwrap(), &pattern);
        }
    }
}

#[test]
fn json_has_a_transition_for_each_of_up_to_64_letters() {
    let count = |class| machine(&Toolkit::new().pattern(class).unwrap()).transitions.len();
    assert_eq!((count("[a-zA-Z0-9_$]"), count("[a-zA-Z0-9_$#]")), (64, 1));
}
