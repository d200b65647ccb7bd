//! Runs the example.

use std::process::{Command, Output};

fn json(path: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_json")).arg(path).output().unwrap()
}

#[test]
fn the_sample_gives_its_tokens() {
    let output = json("sample.json");
    assert!(output.status.success());
    insta::assert_snapshot!(String::from_utf8(output.stdout).unwrap());
}

#[test]
fn scanning_goes_on_after_an_error() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/wrong.json");
    std::fs::write(path, "[\n +1]").unwrap();
    let output = json(path);
    assert!(!output.status.success());
    assert_eq!(output.stdout, b"1:1 OpenBracket\n2:3 Number(1.0)\n2:4 CloseBracket\n");
    assert!(output.stderr.ends_with(b"line 2, column 2: unexpected character\n"));
}
