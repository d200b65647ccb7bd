//! Each algorithm against the definitions, on seeded random patterns and automata over {a, b}.

use lexgen_core::Options;
use lexgen_core::fa::{
    Format, Job, Language, Method, Notation, Operation, Pumping, Target, Toolkit,
};

use super::oracle::{
    self, Machine, Random, SHORT, Words, all_words, random_pattern, seeds, words_where,
};
use super::{assert_same, converted, machine, methods};

fn over_ab() -> Toolkit {
    Toolkit::new().alphabet("ab")
}

fn read(automaton: &Machine) -> Language {
    over_ab().load_reader("random", automaton.to_json().as_bytes()).unwrap()
}

/// A pattern or an automaton, with its text and its short words.
fn operand(random: &mut Random) -> (Language, String, Words) {
    if random.below(2) == 0 {
        let (text, words) = random_pattern(random, 3);
        (over_ab().pattern(&text).unwrap(), text, words)
    } else {
        let automaton = Machine::random(random, 4);
        (read(&automaton), automaton.to_json(), automaton.words())
    }
}

#[test]
fn all_routes_from_a_pattern_reach_one_minimal_dfa() {
    for mut random in seeds(50) {
        let (text, words) = random_pattern(&mut random, 5);
        let pattern = over_ab().pattern(&text).unwrap();
        let expected = converted(&mut over_ab(), &pattern, Target::MinimalDfa);
        assert_eq!(expected.words(), words, "{text}");
        for construction in methods(Job::ToAutomaton) {
            let mut toolkit = over_ab().via(construction);
            let built = converted(&mut toolkit, &pattern, Target::EpsilonNfa);
            match construction {
                Method::ThompsonLinked => assert_eq!(
                    (built.initial.len(), built.accepting.len() <= 1),
                    (1, true),
                    "{text}"
                ),
                Method::Glushkov => assert!(!built.has_epsilon_moves(), "{text}"),
                Method::Brzozowski | Method::Direct => assert!(built.is_deterministic(), "{text}"),
                _ => {}
            }
            for minimiser in methods(Job::Minimize) {
                // The states are numbered breadth first, so isomorphic DFAs are equal.
                let minimal =
                    converted(&mut toolkit.clone().via(minimiser), &pattern, Target::MinimalDfa);
                assert_eq!(minimal, expected, "{text} by {construction:?} and {minimiser:?}");
            }
        }
    }
}

#[test]
fn the_generator_finds_as_few_states() {
    for mut random in seeds(60) {
        // The generator's complements are over all of Unicode, so they are left out.
        let text = format!("a{}b", random_pattern(&mut random, 5).0);
        let info = over_ab().info(&over_ab().pattern(&text).unwrap(), 0).unwrap();
        if !text.contains(['!', '~']) && !info.empty {
            let scanner =
                Options::new().load_str("spec", &format!("%%\n%%\n{text} {{ }}")).unwrap();
            assert_eq!(info.minimal_states, scanner.sizes().minimal_states, "{text}");
        }
    }
}

#[test]
fn each_conversion_keeps_the_language_and_has_its_form() {
    for mut random in seeds(60) {
        let (language, text, words) = operand(&mut random);
        let complete = random.below(2) == 0;
        for target in [Target::EpsilonNfa, Target::Nfa, Target::Dfa, Target::MinimalDfa] {
            let removal = random.pick(&[Method::Closure, Method::Saturation]);
            let mut toolkit = over_ab().complete(complete).steps(true).via(removal);
            let result = toolkit.convert(&language, target).unwrap();
            let (built, shape) =
                (machine(&result), toolkit.info(&result, 0).unwrap().shape.unwrap());
            assert_eq!(built.words(), words, "{text} to {target:?}");
            assert_eq!(shape.deterministic, built.is_deterministic(), "{text}");
            assert!(shape.complete || !complete, "{text} to {target:?}");
            assert!(match target {
                Target::Nfa => !built.has_epsilon_moves(),
                Target::Dfa => shape.deterministic,
                Target::MinimalDfa => shape.minimal,
                _ => true,
            });
        }
    }
}

#[test]
fn all_matchers_agree_with_the_definition() {
    for mut random in seeds(40) {
        let (language, text, words) = operand(&mut random);
        let some_accepted = words.iter().rev().take(3).cloned();
        for word in all_words(2).into_iter().chain(some_accepted).chain(["abaab".into()]) {
            for method in methods(Job::Match) {
                let answer = over_ab().via(method).matches(&language, &word).unwrap();
                assert_eq!(answer, words.contains(&word), "{text} on {word:?} by {method:?}");
            }
        }
    }
}

#[test]
fn an_automaton_survives_the_trip_to_a_pattern_by_each_method() {
    for mut random in seeds(100) {
        let automaton = Machine::random(&mut random, 6);
        let language = read(&automaton);
        for method in methods(Job::ToPattern) {
            let notation = random.pick(&[Notation::Spec, Notation::Textbook]);
            let mut toolkit = Toolkit::new().via(method).notation(notation);
            let text = toolkit.write_pattern(&language).unwrap();
            let difference = toolkit.difference(&language, &toolkit.pattern(&text).unwrap());
            assert_eq!(difference.unwrap(), None, "{} by {method:?}: {text}", automaton.to_json());
        }
    }
}

#[test]
fn a_simplified_pattern_is_equivalent_and_no_longer() {
    for mut random in seeds(100) {
        let (text, _) = random_pattern(&mut random, 6);
        let pattern = over_ab().pattern(&text).unwrap();
        for notation in [Notation::Spec, Notation::Textbook] {
            let mut toolkit = over_ab().notation(notation).steps(true);
            let simpler = toolkit.simplify(&pattern).unwrap();
            let printed = toolkit.write_pattern(&simpler).unwrap();
            let difference = over_ab().difference(&pattern, &toolkit.pattern(&printed).unwrap());
            assert_eq!(difference.unwrap(), None, "{text} became {printed}");
            assert!(notation != Notation::Spec || printed.len() <= text.len(), "{text}: {printed}");
        }
    }
}

/// The minimal DFA's pattern can stand in for the laws' own, so the laws are checked one by one.
#[test]
fn each_use_of_a_law_is_an_equality() {
    let mut uses = 0;
    for mut random in seeds(100) {
        let mut toolkit = over_ab().steps(true);
        toolkit.simplify(&toolkit.pattern(&random_pattern(&mut random, 5).0).unwrap()).unwrap();
        for line in toolkit.take_steps().lines() {
            let Some((equation, _)) = line.split_once("    by ") else { continue };
            let (before, after) = equation.trim().split_once(" = ").unwrap();
            assert_ne!(before, after);
            let sides =
                Vec::from_iter(equation.split(" = ").map(|it| over_ab().pattern(it).unwrap()));
            assert_eq!(over_ab().difference(&sides[0], &sides[1]).unwrap(), None, "{line}");
            uses += 1;
        }
    }
    assert!(uses > 200, "{uses}");
}

#[test]
fn each_operation_agrees_with_its_definition() {
    for mut random in seeds(30) {
        let ((a, a_text, x), (b, b_text, y)) = (operand(&mut random), operand(&mut random));
        let (whole, divisor) = (machine(&a), machine(&b));
        // No image is shorter than its letter, so a short image has a short source.
        let grow =
            |word: &str| String::from_iter(word.chars().map(|c| if c == 'a' { "ba" } else { "a" }));
        let erase = |word: &str| word.replace('b', "").replace('a', "ab");
        let mut erased = whole.clone();
        let silence = |[from, label, to]: [String; 3]| [from, label.replace('b', ""), to];
        erased.transitions = erased.transitions.into_iter().map(silence).collect();
        let cases = [
            (Operation::Union(&b), &x | &y),
            (Operation::Intersect(&b), &x & &y),
            (Operation::Difference(&b), &x - &y),
            (Operation::Complement, words_where(|word| !x.contains(word))),
            (Operation::Concat(&b), oracle::concat(&x, &y)),
            (Operation::Star, oracle::star(&x)),
            (Operation::Reverse, x.iter().map(|word| word.chars().rev().collect()).collect()),
            (Operation::NonEmpty, words_where(|word| !word.is_empty() && x.contains(word))),
            (
                Operation::LeftQuotient(&b),
                words_where(|word| whole.accepts_around("", &divisor, word)),
            ),
            (
                Operation::RightQuotient(&b),
                words_where(|word| whole.accepts_around(word, &divisor, "")),
            ),
            (
                Operation::Map("a=ba,b=a"),
                x.iter().map(|it| grow(it)).filter(|it| it.len() <= SHORT).collect(),
            ),
            (Operation::Map("b=ε"), erased.words()),
            (Operation::Unmap("a=ab,b="), words_where(|word| whole.accepts(&erase(word)))),
        ];
        let mut toolkit =
            over_ab().via(random.pick(&[Method::Thompson, Method::Direct, Method::SideBySide]));
        for (index, (operation, expected)) in cases.into_iter().enumerate() {
            let result = toolkit.apply(&a, operation).unwrap();
            let built = converted(&mut toolkit, &result, Target::Dfa);
            assert_eq!(built.words(), expected, "operation {index} on {a_text} and {b_text}");
        }
    }
}

#[test]
fn a_no_comes_with_the_first_word_that_shows_it() {
    for mut random in seeds(100) {
        let ((a, a_text, x), (b, b_text, y)) = (operand(&mut random), operand(&mut random));
        let answers =
            [(over_ab().difference(&a, &b), &x ^ &y), (over_ab().excess(&a, &b), &x - &y)];
        for (witness, showing) in answers {
            let found = witness.unwrap().filter(|it| it.word.len() <= SHORT);
            let first = all_words(SHORT).into_iter().find(|word| showing.contains(word));
            let expected = first.map(|word| (x.contains(&word), word));
            assert_eq!(found.map(|it| (it.in_first, it.word)), expected, "{a_text} and {b_text}");
        }
    }
}

#[test]
fn facts_classes_and_pumping_hold_of_the_words() {
    for mut random in seeds(80) {
        let (language, text, words) = operand(&mut random);
        let (dfa, info) = (machine(&language), over_ab().info(&language, 7).unwrap());
        let first =
            Vec::from_iter(all_words(SHORT).into_iter().filter(|it| words.contains(it)).take(7));
        assert_eq!(
            Vec::from_iter(info.words.iter().filter(|it| it.len() <= SHORT).cloned()),
            first,
            "{text}"
        );
        assert_eq!(
            (info.empty, info.only_epsilon),
            (info.words.is_empty(), info.words == [""]),
            "{text}"
        );
        assert_eq!(info.nullable, words.contains(""), "{text}");
        // A language is infinite just if it has a word as long as its DFA has states.
        let long = over_ab().pattern(&format!("[ab]{{{},}}", info.minimal_states)).unwrap();
        assert_eq!(info.finite, !dfa.accepts_around("", &machine(&long), ""), "{text}");

        let found = over_ab().classes(&language).unwrap();
        let count = found.classes.len();
        assert_eq!(found.suffixes.len(), count * (count - 1) / 2);
        for (p, q, suffix) in &found.suffixes {
            let accepts =
                |class: usize, end: &str| dfa.accepts(&(found.classes[class].word.clone() + end));
            let separates = |end: &String| accepts(*p, end) != accepts(*q, end);
            let shortest = all_words(suffix.len()).into_iter().find(separates);
            assert!(separates(suffix) && shortest.unwrap().len() == suffix.len(), "{text}");
        }

        for word in info.words.iter().map(String::as_str).chain(["abba"]) {
            match over_ab().pump(&language, word).unwrap() {
                Pumping::Split { x, y, z, length, .. } => {
                    assert!(
                        format!("{x}{y}{z}") == word
                            && !y.is_empty()
                            && x.len() + y.len() <= length
                    );
                    assert!(
                        (0..4).all(|n| dfa.accepts(&format!("{x}{}{z}", y.repeat(n)))),
                        "{text}"
                    );
                }
                Pumping::TooShort { length, .. } => {
                    assert!(dfa.accepts(word) && word.len() < length)
                }
                _ => assert!(!dfa.accepts(word), "{text} on {word}"),
            }
        }
    }
}

#[test]
fn odd_names_and_letters_survive_each_format() {
    use Format::{Csv, Dot, Jff, Json, Latex, Markdown, Table};
    const NAMES: &[&str] = &[
        "q0", "q1", "{q0,q1}", "{q1,q0}", "q0,q1", "{q0}", "a b", "ab", "-", "∅", "{}", "*", "q*",
        "->", "(p", "p)", "\"", "a|b", "<&>", "#", "//", "0", "1", "δ", "state", "\\", "---", "é",
        "φ", "```", "q₀", "q_0", "Ω", "start", "F", "a;b", "Ж", "$x$", "none",
    ];
    let letters =
        Vec::from_iter("ab01 \t\n,|\"\\[]{}<>&#*+-=/.ελΣ∅δqQ@_`é→中;:?^'()%~$!eEFЖ∈".chars());
    for mut random in seeds(200) {
        let mut automaton = Machine::random(&mut random, 5);
        let mut pool = NAMES[..random.pick(&[6, NAMES.len()])].to_vec();
        let names =
            Vec::from_iter(automaton.states.iter().map(|_| pool.remove(random.below(pool.len()))));
        let name = |old: &String| names[old[1..].parse::<usize>().unwrap()].to_owned();
        let [a, b] = [(); 2].map(|()| random.pick(&letters).to_string());
        let label = |old: &str| {
            [("a", &*a), ("b", &*b), ("", "")].iter().find(|it| it.0 == old).unwrap().1.into()
        };
        automaton = Machine {
            states: automaton.states.iter().map(name).collect(),
            initial: automaton.initial.iter().map(name).collect(),
            accepting: automaton.accepting.iter().map(name).collect(),
            transitions: automaton
                .transitions
                .iter()
                .map(|[p, c, q]| [name(p), label(c), name(q)])
                .collect(),
        };
        let language = super::file(&automaton.to_json());
        let mut toolkit =
            Toolkit::new().notation(random.pick(&[Notation::Spec, Notation::Textbook]));
        for format in [Table, Json, Jff, Csv, Markdown, Latex, Dot] {
            let text = toolkit.write(&language, format).unwrap();
            let again = toolkit
                .load_reader("written", text.as_bytes())
                .unwrap_or_else(|e| panic!("{text}{e}"));
            // JFLAP has one initial state, and needs more edges where ε-moves follow a `[`.
            let needs_edges = text.contains("[[-[]") && automaton.has_epsilon_moves();
            if format == Jff && (automaton.initial.len() > 1 || needs_edges) {
                assert_same(&language, &again);
            } else {
                assert_eq!(machine(&again), automaton, "{text}");
            }
        }
        let text = toolkit.write_pattern(&language).unwrap();
        assert_same(&language, &toolkit.pattern(&text).unwrap());
    }
}

#[test]
fn a_damaged_file_is_read_or_refused_without_a_panic() {
    let pieces =
        ["", " ", "\t", "\n", "{", "}", "[", "\"", ",", "|", "*", "->", "ε", "\\", "<", "&", "q0"];
    let samples = Vec::from_iter(
        super::stored::SAMPLES
            .iter()
            .map(|it| it.1)
            .cycle()
            .take(60)
            .chain(super::typed::ENDS_IN_AB.iter().copied()),
    );
    let (mut read, mut refused) = (0, 0);
    for mut random in seeds(1500) {
        let mut text = Vec::from_iter(random.pick(&samples).chars());
        for _ in 0..=random.below(3) {
            let at = random.below(text.len());
            text.splice(at..text.len().min(at + random.below(4)), random.pick(&pieces).chars());
        }
        match Toolkit::new().load_reader("damaged", String::from_iter(text).as_bytes()) {
            Ok(language) => read += usize::from(language.states().is_some()),
            Err(error) => refused += usize::from(error.to_string().contains("`damaged`")),
        }
    }
    assert!(read > 50 && refused > 500, "{read} read, {refused} refused");
}
