//! Writes a grammar in each generator's own notation.

mod pattern;
pub mod peers;
pub mod program;
pub mod rust_actions;

use crate::grammar::{Grammar, Matcher, Rule};
use lexgen_core::Backend;
use pattern::{Dialect, translate};

const DERIVES: &str = "#[allow(non_camel_case_types)]\n#[derive(Clone, Copy, Debug, PartialEq)]";

/// The token enum, without any generator's attributes.
pub fn token_enum(grammar: &Grammar) -> String {
    enum_with(grammar, Fields::None, "", |_, _| String::new())
}

/// What the tokens carry.
#[derive(Clone, Copy, PartialEq)]
pub enum Fields {
    None,
    /// Each token that a pattern matches carries its text.
    Text,
}

fn enum_with(
    grammar: &Grammar,
    fields: Fields,
    head: &str,
    attribute: impl Fn(usize, &Rule) -> String,
) -> String {
    let (lifetime, field) = if fields == Fields::Text { ("<'s>", "(&'s str)") } else { ("", "") };
    let mut text = format!("{DERIVES}\n{head}pub enum Token{lifetime} {{\n");
    for (index, rule) in grammar.rules().iter().enumerate() {
        let field = if rule.is_pattern() { field } else { "" };
        text += &format!("    {}{}{field},\n", attribute(index, rule), rule.token);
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
pub fn logos_enum(grammar: &Grammar, fields: Fields) -> String {
    let mut head = "#[derive(logos::Logos)]\n".to_owned();
    for skip in grammar.skips {
        head += &format!("#[logos(skip({skip:?}, priority = 0, allow_greedy = true))]\n");
    }
    let count = grammar.rules().len();
    enum_with(grammar, fields, &head, |index, rule| {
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
pub fn lexgen_enum(grammar: &Grammar, fields: Fields, backend: Backend) -> String {
    let mut head =
        format!("#[derive(lexgen_macro::Lexer)]\n#[lexer(backend = {})]\n", backend.name());
    for skip in grammar.skips {
        head += &format!("#[lexer(skip({skip:?}, priority = -1))]\n");
    }
    enum_with(grammar, fields, &head, |_, rule| match rule.matcher {
        Matcher::Literal(text) => format!("#[token({text:?})] "),
        Matcher::Caseless(text) => format!("#[regex(\"(?i){text}\")] "),
        Matcher::Pattern(text) => format!("#[regex({text:?})] "),
    })
}

/// What a lexgen spec has besides, or in place of, its grammar's rules.
#[derive(Clone, Copy, Default)]
pub struct Extras {
    pub directives: &'static str,
    /// These follow the keywords and operators, and come ahead of the patterns.
    pub rules: &'static str,
    /// The grammar's patterns that `rules` stand in for.
    pub replaced: &'static [&'static str],
}

/// A lexgen spec.
pub fn lexgen_spec(grammar: &Grammar, extras: Extras) -> String {
    let Extras { directives, rules, replaced } = extras;
    let caseless = if grammar.caseless { "%caseless\n" } else { "" };
    let (mut literals, mut patterns) = (String::new(), String::new());
    for rule in grammar.rules() {
        let section = match rule.matcher {
            Matcher::Pattern(pattern) if replaced.contains(&pattern) => continue,
            Matcher::Pattern(_) => &mut patterns,
            _ => &mut literals,
        };
        let pattern = pattern::of_rule(&rule, Dialect::Lexgen);
        *section += &format!("{pattern} {{ Token::{} }}\n", rule.token);
    }
    for skip in grammar.skips.iter().filter(|skip| !replaced.contains(skip)) {
        patterns += &format!("{} {{ }}\n", translate(skip, Dialect::Lexgen));
    }
    let tokens = token_enum(grammar);
    format!(
        "{tokens}%%\n%public\n%unicode\n{caseless}{directives}\n%%\n{literals}{rules}\n{patterns}"
    )
}
