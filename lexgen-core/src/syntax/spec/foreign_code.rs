//! Java or C where Rust is due. Only what cannot be meant as Rust is reported.

use std::collections::HashSet;

use crate::base::diagnostic::{Diagnostic, Sources, Span};
use crate::base::host::{self, HostCode, Piece};
use crate::syntax::spec::rust_form;

/// A Java statement can start with one of these and a name. A Rust statement cannot.
const JAVA_OPENERS: &[&str] = &[
    "package",
    "import",
    "class",
    "public",
    "private",
    "protected",
    "final",
    "throw",
    "void",
    "int",
    "long",
    "char",
    "boolean",
    "double",
    "String",
    "StringBuffer",
    "StringBuilder",
];

/// A piece of code other than a comment.
#[derive(Clone, Copy)]
struct Token<'s> {
    piece: Piece,
    text: &'s str,
    span: Span,
}

/// Errors for host code that was written for JFlex or flex: one for the first Java syntax, and
/// one for the first use of each `yy` name. Call it before the code is read as Rust.
pub(crate) fn foreign_code(host: &HostCode, sources: &Sources) -> Vec<Diagnostic> {
    let declarations: Vec<_> = host.declarations().map(|code| tokens(code, sources)).collect();
    let blocks: Vec<_> = host.blocks().map(|code| tokens(code, sources)).collect();
    let java = blocks.iter().chain(&declarations).find_map(|code| java_syntax(code));

    // Rust may have its own `yytext`: declared in the spec, or a method of a trait it imports.
    let mut settled: HashSet<&str> = HashSet::new();
    let mut imports_unknown_names = false;
    if java.is_none() {
        settled.extend(declarations.iter().flatten().map(|token| token.text));
        settled.extend(host.function.map(|name| sources.text(name)));
        imports_unknown_names = declarations[0].iter().any(|token| token.text == "use");
    }
    let mut found = Vec::from_iter(java.map(|span| {
        let help = match host.items.iter().chain(&host.fields).any(|code| code.contains(span)) {
            true => "rewrite a method in Rust, and a field as `%field name: Type = value`",
            false => {
                "rewrite the code in Rust: `return new Token(NUMBER);` becomes `Token::Number`"
            }
        };
        Diagnostic::error("java-code", "this is Java, and a scanner is generated from Rust")
            .at(span)
            .note("`lexgen import` translates a spec's Java")
            .note("`lexgen check` and `lexgen run` take the spec as it is")
            .help(help)
    }));
    for code in &blocks {
        for (index, token) in code.iter().enumerate() {
            let Some(rust) = rust_form(token.text) else { continue };
            let before = |back| index.checked_sub(back).map_or("", |index: usize| code[index].text);
            let own = match before(1) {
                "let" | "mut" | "fn" | "for" | "|" => settled.insert(token.text),
                "." => before(2) != "self" || imports_unknown_names,
                ":" => before(2) == ":",
                _ => code.get(index + 1).is_some_and(|next| matches!(next.text, ":" | "!")),
            };
            if !own && settled.insert(token.text) {
                let message =
                    format!("`{}` is for actions in Java or C, and these are Rust", token.text);
                let error = Diagnostic::error("java-code", message).at(token.span);
                found.push(error.help(format!("write `{rust}`")));
            }
        }
    }
    found
}

fn tokens(code: Span, sources: &Sources) -> Vec<Token<'_>> {
    let text = sources.text(code);
    host::pieces(text, true)
        .filter(|(piece, _)| *piece != Piece::Comment)
        .map(|(piece, range)| Token { piece, text: &text[range.clone()], span: code.part(range) })
        .collect()
}

/// The first Java in `code`, outside Rust macros, whose input may be anything.
fn java_syntax(code: &[Token]) -> Option<Span> {
    let mut macro_depth = 0_usize;
    for (index, token) in code.iter().enumerate() {
        let before = |back| index.checked_sub(back).map_or(";", |index: usize| code[index].text);
        let opens_macro = || {
            let named = before(2).starts_with(char::is_alphabetic);
            before(1) == "!" && named && !matches!(before(2), "return" | "if" | "while")
                || before(3) == "macro_rules"
        };
        match token.piece {
            Piece::Symbol('(' | '[' | '{') if macro_depth > 0 || opens_macro() => macro_depth += 1,
            Piece::Symbol(')' | ']' | '}') => macro_depth = macro_depth.saturating_sub(1),
            Piece::Word if macro_depth == 0 => {
                let starts_statement = matches!(before(2), ";" | "{" | "}");
                let java = match (before(1), token.text) {
                    (_, "as" | "if" | "in" | "else") => false,
                    ("new", _) => true,
                    (".", "out" | "err") => before(2) == "System",
                    (first, _) => starts_statement && JAVA_OPENERS.contains(&first),
                };
                if java {
                    let first = index - if before(1) == "." { 2 } else { 1 };
                    return Some(code[first].span.to(token.span));
                }
            }
            _ => {}
        }
    }
    None
}
