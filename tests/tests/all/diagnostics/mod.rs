//! What people are told about their specs.

mod code;
mod doubtful;
mod examples;
mod foreign_code;
mod rendering;
mod rules;
mod silencing;
mod syntax;

use lexgen_core::{Compiled, Diagnostic, Dialect, Error, Options};

/// A spec with no code of its own.
pub fn spec(declarations: &str, rules: &str) -> String {
    format!("%%\n{declarations}\n%%\n{rules}\n")
}

/// The errors, warnings and notes, whether the spec built or not.
pub fn findings(outcome: Result<Compiled, Error>) -> Vec<Diagnostic> {
    match outcome {
        Ok(compiled) => compiled.warnings().to_vec(),
        Err(error) => error.diagnostics().to_vec(),
    }
}

pub fn names(outcome: Result<Compiled, Error>) -> Vec<String> {
    findings(outcome).iter().map(|found| found.name().to_owned()).collect()
}

/// Options for specs that do not try to cover all input.
pub fn partial() -> Options {
    Options::new().warn("unmatched-input", false)
}

pub fn rendered(findings: &[Diagnostic]) -> String {
    findings.iter().map(|found| format!("{found}\n\n")).collect()
}

/// The text of all that is found in each of `specs`, which must each give a `name`.
#[track_caller]
fn report(name: &str, specs: &[String]) -> String {
    // Only a file that is read as a spec can have the wrong layout for one.
    let dialect = |options: Options| {
        if name == "flex-layout" { options.dialect(Dialect::JFlex) } else { options }
    };
    let options =
        dialect(partial()).warn(name, true).warn("unknown-warning", name == "unknown-warning");
    let report = |spec: &String| {
        let found = findings(options.load_str("spec.flex", spec));
        assert!(found.iter().any(|found| found.name() == name), "{spec}\n{}", rendered(&found));
        rendered(&found)
    };
    specs.iter().map(report).collect()
}

/// Defines a test that compares [`report`] with the snapshot of the diagnostic's name.
macro_rules! snapshots {
    ($($name:ident: [$($spec:expr),+ $(,)?];)+) => {$(
        #[test]
        fn $name() {
            let name = stringify!($name).replace('_', "-");
            let report = super::report(&name, &[$(String::from($spec)),+]);
            insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
                insta::assert_snapshot!(name, report);
            });
        }
    )+};
}
use snapshots;
