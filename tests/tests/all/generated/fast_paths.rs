//! Which fast paths a spec gets, and what it is told of those that it misses.

use lexgen_core::Backend;

use crate::harness::load;

fn report(head: &str, rules: &str) -> String {
    let spec = format!("%%\n%type u32\n{head}\n%%\n{rules}");
    load(&spec, Backend::Fast).generate().unwrap().fast_paths().join("\n")
}

#[test]
fn keywords_are_hashed_in_any_case_and_state() {
    let rules = "if|else { 1 }\n<A> select { 2 }\n[a-zA-Z]+ { 3 }\n\" \"+ { }";
    for head in ["%state A", "%state A\n%caseless"] {
        let report = report(head, rules);
        assert!(report.contains("found by perfect hash: 3\n"), "{report}");
        assert!(!report.contains("left in the DFA"), "{report}");
    }
}

#[test]
fn a_keyword_that_stays_in_the_dfa_has_its_reason() {
    let report = report("", "\"if\" { 1 }\n\"IF\" { 2 }\n[a-z]+ { 3 }\n\"do\" { 4 }");
    assert!(report.contains("found by perfect hash: 1\n"), "{report}");
    assert!(report.contains("since no later rule also matches: rule 2\n"), "{report}");
    assert!(report.contains("since an earlier rule also matches: rule 4\n"), "{report}");
}

#[test]
fn keywords_by_state_do_not_make_a_table_of_the_product() {
    let states: Vec<_> = (0..300).map(|state| format!("S{state}")).collect();
    let rules: String = states.iter().map(|name| format!("<{name}> k{name} {{ 1 }}\n")).collect();
    let report = report(&format!("%state {}", states.join(",")), &(rules + "[a-zS0-9]+ { 2 }"));
    assert!(report.contains("none is found by hash"), "{report}");
    assert!(report.contains("too many lexical states"), "{report}");
}

#[test]
fn the_code_of_a_large_automaton_is_cut_off() {
    let report = report("", "[xy]* x [xy]{11} { 1 }");
    assert!(report.contains("states nearest the start"), "{report}");
}
