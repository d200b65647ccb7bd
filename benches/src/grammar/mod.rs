//! Each grammar is stated once, here, and rendered for every generator.

mod code;
mod data;
mod sql;

pub use crate::contestant::Role;
pub use code::{C, C_STRING, GO, JAVASCRIPT, RUST};
pub use data::{CSS, HTML, JSON, LETTERS, PROSE};
pub use sql::SQL;

/// The longest match wins, then keywords, operators and patterns in that order.
///
/// Patterns are in the `regex` crate's syntax, kept to what the other generators read alike:
/// no `.`, properties only inside classes, and `" [ ] { } -` escaped inside classes.
#[derive(Clone, Copy)]
pub struct Grammar {
    pub name: &'static str,
    /// Separated by blanks. Each is a token of its own.
    pub keywords: &'static str,
    pub caseless: bool,
    /// Separated by blanks. Each is a token of its own.
    pub operators: &'static str,
    /// The token's name, its role and its pattern.
    pub patterns: &'static [(&'static str, Role, &'static str)],
    pub skips: &'static [&'static str],
}

pub enum Matcher {
    Literal(&'static str),
    Caseless(&'static str),
    Pattern(&'static str),
}

pub struct Rule {
    pub token: String,
    pub role: Role,
    pub matcher: Matcher,
}

impl Rule {
    pub fn is_pattern(&self) -> bool {
        matches!(self.matcher, Matcher::Pattern(_))
    }
}

impl Grammar {
    /// The rules that yield a token, in order of priority, which is also the enum's order.
    pub fn rules(&self) -> Vec<Rule> {
        let keywords = self.keywords.split_whitespace().map(|word| Rule {
            token: format!("Kw_{word}"),
            role: Role::Keyword,
            matcher: if self.caseless { Matcher::Caseless(word) } else { Matcher::Literal(word) },
        });
        let operators = self.operators.split_whitespace().map(|operator| Rule {
            token: operator.chars().map(symbol_name).collect(),
            role: match operator {
                "(" | "[" | "{" => Role::Open,
                ")" | "]" | "}" => Role::Close,
                "," | ";" => Role::Separator,
                _ => Role::Operator,
            },
            matcher: Matcher::Literal(operator),
        });
        let patterns = self.patterns.iter().map(|&(token, role, pattern)| Rule {
            token: token.to_owned(),
            role,
            matcher: Matcher::Pattern(pattern),
        });
        keywords.chain(operators).chain(patterns).collect()
    }
}

fn symbol_name(symbol: char) -> &'static str {
    match symbol {
        '!' => "Bang",
        '"' => "Quote",
        '#' => "Hash",
        '$' => "Dollar",
        '%' => "Percent",
        '&' => "Amp",
        '(' => "LParen",
        ')' => "RParen",
        '*' => "Star",
        '+' => "Plus",
        ',' => "Comma",
        '-' => "Minus",
        '.' => "Dot",
        '/' => "Slash",
        ':' => "Colon",
        ';' => "Semi",
        '<' => "Lt",
        '=' => "Eq",
        '>' => "Gt",
        '?' => "Question",
        '@' => "At",
        '[' => "LBracket",
        '\\' => "Backslash",
        ']' => "RBracket",
        '^' => "Caret",
        '{' => "LBrace",
        '|' => "Pipe",
        '}' => "RBrace",
        '~' => "Tilde",
        _ => unreachable!("no operator holds {symbol:?}"),
    }
}

/// Generators differ in how much of an unclosed string their error covers.
const STRAY_QUOTE: (&str, Role, &str) = ("StrayQuote", Role::Text, r#"['\"]"#);
const BLANKS: &str = r"[ \t\r\n\x0B\x0C]+";
pub const BLOCK_COMMENT: &str = r"/\*[^*]*\*+([^/*][^*]*\*+)*/";
const XID_NAME: &str = r"[\p{XID_Start}_][\p{XID_Continue}]*";
