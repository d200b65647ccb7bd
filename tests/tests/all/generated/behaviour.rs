//! Builds and runs the tests in `programs/behaviour`.

use super::program_file;
use crate::harness::{BACKENDS, Folder, SharedRuntime, generate, with_directives};

/// Runs the tests of the spec called `name` on each back end, with each of `inputs`.
fn test(name: &str, inputs: &[&str], edition: u32) {
    let (folder, mut runtime, mut modules) =
        (Folder::new(), SharedRuntime::default(), String::new());
    let spec = program_file(&format!("behaviour/{name}.flex"));
    for input in inputs {
        for backend in BACKENDS {
            let module = format!("{backend:?}_{input}").to_lowercase();
            let scanner = generate(&with_directives(&spec, &format!("%input {input}")), backend);
            folder.write(&format!("{module}.rs"), runtime.share(&module, &scanner));
            modules += &format!(
                "#[allow(unused_imports)]
                mod {module} {{
                    use crate::{{as_{input} as input, owned, peak_memory}};
                    const INPUT: &str = {input:?};
                    include!(\"{module}.rs\");
                    include!(\"common.rs\");
                    include!(\"{name}.rs\");
                }}\n"
            );
        }
    }
    folder.write("scanners.rs", modules);
    for file in ["main", "common", name] {
        folder.write(&format!("{file}.rs"), program_file(&format!("behaviour/{file}.rs")));
    }
    folder.tool("rustc", &format!("--edition {edition} --test -C codegen-units=1 main.rs"));
    let output = folder.run("main", &["--quiet"], b"");
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success(), "{}\n{report:.6000}", output.status);
    assert!(!report.contains("running 0 tests"));
}

#[test]
fn methods() {
    test("methods", &["str", "bytes", "reader"], 2024);
}

#[test]
fn actions() {
    test("actions", &["str"], 2021);
    test("actions", &["str"], 2024);
}

#[test]
fn the_end_of_input() {
    test("ending", &["str", "reader"], 2021);
}

#[test]
fn fields_and_arguments() {
    test("members", &["str", "reader"], 2024);
}

#[test]
fn streams() {
    test("stream", &["reader"], 2024);
}

#[test]
fn a_giant_token() {
    test("giant", &["str"], 2024);
}
