//! What real specs do that JFlex's manual does not mention.

use std::fs;

use super::{load, split};
use crate::diagnostics::{partial, spec};

#[test]
fn odd_layouts_keep_their_meaning() {
    for (declarations, rules, tokens) in [
        ("%state S", "<S><<EOF>> { }\na { }\n[^] { }", "2:a 3:b 3:%"),
        ("Id = [ab]", "<YYINITIAL>{Id} { }", "1:a 1:b 0:%"),
        ("", "% { }\na\n\n  { }", "2:a 0:b 1:%"),
        ("M = x |\n  a\n  // and then\n  \"b\"\nN = %", "{M} { }\n{N} { }", "1:ab 2:%"),
        ("M = {N} b\nN = x\nN = a", "{M} { }", "1:ab 0:%"),
        ("%{}\nint i;\n%}", "a /* x /* y */ z */ b { }", "1:ab 0:%"),
        ("", "a { s = \"}\"; c = '}'; q = '\"'; /* } ' */ // }\n}\nb { }", "1:a 2:b 0:%"),
        ("", "a { let s: &'s str = r#\"\"}\"#; 'x: loop { break 'x; } }\nb { }", "1:a 2:b 0:%"),
        ("", "a { /* Rust /* nests */ } */ }\nb { }", "1:a 2:b 0:%"),
        ("", "a { /* Java /* does not */ }\nb { }", "1:a 2:b 0:%"),
        ("", "a { Name }\nb { 2 }", "1:a 2:b 0:%"),
    ] {
        assert_eq!(
            split(&load(&spec(declarations, rules)), "ab%"),
            tokens,
            "{declarations}\n{rules}"
        );
    }
}

#[test]
fn an_included_file_may_hold_the_second_separator() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("parts")).unwrap();
    for (name, text) in [
        ("main.flex", "%%\n%include parts/body.inc"),
        ("parts/body.inc", "%include parts/macros.inc\n%%\n{A} { }\n%include beside.inc\n"),
        ("parts/macros.inc", "A = a+"),
        ("parts/beside.inc", "b { }"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let compiled = partial().load(folder.path().join("main.flex")).unwrap();
    assert_eq!(split(&compiled, "aab"), "1:aa 2:b");
    assert_eq!(compiled.files().count(), 4);
}
