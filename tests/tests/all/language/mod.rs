//! The spec language, feature by feature, beyond what the conformance cases cover.

mod directives;
mod layout;
mod patterns;
mod properties;
mod saved_files;

use lexgen_core::Compiled;

use crate::diagnostics::{partial, spec};

#[track_caller]
fn load(spec: &str) -> Compiled {
    partial().load_str("spec.flex", spec).unwrap()
}

/// Each match as its rule's number and its text, with `0` for no rule: `1:if 0:?`.
fn split(compiled: &Compiled, input: &str) -> String {
    let interpreter = compiled.interpreter().unwrap();
    let shown =
        |found: lexgen_core::Match| format!("{}:{}", found.rule.unwrap_or(0), &input[found.span]);
    interpreter.scan(input).map(shown).collect::<Vec<_>>().join(" ")
}

/// Asserts that `pattern` matches each character of `inside` and none of `outside`.
#[track_caller]
fn assert_class(declarations: &str, pattern: &str, inside: &str, outside: &str) {
    let compiled = load(&spec(declarations, &format!("{pattern} {{ }}")));
    for (rule, characters) in [(1, inside), (0, outside)] {
        for c in characters.chars() {
            assert_eq!(
                split(&compiled, &c.to_string()),
                format!("{rule}:{c}"),
                "{pattern} on {c:?}"
            );
        }
    }
}
