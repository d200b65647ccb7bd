//! Host code that is not Rust, or is nested too deeply to parse.

use lexgen_core::{Backend, Diagnostic};

use crate::diagnostics::{rendered, spec};
use crate::harness::load;

fn errors(spec: &str) -> Vec<Diagnostic> {
    match load(spec, Backend::Table).generate() {
        Ok(_) => panic!("it was accepted:\n{spec:.200}"),
        Err(error) => error.diagnostics().to_vec(),
    }
}

#[test]
fn each_fault_is_shown_where_it_stands() {
    let specs = [
        spec("", "a { let = ; }\nb { 1 }\nc { Token::A Token::B }"),
        spec("%class 3D\n%type Vec<\n%error &\n%function fn", "a { }"),
        spec("%field count\n%field n: u8\n%field n: u8\n%ctorarg m: u8 = 1", "a { }"),
        spec("%state self", "<self> a { }"),
        spec("%standalone\n%ctorarg n: u8", "a { }"),
        format!("fn f() {{ ( }}\n{}", spec("", "a { }")),
    ];
    insta::assert_snapshot!(specs.map(|spec| rendered(&errors(&spec))).concat());
}

#[test]
fn a_directive_takes_no_semicolon() {
    let found = rendered(&errors(&spec("%type u8;\n%class Words;", "a { 1 }")));
    assert_eq!(found.matches("remove the `;`").count(), 2, "{found}");
}

const DEEP: usize = 20_000;

fn nested(open: &str, middle: &str, close: &str, depth: usize) -> String {
    format!("{}{middle}{}", open.repeat(depth), close.repeat(depth))
}

const EXPRESSIONS: &[(&str, &str)] = &[
    ("(", ")"),
    ("{", "}"),
    ("f(", ")"),
    ("m!(", ")"),
    ("!", ""),
    ("&mut ", ""),
    ("|| ", ""),
    ("|a, b| ", ""),
    ("return ", ""),
    ("a = ", ""),
    ("", ".f()"),
    ("", " + 1"),
    ("", " as u8"),
    ("", "?"),
    ("", "[0]"),
    ("if a { 1 } else ", ""),
    ("match ", " { }"),
    ("for A {} in ", " { }"),
];

#[test]
fn deep_code_is_refused_by_name() {
    let actions = EXPRESSIONS.iter().map(|(open, close)| nested(open, "{ x }", close, DEEP));
    let chains = nested("(", "x", &format!("){}", ".f".repeat(500)), 100);
    let actions = actions.chain([chains, format!("use {};", nested("a::", "b", "", DEEP))]);
    let types = [
        ("Vec<", ">"),
        ("Map<u8, ", ">"),
        ("&", ""),
        ("fn() -> ", ""),
        ("Map<fn() -> u8, ", ">"),
        ("Map<[u8; 1], ", ">"),
        ("Map<{ a > b }, ", ">"),
    ];
    let types = types
        .map(|(open, close)| spec(&format!("%type {}", nested(open, "u8", close, DEEP)), "a { }"));
    for spec in actions.map(|code| spec("", &format!("a {{ {code} }}"))).chain(types) {
        let loaded = lexgen_core::Options::new().load_str("test.flex", &spec);
        let error = loaded.and_then(|compiled| compiled.generate()).err();
        let name = error.as_ref().map(|error| error.diagnostics()[0].name());
        assert_eq!(name, Some("limit-exceeded"), "{spec:.60}");
    }
}

#[test]
fn long_flat_code_is_not_deep() {
    let statements = "if a { b(1, 2); } let c = d < e; ".repeat(500);
    let arms = "1 | 2 => a < b, 3 => { c } ".repeat(500);
    let elements = "1 << 2, ".repeat(2000);
    let rules = format!("a {{ {statements} }}\nb {{ match x {{ {arms} }} }}\nc {{ [{elements}] }}");
    load(&spec("", &rules), Backend::Table).generate().unwrap();
}
