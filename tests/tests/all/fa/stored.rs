//! Files that people keep must open for ever. Never change a sample: add another.

use lexgen_core::fa::{Format, Toolkit};

use super::{assert_same, file, machine};

/// Each holds the same automaton. The first four are as lexgen 0.1 writes it, in each of its formats
/// that can be read.
pub const SAMPLES: [(&str, &str); 7] = [
    ("table", include_str!("samples/lexgen-0.1.txt")),
    ("json", include_str!("samples/lexgen-0.1.json")),
    ("jff", include_str!("samples/lexgen-0.1.jff")),
    ("dot", include_str!("samples/lexgen-0.1.dot")),
    ("", include_str!("samples/no-version.json")),
    ("", include_str!("samples/jflap-4.jff")),
    ("", include_str!("samples/jflap-8.jflap")),
];

#[test]
fn every_sample_opens() {
    let expected = Toolkit::new().pattern(r#"("a" | "|" | "ε")* "a" "<"?"#).unwrap();
    for (_, text) in SAMPLES {
        let language = file(text);
        assert_same(&language, &expected);
        assert_eq!(machine(&language).counts(), (3, 1), "{text}");
    }
}

#[test]
fn what_was_written_is_written_again_unchanged() {
    for (format, text) in SAMPLES {
        // How JFLAP and Graphviz are told to draw is free to get better.
        if let Some(format @ (Format::Table | Format::Json)) = Format::from_name(format) {
            assert_eq!(Toolkit::new().write(&file(text), format).unwrap(), text.replace('\r', ""));
        }
    }
}

#[test]
fn utf_16_opens_too() {
    let units = "\u{feff}".encode_utf16().chain(SAMPLES[0].1.encode_utf16());
    let bytes = Vec::from_iter(units.flat_map(u16::to_le_bytes));
    assert_same(&Toolkit::new().load_reader("wide", &bytes[..]).unwrap(), &file(SAMPLES[0].1));
}

/// As lexgen 0.1 writes them. In a typed table, these names and this letter would mean more.
#[test]
fn nothing_in_a_written_table_is_taken_for_a_statement_or_a_sign() {
    for (table, states, accepting) in [
        ("          a\n-> p      p\n   final  p\n", 2, 0),
        ("           a\n-> p       start:\n   start:  p\n * F=x     F=x\n", 3, 1),
        ("         a\n-> (q2)  -\n", 1, 0),
    ] {
        assert_eq!(machine(&file(table)).counts(), (states, accepting), "{table}");
        assert_eq!(Toolkit::new().write(&file(table), Format::Table).unwrap(), table);
    }
    let ukrainian = file("       a  Є\n->* p  -  p\n");
    assert_same(&ukrainian, &Toolkit::new().pattern("Є*").unwrap());
}

/// Typed by hand, and read by lexgen 0.1 as they were meant.
#[test]
fn typed_tables_keep_their_meaning() {
    for (table, meaning) in [
        ("\t\"a*\"\t\"++\"\n->p\tq\t-\n*q\t-\tq", r#""a*" "++"*"#),
        ("a\\,b\n-> p q\n* q -", r#""a,b""#),
        ("on off\n-> p q -\n* q - q", "on(off)*"),
        ("a b\n-> s=0 s=1 -\ns=1 - s=2\n* s=2 - -", "ab"),
        ("From, symbol, to\na b\n-> p q -\n* q - q", "ab*"),
        ("\"a,b\" \"a-z\"\n-> p q -\n* q - q", r#""a,b" "a-z"*"#),
    ] {
        assert_same(&file(table), &Toolkit::new().pattern(meaning).unwrap());
    }
    let listed = Toolkit::new().alphabet("ab,").load_reader("file", &b"a,b\n-> p q\n* q -"[..]);
    assert_same(&listed.unwrap(), &Toolkit::new().pattern(r#""a,b""#).unwrap());
}
