//! The diagnostics that come from a command, and not from a spec alone.

use crate::sandbox::Sandbox;

#[test]
fn each_is_rendered_under_its_name() {
    let sandbox = Sandbox::new()
        .with("a.flex", "%%\n%type u8\n%%\n[^] { 1 }\n")
        .with("bytes.flex", "%%\n%input bytes\n%%\n[^] { 1 }\n")
        .with("state.flex", "%%\n%state S\n%%\n[^] { 1 }\n")
        .with("maybe.flex", "%%\n%state S\n%%\n[^] { if deep { self.begin(S) } }\n")
        .with("gap.flex", "%%\n%no-warn unmatched-input\n%%\na { }\n")
        .with("x.txt", "x");
    let cases: [(&str, &[&str]); 9] = [
        ("not-followed", &["run", "maybe.flex", "x.txt"]),
        ("no-match", &["run", "gap.flex", "x.txt"]),
        ("jflex-flag", &["a.flex", "--nobak"]),
        ("usage", &["a.flex", "gap.flex", "-o", "both.rs"]),
        ("overwrite", &["a.flex", "-o", "x.txt"]),
        ("stale", &["a.flex", "-o", "missing.rs", "--check"]),
        ("unpaired-state", &["diff", "a.flex", "state.flex"]),
        ("incomparable", &["diff", "a.flex", "bytes.flex"]),
        ("picture-size", &["show", "-e", "a{500}", "--format", "svg"]),
    ];
    for (name, args) in cases {
        insta::assert_snapshot!(name, sandbox.run(args).says(&format!("[{name}]")).stderr);
    }
}
