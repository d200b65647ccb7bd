//! Runs the example.

use std::process::Command;

/// What it prints for the file at `path`: the words, or the error.
fn words(path: &str) -> Result<String, String> {
    let output = Command::new(env!("CARGO_BIN_EXE_include-words")).arg(path).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn the_sample_gives_what_the_readme_shows() {
    let printed = words("sample/main.txt").unwrap();
    assert!(
        include_str!("../README.md").replace('\r', "").contains(&format!("main.txt\n{printed}```")),
        "{printed}"
    );
}

#[test]
fn faults_have_their_file_and_line() {
    for (name, text, message) in [
        ("cycle.txt", "a\n#include \"cycle.txt\"", "cycle.txt:2: `cycle.txt` includes itself"),
        ("missing.txt", "#include \"nothing\"\r\n", "missing.txt:1: cannot read"),
        ("stray.txt", "#include \"a\" b", "stray.txt: line 1, column 1: expected `#include"),
    ] {
        let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, text).unwrap();
        let error = words(&path).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}
