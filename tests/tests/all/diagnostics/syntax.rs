//! Faults that the text of a spec shows.

use super::{names, partial, snapshots, spec};

const FLEX: &str = r#"%{
#include <stdio.h>
%}
DIGIT [0-9]
%%
{DIGIT}+  { yylval = atoi(yytext); return NUMBER; }
"/*"      BEGIN(COMMENT);
%%
int main(void) { return yylex(); }
"#;

snapshots! {
    undefined_macro: [spec("Digit = [0-9]\nNumber = {Digt}+", "{Number} { }\n{Zebra} { }")];
    undefined_state: [spec("%xstate STRING", "<STIRNG> a { }")];
    macro_unused: [spec("Digit = [0-9]", "a { }")];
    macro_redefined: [spec("Digit = [0-9]\nSign = [+-]\nDigit = [0-7]", "{Sign} {Digit} { }")];
    macro_recursive: [spec("Sum = {Term} \"+\"\nTerm = a | {Sum}", "{Sum} { }")];
    macro_not_class: [spec("Word = [a-z]+", "[{Word}_] { }")];
    reversed_range: [spec("", "[z-a] { }")];
    reversed_count: [spec("", "a{5,2} { }")];
    character_range: [spec("", r"\u{110000} { }"), spec("%8bit", "\"€\" { }")];
    unknown_property: [spec("", r"\p{Leter} { }")];
    unknown_directive: [spec("%clas Lexer", "a { }")];
    unclosed_string: [spec("", "\"if { }"), spec("", "[^\"] { }")];
    unclosed_class: [spec("", "[a-z { }"), spec("", "\\p{L\n")];
    unclosed_comment: [spec("/* a /* b */", "a { }")];
    unclosed_action: [spec("", "a { if x { 1 }\nb { 2 }"), spec("", "a { say(\"a); }")];
    unclosed_group: [spec("", "(a | b { }"), spec("", "<YYINITIAL> {\n  a { }")];
    unclosed_block: [spec("%init{\nlet x = 1;", "a { }")];
    missing_action: [spec("", "a\nb { }"), spec("", "a |")];
    missing_section: ["a { }\n", "%%\n%class Lexer\nDigit = [0-9]\n\"if\" { }\n"];
    extra_section: [spec("", "a { }\n%%\nfn main() {}")];
    flex_layout: [FLEX, "%%\n[a-z]+ { puts(yytext); }\n.|\\n ;\n"];
    no_rules: [spec("", "")];
    syntax: [spec("Digit [0-9]\n%input text", "* { }\n<a b> c { }")];
    java_directive: [spec("%cup\n%extends Base", "a { }")];
    unicode_version: [spec("%unicode 9.0", "a { }")];
    unicode_too_long: [spec("", r"\u1F600 { }")];
    unknown_escape: [spec("", r"\v | a\b { }")];
    unknown_warning: [spec("%no-warn never-mtach", "a { }")];
    dropped_text: [spec("%{ fn f() {}\n%}", "a { }")];
    posix_class: [spec("", "[[:alpha:]_]+ { }")];
    vanishing_blank: [spec("", r"[ \d] { }")];
    pasted_character: [spec("", "“if” { }\na\u{a0}b { }")];
    limit_exceeded: [spec("%limit dfa-states 100", "[a-z]+ { }\n[ab]* a [ab]{10} c { }")];
    io: [spec("%include .", "a { }")];
}

#[test]
fn one_run_reports_several_errors() {
    let spec = spec("%stat A\nD = [9-0]", "{E} { }\n<B> a { }\n\"b { }\n\\p{Nope} { }");
    assert_eq!(
        names(partial().load_str("spec.flex", &spec)),
        [
            "unknown-directive",
            "reversed-range",
            "undefined-macro",
            "undefined-state",
            "unclosed-string",
            "unknown-property"
        ]
    );
}

#[test]
fn no_prefix_of_a_spec_panics() {
    let whole = spec(
        "%class É // é\n%{\nfn f() {}\n%}\n%state A, B\nM = [é-ü&&[^\\p{Lu}]] \"\\u{e9}\" /* é */",
        "<A, B> {\n^{M}{2,3} / ~é $ |\n<<EOF>> { r#\"é\"#; '}'; /* é */ }\n}\n!(é|[:digit:]) { }",
    );
    assert!(partial().load_str("spec.flex", &whole).is_ok());
    for (end, _) in whole.char_indices() {
        for found in super::findings(partial().load_str("spec.flex", &whole[..end])) {
            assert!(found.to_json().contains(found.name()));
        }
    }
}
