//! `lexgen run`.

use serde_json::Value;

use crate::sandbox::Sandbox;

const SPEC: &str = r#"%%
%xstate STRING
%no-warn unmatched-input
%%
"let"     { return LET; }
\p{L}+    { return NAME; }
\s+       { }
\"        { yybegin(STRING); }
<STRING> {
  [^\"]+  { return TEXT; }
  \"      { yybegin(YYINITIAL); }
}
"#;

fn field(jsonl: &str, name: &str) -> Value {
    jsonl.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()[name].clone()).collect()
}

fn scan(spec: &str, flags: &[&str], input: impl AsRef<[u8]>) -> crate::sandbox::Run {
    let args = [&["run", "a.flex", "--format", "jsonl"], flags].concat();
    Sandbox::new().with("a.flex", spec).pipe(&args, input)
}

#[test]
fn text_has_a_line_for_each_match_and_escapes_control_characters() {
    let sandbox = Sandbox::new().with("a.flex", SPEC).with("in", "let é\r\n\"\x1b\u{202e}\"?!");
    let run = sandbox.run(&["run", "a.flex", "in"]).exits(1).says("at in:2:5 (the first of 2 ");
    insta::assert_snapshot!(run.stdout, @r#"
    1:1     YYINITIAL  rule 1   "let"   "let"
    1:4     YYINITIAL  rule 3   \s+     " "
    1:5     YYINITIAL  rule 2   \p{L}+  "é"
    1:6     YYINITIAL  rule 3   \s+     "\r\n"
    2:1     YYINITIAL  rule 4   \"      "\""
    2:2     STRING     rule 5   [^\"]+  "\u001b\u202e"
    2:4     STRING     rule 6   \"      "\""
    2:5     YYINITIAL  no rule          "?"
    2:6     YYINITIAL  no rule          "!"
    "#);
}

#[test]
fn jsonl_has_the_documented_form() {
    let line =
        r#"{"rule":1,"state":"YYINITIAL","start":0,"end":3,"line":1,"column":1,"text":"let"}"#;
    assert_eq!(scan(SPEC, &[], "let").exits(0).stdout, format!("{line}\n"));
    scan(SPEC, &[], "?").exits(1).prints(r#"{"rule":null,"#);
    assert_eq!(scan(SPEC, &[], "").exits(0).stdout, "");
}

#[test]
fn states_are_followed_unless_told_to_stay() {
    let rules = |flags| field(&scan(SPEC, flags, "a\"a").exits(0).stdout, "rule").to_string();
    assert_eq!(rules(&[]), "[2,4,5]");
    assert_eq!(rules(&["--stay"]), "[2,4,2]");
    assert_eq!(rules(&["--state", "STRING"]), "[5,6,2]");
    scan(SPEC, &["--state", "STRNG"], "").exits(2).says("`STRING`");
}

#[test]
fn a_change_of_state_that_cannot_be_told_is_reported_once() {
    let spec = SPEC.replace("{ return LET; }", "{ if (deep) yybegin(STRING); }");
    assert_eq!(scan(&spec, &[], "let let").exits(0).stderr.matches("a.flex:5:").count(), 1);
}

#[test]
fn input_is_decoded_as_a_spec_is() {
    let utf16 = |unit: fn(u16) -> [u8; 2]| "\u{feff}é a".encode_utf16().flat_map(unit).collect();
    let inputs: [(&[&str], Vec<u8>); 5] = [
        (&[], "\u{feff}é a".into()),
        (&[], utf16(u16::to_le_bytes)),
        (&["--encoding", "latin1"], utf16(u16::to_be_bytes)),
        (&["--encoding", "latin1"], b"\xe9 a".into()),
        (&["--encoding", "cp1252"], b"\xe9 a".into()),
    ];
    for (flags, input) in inputs {
        let matches = scan(SPEC, flags, input).exits(0).stdout;
        assert_eq!(field(&matches, "text").to_string(), r#"["é"," ","a"]"#);
        assert_eq!(field(&matches, "column").to_string(), "[1,2,3]");
    }
}

#[test]
fn what_cannot_be_decoded_is_an_error_with_its_place() {
    scan(SPEC, &[], b"a\r\nb\rc\xe9").exits(2).says("at byte 6, line 3").says("--encoding");
    scan(SPEC, &[], b"\xff\xfea\0\n\0b").exits(2).says("its encoding at line 2");
}

#[test]
fn a_scanner_of_bytes_gets_them_undecoded() {
    let matches = scan("%%\n%input bytes\n%%\n[^] {}", &[], b"\xff\xfea").exits(0).stdout;
    assert_eq!(field(&matches, "text").to_string(), r#"["ÿ","þ","a"]"#);
}

#[test]
fn input_that_cannot_be_had_is_an_error() {
    scan(SPEC, &["missing"], "").exits(2).says("cannot read `missing`");
    scan(SPEC, &["."], "").exits(2).says("cannot read `.`");
    scan(SPEC, &["--max-input", "2"], "let").exits(2).says("--max-input");
    scan(SPEC, &["--max-input", "3"], "let").exits(0);
    Sandbox::new().pipe(&["run", "-"], SPEC).exits(2).says("cannot both be standard input");
}

#[test]
fn groups_are_shown_for_the_rules_that_have_them() {
    let spec = "%%\n%%\n(?<key> \\p{L}+) (\"=\" (?<value> [0-9]+))? { }\n[^] { }";
    let captures = r#"[{"key":[0,2],"value":[3,4]},null,{"key":[5,6],"value":null}]"#;
    assert_eq!(field(&scan(spec, &[], "é=1 b").exits(0).stdout, "captures").to_string(), captures);
    let text = Sandbox::new().with("a.flex", spec).pipe(&["run", "a.flex"], "é=1 b").exits(0);
    text.prints("\"é=1\"  key=\"é\"  value=\"1\"\n").prints("\"b\"  key=\"b\"  value=none\n");
}

const RUST_SPEC: &str = r#"#[derive(Debug)]
enum Token<'s> { Word(&'s str), Number(u8) }
fn main() { println!("not run"); }
%%
%class Words
%type Token<'s>
%field seen: usize
%%
[a-z]+  { self.seen += 1; if self.seen == 1 { self.pushback(1); } Token::Word(self.text()) }
[0-9]+  { Token::Number(self.text().parse()?) }
"!"     { print!("printed"); }
"@"     { panic!("at"); }
\s+     { }
"#;

#[test]
fn compile_runs_the_actions_that_run_cannot_follow() {
    let sandbox = Sandbox::new().with("a.flex", RUST_SPEC).with("in", "abc!\n7 999 é");
    sandbox.run(&["run", "a.flex", "in"]).says("`lexgen run --compile`");
    let run = sandbox
        .run(&["run", "--compile", "a.flex", "in"])
        .exits(1)
        .says("at in:2:3 (the first of 2)");
    insta::assert_snapshot!(run.stdout, @r#"
    1:1     Word("ab")                "ab"
    1:3     Word("c")                 "c"
    printed
    2:1     Number(7)                 "7"
    2:3     error: number too large to fit in target type  "999"
    2:7     error: unexpected character  "é"
    "#);
}

#[test]
fn compile_keeps_what_came_before_a_panic() {
    let spec = RUST_SPEC.replace("#[derive(Debug)]", "");
    let run = scan(&spec, &["--compile", "--state", "YYINITIAL"], "!7@8")
        .exits(2)
        .says("printed")
        .says("an action stopped");
    let token =
        r#"{"token":"(a token without `Debug`)","start":1,"end":2,"line":1,"column":2,"text":"7"}"#;
    assert_eq!(run.stdout, format!("{token}\n"));
}

#[test]
fn compile_says_why_it_cannot_build() {
    scan(SPEC, &["--compile"], "").exits(2).says("`yybegin`");
    scan(&RUST_SPEC.replace("%field", "%ctorarg"), &["--compile"], "")
        .exits(2)
        .says("no value for this argument");
    scan("%%\n%backend table\n%%\n[^] { Token::Any }", &["--compile"], "")
        .exits(2)
        .says("rustc cannot build")
        .says("`Token`");
    let sandbox = Sandbox::new().with("a.flex", RUST_SPEC);
    let mut command = sandbox.command(&["run", "--compile", "a.flex"]);
    crate::sandbox::Run::of(command.env("RUSTC", "no-such-rustc"))
        .exits(2)
        .says("cannot run `no-such-rustc`");
}
