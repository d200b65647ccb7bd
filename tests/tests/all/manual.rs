//! The specs in the README and the manual. Their Rust examples are this crate's doc tests.

use std::fs;
use std::path::Path;

use lexgen_core::Options;

use crate::harness::Folder;

/// Each `flex` code block that has all three sections, with the name of its page.
fn specs() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let docs = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.chain([root.join("README.md")]);
    let mut specs = Vec::new();
    for page in pages.filter(|page| page.extension().is_some_and(|extension| extension == "md")) {
        let text = fs::read_to_string(&page).unwrap().replace('\r', "");
        let blocks = text.split("```flex\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        let whole = blocks.filter(|block| block.lines().filter(|line| *line == "%%").count() == 2);
        specs.extend(
            whole.map(|spec| (page.file_stem().unwrap().display().to_string(), spec.into())),
        );
    }
    specs
}

#[test]
fn every_spec_generates_and_those_that_define_their_token_compile() {
    let folder = Folder::new();
    let mut modules = String::new();
    for (index, (page, spec)) in specs().into_iter().enumerate() {
        let scanner = Options::new().load_str(&page, &spec).and_then(|spec| spec.generate());
        let scanner = scanner.unwrap_or_else(|error| panic!("{error}"));
        if !spec.starts_with("%%") || spec.contains("%type") || spec.contains("%standalone") {
            let module = format!("{}_{index}", page.to_lowercase().replace('-', "_"));
            folder.write(&format!("{module}.rs"), scanner.source());
            modules += &format!("mod {module};\n");
        }
    }
    assert!(modules.contains("mod readme_") && modules.contains("mod spec_"));
    folder.write("lib.rs", modules);
    folder.tool("rustc", "--edition=2024 --crate-type=lib --emit=metadata -Adead_code lib.rs");
}
