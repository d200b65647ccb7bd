//! What `#[derive(Logos)]` refuses. `lexgen-logos` tests what it accepts.

use super::logos;
use crate::Backend;

fn expand(source: &str, backend: Backend) -> String {
    logos(source.parse().unwrap(), backend).to_string()
}

#[test]
fn each_refusal_names_its_cause_once() {
    for (source, message) in [
        (
            r#"enum T { #[regex("[a-c]x")] A, #[regex("[b-d]x+")] B }"#,
            r#"the rule for `A` also matches \"bx\", and both have priority 4"#,
        ),
        (r#"#[logos(skip "a")] enum T { #[regex("a$")] A }"#, "a rule that skips also matches"),
        (r#"enum T { #[token("")] A }"#, "matches the empty string"),
        (r#"enum T { #[regex("(a|)+")] A }"#, "matches the empty string"),
        (r#"enum T { #[regex("a|$")] A }"#, "matches the empty string"),
        (r#"enum T { #[regex("^a")] A }"#, "cannot start with an assertion"),
        (r#"enum T { #[regex(r"a*(?-u:\b)b")] A }"#, "cannot start with an assertion"),
        (r#"enum T { #[regex(r"a\b")] A }"#, "Unicode word boundaries"),
        (r#"enum T { #[token(b"\xff")] A }"#, "utf8 = false"),
        (r#"enum T { #[regex("(?&a)")] A }"#, "there is no subpattern `a`"),
        (r#"enum T { #[regex("(a{9999}){9999}")] A }"#, "#[logos(limit(pattern_size = "),
        (r#"enum T { #[regex(r"(.+(?-u:\b)){99}")] A }"#, "with its assertions worked out"),
        (r#"enum T { #[token("a", state = B)] A }"#, "there is no option `state`"),
        ("enum T { #[error] A }", "remove `#[error]`"),
        ("enum T<'a, 'b> {}", "#[logos(lifetime = 'a)]"),
        ("#[logos(lifetime = 's)] enum T<'a> {}", "the enum has no lifetime `'s`"),
        ("enum T<X> {}", "#[logos(type X = ...)]"),
        ("#[logos(source = Rope)] enum T {}", "`str` or `[u8]`"),
        ("#[logos(error = A, error = B)] enum T {}", "`error` is given twice"),
        (r#"#[logos(skip "a" "b")] enum T {}"#, "expected `,`"),
        (r#"enum T { #[token("a", priority = 3 ignore(case))] A }"#, "expected `,`"),
        ("struct T;", "only for an enum"),
    ] {
        let expansion = expand(source, Backend::Table);
        assert_eq!(expansion.matches("compile_error").count(), 1, "{source}");
        assert!(expansion.contains(message), "{source}: {expansion:.300}");
    }
}

#[test]
fn the_safe_back_end_holds_no_unsafe_code() {
    let source = r#"enum T { #[regex("[a-z]+")] A }"#;
    let is_unsafe = |backend| expand(source, backend).contains("unsafe {");
    assert_eq!((is_unsafe(Backend::Fast), is_unsafe(Backend::Safe)), (true, false));
}
