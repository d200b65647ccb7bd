//! Sources for re2c, flex and JFlex.

use super::pattern::{self, Dialect};
use crate::grammar::Grammar;

/// Rust for `re2c --lang rust`.
pub fn re2c_source(grammar: &Grammar) -> String {
    let mut rules = String::new();
    for rule in grammar.rules() {
        let pattern = pattern::of_rule(&rule, Dialect::Re2c);
        rules += &format!("{pattern} {{ break 'scan Ok(Token::{}); }}\n", rule.token);
    }
    for skip in grammar.skips {
        let pattern = pattern::translate(skip, Dialect::Re2c);
        rules += &format!("{pattern} {{ continue 'scan; }}\n");
    }
    include_str!("../../templates/re2c.re").replace("@RULES@", &rules)
}

/// A flex spec whose `yylex` returns the token's number, counted from 1.
pub fn flex_source(grammar: &Grammar) -> String {
    let mut rules = String::new();
    for (index, rule) in grammar.rules().iter().enumerate() {
        let pattern = pattern::of_rule(rule, Dialect::Flex);
        rules += &format!("{pattern} {{ return {}; }}\n", index + 1);
    }
    for skip in grammar.skips {
        rules += &format!("{} {{ }}\n", pattern::translate(skip, Dialect::Flex));
    }
    include_str!("../../templates/flex.l").replace("@RULES@", &rules)
}

/// The Rust side of the scanner from `flex_source`.
pub fn flex_binding(grammar: &Grammar) -> String {
    let rules = grammar.rules();
    let tokens: String = rules.iter().map(|rule| format!("Token::{}, ", rule.token)).collect();
    let binding = include_str!("../../templates/flex_binding.rs");
    format!("const TOKENS: &[Token] = &[{tokens}];\n{binding}")
}

/// A JFlex spec whose `yylex` returns the token's number.
pub fn jflex_spec(grammar: &Grammar) -> String {
    let caseless = if grammar.caseless { "%caseless\n" } else { "" };
    let mut spec = format!("%%\n%class Lexer\n%unicode\n%int\n{caseless}%%\n");
    for (index, rule) in grammar.rules().iter().enumerate() {
        spec += &format!("{} {{ return {index}; }}\n", pattern::of_rule(rule, Dialect::Lexgen));
    }
    for skip in grammar.skips {
        spec += &format!("{} {{ }}\n", pattern::translate(skip, Dialect::Lexgen));
    }
    spec
}
