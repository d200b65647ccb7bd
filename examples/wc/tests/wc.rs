//! Runs the counter.

use std::io::Write;
use std::process::{Command, Stdio};

#[test]
fn standard_input_is_counted_across_many_reads() {
    let mut wc = Command::new(env!("CARGO_BIN_EXE_wc"));
    let mut wc = wc.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    wc.stdin.take().unwrap().write_all("déjà \t vu\r\n\n".repeat(20_000).as_bytes()).unwrap();
    assert_eq!(wc.wait_with_output().unwrap().stdout, b"40000 40000 280000\n");
}

#[test]
fn each_file_gets_a_line_and_a_missing_one_fails() {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/wc.txt");
    std::fs::write(file, "one two\nthree").unwrap();
    let wc = |args: &[&str]| Command::new(env!("CARGO_BIN_EXE_wc")).args(args).output().unwrap();
    assert_eq!(wc(&[file, file]).stdout, b"1 3 13\n1 3 13\n");
    assert!(!wc(&["missing"]).status.success());
}
