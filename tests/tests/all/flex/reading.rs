//! What random files do not show: telling the dialect, rare layout, and errors.

use lexgen_core::{Dialect, Limit, Options};

use super::load;
use crate::diagnostics::names;

/// Each match as `RULE:text`, where 0 is the default rule.
#[track_caller]
fn tokens(file: impl AsRef<[u8]>, input: impl AsRef<[u8]>) -> String {
    let (compiled, input) = (load(file), input.as_ref());
    let interpreter = compiled.interpreter().unwrap();
    let matches = interpreter.scan_bytes(input).unwrap();
    let shown =
        matches.map(|m| format!("{}:{}", m.rule.unwrap_or(0), input[m.span].escape_ascii()));
    shown.collect::<Vec<_>>().join(" ")
}

fn errors(file: &str) -> Vec<String> {
    names(Options::new().warn("all", false).load_str("test.l", file))
}

#[test]
fn patterns_that_a_spec_reads_otherwise_keep_their_meaning() {
    assert_eq!(tokens("%%\n[^]\\n]+ ;\n", "a]b\n"), r"1:a 0:] 1:b 0:\n");
    assert_eq!(tokens("%%\n[^\"\"\\n] ;\n", "a\""), r#"1:a 0:\""#);
    assert_eq!(tokens("%%\n!= ;\n", "!=="), "1:!= 0:=");
    assert_eq!(tokens("%%\n^a ;\n.$ ;\n", "a\ra\r\n"), r"1:a 0:\r 0:a 2:\r 0:\n");
    assert_eq!(tokens("%%\n{X} ;\n".replace("%%", "X a?\n%%"), "ba"), "0:b 1:a");
}

#[test]
fn a_pattern_matches_the_bytes_that_the_file_holds() {
    assert_eq!(tokens(b"%%\n\xe9+ ;\n", b"\xe9\xe9\xc3"), r"1:\xe9\xe9 0:\xc3");
    assert_eq!(tokens("\u{feff}%%\n\"é\" ;\n", "é"), r"1:\xc3\xa9");
    let legacy = Options::new().encoding("windows-1252").unwrap();
    let compiled = legacy.load_reader("test.l", &b"%%\n\x80 ;\n"[..]).unwrap();
    let interpreter = compiled.interpreter().unwrap();
    assert_eq!(interpreter.scan_bytes(b"\x80").unwrap().next().unwrap().rule, Some(1));
}

#[test]
fn a_definition_may_give_flags_to_the_parentheses_that_flex_puts_around_it() {
    let file = "IF ?i:if\n%%\n{IF}x ;\n(?s:{IF}y) ;\n";
    let spec = load(file).import().unwrap().spec;
    assert!(spec.contains("\n{IF}"), "the macro is kept: {spec}");
    for scanner in [file, &spec] {
        assert_eq!(tokens(scanner, "IFxiFyifX"), "1:IFx 2:iFy 0:i 0:f 0:X");
    }
}

#[test]
fn the_options_for_lex_change_how_patterns_bind() {
    assert_eq!(tokens("%option posix-compat\n%%\nab{2} ;\n", "abab"), "1:abab");
    assert_eq!(tokens("%option lex-compat\nX ab\n%%\n{X}+ ;\n", "abbab"), "1:abb 1:ab");
}

#[test]
fn all_of_the_layout_is_taken() {
    let file = "%top{\n struct a { int b; };\n}\n%p 2000\n%array\n#line 3 \"a.l\"\n\
        %option prefix=\"x\" nounput\n%Start A\nBROKEN [a\nNAME-1 x\n%%\n\
        <A,\n INITIAL>\n{NAME-1} printf(\"'\"); // it's\n<*>{ /* c */\n<A>{\n<<EOF>> |\ny }\n}\n}";
    assert_eq!(tokens(file, "xy"), "1:x 3:y");
}

#[test]
fn lines_end_only_at_a_line_feed() {
    let compiled = load("%%\n.|\\n ;\n");
    let interpreter = compiled.interpreter().unwrap();
    let lines: Vec<_> = interpreter.scan("\r\x0c\na").map(|found| found.line).collect();
    assert_eq!(lines, [1, 1, 1, 2]);
    let long = format!("{}\na", "b\r".repeat(400));
    let compiled = load("%%\n[^a]+ ;\na ;\n");
    assert_eq!(compiled.interpreter().unwrap().scan(&long).last().unwrap().line, 2);
}

#[test]
fn the_first_state_has_both_names() {
    let compiled = load("%%\na ;\n");
    for name in ["INITIAL", "YYINITIAL"] {
        let interpreter = compiled.interpreter().unwrap().start_in(name).unwrap();
        assert_eq!(interpreter.scan("a").next().unwrap().rule, Some(1));
    }
}

#[test]
fn what_cannot_be_followed_gets_a_note() {
    let actions =
        ["REJECT;", "unput('x');", "{ int c = input(); }", "if (n) BEGIN(S);", "ENTER(S);"];
    for action in actions {
        let compiled =
            load(format!("%{{\n#define ENTER(s) \\\n BEGIN(s)\n%}}\n%s S\n%%\na {action}\n"));
        let doubt = compiled.interpreter().unwrap().scan("a").next().unwrap().doubt;
        assert_eq!(doubt.expect(action).name(), "not-followed");
    }
    let reentrant = "%x S\n%%\na yy_push_state(S, yyscanner);\n<S>b { yy_pop_state(yyscanner); }\n";
    assert_eq!(tokens(reentrant, "abba"), "1:a 2:b 0:b 1:a");
}

#[test]
fn a_function_is_the_users_own_whatever_its_name() {
    let code = "void pop_state() { leave(); }\nvoid leave(void) { yy_pop_state(); }";
    let file =
        format!("%x S\n%%\na BEGIN(S);\n<S>b pop_state();\n<S>c begin(INITIAL);\n%%\n{code}");
    assert_eq!(tokens(&file, "abcb"), "1:a 2:b 3:c 2:b");
    let compiled = load(file);
    let interpreter = compiled.interpreter().unwrap();
    let noted = Vec::from_iter(interpreter.scan("abc").map(|found| found.doubt.is_some()));
    assert_eq!(noted, [false, true, false]);
}

#[test]
fn a_context_that_flex_splits_wrongly_gets_a_warning() {
    let warns = |rules: &str| {
        let compiled = load(format!("%%\n{rules} ;\n"));
        compiled.warnings().iter().any(|warning| warning.name() == "dangerous-context")
    };
    assert_eq!(["zx*/xy*", "a+/(a|b)", "b |\na+/a"].map(warns), [true; 3]);
    assert_eq!(["a+/a", "a/a+", "[a-z]+/[ ]*\"(\""].map(warns), [false; 3]);
    assert_eq!(tokens("%%\nzx*/xy* ;\n", "zxxy"), "1:zx 0:x 0:y");
}

#[test]
fn a_broken_spec_is_not_taken_for_flex() {
    assert_eq!(errors("%%\nDigit [0-9]\n%%\n{Digit} { }\n"), ["syntax"]);
    assert_eq!(errors("%%\n%class Lexer\n%%\na {\n"), ["unclosed-action"]);
    assert_eq!(errors("%%\n%class Lexer\n"), ["missing-section"]);
    assert_eq!(errors("#[derive(Debug)]\nenum Token { A }\n%%\na { Token::A }\n"), ["flex-layout"]);
}

#[test]
fn the_dialect_can_be_named() {
    let (file, quiet) = ("%%\n%left\n%%\n", Options::new().warn("all", false));
    assert!(quiet.load_str("a", file).is_err());
    assert_eq!(quiet.clone().dialect(Dialect::Flex).load_str("a", file).unwrap().sizes().rules, 1);
    assert_eq!(names(quiet.dialect(Dialect::JFlex).load_str("a", "%%\na ;\n")), ["flex-layout"]);
}

#[test]
fn each_mistake_is_named() {
    let cases = [
        ("%%\n[a ;\n", "unclosed-class"),
        ("%%\n\"a ;\n", "unclosed-string"),
        ("%%\na {\n", "unclosed-action"),
        ("%{\n%%\na ;\n", "unclosed-block"),
        ("%%\n<*>{\na ;\n", "unclosed-group"),
        ("%%\n{X} ;\n", "undefined-macro"),
        ("X a{X}\n%%\n{X} ;\n{X}b ;\n", "macro-recursive"),
        ("%%\n<X>a ;\n", "undefined-state"),
        ("%%\n[z-a] ;\n", "reversed-range"),
        ("%%\na{3,2} ;\n", "reversed-count"),
        ("%%\na |\n", "missing-action"),
        ("%option casless\n%%\na ;\n", "unknown-directive"),
        ("X a /* c */\n%%\n{X} ;\n", "syntax"),
        ("%%\n/* c */\na ;\n", "syntax"),
        ("%%\n(a/b) ;\n", "syntax"),
        ("%%\n(a b) ;\n", "syntax"),
        ("%%\n[a-c-e] ;\n", "syntax"),
        ("X a\n", "missing-section"),
    ];
    for (file, name) in cases {
        assert_eq!(errors(&format!("%option noyywrap\n{file}")), [name], "{file}");
    }
}

#[test]
fn no_part_of_a_file_makes_the_reader_or_the_importer_panic() {
    let file = "%x S\nD [^]é-ü]{-}[[:alpha:]]\n%%\n<S>{\n^(?ix:{D}\\é \"é\"){1,2}/a { f('é', \"\\é\"); }\n}\n";
    let options = Options::new().dialect(Dialect::Flex);
    let mut loaded = 0;
    for (at, c) in file.char_indices() {
        for damaged in [file[..at].into(), [&file[..at], &file[at + c.len_utf8()..]].concat()] {
            match options.load_str("test.l", &damaged).and_then(|compiled| compiled.import()) {
                Ok(_) => loaded += 1,
                Err(error) => assert!(!error.to_string().contains("import-failed"), "{damaged}"),
            }
        }
    }
    assert!(loaded > 10);
}

#[test]
fn runaway_files_meet_a_limit() {
    let doubling: String = (0..40).map(|n| format!("D{} {{D{n}}}{{D{n}}}\n", n + 1)).collect();
    let files = [
        format!("D0 a\n{doubling}%%\n(?i:{{D40}}) ;\n"),
        format!("%%\n{}a ;\n", "(".repeat(5000)),
        format!("%%\na{} ;\n", "*".repeat(5000)),
    ];
    let options = Options::new().dialect(Dialect::Flex).limit(Limit::PatternSize, 20_000);
    for file in files {
        assert_eq!(names(options.load_str("test.l", &file)), ["limit-exceeded"]);
    }
}

#[test]
fn diff_pairs_actions_with_and_without_braces() {
    let old = load("%%\n[ab] return X;\nc ;\n");
    assert_eq!(old.diff(&load("%%\na|b { return X; }\nc\n")).unwrap(), None);
    assert_eq!(old.diff(&load("%%\na return X;\nc ;\n")).unwrap().unwrap().example.input, b"b");
    let spec = |newlines| load(format!("%%\n%input bytes\n{newlines}\n%%\n^a {{ }}\n"));
    assert_eq!(load("%%\n^a ;\n").diff(&spec("%newlines lf")).unwrap(), None);
    assert!(load("%%\n^a ;\n").diff(&spec("")).unwrap_err().to_string().contains("incomparable"));
}

#[test]
fn generating_from_a_flex_file_points_to_import() {
    let error = load("%%\na ;\n").generate().unwrap_err().to_string();
    assert!(error.contains("lexgen import"), "{error}");
}
