//! `lexgen show` and `lexgen explain`. `tests/browser` tests the page in use.

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

const SPEC: &str = r#"%%
%xstate STRING
%%
"if"          { }
[a-z]+        { }
^ "!"         { }
\"            { self.begin(STRING); }
<STRING> [^]  { }
<<EOF>>       { }
"#;

fn sandbox() -> Sandbox {
    Sandbox::new().with("a.flex", SPEC)
}

fn show(args: &[&str]) -> String {
    sandbox().run(&[&["show", "-q"], args].concat()).exits(0).stdout
}

fn show_json(args: &[&str]) -> Value {
    serde_json::from_str(&show(&[args, &["--format", "json"]].concat())).unwrap()
}

#[test]
fn the_dragon_books_example_comes_out_as_printed() {
    insta::assert_snapshot!(show(&["-e", "(a|b)*abb", "--stage", "dfa"]), @r#"
           a  b
    ->  1  2  3
        2  2  4
        3  2  3
        4  2  5
     *  5  2  3  #1
    "#);
    insta::assert_snapshot!(show(&["-e", "(a|b)*abb"]), @r#"
           a  b
    ->  1  2  1
        2  2  3
        3  2  4
     *  4  2  1  #1
    "#);
}

#[test]
fn starts_and_accepting_states_are_named() {
    insta::assert_snapshot!(show(&["a.flex"]), @r#"
           [^!\"a-z]  "!"  \"  [a-eghj-z]  f  i
    ->  1  -          -    4   5           5  6  YYINITIAL
    ->  2  -          7    4   5           5  6  ^YYINITIAL
    ->  3  8          8    8   8           8  8  STRING
     *  4  -          -    -   -           -  -  #4 \"
     *  5  -          -    -   5           5  5  #2 [a-z]+
     *  6  -          -    -   5           9  5  #2 [a-z]+
     *  7  -          -    -   -           -  -  #3 ^ "!"
     *  8  -          -    -   -           -  -  #5 [^]
     *  9  -          -    -   5           5  5  #1 "if"
    "#);
}

#[test]
fn a_table_too_wide_for_a_grid_lists_its_edges() {
    let table = show(&["-e", r#""the quick brown fox jumps over the lazy dog" \p{Greek}"#]);
    assert!(table.contains("\n    44\n        \\p{Greek}       -> 45\n *  45  #1"), "{table}");
}

#[test]
fn a_state_keeps_its_numbers_and_a_rule_is_built_alone() {
    let string = show_json(&["a.flex", "--state", "STRING"]);
    assert_eq!(string["transitions"], json!([["3", "[^]", "8"]]));
    assert_eq!(string["accepts"], json!([{"state": "8", "rule": 5, "pattern": "[^]"}]));
    let words = show_json(&["a.flex", "--rule", "2"]);
    assert_eq!(words["transitions"], json!([["1", "[a-z]", "2"], ["2", "[a-z]", "2"]]));
    assert_eq!(words["initial"], json!(["1"]));
}

#[test]
fn a_request_for_what_is_not_there_is_refused() {
    let refused = |args: &[&str]| sandbox().run(&[&["show", "a.flex"], args].concat()).exits(2);
    refused(&["--state", "STRNG"]).says("did you mean `STRING`?");
    refused(&["--rule", "0"]).says("no rule 0");
    refused(&["--rule", "7"]).says("it has 6");
    refused(&["--rule", "6"]).says("rule 6 has no automaton");
    refused(&["--rule", "1", "--state", "STRING"]).says("not active in `STRING`");
    sandbox().run(&["show", "-e", "(a"]).exits(2).says("never closed");
    sandbox().run(&["show", "-e", ""]).exits(2).says("a pattern");
}

#[test]
fn a_picture_past_the_limit_offers_the_table() {
    assert!(show(&["-e", "a{399}", "--format", "svg"]).starts_with("<svg"));
    let run = sandbox().run(&["show", "-e", "a{400}", "--format", "svg"]);
    run.exits(2).says("401 states").says("--format table");
    assert!(show(&["-e", "a{400}", "--format", "dot"]).contains("n399 -> n400"));
}

#[test]
fn the_output_files_extension_chooses_the_format_and_the_spec_is_spared() {
    let sandbox = sandbox();
    sandbox.run(&["show", "a.flex", "-o", "a.svg"]).exits(0);
    assert!(sandbox.read("a.svg").starts_with("<svg"));
    for command in ["show", "explain"] {
        sandbox.run(&[command, "a.flex", "-o", "a.flex"]).exits(2).says("will not overwrite");
    }
    assert_eq!(sandbox.read("a.flex"), SPEC);
}

#[test]
fn nothing_in_a_spec_adds_a_tag_to_the_page() {
    let page = |pattern| sandbox().run(&["explain", "-e", pattern, "-o", "-"]).exits(0).stdout;
    let tags = |pattern| page(pattern).matches('<').count();
    assert_eq!(tags(r#""</script><!--script--><!--style-->""#), tags("a"));
}
