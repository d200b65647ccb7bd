//! Runs the example.

use std::process::Command;

/// What it prints for `source`: the tokens, or the error.
fn tokens(name: &str, source: &str) -> Result<String, String> {
    let path = format!("{}/{name}.py", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, source).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_python-tokens")).arg(path).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn the_sample_gives_its_tokens() {
    insta::assert_snapshot!(tokens("sample", include_str!("../sample.py")).unwrap());
}

#[test]
fn the_end_of_input_closes_the_line_and_its_blocks() {
    let expected = "a NEWLINE\nINDENT b NEWLINE\nINDENT c NEWLINE\nDEDENT DEDENT END\n";
    assert_eq!(tokens("open", "a\n b\n\tc").unwrap(), expected);
    assert_eq!(tokens("blank", "a\r\n b\r\n\tc\r\n   ").unwrap(), expected);
}

#[test]
fn faults_have_their_line() {
    let dedent = tokens("dedent", "a\n    b\n  c").unwrap_err();
    assert!(dedent.contains("line 3, column 1: this line returns to no outer"), "{dedent}");
    let string = tokens("string", "a\nb = '''c''\n").unwrap_err();
    assert!(string.contains("line 2, column 5: this string is never closed"), "{string}");
}
