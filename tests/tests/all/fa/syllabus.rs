//! The automata and the working that a student compares with their own.

use lexgen_core::fa::{Format, Language, Method, Operation, Target, Toolkit};

use super::{assert_has, file, pattern, textbook};

const ENDS_IN_AB: &str = "a b\n-> p q p\nq q r\n* r q p";

/// The table of the result, with single blanks and `/` between its lines.
fn table(mut toolkit: Toolkit, language: &Language, target: Target) -> String {
    let result = toolkit.convert(language, target).unwrap();
    let text = toolkit.write(&result, Format::Table).unwrap();
    Vec::from_iter(text.trim().replace('\n', " / ").split_whitespace()).join(" ")
}

fn working<T>(toolkit: Toolkit, work: impl FnOnce(&mut Toolkit) -> T) -> String {
    let mut toolkit = toolkit.steps(true);
    work(&mut toolkit);
    toolkit.take_steps()
}

#[test]
fn each_construction_gives_the_automaton_that_is_drawn_in_class() {
    for (method, text, expected) in [
        (Method::ThompsonLinked, "ab", "a b ε / -> 0 1 - - / 1 - - 2 / 2 - 3 - / * 3 - - -"),
        (Method::ThompsonLinked, "a*", "a ε / -> 0 - 1,3 / 1 2 - / 2 - 1,3 / * 3 - -"),
        (
            Method::SideBySide,
            "(a+b)a",
            "a b ε / -> 0 1 - - / 1 - - 4 / -> 2 - 3 - / 3 - - 4 / 4 5 - - / * 5 - - -",
        ),
        (Method::SideBySide, "a*", "a ε / ->* 0 - 1 / 1 2 - / 2 - 0"),
    ] {
        assert_eq!(table(textbook().via(method), &pattern(text), Target::EpsilonNfa), expected);
    }
}

#[test]
fn saturation_keeps_only_reached_states_and_makes_only_the_start_accept() {
    let nfa = file("a b ε\n-> s - - p\np q - f\nq - - r\nr - r f\n* f - - -");
    let saturated = table(textbook().via(Method::Saturation), &nfa, Target::Nfa);
    // No letter's edge enters `p`, and `q` is left with no way on.
    assert_eq!(saturated, "a b / ->* s r,f - / r - r,f / * f - -");
    assert_eq!(table(textbook(), &nfa, Target::Nfa), "a b / ->* s q - / * q - r / * r - r");
    let steps = working(textbook().via(Method::Saturation), |it| it.convert(&nfa, Target::Nfa));
    assert_has(&steps, "take s -ε-> f: drop it; s now accepts");
    assert_has(&steps, "take s -a-> q: keep it; add s -a-> r");
}

#[test]
fn table_filling_shows_the_triangle_with_rounds_and_letters() {
    let dfa = file("a\n-> p q\nq r\nr s\n* s t\n* t s");
    let steps =
        working(textbook().via(Method::TableFilling), |it| it.convert(&dfa, Target::MinimalDfa));
    assert_has(&steps, "round 2: (p,q): \"a\" leads to (q,r)");
    let triangle = [
        "q    2 a",
        "r    1 a  1 a",
        "s    0    0    0",
        "t    0    0    0    =",
        "     p    q    r    s",
    ];
    assert_has(&steps, &triangle.join("\n    "));
}

#[test]
fn a_path_is_one_accepting_run() {
    let nfa = file("a b ε\n-> p p,q p -\nq - - r\nr - s -\n* s - - -");
    let steps = |word| working(textbook().via(Method::Path), |it| it.matches(&nfa, word));
    assert_has(
        &steps("aab"),
        &[r#"(p, "aab")"#, r#"(p, "ab")"#, r#"(q, "b")"#, r#"(r, "b")"#, "(s, ε)"].join("\n  ⊢ "),
    );
    assert_has(&steps("ba"), "no run accepts");
}

#[test]
fn states_go_in_the_order_that_is_asked_for() {
    let dfa = file(ENDS_IN_AB);
    for (order, expected) in
        [(vec!["q", "r", "p"], "qrp"), (vec!["p", "q", "r"], "pqr"), (vec!["r", "p"], "rpq")]
    {
        let steps = working(textbook().order(order), |it| it.write_pattern(&dfa));
        assert_eq!(
            String::from_iter(steps.split("eliminating ").skip(1).map(|it| &it[..1])),
            expected
        );
    }
    let by = |method| working(textbook().via(method).order(["q"]), |it| it.write_pattern(&dfa));
    assert_has(&by(Method::Kleene), "state 1 is q\n  state 2 is p");
    assert_has(&by(Method::Arden), "+ ε\n  by Arden's rule: X_q =");
    for (order, message) in [(["p", "x"], "`x`, which is not a state"), (["p", "p"], "`p` twice")] {
        assert_has(&textbook().order(order).write_pattern(&dfa).unwrap_err().to_string(), message);
    }
}

#[test]
fn kleenes_table_shows_its_numbers_and_each_substitution() {
    let steps = working(textbook().via(Method::Kleene), |it| {
        it.write_pattern(&file("a b\n* 2 - -\n-> 1 1 2"))
    });
    assert_has(&steps, "numbered from 1, by their names:\n  state 1 is 1");
    assert_has(
        &steps,
        "r(1,1,2) = a*b    by r(0,1,2) + r(0,1,1) r(0,1,1)* r(0,1,2) = (b) + (a+ε) (a+ε)* (b)",
    );
}

#[test]
fn renaming_and_each_operation_show_their_working() {
    let (dfa, term, divisor) = (file(ENDS_IN_AB), pattern("(ab)*"), pattern("a"));
    assert_has(
        &working(textbook().rename(true), |it| it.convert(&dfa, Target::Dfa)),
        "q0 = p\n  q1 = q",
    );
    for (language, operation, line) in [
        (&dfa, Operation::Reverse, "q -b-> r  becomes  r -b-> q"),
        (&term, Operation::Reverse, "reverse(ab) = ba"),
        (&dfa, Operation::NonEmpty, "new edge: start -a-> q"),
        (&term, Operation::NonEmpty, "nonempty((ab)*) = ab(ab)*"),
        (
            &dfa,
            Operation::LeftQuotient(&divisor),
            "(q,1): a whole word of the divisor, so q counts",
        ),
        (&term, Operation::LeftQuotient(&divisor), "D_a((ab)*) = b(ab)*"),
        (
            &dfa,
            Operation::RightQuotient(&pattern("b")),
            "(q,0): a whole word of the divisor, so q counts",
        ),
    ] {
        assert_has(&working(textbook(), |it| it.apply(language, operation)), line);
    }
    let steps = working(textbook(), |it| it.simplify(&pattern("a+b")));
    assert!(!steps.contains("a+b = a+b"), "{steps}");
}
