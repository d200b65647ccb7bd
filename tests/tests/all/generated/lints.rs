//! Generated code adds no warning to a strict crate, and needs nothing from it.

use lexgen_core::Backend;

use super::program_file;
use crate::harness::{BACKENDS, Folder, generate, with_directives};

const CHECK: &str = "--crate-type lib --emit metadata -D warnings lib.rs";
const STRICT: &str = "-D clippy::pedantic -D missing_docs -D unused -D rust_2018_idioms";

fn scanner(name: &str, directives: &str, backend: Backend) -> String {
    generate(&with_directives(&program_file(&format!("lints/{name}.flex")), directives), backend)
}

/// A crate with `attributes`, and with each scanner as a public module.
fn library(attributes: &str, scanners: &[String]) -> Folder {
    let (folder, mut root) = (Folder::new(), format!("//! A crate.\n{attributes}\n"));
    for (index, scanner) in scanners.iter().enumerate() {
        folder.write(&format!("scanner_{index}.rs"), scanner);
        root += &format!("/// A scanner.\npub mod scanner_{index};\n");
    }
    folder.write("lib.rs", root);
    folder
}

#[test]
fn pedantic_clippy_is_silent_in_both_editions() {
    let scanners = [
        scanner("full", "%input str", Backend::Fast),
        scanner("full", "%input reader", Backend::Safe),
        scanner("full", "%input bytes", Backend::Table),
        scanner("bare", "%standalone\n%debug", Backend::Fast),
    ];
    let folder = library("", &scanners);
    for edition in [2021, 2024] {
        folder.tool("clippy-driver", &format!("--edition {edition} {STRICT} {CHECK}"));
    }
}

#[test]
fn lints_still_see_the_users_own_code() {
    let spec = "%%\n%public\n%type u8\n%{\npub fn f(&self) { let in_item = 1; }\n%}\n%%\n\
        a { let in_action = 1; 2 }";
    let folder = library("", &[generate(spec, Backend::Table)]);
    let said = folder.refusal("rustc", &format!("--edition 2024 {CHECK}"));
    assert!(said.contains("`in_item`") && said.contains("`in_action`"), "{said}");
}

#[test]
fn rustc_shows_the_line_of_the_spec() {
    let folder =
        library("", &[generate("%%\n%type u8\n%%\na { 1 }\nb {\n  nope\n}", Backend::Table)]);
    let said = folder.refusal("rustc", &format!("--edition 2024 {CHECK}"));
    assert!(said.contains("nope // test.flex:6"), "{said}");
}

#[test]
fn only_public_exports_the_scanner() {
    let check = format!("--edition 2024 {CHECK}");
    let export = |directive| {
        library("pub use scanner_0::Lexer;", &[scanner("bare", directive, Backend::Table)])
    };
    export("%public").tool("rustc", &check);
    assert!(export("").refusal("rustc", &check).contains("cannot be re-exported"));
}

#[test]
fn a_plain_scanner_needs_neither_std_nor_an_allocator() {
    let root = "#![no_std]\n#[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }";
    let folder = library(root, &BACKENDS.map(|backend| scanner("bare", "", backend)));
    // A final artifact would need an allocator if it named `alloc`, and `std` has its own handler.
    folder.tool("rustc", "--edition 2024 --crate-type staticlib -C panic=abort --emit obj lib.rs");
}

#[test]
fn safe_and_table_need_no_unsafe_code_and_no_std() {
    let scanners = [Backend::Safe, Backend::Table].map(|backend| scanner("full", "", backend));
    let root = "#![no_std]\n#![forbid(unsafe_code)]\n\
        #[panic_handler] fn panic(_: &core::panic::PanicInfo<'_>) -> ! { loop {} }";
    library(root, &scanners).tool("rustc", &format!("--edition 2021 {CHECK}"));
}

#[test]
fn two_scanners_share_a_module_with_the_users_names() {
    let folder = Folder::new();
    let rules = "%type u8\n%xstate S\n%%\n\"if\" { 1 }\n[a-z]+ { self.push_state(S); self.emit(1); \"2\".parse()? }";
    for (name, input) in [("First", "str"), ("Second", "reader")] {
        let spec = format!("%%\n%class {name}\n%input {input}\n%field n: u8\n{rules}");
        folder.write(&format!("{}.rs", name.to_lowercase()), generate(&spec, Backend::Fast));
    }
    folder.write("lib.rs", program_file("lints/clashes.rs"));
    folder.tool("rustc", &format!("--edition 2024 {CHECK}"));
}

#[test]
fn rustfmt_leaves_a_scanner_alone() {
    let folder = Folder::new();
    folder.write("full.rs", scanner("full", "%input reader", Backend::Fast));
    folder.write("bare.rs", scanner("bare", "%standalone", Backend::Table));
    for width in [60, 100] {
        folder.tool(
            "rustfmt",
            &format!("--check --edition 2024 --config max_width={width} full.rs bare.rs"),
        );
    }
}
