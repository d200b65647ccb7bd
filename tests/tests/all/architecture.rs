//! Holds the core's imports to the table in `docs/architecture.md`.

use std::fs;
use std::path::{Path, PathBuf};

const PAGE: &str = include_str!("../../../docs/architecture.md");

/// Stands for the files beside `lib.rs`, and for what they export.
const ROOT: &str = "the root";

/// A row of the table: a module, and those that it may import.
struct Row {
    module: &'static str,
    may_import: Vec<&'static str>,
}

fn rows() -> Vec<Row> {
    let table = PAGE.lines().skip_while(|line| !line.starts_with("| Module |")).skip(2);
    let row = |line: &'static str| {
        let cells: Vec<_> = line.split('|').collect();
        let names = |cell: &'static str| cell.split(',').map(|name| name.trim_matches([' ', '`']));
        Row { module: names(cells[1]).next().unwrap(), may_import: names(cells[3]).collect() }
    };
    table.take_while(|line| line.starts_with('|')).map(row).collect()
}

fn is_within(path: &str, module: &str) -> bool {
    path.strip_prefix(module).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { rust_files(&path) } else { vec![path] });
    files.filter(|file| file.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// What the code of `module` names through `crate` or `super`, as paths such as `base/text/Lines`.
fn imports(module: &str, source: &str) -> Vec<String> {
    let source = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let code = source.lines().map(|line| line.split("//").next().unwrap());
    let code = code.collect::<String>().replace("::", "/");
    let in_path = |c: char| c.is_alphanumeric() || "_/".contains(c);
    let starts = code.match_indices("crate/").chain(code.match_indices("super/"));
    let mut found = Vec::new();
    for (at, _) in starts.filter(|(at, _)| !code[..*at].ends_with(in_path)) {
        let (path, rest) = code[at..].split_at(code[at..].find(|c| !in_path(c)).unwrap());
        let mut parts: Vec<_> = module.split('/').collect();
        for part in path.split('/').filter(|part| !part.is_empty()) {
            match part {
                "crate" => parts.clear(),
                "super" => drop(parts.pop()),
                _ => parts.push(part),
            }
        }
        let list = rest.strip_prefix('{').filter(|_| path.ends_with('/'));
        let leaves = list.map_or("", |list| list.split(';').next().unwrap()).split(',');
        let leaves = leaves.map(|leaf| leaf.trim_matches(|c| !in_path(c)));
        let leaves = leaves.filter(|leaf| list.is_none() || !leaf.is_empty());
        found.extend(leaves.map(|leaf| [&parts[..], &[leaf]].concat().join("/")));
    }
    found
}

#[test]
fn imports_are_found_in_each_form() {
    let source =
        "use crate::{Error, base::text};\nfn f() { super::super::plan::new() } // crate::fa";
    assert_eq!(imports("scanner/emit/file", source), ["Error", "base/text", "scanner/plan/new/"]);
}

#[test]
fn each_module_imports_only_what_the_page_allows() {
    let (rows, mut faults) = (rows(), Vec::new());
    let row_of = |path: &str| {
        let within = rows.iter().filter(|row| is_within(path, row.module));
        within.max_by_key(|row| row.module.len())
    };
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../lexgen-core/src");
    for file in rust_files(&source).iter().filter(|file| !file.ends_with("tests.rs")) {
        let name = file.strip_prefix(&source).unwrap().to_str().unwrap().replace('\\', "/");
        let module = name.trim_end_matches(".rs").trim_end_matches("/mod");
        let Some(row) = row_of(module) else {
            faults.extend(module.contains('/').then(|| format!("{name} is in no row")));
            continue;
        };
        for path in imports(module, &fs::read_to_string(file).unwrap().replace('\r', "")) {
            let target = row_of(&path).map_or(ROOT, |row| row.module);
            let allowed = [row.module, "base"].contains(&target)
                || row.may_import.iter().any(|module| is_within(target, module));
            faults.extend((!allowed).then(|| format!("{name} imports {path}")));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn each_row_imports_only_from_those_above_it() {
    let rows = rows();
    for (index, Row { module, may_import }) in rows.iter().enumerate() {
        for name in may_import.iter().filter(|name| ![ROOT, "nothing"].contains(name)) {
            let is_named = |row: &Row| is_within(row.module, name);
            assert!(rows[..index].iter().any(is_named), "{module}: {name} is not above it");
            assert!(!rows[index..].iter().any(is_named), "{module}: {name} is below it");
        }
    }
}

#[test]
fn the_files_that_the_guides_name_exist() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders = ["lexgen-core/src", "lexgen-cli/src", "tests/tests"];
    let files: Vec<_> = folders.iter().flat_map(|folder| rust_files(&root.join(folder))).collect();
    let guides = [PAGE, include_str!("../../../CONTRIBUTING.md")];
    let quoted = guides.iter().flat_map(|guide| guide.split('`'));
    let names: Vec<_> =
        quoted.filter(|text| text.ends_with(".rs") && !text.contains(' ')).collect();
    assert!(names.len() > 20, "{names:?}");
    for name in names {
        assert!(files.iter().any(|file| file.ends_with(name)), "there is no {name}");
    }
}
