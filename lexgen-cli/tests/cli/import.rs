//! `lexgen import`, and the other commands on a flex file.

use crate::sandbox::Sandbox;

const FLEX: &str = "%x S\n%%\n[0-9]+ { yylval = atoi(yytext); return NUM; }\n\
    a { note(); BEGIN(S); }\n<S>b BEGIN(INITIAL);\n";
const JFLEX: &str = "%%\n%cup\n%%\n[^] { return new Symbol(sym.ANY); }\n";

#[test]
fn the_spec_is_written_beside_the_file_and_what_is_left_is_listed() {
    let sandbox = Sandbox::new().with("a.l", FLEX).with("B.flex", JFLEX);
    let run = sandbox.run(&["import", "a.l"]).exits(0).says("finished 2 of 3 actions, 1 `todo!()`");
    let line = 1 + sandbox.read("a.flex").lines().position(|l| l.contains("todo!();")).unwrap();
    run.says(&format!("a.flex:{line}: translate `note();` (a.l:4)")).says("[import-differs]");
    sandbox.run(&["generate", "a.flex", "--backend", "table"]).exits(0);
    sandbox.run(&["import", "B.flex"]).exits(0).says("B.lexgen.flex: finished 1 of 1 actions\n");
    sandbox.pipe(&["import", "-"], JFLEX).exits(0).prints("[^] { Token::Any }");
}

#[test]
fn nothing_is_overwritten_without_force_and_the_original_never() {
    let sandbox = Sandbox::new().with("a.l", FLEX).with("B.flex", JFLEX);
    sandbox.run(&["import", "a.l"]).exits(0);
    sandbox.run(&["import", "a.l"]).exits(0);
    let edited = sandbox.read("a.flex").replace("todo!();", "");
    sandbox.write("a.flex", &edited);
    sandbox.run(&["import", "a.l"]).exits(2).says("--force");
    assert_eq!(sandbox.read("a.flex"), edited);
    sandbox.run(&["import", "a.l", "--force"]).exits(0);
    assert!(sandbox.read("a.flex").contains("todo!();"));
    sandbox.run(&["import", "B.flex", "-o", "B.flex", "--force"]).exits(2).says("it is the input");
    assert_eq!(sandbox.read("B.flex"), JFLEX);
}

#[test]
fn the_other_commands_take_a_flex_file() {
    let sandbox = Sandbox::new().with("a.l", FLEX).with("b.l", FLEX.replace('+', ""));
    sandbox.run(&["check", "a.l"]).exits(0).says("flex's default rule");
    let run = ["run", "a.l", "--format", "jsonl", "--state", "INITIAL"];
    sandbox.pipe(&run, "ab?").prints(r#"{"rule":3,"state":"S""#).prints(r#"{"rule":null"#);
    sandbox.run(&["diff", "a.l", "b.l"]).exits(1).prints("00");
    sandbox.run(&["show", "a.l"]).exits(0);
    sandbox.run(&["explain", "a.l", "-o", "a.html"]).exits(0);
    sandbox.run(&["generate", "a.l"]).exits(2).says("lexgen import");
    sandbox.run(&["check", "a.l", "--dialect", "jflex"]).exits(2).says("[flex-layout]");
}
