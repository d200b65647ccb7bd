//! What the derive reports, where no compiler is needed to see it.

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

#[test]
fn regexes_are_warned_of_only_where_logos_would_choose_the_later() {
    let warnings = |options: &str, rules: &str| {
        let source = format!("#[lexer(states(S), {options})] enum T {{ {rules} }}");
        let expansion = derive(source.parse().unwrap()).to_string();
        assert!(!expansion.contains("compile_error"), "{source}");
        let messages = expansion.split("note = \"").skip(1);
        let ours = messages.filter_map(|rest| rest.split_once(", which this regex also matches"));
        ours.map(|(message, _)| message.replace('\\', "")).collect::<Vec<_>>().join("; ")
    };
    let (word, hex) = (r#"#[regex("[0-9a-z]+")] Word,"#, r#"#[regex("0x[0-9A-F]+")] Hex,"#);
    let both = format!("{word} {hex}");
    for (options, rules, expected) in [
        ("", &*both, r#"the rule for `Word` takes "0x0""#),
        ("input = bytes", &both, r#"the rule for `Word` takes b"0x0""#),
        ("no_warn(regex_order)", &both, ""),
        ("no_warn(all)", &both, ""),
        ("", &format!("{hex} {word}"), ""),
        ("", &both.replace("F]+\"", "F]+\", priority = 1"), ""),
        ("", &both.replace("F]+\"", "F]+\", state = S"), ""),
        ("", &both.replace("Word,", ""), ""),
        (r#"skip = "[0-9a-z]+""#, hex, r#"a rule that skips takes "0x0""#),
        (
            r#"subpattern x = "0x""#,
            &format!(r#"{word} #[regex("(?&x)A", ignore(case))] Ten,"#),
            r#"the rule for `Word` takes "0xa""#,
        ),
        // logos gives these two the same priority, and so chooses neither.
        ("", &format!(r#"{word} #[regex("[0-9_]+")] Int,"#), ""),
    ] {
        // With a second state, the message also names the state.
        let found = warnings(options, rules);
        assert!(found.starts_with(expected), "{options} {rules}: {found}");
        assert_eq!(found.is_empty(), expected.is_empty(), "{options} {rules}: {found}");
    }
}
