//! The module `tokens` of the crate `program`.

use crate::grammar::{Grammar, Rule};

/// The derived `token_enum`, whose scanner is `lexer_type`, and the functions over it.
pub fn tokens_module(grammar: &Grammar, token_enum: &str, lexer_type: &str) -> String {
    let rules = grammar.rules();
    let function = |name: &str, result: &str, value: &dyn Fn(usize, &Rule) -> String| {
        let arms = rules.iter().enumerate().map(|(index, rule)| {
            let field = if rule.is_pattern() { "(text)" } else { "" };
            format!("        Token::{}{field} => {},\n", rule.token, value(index, rule))
        });
        let arms: String = arms.collect();
        format!(
            "pub fn {name}<'s>(token: &Token<'s>) -> {result} {{\n    match *token {{\n{arms}    }}\n}}\n"
        )
    };
    [
        token_enum.to_owned(),
        format!("pub type Lexer<'s> = {lexer_type};\n"),
        "pub fn lexer(source: &str) -> Lexer<'_> { Lexer::new(source) }\n".into(),
        function("kind", "u32", &|index, _| index.to_string()),
        function("role", "crate::Role", &|_, rule| format!("crate::Role::{:?}", rule.role)),
        function("text", "Option<&'s str>", &|_, rule| {
            if rule.is_pattern() { "Some(text)" } else { "None" }.into()
        }),
    ]
    .concat()
}
