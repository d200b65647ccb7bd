//! Writes a grammar in each generator's own notation.

mod pattern;
pub mod peers;

use crate::grammar::{Grammar, Matcher, Rule};
pub use pattern::{Dialect, translate};

const DERIVES: &str = "#[allow(non_camel_case_types)]\n#[derive(Clone, Copy, Debug, PartialEq)]";

/// The token enum, without any generator's attributes.
pub fn token_enum(grammar: &Grammar) -> String {
    enum_with(grammar, "", |_, _| String::new())
}

fn enum_with(grammar: &Grammar, head: &str, attribute: impl Fn(usize, &Rule) -> String) -> String {
    let mut text = format!("{DERIVES}\n{head}pub enum Token {{\n");
    for (index, rule) in grammar.rules().iter().enumerate() {
        text += &format!("    {}{},\n", attribute(index, rule), rule.token);
    }
    text + "}\n"
}

/// The contestant's `role` function.
pub fn role_function(grammar: &Grammar) -> String {
    let mut text = "#[inline(always)]\npub fn role(token: Token) -> crate::Role {\n".to_owned();
    text += "    match token {\n";
    for Rule { token, role, .. } in grammar.rules() {
        text += &format!("        Token::{token} => crate::Role::{role:?},\n");
    }
    text + "    }\n}\n"
}

/// The token enum with `#[derive(Logos)]`. Explicit priorities give it the grammar's order.
pub fn logos_enum(grammar: &Grammar) -> String {
    let mut head = "#[derive(logos::Logos)]\n".to_owned();
    for skip in grammar.skips {
        head += &format!("#[logos(skip({skip:?}, priority = 0, allow_greedy = true))]\n");
    }
    let count = grammar.rules().len();
    enum_with(grammar, &head, |index, rule| {
        let priority = format!("priority = {}", count - index);
        match rule.matcher {
            Matcher::Literal(text) => format!("#[token({text:?}, {priority})] "),
            Matcher::Caseless(text) => format!("#[token({text:?}, {priority}, ignore(case))] "),
            Matcher::Pattern(text) => {
                format!("#[regex({text:?}, {priority}, allow_greedy = true)] ")
            }
        }
    })
}

/// The token enum with lexgen's derive.
pub fn lexgen_enum(grammar: &Grammar) -> String {
    let skip = grammar.skips.join("|");
    let head = format!("#[derive(lexgen_macro::Lexer)]\n#[lexer(skip = {skip:?})]\n");
    enum_with(grammar, &head, |_, rule| match rule.matcher {
        Matcher::Literal(text) => format!("#[token({text:?})] "),
        Matcher::Caseless(text) => format!("#[regex(\"(?i){text}\")] "),
        Matcher::Pattern(text) => format!("#[regex({text:?})] "),
    })
}

/// A lexgen spec, with extra `directives`, and extra `first_rules` ahead of the grammar's.
pub fn lexgen_spec(grammar: &Grammar, directives: &str, first_rules: &str) -> String {
    let caseless = if grammar.caseless { "%caseless\n" } else { "" };
    let mut text = token_enum(grammar);
    text += &format!("%%\n%public\n%unicode\n{caseless}{directives}\n%%\n{first_rules}\n");
    for rule in grammar.rules() {
        let pattern = pattern::of_rule(&rule, Dialect::Lexgen);
        text += &format!("{pattern} {{ Token::{} }}\n", rule.token);
    }
    for skip in grammar.skips {
        text += &format!("{} {{ }}\n", translate(skip, Dialect::Lexgen));
    }
    text
}
