//! Where the user's Rust meets lexgen's: it compiles, and means what it says.

use lexgen_core::Backend;

use super::program_file;
use crate::harness::{Folder, SharedRuntime, generate};

/// Each spec in `programs/user_code` ends its first section with the tests of its scanner.
#[test]
fn the_specs_pass_their_own_tests() {
    let (folder, mut runtime) = (Folder::new(), SharedRuntime::default());
    let mut root = String::from("#![allow(dead_code)]\n");
    for name in
        ["iterator_names", "own_methods", "slices", "boxes", "borrowed", "results", "reader_states"]
    {
        let scanner = generate(&program_file(&format!("user_code/{name}.flex")), Backend::Table);
        folder.write(&format!("{name}.rs"), runtime.share(name, &scanner));
        root += &format!("mod {name} {{ include!(\"{name}.rs\"); }}\n");
    }
    folder.write("main.rs", root);
    folder.tool("rustc", "--edition 2024 --test main.rs");
    let output = folder.run("main", &["--quiet"], b"");
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && report.contains("8 passed"), "{report}");
}

#[test]
fn a_module_keeps_its_documentation_and_its_attributes() {
    let folder = Folder::new();
    let scanner = |top, head| {
        generate(&format!("{top}\n%%\n{head}\n%type u8\n%%\na {{ 1 }}"), Backend::Table)
    };
    folder.write("public.rs", scanner("//! Documented.", "%public"));
    folder.write("lenient.rs", scanner("//! Lenient.\n#![allow(dead_code)]\nfn unused() {}", ""));
    folder.write("lib.rs", "//! A crate.\npub mod public;\npub mod lenient;");
    let strict = "-D warnings -D missing_docs";
    folder
        .tool("rustc", &format!("--edition 2024 --crate-type lib --emit metadata {strict} lib.rs"));
}

#[test]
fn rustfmt_leaves_the_first_section_alone() {
    let prelude = "use std::{fmt,cell};use core::mem;\n\n\n\n/// Doc.\n#[derive(Debug)] #[derive(Clone)]
pub enum Token { A, B }\n// Comment.\n  const N: Token = Token::A {};\nmacro_rules! m { () => {} }\nm!{}
fn f() -> impl Iterator<Item = u8> { [1,2].into_iter() }";
    let folder = Folder::new();
    folder.write("a.rs", generate(&format!("{prelude}\n%%\n%%\na {{ N }}"), Backend::Table));
    folder.tool("rustfmt", "--check --edition 2024 a.rs");
}

#[test]
fn rustc_names_the_cause() {
    let refusal = |root: &str, rules: &str, backend| {
        let folder = Folder::new();
        folder.write("scanner.rs", generate(&format!("%%\n%type u8\n%%\n{rules}"), backend));
        folder.write("lib.rs", format!("{root}\nmod scanner;"));
        folder.refusal("rustc", "--edition 2024 --crate-type lib --emit metadata lib.rs")
    };
    let said = refusal("", "a { self.text().len() }", Backend::Table);
    assert!(
        said.contains("this action ends with `usize`, which is not the token type `u8`"),
        "{said}"
    );
    assert!(said.contains("// test.flex:4"), "{said}");
    if cfg!(target_arch = "x86_64") {
        let said = refusal("#![forbid(unsafe_code)]", "[a-z]+ { 1 }", Backend::Fast);
        assert!(said.contains("choose `%backend safe`"), "{said}");
    }
}
