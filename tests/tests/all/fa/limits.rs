//! Work that explodes is refused, by a count and not by a clock.

use lexgen_core::Limit;
use lexgen_core::fa::{Job, Method, Operation, Target, Toolkit};

use super::{assert_has, methods, pattern, textbook};

#[test]
fn each_route_to_an_exponential_dfa_stops_at_each_limit() {
    let pattern = Toolkit::new().pattern("(a|b)*a(a|b){40}").unwrap();
    for (limit, value) in
        [(Limit::DfaStates, 300), (Limit::DfaMemory, 100_000), (Limit::DfaWork, 300_000)]
    {
        for method in methods(Job::ToAutomaton) {
            let error =
                Toolkit::new().via(method).limit(limit, value).convert(&pattern, Target::Dfa);
            assert_has(&error.unwrap_err().to_string(), &format!("--limit {}=", limit.name()));
        }
    }
    assert!(Toolkit::new().matches(&pattern, &"a".repeat(41)).unwrap());
}

#[test]
fn each_route_to_an_exponential_pattern_stops() {
    let dfa = textbook()
        .convert(&pattern("(a+b)*a(a+b)(a+b)(a+b)(a+b)(a+b)"), Target::MinimalDfa)
        .unwrap();
    for method in methods(Job::ToPattern) {
        let error = textbook().via(method).limit(Limit::PatternSize, 500).write_pattern(&dfa);
        assert_has(&error.unwrap_err().to_string(), "`pattern-size` limit");
    }
}

#[test]
fn quadratic_automata_stop_at_the_nfa_limit() {
    let pattern = Toolkit::new().pattern("(a?){200}").unwrap();
    for method in [Method::Thompson, Method::Glushkov] {
        let error =
            Toolkit::new().via(method).limit(Limit::NfaSize, 5_000).convert(&pattern, Target::Nfa);
        assert_has(&error.unwrap_err().to_string(), "`nfa-size` limit");
    }
}

#[test]
fn backtracking_stops_at_the_stated_step_and_depth() {
    for method in [Method::Split, Method::Continuation] {
        let error = textbook()
            .via(method)
            .max_steps(10_000)
            .matches(&pattern("(a+aa)*"), &("a".repeat(40) + "b"));
        assert_has(&error.unwrap_err().to_string(), "gave up after 10000 steps");
        let error = textbook().via(method).matches(&pattern("a*"), &"a".repeat(100_000));
        assert_has(&error.unwrap_err().to_string(), "calls deep");
    }
}

#[test]
fn huge_and_deep_patterns_are_refused() {
    let nested =
        |open: &str, close: &str, depth| format!("{}a{}", open.repeat(depth), close.repeat(depth));
    for (toolkit, text, limit) in [
        (Toolkit::new(), "((a{999}){999}){999}".into(), "pattern-size"),
        (Toolkit::new(), nested("(", ")+", 60), "pattern-size"),
        (textbook(), nested("", "⁺", 60), "pattern-size"),
        (textbook(), nested("(", ")", 10_000), "nesting"),
        (textbook(), nested("", "*", 50_000), "nesting"),
    ] {
        assert_has(&toolkit.pattern(&text).unwrap_err().to_string(), limit);
    }
}

#[test]
fn the_deepest_pattern_fits_the_stack() {
    let deep = pattern(&format!("a{}", "*".repeat(2_000)));
    for method in
        Method::ALL.iter().filter(|it| !matches!(it, Method::Brzozowski | Method::Derivative))
    {
        assert!(textbook().via(*method).matches(&deep, "a").unwrap(), "{method:?}");
    }
    let simpler = textbook().simplify(&deep).unwrap();
    assert_eq!(textbook().write_pattern(&simpler).unwrap(), "a*");
}

#[test]
fn an_endless_file_is_refused() {
    let error =
        Toolkit::new().limit(Limit::SpecSize, 1000).load_reader("endless", std::io::repeat(b'a'));
    assert_has(&error.unwrap_err().to_string(), "`spec-size` limit");
}

#[test]
fn the_working_is_cut_short_and_the_answer_is_not() {
    let mut toolkit = textbook().steps(true);
    assert!(toolkit.matches(&pattern("a*"), &"a".repeat(20_000)).unwrap());
    let steps = toolkit.take_steps();
    assert!(steps.len() < 5 << 20 && steps.ends_with("bytes)\n"));
}

#[test]
fn bad_patterns_and_homomorphisms_are_told_why() {
    for (toolkit, text, message) in [
        (textbook(), "a+", "`+` is a union"),
        (textbook(), "", "expected a letter"),
        (textbook(), "(a", "never closed"),
        (textbook(), "a)", "closes nothing"),
        (textbook(), "a[b", "never closed"),
        (textbook(), r"\espilon", "expected an operator"),
        (textbook(), "a^99999999999999999999999", "pattern-size"),
        (textbook().alphabet("ab"), "ac", "`c`, which is not in the alphabet"),
        (Toolkit::new(), "a/b", "only in a scanner"),
    ] {
        assert_has(&toolkit.pattern(text).unwrap_err().to_string(), message);
    }
    for (map, message) in [("ab=c", "not a letter and its image"), ("a=b,a=c", "two images")] {
        assert_has(
            &textbook().apply(&pattern("a"), Operation::Map(map)).unwrap_err().to_string(),
            message,
        );
    }
}
