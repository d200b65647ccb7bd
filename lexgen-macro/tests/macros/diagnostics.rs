//! What rustc shows for wrong input. `TRYBUILD=overwrite` renews the expected text.

use std::fs;
use std::path::Path;

#[test]
fn errors_point_at_their_cause_and_a_large_derive_builds() {
    // The cases are built as a crate under the target folder, and `lexer!` looks for specs there.
    let specs = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/lexgen-macro/specs");
    fs::create_dir_all(&specs).unwrap();
    for spec in fs::read_dir("tests/ui/specs").unwrap().map(Result::unwrap) {
        fs::copy(spec.path(), specs.join(spec.file_name())).unwrap();
    }
    // One set of cases, since each set builds the dependencies its own way.
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    if cfg!(target_arch = "x86_64") {
        cases.compile_fail("tests/ui/x86_64/*.rs");
    }
    cases.pass(crate::large::keywords());
}

/// Cargo rebuilds a crate when a file in rustc's list of dependencies changes.
#[test]
fn a_spec_and_its_includes_are_dependencies() {
    let list = std::env::current_exe().unwrap().with_extension("d");
    let list = fs::read_to_string(list).unwrap();
    assert!(list.contains("sum.flex") && list.contains("digits.inc"), "{list}");
}
