//! Worked examples from lecture notes.

use lexgen_core::fa::{Job, Method, Operation, Target, Toolkit};

use super::oracle::all_words;
use super::{assert_has, assert_same, converted, file, machine, methods, pattern, textbook};

#[test]
fn the_third_letter_from_the_end_takes_eight_subsets_of_sixteen() {
    let nfa = file("a b\n-> 0 0 0,1\n1 2 2\n2 3 3\n* 3 - -");
    let dfa = textbook().convert(&nfa, Target::Dfa).unwrap();
    assert_eq!(machine(&dfa).counts(), (8, 4));
    assert!(machine(&dfa).states.contains(&"{0,1,3}".into()));
    assert!(textbook().info(&dfa, 0).unwrap().shape.unwrap().minimal);
    let mut everything = textbook().keep_unreachable(true).complete(true);
    assert_eq!(converted(&mut everything, &nfa, Target::Dfa).counts().0, 16);
    assert_same(&nfa, &pattern("(a+b)*b(a+b)(a+b)"));
}

#[test]
fn epsilon_closures() {
    let nfa = file(
        "a b ε\n-> 0 - - 1,2\n1 - 3 -\n2 4 - -\n3 5 - -\n4 - 6 -\n5 - - 7\n6 - - 7\n* 7 - - 0",
    );
    for target in [Target::Nfa, Target::Dfa] {
        let mut toolkit = textbook().steps(true);
        toolkit.convert(&nfa, target).unwrap();
        let steps = toolkit.take_steps();
        for closure in ["(0) = {0,1,2}\n", "(5) = {0,1,2,5,7}\n", "(3) = {3}\n"] {
            assert_has(&steps, &format!("closure{closure}"));
        }
    }
}

#[test]
fn minimising_drops_one_state_and_merges_two_pairs() {
    let dfa = file("a b\n-> 1 2 3\n2 4 2\n3 2 3\n* 4 3 5\n* 5 1 4\n6 4 5");
    for method in methods(Job::Minimize) {
        let mut toolkit = textbook().via(method).steps(true);
        assert_eq!(
            converted(&mut toolkit, &dfa, Target::MinimalDfa).states,
            ["{1,3}", "2", "{4,5}"]
        );
        let steps = toolkit.take_steps();
        assert_has(&steps, "unreachable: {6}");
        assert_has(&steps, "classes: {1,3} {2} {4,5}");
    }
}

#[test]
fn containing_miu_takes_four_states() {
    let language = pattern("(M+I+U)*MIU(M+I+U)*");
    assert_eq!(converted(&mut textbook(), &language, Target::MinimalDfa).counts(), (4, 1));
}

#[test]
fn floating_point_literals_take_seven_states() {
    let digit = "(0+1+2+3+4+5+6+7+8+9)";
    let in_textbook = r"(dd*.d* + .dd*)(ε + X) + dd*X".replace('X', r"(e+E)(ε + \+ + -)dd*");
    let in_spec = r"([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+";
    for language in
        [pattern(&in_textbook.replace('d', digit)), Toolkit::new().pattern(in_spec).unwrap()]
    {
        assert_eq!(textbook().convert(&language, Target::MinimalDfa).unwrap().states(), Some(7));
        for method in methods(Job::Match) {
            let answers = ["12.", ".12", "1.2E-3", "1e23", "12", "."]
                .map(|word| textbook().via(method).matches(&language, word).unwrap());
            assert_eq!(answers, [true, true, true, true, false, false], "{method:?}");
        }
    }
}

#[test]
fn three_ways_to_write_every_word() {
    for text in ["(a*b*)*", "a*b* + (a+b)*ba(a+b)*"] {
        assert_same(&pattern("(a+b)*"), &pattern(text));
        let simpler = textbook().simplify(&pattern(text)).unwrap();
        assert_eq!(textbook().write_pattern(&simpler).unwrap(), "(a+b)*");
    }
}

#[test]
fn each_method_finds_the_pattern_for_exactly_one_b() {
    let dfa = file("a b\n-> 0 0 1\n* 1 1 -");
    for method in methods(Job::ToPattern) {
        let text = textbook().via(method).write_pattern(&dfa).unwrap();
        let simpler = textbook().simplify(&pattern(&text)).unwrap();
        assert_eq!(textbook().write_pattern(&simpler).unwrap(), "a*ba*", "{method:?}");
    }
}

#[test]
fn the_equations_count_modulo_three() {
    let equations = file("a b\n-> 0 1 0\n* 1 2 1\n2 0 2");
    let mut toolkit = textbook().via(Method::Arden).steps(true);
    let solution = machine(&pattern(&toolkit.write_pattern(&equations).unwrap()));
    assert_has(
        &toolkit.take_steps(),
        "X0 = b X0 + a X1\n  X1 = b X1 + a X2 + ε\n  X2 = a X0 + b X2\n",
    );
    for word in all_words(7) {
        assert_eq!(solution.accepts(&word), word.matches('a').count() % 3 == 1, "{word}");
    }
}

#[test]
fn the_sizes_of_direct_constructions() {
    let mut toolkit =
        textbook().alphabet("ab").via(Method::Direct).complete(true).keep_unreachable(true);
    let [a, b] =
        ["a", "b"].map(|it| toolkit.convert(&toolkit.pattern(it).unwrap(), Target::Dfa).unwrap());
    assert_eq!((a.states(), b.states()), (Some(3), Some(3)));
    for (text, operation, counts) in [
        ("a+b", Operation::Union(&b), (9, 5)),
        ("ab", Operation::Concat(&b), (20, 10)),
        ("a*", Operation::Star, (6, 3)),
    ] {
        let whole = toolkit.pattern(text).unwrap();
        assert_eq!(converted(&mut toolkit, &whole, Target::Dfa).counts(), counts, "{text}");
        assert_eq!(machine(&toolkit.apply(&a, operation).unwrap()).counts(), counts, "{text}");
    }
}
