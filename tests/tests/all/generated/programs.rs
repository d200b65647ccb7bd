//! `%standalone` and `%debug`, built as a student would: with `rustc` and no flag.

use lexgen_core::Backend;

use crate::harness::{Folder, generate};

fn build(spec: &str, backend: Backend) -> Folder {
    let folder = Folder::new();
    folder.write("program.rs", generate(spec, backend));
    folder.tool("rustc", "program.rs");
    folder
}

/// The exit status, standard output and standard error.
fn run(folder: &Folder, arguments: &[&str], stdin: &[u8]) -> (i32, String, String) {
    let output = folder.run("program", arguments, stdin);
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn standalone_scans_files_or_standard_input_and_echoes_the_rest() {
    let rules = "\"if\" { print!(\"IF\"); }\n[a-z]+ { print!(\"<{}>\", self.text().len()); }";
    for (input, backend) in
        [("str", Backend::Safe), ("bytes", Backend::Table), ("reader", Backend::Fast)]
    {
        let folder = build(&format!("%%\n%standalone\n%input {input}\n%%\n{rules}"), backend);
        assert_eq!(
            run(&folder, &[], "if é, abc\n".as_bytes()),
            (0, "IF é, <3>\n".into(), String::new())
        );
        folder.write("one", "a.");
        let (status, stdout, stderr) = run(&folder, &["one", "missing", "-"], b"bc");
        assert_eq!((status, &*stdout), (2, "<1>.<2>"));
        assert!(stderr.starts_with("missing: "), "{stderr}");
    }
}

#[test]
fn debug_prints_each_token_and_reports_errors() {
    let folder = build("%%\n%debug\n%%\n[0-9]+ { self.text().parse()? }\n\\s { }", Backend::Fast);
    let (status, stdout, stderr) = run(&folder, &[], b"1\n 23 ? 99999999999");
    assert_eq!((status, &*stdout), (1, "1:1\t1\t\"1\"\n2:2\t23\t\"23\"\n"));
    let errors = "-: line 2, column 5: unexpected character\n\
        -: line 2, column 7: number too large to fit in target type\n";
    assert_eq!(stderr, errors);
}
