//! Inputs on which a plain longest-match scanner is quadratic.

use lexgen_core::Backend;

use crate::harness::{self, BACKENDS, Folder, SharedRuntime};

/// Rules, and a text to repeat.
const WORST: &[(&str, &str)] = &[
    ("\"/*\" ~\"*/\" { 1 }\n[/*] { 2 }\n\" \" { }", "/* "),
    ("[a-z] { 1 }\n[a-z]+ \"@\" { 2 }", "a"),
    // Nothing matches, so there is no match to back up to.
    ("[aé]+ \"@\" { 1 }", "aé"),
    // Walks that start at different places stay in different states.
    ("a { 1 }\n(aaaaa)+ b { 2 }\n(aaa)+ c { 3 }", "a"),
    ("[a-z]+ / [a-z ]* \"(\" { 1 }\n[a-z]+ { 2 }\n\" \" { }", "ab "),
    ("aa { self.pushback(1); 1 }\na+ b { 2 }", "a"),
    // One long line, with a column asked for at each token.
    ("[^] { 1 }", "aé"),
];

const COUNTING: &str = "-C passes=sancov-module -C llvm-args=-sanitizer-coverage-level=2 \
    -C llvm-args=-sanitizer-coverage-trace-pc";

fn spec(input: &str, rules: &str) -> String {
    format!("%%\n%type u8\n%input {input}\n%buffer 64\n%%\n{rules}")
}

#[test]
fn ten_times_the_input_takes_ten_times_the_steps() {
    let (folder, mut runtime) = (Folder::new(), SharedRuntime::default());
    let (mut modules, mut calls, mut names) = (String::new(), String::new(), Vec::new());
    let forms = BACKENDS.map(|backend| (backend, "str", "String::as_str"));
    for (rules, text) in WORST {
        for (backend, input, source) in
            forms.into_iter().chain([(Backend::Fast, "reader", "str::as_bytes")])
        {
            let module = format!("scanner_{}", names.len());
            let scanner = harness::generate(&spec(input, rules), backend);
            folder.write(&format!("{module}.rs"), runtime.share(&module, &scanner));
            modules += &format!("mod {module};\n");
            calls += &format!("count!({module}, {text:?}, {source});\n");
            names.push(format!("{backend:?}, {input}:\n{rules}"));
        }
    }
    folder.write("scanners.rs", format!("{modules}fn main() {{\n{calls}}}"));
    folder.write("steps.rs", include_str!("../../../programs/steps.rs"));
    folder.tool("rustc", &format!("--edition 2024 --cap-lints allow {COUNTING} steps.rs"));
    let counts = String::from_utf8(folder.run("steps", &["600", "6000"], b"").stdout).unwrap();
    assert_eq!(counts.lines().count(), names.len());
    for (name, line) in names.iter().zip(counts.lines()) {
        let steps: Vec<u64> = line.split_whitespace().map(|count| count.parse().unwrap()).collect();
        assert!(
            (8 * steps[0]..12 * steps[0]).contains(&steps[1]) && steps[0] > 600,
            "{steps:?} {name}"
        );
    }
}

/// Its steps cannot be counted from outside. Were it quadratic, it would take billions.
#[test]
fn the_interpreter_gets_through_them() {
    for (rules, text) in WORST {
        let (compiled, input) =
            (harness::load(&spec("str", rules), Backend::Table), text.repeat(60_000));
        let last = compiled.interpreter().unwrap().scan(&input).last().unwrap();
        assert_eq!(last.span.end, input.len());
    }
}
