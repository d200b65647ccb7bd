//! Runs the calculator.

use std::io::Write;
use std::process::{Command, Stdio};

/// What it prints: the value, or the error.
fn calc(source: &str) -> Result<String, String> {
    let mut calc = Command::new(env!("CARGO_BIN_EXE_calc"));
    calc.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut calc = calc.spawn().unwrap();
    calc.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = calc.wait_with_output().unwrap();
    let text = |bytes| str::from_utf8(bytes).unwrap().trim_end().to_owned();
    if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
}

#[test]
fn values() {
    assert_eq!(calc(include_str!("../sample.calc")).unwrap(), "50");
    assert_eq!(calc("let letter = 1e1; -2^2^3 + letter / (7 - 2 - 1)").unwrap(), "-253.5");
}

#[test]
fn errors_have_their_line_and_column() {
    for (source, error) in [
        ("let é = 1;\né $ 2", "line 2, column 3: unexpected character"),
        ("let é = 1;\r\né + * 2", "line 2, column 5: unexpected `*`"),
        ("1 +\n\n  x", "line 3, column 3: `x` has no value"),
        ("(1 + 2", "line 1, column 7: unexpected end"),
    ] {
        assert_eq!(calc(source).unwrap_err(), format!("error: {error}"));
    }
}
