//! Patterns and directives that load, but probably not as they were meant.

use super::{names, partial, snapshots, spec};

snapshots! {
    literal_eof: [spec("", r#""//" .* (\n | <<EOF>>) { }"#)];
    latin_1: [spec("Word = \"año\"\n%input bytes", "{Word} { }")];
    directive_conflict: [spec("%input bytes // Fast.\n%input reader", "a { }"), spec("%state S\n%xstate S", "a { }")];
    lazy_repeat: [spec("", r#""/*" [^]*? "*/" { }"#)];
    single_quotes: [spec("", "'+' { }")];
    stray_separator: [spec("", "\"a\" { },\n\"b\" { }")];
    mixed_range: [spec("", "[a-zA-z] { }")];
}

#[track_caller]
fn assert_warns(name: Option<&str>, specs: &[(&str, &str)]) {
    for (declarations, pattern) in specs {
        let spec = spec(declarations, &format!("{pattern} {{ }}"));
        let found = names(partial().warn("state-empty", false).load_str("spec.flex", &spec));
        assert_eq!(found, Vec::from_iter(name), "{spec}");
    }
}

#[test]
fn the_end_of_input_is_no_part_of_a_pattern() {
    let doubtful =
        [("", "a <<EOF>>"), ("End = <<EOF>>", "a {End}"), ("", "[^<<EOF>>]"), ("", "a|<<eof>>")];
    assert_warns(Some("literal-eof"), &doubtful);
    assert_warns(
        None,
        &[("", "<<EOF>> { }\na"), ("End = <<EOF>>", "a / (b | {End})"), ("", r#""<<EOF>>""#)],
    );
}

#[test]
fn a_scanner_of_bytes_takes_escapes_for_bytes() {
    assert_warns(
        Some("latin-1"),
        &[
            ("%8bit", "[à-ÿ]"),
            ("%input bytes", "é"),
            ("%input reader bytes", "é"),
            ("%full", "\"ñandú\""),
        ],
    );
    assert_warns(None, &[("%8bit", r"[\xe0-\xff] /* é */"), ("", "\"año\"")]);
}

#[test]
fn an_escape_of_another_length_or_meaning() {
    let long = [("", r"\U000030ab"), ("", r#""\U0001F600""#), ("", r"\U01F6000"), ("", r"\x20AC")];
    assert_warns(Some("unicode-too-long"), &long);
    assert_warns(Some("unknown-escape"), &[("", r"(a|b)\1")]);
    assert_warns(None, &[("", r"\U0030ab"), ("", r"[\x00-\x1fa-f]"), ("", r"[\0\11\177]")]);
    let warning = &super::findings(partial().load_str("", &spec("", r"\U000030ab { }")))[0];
    assert!(warning.to_string().contains(r"write `\u{30ab}`"), "{warning}");
}

#[test]
fn a_list_of_code_points_goes_on_over_a_line_break() {
    for pattern in ["\\u{61\n62}", "\"\\u{\r\n 61\n\t62\n}\"", "[\\u{61\n62}]+"] {
        let compiled =
            partial().load_str("spec.flex", &spec("", &format!("{pattern} {{ }}"))).unwrap();
        let first = compiled.interpreter().unwrap().scan("ab").next().unwrap();
        assert_eq!((first.rule, first.span), (Some(1), 0..2), "{pattern}");
    }
}

#[test]
fn a_directive_that_overrules_another() {
    let twice = |pairs: &[&'static str]| pairs.iter().map(|pair| (*pair, "a")).collect::<Vec<_>>();
    let conflicts = [
        "%class A\n%class B",
        "%type u8\n%type Vec<u8>",
        "%error A\n%error B",
        "%function a\n%function b",
        "%token_size_limit 8\n%token_size_limit 9",
        "%buffer 8\n%buffer 9",
        "%backend safe\n%backend table",
        "%newlines ascii\n%newlines unicode",
        "%limit nesting 8\n%limit nesting 9",
        "%8bit\n%unicode",
        "%unicode\n%input reader bytes",
        "%input reader\n%unicode\n%input str",
        "%input reader %8bit",
        "%x A\n%s B, A",
        "%xstate YYINITIAL",
    ];
    assert_warns(Some("directive-conflict"), &twice(&conflicts));
    let agreements = [
        "%type Vec<u8> // A.\n%type Vec< u8 >",
        "%buffer 1000\n%buffer 1_000",
        "%8bit\n%input bytes\n%7bit",
        "%unicode\n%input reader\n%16bit",
        "%limit nesting 8\n%limit dfa-states 9",
        "%state A\n%state A",
        "%field a: u8\n%field b: u8",
    ];
    assert_warns(None, &twice(&agreements));
}

#[test]
fn the_habits_of_other_tools() {
    assert_warns(Some("lazy-repeat"), &[("", "a b+? c")]);
    assert_warns(Some("single-quotes"), &[("", "'if'")]);
    assert_warns(Some("stray-separator"), &[("", "a { }; // A.\n[b]")]);
    assert_warns(None, &[("", "a (b+)? c{2}?"), ("", "'.'"), ("", "'[^']'"), ("", "a { } ;")]);
}
