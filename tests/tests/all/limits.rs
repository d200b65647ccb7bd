//! Runaway specs are refused by name, and large ones are built.

use std::{fs, io};

use lexgen_core::{Compiled, Error, Limit, Options};

use crate::diagnostics::spec;

fn load(declarations: &str, rules: &str) -> Result<Compiled, Error> {
    Options::new().load_str("spec.flex", &spec(declarations, rules))
}

/// Asserts that the only error is `limit`'s, and that it points at `line`.
#[track_caller]
fn assert_refused(outcome: Result<Compiled, Error>, limit: Limit, line: Option<usize>) {
    let Err(error) = outcome else { panic!("`{}` was not passed", limit.name()) };
    let [refusal] = error.diagnostics() else { panic!("{error}") };
    assert!(refusal.message().contains(&format!("`{}` limit", limit.name())), "{error}");
    assert_eq!(refusal.location().map(|at| at.line), line, "{error}");
}

#[test]
fn an_exploding_dfa_is_blamed_on_its_rule() {
    for prefix in ["", "!", "~"] {
        let rules = format!("[a-z]+ {{ }}\n{prefix}([ab]* a [ab]{{40}}) {{ }}\n[^] {{ }}");
        assert_refused(load("%limit dfa-states 5000", &rules), Limit::DfaStates, Some(5));
    }
}

#[test]
fn multiplied_patterns_are_refused_before_they_are_written_out() {
    assert_refused(load("", "((a{1000}){1000}){1000} { }"), Limit::PatternSize, Some(4));
    assert_refused(load("", "a{99999999999999999999999} { }"), Limit::PatternSize, Some(4));
    let doubling: String = (0..40).map(|n| format!("M{} = {{M{n}}} {{M{n}}}\n", n + 1)).collect();
    assert_refused(load(&(doubling + "M0 = a"), "{M40} { }"), Limit::PatternSize, Some(44));
}

#[test]
fn deep_nesting_is_refused() {
    for (before, open, inside, close, after) in [
        ("", "(", "a", ")", " { }"),
        ("", "[", "a", "]", " { }"),
        ("", "!", "a", "", " { }"),
        ("", "", "a", "*", " { }"),
        ("a ", "{", ";", "}", ""),
    ] {
        let rule = [before, &open.repeat(100_000), inside, &close.repeat(100_000), after].concat();
        assert_refused(load("", &rule), Limit::Nesting, Some(4));
    }
    let chain: String = (0..5000).map(|n| format!("M{n} = [{{M{}}}]\n", n + 1)).collect();
    let error = load(&(chain + "M5000 = a"), "{M0} { }").err().unwrap();
    assert!(error.to_string().contains("`nesting` limit"), "{error}");
}

#[test]
fn nesting_up_to_the_limit_needs_no_stack_of_the_caller() {
    let build = || {
        let rule = format!("{}a{} {{ }}", "(b | c ".repeat(5000), ")*".repeat(5000));
        load("%limit nesting 5000\n%limit dfa-states 10", &rule).err().unwrap().to_string()
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(build).unwrap();
    assert!(thread.join().unwrap().contains("`dfa-states` limit"));
}

#[test]
fn an_endless_stream_is_refused() {
    let outcome = Options::new().load_reader("endless", io::repeat(b'y'));
    assert_refused(outcome, Limit::SpecSize, None);
}

#[test]
fn each_limit_yields_to_an_option_and_to_a_directive() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("outer.inc"), "%include inner.inc").unwrap();
    fs::write(folder.path().join("inner.inc"), "(((a | b)* a) [ab]{3}) { }").unwrap();
    let options = Options::new().include_dir(folder.path());
    for &limit in Limit::ALL {
        let name = limit.name();
        let spec = |value: usize| spec(&format!("%limit {name} {value}"), "%include outer.inc");
        let refusal = options.load_str("spec.flex", &spec(1)).err().unwrap().to_string();
        assert!(refusal.contains(&format!("`{name}` limit")), "{refusal}");
        assert!(options.load_str("spec.flex", &spec(10_000)).is_ok(), "{name}");
        assert!(
            options.clone().limit(limit, 10_000).load_str("spec.flex", &spec(1)).is_ok(),
            "{name}"
        );
    }
}

#[test]
fn a_spec_can_raise_the_limit_on_its_own_size() {
    let padding = format!("a {{ }} // {}", "-".repeat(Limit::SpecSize.default_value()));
    assert_refused(load("", &padding), Limit::SpecSize, None);
    assert!(load("%limit spec-size 9_000_000", &padding).is_ok());
}

#[test]
fn the_defaults_admit_a_large_dfa() {
    assert_eq!(load("", "[xy]* \"x\" [xy]{16} { }").unwrap().sizes().minimal_states, 1 << 17);
}

/// The limits count the steps and the bytes, and allow each keyword the same at both sizes.
#[test]
fn keywords_take_linear_work_and_memory() {
    for count in [5_000, 50_000] {
        let keyword = |n: usize| format!("\"k{:x}\" {{ }}\n", n.wrapping_mul(0x9e37) % (1 << 20));
        let rules = (0..count).map(keyword).collect::<String>() + "[a-z0-9]+ { }\n[^] { }";
        let options =
            Options::new().limit(Limit::DfaWork, 400 * count).limit(Limit::DfaMemory, 800 * count);
        let compiled = options.load_str("spec.flex", &spec("", &rules)).unwrap();
        assert!(compiled.warnings().is_empty() && compiled.sizes().minimal_states > count);
    }
}

#[test]
fn a_large_class_costs_nothing_to_repeat() {
    let rules: String = (0..2000).map(|n| format!("\"{n}\" / [^\\w$] {{ }}\n")).collect();
    assert!(load("%limit pattern-size 20000", &rules).is_ok());
}
