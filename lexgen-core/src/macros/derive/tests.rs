//! Input that is too large to keep as a file.

use super::derive;

/// The expansion for one variant with `attributes`, made on a small stack.
fn expand(attributes: String) -> String {
    let work = move || {
        let input = format!("enum Token {{ {attributes} Only }}");
        derive(input.parse().unwrap()).to_string()
    };
    std::thread::Builder::new().stack_size(512 << 10).spawn(work).unwrap().join().unwrap()
}

fn nested(kind: &str, depth: usize) -> String {
    format!("#[{kind}(\"{}a{}\")]", "(a|b".repeat(depth), ")".repeat(depth))
}

#[test]
fn deep_and_long_patterns_need_no_deep_stack() {
    let long = format!("#[token(\"{}\")] #[regex(\"c{{3000}}\")]", "ab".repeat(1500));
    for attributes in [nested("regex", 80), nested("pattern", 250), long] {
        assert!(!expand(attributes).contains("compile_error"));
    }
}

#[test]
fn runaway_patterns_name_the_limit_and_its_attribute() {
    let doubled = (1..64).map(|n| format!("subpattern s{n} = \"(?&s{0})(?&s{0})\",", n - 1));
    let doubling = format!(
        "#[lexer(limit(pattern_size = 1000), subpattern s0 = \"a\", {})] enum Token {{}}",
        doubled.collect::<String>()
    );
    for (expansion, limit) in [
        (expand(nested("regex", 20_000)), "nesting"),
        (expand(nested("pattern", 20_000)), "nesting"),
        (expand("#[regex(\"(a{9999}){9999}\")]".into()), "pattern_size"),
        (derive(doubling.parse().unwrap()).to_string(), "pattern_size"),
    ] {
        assert!(expansion.contains(&format!("#[lexer(limit({limit} = ")), "{limit}");
    }
}

#[test]
fn a_field_that_no_group_fills_is_an_error() {
    for (variant, message) in [
        (r#"#[regex("(?<kye>a)")] A { key: Option<String> }"#, "no group fills the field `key`"),
        (r#"#[regex("b(?<key>a)?")] A { key: String }"#, "can match without a group `key`"),
        (r#"#[regex("(?<key>a)")] #[token("b")] A { key: String }"#, "make the field an `Option`"),
    ] {
        assert!(expand(format!("{variant},")).contains(message), "{variant}");
    }
}
