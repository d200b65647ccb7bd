//! `lexgen diff`.

use crate::sandbox::Sandbox;

fn sandbox(old: &str, new: &str) -> Sandbox {
    let spec = |rest: &str| format!("%%\n%no-warn all\n{rest}\n");
    Sandbox::new().with("old.flex", spec(old)).with("new.flex", spec(new))
}

const DIFF: [&str; 3] = ["diff", "old.flex", "new.flex"];

#[test]
fn alike_is_yes() {
    sandbox("%%\na { A }\nb { A }", "%%\n[ab] { A }").run(&DIFF).exits(0).prints("alike");
}

#[test]
fn a_difference_is_no_and_shows_both_streams() {
    let spec = |body| {
        format!("%xstate STRING\n%%\n\\\" {{ self.begin(STRING); }}\n<STRING> {body} {{ Text }}")
    };
    insta::assert_snapshot!(sandbox(&spec("[a-z]+"), &spec("[a-z]")).run(&DIFF).exits(1).stdout, @r#"
    The specs differ on "\"aa".

    old.flex:
      "\""  rule 1   { self.begin(STRING); }
      "aa"  rule 2   { Text }

    new.flex:
      "\""  rule 1   { self.begin(STRING); }
      "a"   rule 2   { Text }
      "a"   rule 2   { Text }
    "#);
}

#[test]
fn states_that_input_does_not_reach_are_named() {
    sandbox("%xstate S, T\n%%\n<S> <<EOF>> { End }", "%xstate S\n%%\n<S> a { }")
        .run(&DIFF)
        .exits(1)
        .prints("differ on \"\" in state S.")
        .prints("<<EOF>>  rule 1   { End }")
        .says("only `old.flex` has state `T`");
}

#[test]
fn a_faulty_spec_is_an_error() {
    sandbox("%%\na { }", "%%\n[z-a] { }").run(&DIFF).exits(2).says("reversed-range");
    Sandbox::new().run(&["diff", "-", "-"]).exits(2);
}
