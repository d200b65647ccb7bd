//! Places, JSON and text that would steer a terminal.

use std::fs;

use super::{findings, partial, rendered, spec};

/// What is found in the first of `files`, with the folder left out of the text.
fn in_files(files: &[(&str, &[u8])]) -> String {
    let folder = tempfile::tempdir().unwrap();
    for (name, contents) in files {
        fs::write(folder.path().join(name), contents).unwrap();
    }
    let text = rendered(&findings(partial().load(folder.path().join(files[0].0))));
    text.replace(&folder.path().join("").display().to_string(), "")
}

#[test]
fn places_are_followed_through_includes_and_macros() {
    insta::assert_snapshot!(in_files(&[
        ("main.flex", b"%%\n%include macros.inc\n%%\n{Word} { }\n%include rules.inc\n"),
        ("macros.inc", b"// Words.\nWord = [a-z]*\n"),
        ("rules.inc", b"\n\n\"if\" { }\n"),
    ]));
}

#[test]
fn an_include_cycle_is_spelt_out() {
    insta::assert_snapshot!(in_files(&[
        ("main.flex", b"%%\n%include a.inc\n%%\na { }\n"),
        ("a.inc", b"%include b.inc\n"),
        ("b.inc", b"%include a.inc\n"),
    ]));
}

#[test]
fn a_legacy_byte_in_a_pattern_names_the_line_and_the_flag() {
    insta::assert_snapshot!(in_files(&[("main.flex", b"%%\n// caf\xe9\n%%\n\"caf\xe9\" { }\n")]));
}

#[test]
fn json_has_the_places_and_the_example() {
    let found = findings(partial().load_str("spec.flex", &spec("", "[a-zé]+ { }\n\"é\" { }")));
    let json: serde_json::Value = serde_json::from_str(&found[0].to_json()).unwrap();
    assert_eq!(json["rendered"], found[0].to_string());
    insta::assert_snapshot!(format!("{json:#}"));
}

#[test]
fn nothing_from_a_spec_steers_the_terminal() {
    let spec = spec("%limit \u{1b}[2J", "\"\u{1b}[2J\u{202e}\u{9b} { }");
    let found = findings(partial().load_str("a\u{1b}\n.flex", &spec));
    assert_eq!(found.len(), 2);
    for text in [rendered(&found), found[1].to_json()] {
        assert!(!text.contains(['\u{1b}', '\u{202e}', '\u{9b}']), "{text:?}");
    }
}

#[test]
fn a_huge_line_is_named_and_not_quoted() {
    let spec = spec("", &format!("{} [z-a] {{ }}", "a".repeat(10_000)));
    let text = rendered(&findings(partial().load_str("spec.flex", &spec)));
    assert!(text.contains("spec.flex:4:10003") && text.len() < 500, "{text}");
}
