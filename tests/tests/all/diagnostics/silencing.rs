//! Warnings are silenced and denied by name.

use lexgen_core::{Options, Severity};

use super::{findings, names, spec};

fn found(options: Options, directives: &str) -> Vec<String> {
    let spec = spec(&format!("{directives}\nUnused = a"), "[^] { }\na { }");
    names(options.load_str("spec.flex", &spec))
}

#[test]
fn a_spec_silences_by_name() {
    assert_eq!(found(Options::new(), ""), ["macro-unused", "never-match"]);
    assert_eq!(found(Options::new(), "%no-warn never-match"), ["macro-unused"]);
    assert_eq!(found(Options::new(), "%suppress unused"), ["never-match"]);
    assert_eq!(found(Options::new(), "%suppress all\n%warn NEVER_MATCH"), ["never-match"]);
}

#[test]
fn options_outrank_the_spec() {
    assert_eq!(found(Options::new().warn("never-match", true), "%no-warn all"), ["never-match"]);
    assert_eq!(found(Options::new().warn("all", false), "%warn all"), [""; 0]);
}

#[test]
fn errors_cannot_be_silenced() {
    assert!(Options::new().warn("all", false).load_str("spec.flex", &spec("", "{A} { }")).is_err());
}

#[test]
fn denial_spares_notes_and_silenced_warnings() {
    let load = |declarations| {
        Options::new().deny_warnings(true).load_str("spec.flex", &spec(declarations, "a { }"))
    };
    assert_eq!(load("").unwrap_err().diagnostics()[0].severity(), Severity::Error);
    assert!(load("%cup\n%no-warn unmatched-input").is_ok());
}

#[test]
fn a_flood_is_cut_and_says_so() {
    let found = findings(Options::new().load_str("spec.flex", &spec("", &"[^] { }\n".repeat(500))));
    assert_eq!(found.len(), 100);
    assert!(found[99].to_string().contains("there are more"));
}
