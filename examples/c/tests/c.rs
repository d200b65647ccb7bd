//! Runs the example.

use std::process::Command;

fn tokens(path: &str) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_c")).arg(path).output().unwrap();
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_sample_gives_its_tokens() {
    insta::assert_snapshot!(tokens("sample.c"));
}

#[test]
fn what_is_not_c_still_gives_tokens() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/wrong.c");
    std::fs::write(path, "0x1e+1 @ 'a\n/* b *").unwrap();
    let expected = r#"1:1 PpNumber("0x1e+1")
1:8 Stray("@")
1:10 Unclosed("'a")
2:1 Unclosed("/* b *")
"#;
    assert_eq!(tokens(path), expected);
}
