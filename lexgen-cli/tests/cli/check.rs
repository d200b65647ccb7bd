//! `lexgen check`, and through it the flags that every command shares.

use crate::sandbox::Sandbox;

const GOOD: &str = "%%\n%%\n[a-z]+ { return word(); }\n[^] { }\n";
const WRONG: &str = "%%\n%%\n{Missing} { }\n";
const WARNS: &str = "%%\nUnused = x\n%%\n[^] { }\n";

#[test]
fn a_good_spec_passes_from_a_file_or_standard_input() {
    let sandbox = Sandbox::new().with("a.flex", GOOD);
    let run = sandbox.run(&["check", "a.flex"]).exits(0).says("a.flex: ok (rules: 2,");
    assert_eq!(run.stdout, "");
    sandbox.pipe(&["check", "-"], GOOD).exits(0).says("<stdin>: ok");
    assert_eq!(sandbox.run(&["check", "-q", "a.flex"]).exits(0).stderr, "");
}

#[test]
fn every_spec_is_checked_although_one_is_wrong() {
    let sandbox = Sandbox::new().with("a.flex", WRONG).with("c.flex", GOOD);
    let run = sandbox.run(&["check", "a.flex", "b.flex", "c.flex"]).exits(2);
    run.says("a.flex:3:").says("{Missing} { }").says("cannot read `b.flex`").says("c.flex: ok");
}

#[test]
fn the_last_warning_flag_wins() {
    let sandbox = Sandbox::new().with("a.flex", WARNS);
    let check = |flags: &[&str]| sandbox.run(&[&["check", "a.flex"], flags].concat());
    check(&[]).exits(0).says("warning[macro-unused]");
    check(&["--deny-warnings"]).exits(2).says("error[macro-unused]");
    check(&["--deny-warnings", "--no-warn", "macro-unused"]).exits(0);
    check(&["--deny-warnings", "--warn-macro-unused", "--no-warn-all"]).exits(0);
    check(&["--deny-warnings", "--no-warn-all", "--warn-macro-unused"]).exits(2);
}

#[test]
fn json_messages_are_all_that_standard_error_holds() {
    let sandbox = Sandbox::new().with("a.flex", WARNS);
    let run = sandbox.run(&["check", "--message-format", "json", "a.flex", "b.flex"]).exits(2);
    let name = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["name"].clone();
    assert_eq!(run.stderr.lines().map(name).collect::<Vec<_>>(), ["macro-unused", "io"]);
}

#[test]
fn limits_are_set_by_name() {
    let sandbox = Sandbox::new().with("a.flex", GOOD);
    sandbox.run(&["check", "a.flex", "--limit", "spec-size=9"]).exits(2).says("`spec-size` limit");
    sandbox.run(&["check", "a.flex", "--limit", "size=9"]).exits(2).says("the limits are spec-");
    sandbox.run(&["check", "a.flex", "--limit", "nesting"]).exits(2).says("a whole number");
}

#[test]
fn a_legacy_encoding_is_named_by_flag() {
    let sandbox = Sandbox::new().with("a.flex", b"%%\n%%\n\"caf\xe9\" { }\n[^] { }\n");
    sandbox.run(&["check", "a.flex"]).exits(2).says("--encoding");
    sandbox.run(&["check", "a.flex", "--encoding", "latin1"]).exits(0);
    sandbox.run(&["check", "a.flex", "--encoding", "runes"]).exits(2).says("no encoding `runes`");
}

#[test]
fn a_pipe_gets_colour_only_on_request() {
    let sandbox = Sandbox::new().with("a.flex", WRONG);
    assert!(!sandbox.run(&["check", "a.flex"]).stderr.contains('\x1b'));
    sandbox.run(&["check", "--color", "always", "a.flex"]).says("\x1b[");
}
