//! Builds and runs the tests in `programs/behaviour`.

use lexgen_core::Backend;

use super::program_file;
use crate::harness::{BACKENDS, Folder, SharedRuntime, generate, with_directives};

/// Runs the tests of the spec called `name` on each back end, with each of `inputs`.
fn test(name: &str, inputs: &[&str], edition: u32) {
    let forms = inputs.iter().flat_map(|&input| BACKENDS.map(|backend| (backend, input)));
    test_forms(name, forms, edition);
}

fn test_forms<'a>(name: &str, forms: impl IntoIterator<Item = (Backend, &'a str)>, edition: u32) {
    let (folder, mut runtime, mut modules) =
        (Folder::new(), SharedRuntime::default(), String::new());
    let spec = program_file(&format!("behaviour/{name}.flex"));
    for (backend, input) in forms {
        let module = format!("{backend:?}_{input}").to_lowercase().replace(' ', "_");
        let kind = input.split(' ').next().unwrap();
        let scanner = generate(&with_directives(&spec, &format!("%input {input}")), backend);
        folder.write(&format!("{module}.rs"), runtime.share(&module, &scanner));
        modules += &format!(
            "#[allow(unused_imports)]
                mod {module} {{
                    use crate::{{as_{kind} as input, owned, peak_memory}};
                    const INPUT: &str = {input:?};
                    include!(\"{module}.rs\");
                    include!(\"common.rs\");
                    include!(\"{name}.rs\");
                }}\n"
        );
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
fn groups_and_a_say_over_the_match() {
    use Backend::{Fast, Safe, Table};
    test_forms(
        "controls",
        [(Fast, "str"), (Table, "bytes"), (Safe, "reader"), (Table, "reader bytes")],
        2021,
    );
}

#[test]
fn new_names_give_way_to_those_in_other_files() {
    let folder = Folder::new();
    for (file, directive, action) in [
        ("plain", "", "0"),
        ("taken", "", "self.finish()"),
        ("stream", "%input reader bytes", "self.finish(); self.bump(1); self.text()[0]"),
    ] {
        let spec = format!("%%\n%type u8\n{directive}\n%%\n[^] {{ {action} }}");
        folder.write(&format!("{file}.rs"), generate(&spec, Backend::Table));
    }
    folder.write("main.rs", program_file("own_names/main.rs"));
    folder.tool("rustc", "--edition 2024 -D warnings main.rs");
    let output = folder.run("main", &[], b"");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn streams() {
    test("stream", &["reader"], 2024);
}

#[test]
fn a_giant_token() {
    test("giant", &["str"], 2024);
}
