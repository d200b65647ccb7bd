//! Patterns and directives that load, but probably not as they were meant.

use super::{names, partial, snapshots, spec};

snapshots! {
    literal_eof: [spec("", r#""//" .* (\n | <<EOF>>) { }"#)];
    latin_1: [spec("Word = \"año\"\n%input bytes", "{Word} { }")];
    directive_conflict: [spec("%input bytes // Fast.\n%input reader", "a { }"), spec("%state S\n%xstate S", "a { }")];
    lazy_repeat: [spec("", r#""/*" [^]*? "*/" { }"#)];
    single_quotes: [spec("", "'+' { }")];
    stray_separator: [spec("", "\"a\" { },\n\"b\" { }")];
    mixed_range: [spec("", "[a-zA-z] { }\n[0-255] { }\n[+-/] { }")];
    macro_as_text: [spec("Digit = [0-9]", "Digit+ { }\n\"{Digit}\" { }\n{Digit} { }")];
    joined_rules: [spec("", "[ \\t]+ ;\n\"if\" { }")];
    class_separator: [spec("", "[a|b|c] { }")];
    unquoted_operator: [spec("", "[0-9]+.[0-9]+ { }\n~= { }")];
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

#[test]
fn a_macros_name_needs_its_braces() {
    let used = "Digit = [0-9]\nAll = {Digit}";
    let in_macro = "Number = (Digit | {Digit})+\nDigit = [0-9]";
    assert_warns(Some("macro-as-text"), &[(used, "{All} Digit*"), (in_macro, "{Number}")]);
    assert_warns(
        None,
        &[
            (used, r#"{All} "Digit" Digits myDigit "\{Digit}""#),
            ("NULL = NULL", "{NULL}"),
            ("E = [eE]", "{E} E"),
        ],
    );
}

#[test]
fn a_rule_without_an_action_joins_the_next() {
    let joined = [("", "\"a\"\n\"b\""), ("", "# numbers\n[0-9]+"), ("", "  a | b // B.\n  [c]")];
    assert_warns(Some("joined-rules"), &joined);
    assert_warns(None, &[("", "a\n  [b]"), ("", "(a\n[b])"), ("", "a\n| b"), ("", "a |\nb")]);
}

#[test]
fn a_class_is_no_list_and_holds_no_numbers() {
    let all = |patterns: &[&'static str]| patterns.iter().map(|it| ("", *it)).collect::<Vec<_>>();
    assert_warns(Some("class-separator"), &all(&["[a-z,A-Z]", "[^a,b,c]", "['a'-'z']"]));
    assert_warns(
        Some("mixed-range"),
        &all(&["[1-31]", "[1-12]", "[0-23]", "[.-_]", r#"["a"-"z"]"#]),
    );
    let meant = ["[,;|']", "[a-z||A-Z]", r"[a-z\,A-Z]", "[0-79]", "[0-46-9]", "[!-/]", r"[+\-/]"];
    assert_warns(None, &all(&meant));
}

#[test]
fn a_scanner_of_text_does_not_match_the_bytes_of_utf_8() {
    assert_warns(Some("latin-1"), &[("", r#""a\xC3\xB1o""#), ("", r"a \xEF\xBB\xBF")]);
    assert_warns(None, &[("%8bit", r"\xEF\xBB\xBF"), ("", r#""\xE9\xE8" \x41\x42"#)]);
}

#[test]
fn the_punctuation_of_other_languages() {
    let stray =
        [("", "\"if\" =>"), ("A = [a];\nB = {A}+ ;", "{B}"), ("A = [a] # the letter a", "{A}")];
    assert_warns(Some("stray-separator"), &stray);
    assert_warns(Some("single-quotes"), &[("", "'a' | 'b'"), ("", "'a'..'z'")]);
    let meant = [("", "a | =>"), ("A = &[a-z]+;", "{A}"), ("A = # [a]", "{A}"), ("", r"\d . a")];
    assert_warns(None, &meant);
    for end in ["<EOF>", "<<eof>>", "<< EOF >>"] {
        let found = super::findings(partial().load_str("", &spec("", &format!("{end} {{ }}"))));
        assert!(found[0].to_string().contains("is written `<<EOF>>`"), "{}", found[0]);
    }
}
