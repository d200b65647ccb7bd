//! The textbook's signs, alphabets of symbols, and the alphabet that is assumed.

use lexgen_core::fa::{Format, Notation, Operation, Target, Toolkit};

use super::{assert_has, assert_same, file, pattern, textbook};

#[test]
fn each_sign_has_its_meaning() {
    for (typed, meaning) in [
        ("a^*b^{*}c^\\ast", "a*b*c*"),
        ("a^+ + b^{+}", "aa*+bb*"),
        ("(ab)^2c^{3}d²e^0", "ababcccdd"),
        (r"$(a \cup \varepsilon)\ast \cdot b \mid \emptyset$", "a*b"),
        (r"\left(a + \epsilon\right)b", "ab+b"),
        ("'a';'b'*", "ab*"),
        ("('+' + ';');'a'", r"(\++;)a"),
        ("ε;(a+b);'a'", "aa+ba"),
        ("ab?", "a+ab"),
        ("a U b U eps", "a+b+ε"),
        ("AUB;steps", "(A)(U)(B);st(e)(p)(s)"),
        ("a + ∈ + bφ + Ω", "a+ε"),
    ] {
        assert_same(&pattern(typed), &pattern(meaning));
        assert!(pattern(typed).warnings().is_empty(), "{typed}");
    }
}

#[test]
fn a_doubtful_sign_is_a_letter_with_a_warning() {
    for (typed, meaning) in
        [("a.b", r"a\.b"), ("!a", r"\!a"), ("a^n", r"a\^n"), ("?a", r"\?a"), ("0^10", "0^{10}")]
    {
        assert_same(&pattern(typed), &pattern(meaning));
        assert_eq!(
            (pattern(typed).warnings().len(), pattern(meaning).warnings().len()),
            (1, 0),
            "{typed}"
        );
    }
}

#[test]
fn a_sign_that_the_alphabet_or_a_file_has_is_a_letter() {
    let (typed, meaning) = ("a? U .^2", pattern(r"a\?(U)\.\^2"));
    let has_them = file("a ? U . ^ 2\n->* p p p p p p p");
    for language in [
        textbook().alphabet("a?U.^2").pattern(typed),
        textbook().pattern_beside(typed, &[&has_them]),
    ] {
        assert_same(language.as_ref().unwrap(), &meaning);
        assert!(language.unwrap().warnings().is_empty());
    }
}

#[test]
fn letters_that_spell_a_sign_are_printed_so_that_they_stay_letters() {
    for text in ["eps", "a|lambda", "'a'", r#"a"?^2².""#, "φ|∈", "a∨b∩c"] {
        let language = Toolkit::new().pattern(text).unwrap();
        let again = pattern(&textbook().write_pattern(&language).unwrap());
        assert_same(&again, &language);
        assert!(again.warnings().is_empty(), "{text}");
    }
}

#[test]
fn an_assumed_alphabet_is_named() {
    let notes = |mut toolkit: Toolkit, text| {
        toolkit.difference(&file("a\n-> p q\n* q q"), &toolkit.pattern(text).unwrap()).unwrap();
        Vec::from_iter(toolkit.take_notes().iter().map(|note| note.message().to_owned()))
    };
    assert_has(&notes(textbook(), "Σ*a")[0], "Σ is taken to be {a}");
    assert_has(&notes(Toolkit::new(), "!b")[0], "Σ is taken to be {a, b}");
    assert!(
        notes(textbook().alphabet("ab"), "Σ*a").is_empty() && notes(textbook(), "a*a").is_empty()
    );
    let mut toolkit = Toolkit::new();
    toolkit.apply(&pattern("a"), Operation::Complement).unwrap();
    assert_eq!(toolkit.take_notes().len(), 1);
}

#[test]
fn symbols_have_longer_names() {
    for (notation, text) in [
        (Notation::Textbook, r#"(50^2 + 100) "++"* 5"#),
        (Notation::Spec, r#"(50{2}|100) "++"* 5"#),
    ] {
        let mut toolkit = Toolkit::new().notation(notation).symbols(["5", "50", "100", "++"]);
        let coins = toolkit.pattern(text).unwrap();
        for (word, expected) in
            [("50 50 5", true), (" 100  ++ 5", true), ("50 5", false), ("1005", false)]
        {
            assert_eq!(toolkit.matches(&coins, word).unwrap(), expected, "{word}");
        }
        assert_has(toolkit.take_notes()[0].message(), "`1005` is not a symbol");
        let info = toolkit.info(&coins, 3).unwrap();
        assert_eq!(info.words, ["100 5", "50 50 5", "100 ++ 5"]);

        let dfa = toolkit.convert(&coins, Target::MinimalDfa).unwrap();
        let printed = toolkit.write_pattern(&dfa).unwrap();
        assert_eq!(toolkit.difference(&toolkit.pattern(&printed).unwrap(), &coins).unwrap(), None);
        for &format in Format::ALL {
            let written = toolkit.write(&dfa, format).unwrap();
            assert!(written.contains("100") && !written.contains('\u{f0000}'), "{written}");
            if ![Format::Svg, Format::Tikz, Format::Rust].contains(&format) {
                let again = toolkit.load_reader("written", written.as_bytes()).unwrap();
                assert_eq!(toolkit.difference(&again, &coins).unwrap(), None, "{written}");
            }
        }
        let changed = toolkit.apply(&coins, Operation::Map("100=50 50,++=ε")).unwrap();
        assert_eq!(toolkit.info(&changed, 9).unwrap().words, ["50 50 5"]);
    }
}

#[test]
fn a_letter_that_another_book_reads_as_a_sign_gets_a_warning() {
    for (text, warning) in [
        ("(aUb)*", "`U` is read as a letter"),
        ("a ∨ b", "`∨` is read as a letter"),
        ("a* ∩ b*", "`∩` is read as a letter"),
        (r"a\,b", r"`\,` is read as a comma"),
        (r"a\;b", r"`\;` is read as a semicolon"),
        (r"\{a,b\}^*", r"`\}` is read as a letter"),
        ("[a+b]*", "`[a+b]` is read as a class"),
    ] {
        assert_has(pattern(text).warnings().first().expect(text).message(), warning);
    }
    assert_same(&pattern("aUb"), &pattern("a[U]b"));
    for text in ["(U+D)*", "LUR", "a[U]b", r"\{a\}", "[a-z+0-9]", "[+ab]"] {
        assert!(pattern(text).warnings().is_empty(), "{text}");
    }
    assert!(textbook().alphabet("aUb").pattern("aUb").unwrap().warnings().is_empty());
}
