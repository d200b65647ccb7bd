//! Marks, and the reasons that go to the student.

use lexgen_core::fa::Requirement::{self, Complete, Dfa, Minimal};
use lexgen_core::fa::Verdict::{Right, Unreadable, Wrong};
use lexgen_core::fa::{Mark, Toolkit};

use super::oracle::{Machine, seeds};
use super::{assert_has, file, textbook};

fn mark(mut toolkit: Toolkit, reference: &str, required: &[Requirement], submission: &str) -> Mark {
    let reference = toolkit.pattern(reference).unwrap();
    toolkit.exercise(&reference, required).unwrap().mark_reader("file", submission.as_bytes())
}

#[test]
fn a_wrong_answer_gets_a_shortest_word() {
    for (submission, verdict, reason) in [
        ("a b\n-> p q p\n* q q p", Right, ""),
        ("a b\n-> p q p\n* q q q", Wrong, r#"it accepts "ab", but should reject it"#),
        ("a\n-> p q\n* q q", Wrong, r#"it rejects "ba", but should accept it"#),
        ("a b\n->* p p q\nq p q", Wrong, "it accepts the empty word, but should reject it"),
        (
            "a b c\n-> p q p p\n* q q p p",
            Wrong,
            r#"it accepts "ca", which has a letter that is not in the alphabet"#,
        ),
        ("a b c\n-> p q p -\n* q q p -", Right, ""),
        ("a [^a]\n-> p q p\n* q q p", Right, ""),
        (
            "<structure><type>pda</type></structure>",
            Unreadable,
            "it holds a pushdown automaton, not a finite automaton that accepts words",
        ),
    ] {
        for (toolkit, reference) in [(textbook(), "(a+b)*a"), (textbook().alphabet("ab"), "Σ*a")] {
            let mark = mark(toolkit, reference, &[], submission);
            assert_eq!((mark.verdict, &*mark.reason), (verdict, reason), "{submission}");
        }
    }
}

#[test]
fn a_submission_never_widens_the_alphabet() {
    let over_abc = "a b c\n-> p q p p\n* q q p p";
    assert_eq!(mark(textbook(), "Σ*a + b∅", &[], over_abc).verdict, Wrong);
    assert_eq!(mark(Toolkit::new(), "!a", &[], "a b\n->* p q r\nq r r\n* r r r").verdict, Wrong);
}

#[test]
fn a_doubt_about_the_reading_goes_with_the_mark() {
    let unmarked = mark(textbook(), "a", &[], "a\n-> p q\nq -");
    assert_has(
        &unmarked.reason,
        r#"it rejects "a", but should accept it; warning: no state is marked"#,
    );
    let capitals = mark(textbook(), "ab", &[], "A B\n-> p q -\nq - r\n* r - -");
    assert_eq!(capitals.verdict, Right);
    assert_has(&capitals.reason, "the label `B` is read as `b`");
    let with_e = mark(textbook(), "a", &[], "Title\na e\n-> p - q\nq r -\n* r - -");
    assert_eq!(with_e.verdict, Right);
    assert_has(&with_e.reason, "warning: line 2: the label `e` is read as ε");
}

#[test]
fn a_broken_requirement_names_the_state() {
    for (required, submission, reason) in [
        (Dfa, "a b\n-> p q,r -\nq - r\n* r - -\n", "state `p` has two moves on \"a\""),
        (Dfa, "a b ε\n-> p q - -\nq - r -\nr - - s\n* s - - -", "state `r` has an ε-move"),
        (Dfa, "a b\n-> p q -\n-> x - -\nq - r\n* r - -", "both `p` and `x` are initial"),
        (Minimal, "ab\n-> p r\n* r -", "state `p` has an edge labelled `ab`"),
        (Complete, "a b\n-> p q -\nq - r\n* r - -", "state `p` has no move on \"b\""),
        (Minimal, "a b\n-> p q -\nq - r\n* r - -\nx r q", "no word reaches state `x`"),
        (
            Minimal,
            "a b\n-> p q x\nq y r\n* r x x\nx y y\ny x x",
            "states `x` and `y` accept the same words",
        ),
        (Minimal, "a b\n-> p q x\nq - r\n* r - -\nx x x", "no word is accepted from state `x`"),
        (
            Dfa,
            "<structure><type>re</type><expression>ab</expression></structure>",
            "it is a pattern",
        ),
    ] {
        let mark = mark(textbook(), "ab", &[required], submission);
        assert_eq!(mark.verdict, Wrong, "{submission}");
        assert_has(&mark.reason, reason);
    }
    for minimal in ["a b\n-> p q -\nq - r\n* r - -", "a b\n-> p q x\nq x r\n* r x x\nx x x"] {
        assert_eq!(mark(textbook(), "ab", &[Minimal], minimal).verdict, Right);
    }
}

#[test]
fn requirements_agree_with_the_facts_about_an_automaton() {
    let mut rights = 0;
    for mut random in seeds(200) {
        let json = Machine::random(&mut random, 3).to_json();
        let mut toolkit = Toolkit::new().alphabet("ab");
        let language = toolkit.load_reader("random", json.as_bytes()).unwrap();
        let shape = toolkit.info(&language, 0).unwrap().shape.unwrap();
        for (required, holds) in [
            (Dfa, shape.deterministic),
            (Complete, shape.deterministic && shape.complete),
            (Minimal, shape.minimal),
        ] {
            let mark =
                toolkit.exercise(&language, &[required]).unwrap().mark_reader("", json.as_bytes());
            assert_eq!(
                mark.verdict,
                if holds { Right } else { Wrong },
                "{required:?} {json} {mark:?}"
            );
            rights += usize::from(holds);
        }
    }
    assert!(rights > 10, "{rights}");
}

#[test]
fn an_edge_that_reads_two_letters_is_not_deterministic() {
    let shape = |text| Toolkit::new().info(&file(text), 0).unwrap().shape.unwrap();
    let (word, choice) = (shape("ab\n-> p q\n* q -"), shape("a|b\n-> p q\n* q -"));
    assert_eq!(
        [word.deterministic, word.minimal, choice.deterministic, choice.minimal],
        [false, false, true, true]
    );
}
