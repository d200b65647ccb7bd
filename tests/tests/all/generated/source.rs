//! The text of a generated file.

use lexgen_core::{Backend, Options};

use super::program_file;
use crate::harness::{BACKENDS, generate, load};

#[test]
fn the_same_spec_gives_the_same_bytes() {
    let spec = program_file("lints/full.flex");
    for backend in BACKENDS {
        // Each thread seeds its hash maps differently.
        let elsewhere = std::thread::scope(|scope| scope.spawn(|| generate(&spec, backend)).join());
        assert!(elsewhere.unwrap() == generate(&spec, backend));
    }
}

#[test]
fn neither_the_folder_nor_the_line_ends_change_the_bytes() {
    let spec = program_file("behaviour/actions.flex");
    let moved = Options::new().load_str("a/b/test.flex", &spec.replace('\n', "\r\n")).unwrap();
    assert!(moved.generate().unwrap().source() == generate(&spec, Backend::Fast));
}

#[test]
fn the_callers_back_end_outranks_the_specs() {
    let spec = "%%\n%backend table\n%type u8\n%%\na+ { 1 }";
    let own = Options::new().load_str("test.flex", spec).unwrap().generate().unwrap();
    assert!(own.source().contains("`table` back end"));
    assert!(load(spec, Backend::Safe).generate().unwrap().source().contains("`safe` back end"));
}

#[test]
fn a_scanner_has_only_the_runtime_that_it_can_use() {
    let scanner =
        |head, rules| generate(&format!("%%\n%type u8\n{head}\n%%\n{rules}"), Backend::Table);
    let plain = scanner("", "[a-z]+ { 1 }");
    for (item, needs_it) in [
        ("fn refill", scanner("%input reader", "[a-z]+ { 1 }")),
        ("fn within_limit", scanner("%token_size_limit 9", "[a-z]+ { 1 }")),
        ("fn run_beside", scanner("", "a { 1 }\na+ b { 2 }")),
    ] {
        assert!(needs_it.contains(item) && !plain.contains(item), "{item}");
    }
    let first_function = plain.find("fn ").unwrap();
    assert!(plain[..first_function].contains("//! The match-table loop."));
}

#[test]
fn a_small_table_scanner_without_its_runtime() {
    let spec = "%%\n%type u8\n%%\n\"if\" { 1 }\n[a-z]+ { self.text().len() as u8 }\n\" \" { }\n";
    let source = generate(spec, Backend::Table).replace(env!("CARGO_PKG_VERSION"), "VERSION");
    insta::assert_snapshot!(source.split("\n    pub mod ").next().unwrap());
}
