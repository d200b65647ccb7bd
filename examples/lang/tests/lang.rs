//! Runs the example.

use std::io::Write;
use std::process::{Command, Stdio};

/// What it prints for `source`: the tree, or the error.
fn parse(source: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lang"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut lang = command.spawn().unwrap();
    lang.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = lang.wait_with_output().unwrap();
    let shown = if output.status.success() { Ok(output.stdout) } else { Err(output.stderr) };
    let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
    shown.map(text).map_err(text)
}

#[test]
fn the_readme_shows_what_it_prints() {
    let readme = include_str!("../README.md");
    let tree = parse(include_str!("../sample.lang")).unwrap();
    assert!(readme.contains(&format!("sample.lang\n{tree}$ ")), "{tree}");
    let error = parse("let s = \"a ${1 +} b\"\n").unwrap_err();
    assert!(readme.contains(&format!("example-lang\n{error}```")), "{error}");
}

#[test]
fn a_brace_returns_to_where_it_opened() {
    let tree = parse(r#""${"${{1}}}"}} /* $ */" /* " */"#).unwrap();
    assert_eq!(tree, "(join (block (join (block (block 1)) \"}\")) \"} /* $ */\")\n");
}

#[test]
fn errors_have_their_place() {
    for (source, message, place) in [
        ("1;\né # 2", "unexpected character", "2:3"),
        ("99999999999999999999", "this number is too large", "1:1"),
        (r#""a\q""#, "the escapes are", "1:3"),
        ("1 + \"a ${1}", "this string never ends", "1:5"),
        ("{ 1", "expected `;` or `}`", "1:4"),
        (&"(".repeat(300), "this is nested too deeply", "1:201"),
    ] {
        let error = parse(source).unwrap_err();
        assert!(error.contains(message) && error.contains(&format!("input:{place}\n")), "{error}");
    }
}
