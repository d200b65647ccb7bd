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

/// Each of 300 failed walks stays in a state of its own.
const LONG_LOOPS: &str =
    "a ([abc]{100})+ x { 1 }\nb ([abc]{100})+ y { 2 }\nc ([abc]{100})+ z { 3 }\n[^] { 4 }";

const COUNTING: &str = "-C passes=sancov-module -C llvm-args=-sanitizer-coverage-level=2 \
    -C llvm-args=-sanitizer-coverage-trace-pc";

fn spec(input: &str, rules: &str) -> String {
    format!("%%\n%type u8\n%input {input}\n%buffer 64\n%%\n{rules}")
}

/// Asserts that a scanner's steps grow as its input does from one of `lengths` to the other, and
/// that it takes at most `steps_per_byte`. The program stops where it has taken more.
fn assert_linear(
    cases: &[(&str, &str)],
    backends: &[Backend],
    flags: &str,
    lengths: [u64; 2],
    steps_per_byte: u64,
) {
    let (folder, mut runtime) = (Folder::new(), SharedRuntime::default());
    let (mut modules, mut calls, mut names) = (String::new(), String::new(), Vec::new());
    for (rules, text) in cases {
        let forms = backends.iter().map(|&backend| (backend, "str", "String::as_str"));
        for (backend, input, source) in forms.chain([(Backend::Fast, "reader", "str::as_bytes")]) {
            let module = format!("scanner_{}", names.len());
            let scanner = harness::generate(&spec(input, rules), backend);
            folder.write(&format!("{module}.rs"), runtime.share(&module, &scanner));
            modules += &format!("mod {module};\n");
            calls += &format!("count!({module}, {text:?}, {source}, {steps_per_byte});\n");
            names.push(format!("{backend:?}, {input}:\n{rules}"));
        }
    }
    folder.write("scanners.rs", format!("{modules}fn main() {{\n{calls}}}"));
    folder.write("steps.rs", include_str!("../../../programs/steps.rs"));
    folder.tool("rustc", &format!("--edition 2024 --cap-lints allow {flags} {COUNTING} steps.rs"));
    let output = folder.run("steps", &[&lengths[0].to_string(), &lengths[1].to_string()], b"");
    let counts = String::from_utf8(output.stdout).unwrap();
    let finished = counts.matches('\n').count();
    assert!(
        output.status.success(),
        "too many steps after {counts:?} for {:?}",
        names.get(finished)
    );
    assert_eq!(finished, names.len());
    for (name, line) in names.iter().zip(counts.lines()) {
        let steps: Vec<u64> = line.split_whitespace().map(|count| count.parse().unwrap()).collect();
        let expected = steps[0] * lengths[1] / lengths[0];
        let is_linear = (expected * 8 / 10..expected * 12 / 10).contains(&steps[1]);
        assert!(is_linear && steps[0] > lengths[0], "{steps:?} {name}");
    }
}

#[test]
fn ten_times_the_input_takes_ten_times_the_steps() {
    assert_linear(WORST, &BACKENDS, "", [600, 6000], 10_000);
}

/// Stepping 300 trails beside each of 300 walks would be linear too, at 100,000 steps for a byte.
#[test]
fn long_loops_take_a_few_steps_for_each_trail() {
    assert_linear(&[(LONG_LOOPS, "abc")], &[Backend::Fast], "-O", [3000, 12_000], 15_000);
}

/// Its steps cannot be counted from outside. Were it quadratic, it would take billions, and the
/// test would fail when its patience ends. That is hundreds of times what a linear scan takes.
#[test]
fn the_interpreter_gets_through_them() {
    let (sender, finished) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        for (rules, text) in WORST {
            let (compiled, input) =
                (harness::load(&spec("str", rules), Backend::Table), text.repeat(60_000));
            let last = compiled.interpreter().unwrap().scan(&input).last().unwrap();
            sender.send((last.span.end, input.len())).unwrap();
        }
    });
    for (rules, _) in WORST {
        let (end, len) = finished.recv_timeout(std::time::Duration::from_secs(240)).expect(rules);
        assert_eq!(end, len);
    }
}
