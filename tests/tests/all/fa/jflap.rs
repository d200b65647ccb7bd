//! JFLAP's files, in each shape that its versions save.

use lexgen_core::fa::{Format, Target, Toolkit};

use super::{assert_has, assert_same, file, machine, pattern, refusal};

/// From the initial state 0 to the final state 1.
fn with_label(read: &str) -> String {
    format!(
        "<structure><type>fa</type><automaton>\
         <state id='0' name='q0'><initial/></state><state id='1' name='q1'><final/></state>\
         <transition><from>0</from><to>1</to>{read}</transition>\
         <note><text>to do</text></note></automaton></structure>"
    )
}

#[test]
fn a_label_is_read_as_jflap_reads_it() {
    for (read, meaning, warns) in [
        ("<read/>", "ε", false),
        ("", "ε", false),
        ("<read>ab*</read>", r"ab\*", false),
        ("<read>[0-2]</read>", "0+1+2", false),
        ("<read>[a-cA-C]</read>", "a+b+c", true),
        ("<read>x[0,2]</read>", "0+1+2", true),
        ("<read>[[-[]</read>", r"\[", false),
        ("<read>[</read>", r"\[", false),
        ("<read> </read>", r"\ ", false),
        ("<read>&lt;</read>", "<", false),
        ("<read>a,b</read>", "a,b", true),
        ("<read>0..9</read>", "0..9", true),
        ("<read>λ</read>", r"\λ", true),
    ] {
        let language = file(&with_label(read));
        assert_same(&language, &pattern(meaning));
        assert_eq!(language.warnings().len(), usize::from(warns), "{read}");
    }
}

#[test]
fn repeated_and_missing_names_are_made_distinct() {
    let states = "<state id='0' name='p'><initial/></state><state id='1' name='p'/>\
                  <state id='7'/><state id='3' name='p_2'/>";
    let language = file(&format!("<structure><type>fa</type>{states}</structure>"));
    assert_eq!(machine(&language).states, ["p", "p_3", "q7", "p_2"]);
}

#[test]
fn a_pattern_is_read_in_jflaps_notation() {
    let old = "<structure><type>re</type><expression>(a+!)b*|.</expression></structure>";
    assert_same(&file(old), &pattern(r"(a+ε)b*\|."));
    let new =
        "<structure type='regex'><structure type='exp'><exp>a+λ</exp></structure></structure>";
    assert_same(&file(new), &pattern("a+ε"));
}

#[test]
fn other_machines_are_named() {
    for (kind, name) in [
        ("pda", "a pushdown automaton"),
        ("turing", "a Turing machine"),
        ("mealy", "a Mealy machine"),
        ("moore", "a Moore machine"),
        ("grammar", "a grammar"),
        ("lsystem", "an L-system"),
    ] {
        assert_has(&refusal(&format!("<structure><type>{kind}</type></structure>")), name);
        let nested =
            format!("<structure type='editor_panel'><structure type='{kind}'/></structure>");
        assert_has(&refusal(&nested), name);
    }
}

#[test]
fn a_broken_file_is_told_why() {
    let sound = with_label("<read>a</read>");
    for (from, to, message) in [
        ("<initial/>", "", "no initial state"),
        ("<to>1", "<to>5", "no state has the id `5`"),
        ("id='1'", "id='0'", "two states have the id `0`"),
        ("</structure>", "", "not well-formed XML"),
        ("structure", "html", "not a file of JFLAP's"),
    ] {
        assert_has(&refusal(&sound.replace(from, to)), message);
    }
}

#[test]
fn entities_are_not_expanded_and_no_other_file_is_opened() {
    let folder = tempfile::tempdir().unwrap();
    let other = folder.path().join("other.txt");
    std::fs::write(&other, "a").unwrap();
    for entity in ["'a'".into(), format!("SYSTEM '{}'", other.display())] {
        let text = format!(
            "<!DOCTYPE structure [<!ENTITY e {entity}>]>{}",
            with_label("<read>&e;</read>")
        );
        assert_has(&refusal(&text), "it has a DOCTYPE");
    }
}

#[test]
fn written_states_stand_apart() {
    let nfa = Toolkit::new().convert(&pattern("(a+b)*abb"), Target::EpsilonNfa).unwrap();
    let text = Toolkit::new().write(&nfa, Format::Jff).unwrap();
    let numbers =
        |tag| text.split(tag).skip(1).map(|it| it[..it.find('<').unwrap()].parse::<f64>().unwrap());
    let places = Vec::from_iter(numbers("<x>").zip(numbers("<y>")));
    assert_eq!(places.len(), 11);
    for (index, (x, y)) in places.iter().enumerate() {
        // JFLAP's circles are 40 pixels across.
        assert!(
            x.min(*y) >= 40.0 && places[..index].iter().all(|(u, v)| (x - u).hypot(y - v) >= 60.0)
        );
    }
}

#[test]
fn ranges_are_written_for_a_large_alphabet_and_control_characters_refused() {
    let write = |text| Toolkit::new().write(&Toolkit::new().pattern(text).unwrap(), Format::Jff);
    assert_same(&file(&write("[ -~]x").unwrap()), &Toolkit::new().pattern("[ -~]x").unwrap());
    assert_has(&write("[^a]").unwrap_err().to_string(), "cannot hold the letter U+0000");
}

/// JFLAP 7's way to run a word: a label that holds `[` is a range, after which no ε-move is taken.
fn jflap_accepts(jff: &str, word: &str) -> bool {
    let between = |text: &str, open: &str, close: &str| {
        Some(text.split_once(open)?.1.split_once(close)?.0.to_owned())
    };
    let edges = Vec::from_iter(jff.split("<transition>").skip(1).map(|it| {
        ["from", "read", "to"]
            .map(|tag| between(it, &format!("<{tag}>"), &format!("</{tag}>")).unwrap_or_default())
    }));
    let marked = |mark| {
        Vec::from_iter(
            jff.split("<state ")
                .skip(1)
                .filter(|it| it.contains(mark))
                .filter_map(|it| between(it, "id=\"", "\"")),
        )
    };
    let closure = |mut states: Vec<String>| {
        while let Some([.., to]) = edges.iter().find(|[from, read, to]| {
            read.is_empty() && states.contains(from) && !states.contains(to)
        }) {
            states.push(to.clone());
        }
        states
    };
    let last = word.chars().fold(closure(marked("<initial/>")), |states, letter| {
        let targets = |[_, read, to]: &[String; 3]| match read
            .split_once('[')
            .map(|it| Vec::from_iter(it.1.chars()))
        {
            Some(after) => {
                Vec::from_iter((after[0]..=after[2]).contains(&letter).then(|| to.clone()))
            }
            None => closure(Vec::from_iter((*read == letter.to_string()).then(|| to.clone()))),
        };
        edges.iter().filter(|[from, ..]| states.contains(from)).flat_map(targets).collect()
    });
    last.iter().any(|state| marked("<final/>").contains(state))
}

#[test]
fn jflap_7_finds_the_same_words_in_a_written_file() {
    for text in [r"[?-~0-9]*x", r"(\[|x)*x"] {
        let language = Toolkit::new().pattern(text).unwrap();
        let jff = Toolkit::new().write(&language, Format::Jff).unwrap();
        assert!(jff.contains("<read>[") && jff.contains("<read/>"));
        for (word, expected) in
            [("x", true), ("[x", true), ("[[xx", true), ("[", false), ("", false)]
        {
            assert_eq!(jflap_accepts(&jff, word), expected, "{text} on {word}");
        }
    }
}
