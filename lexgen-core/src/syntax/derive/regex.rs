//! Parses a pattern in the regex crate's syntax.

use regex_syntax::ast;
use regex_syntax::hir::{self, Hir};

use super::case::{IgnoreCase, fold_ascii};
use super::dialect::Dialect;
use super::excerpt::excerpt;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::{Limit, Limits};

#[derive(Clone, Copy)]
pub(super) struct Flags {
    pub dialect: Dialect,
    pub ignore_case: IgnoreCase,
    /// Off for a byte string.
    pub unicode: bool,
    /// Whether the scanner reads bytes, so that a character is its UTF-8.
    pub bytes: bool,
}

/// A byte string as the text of a regex.
pub(super) fn escape_high_bytes(bytes: &[u8]) -> String {
    let spelt = |&byte: &u8| match byte.is_ascii() {
        true => char::from(byte).to_string(),
        false => format!("\\x{byte:02x}"),
    };
    bytes.iter().map(spelt).collect()
}

pub(super) fn parse(
    text: &str,
    span: Span,
    flags: Flags,
    limits: &Limits,
) -> Result<Hir, Diagnostic> {
    let refuse = |error| refusal(&error, text, flags.dialect, limits).at(span);
    let mut ast = ast::parse::ParserBuilder::new()
        .nest_limit(u32::try_from(limits.get(Limit::Nesting)).unwrap_or(u32::MAX))
        .build()
        .parse(text)
        .map_err(|error| refuse(error.into()))?;
    if flags.ignore_case == IgnoreCase::Ascii {
        fold_ascii(&mut ast);
    }
    // logos lets a scanner of text spell a character byte by byte, so it checks the result.
    hir::translate::TranslatorBuilder::new()
        .case_insensitive(flags.ignore_case == IgnoreCase::Unicode)
        .unicode(flags.unicode)
        .utf8(!flags.bytes && flags.dialect == Dialect::Lexgen)
        .build()
        .translate(text, &ast)
        .map_err(|error| refuse(error.into()))
}

fn refusal(
    error: &regex_syntax::Error,
    text: &str,
    dialect: Dialect,
    limits: &Limits,
) -> Diagnostic {
    let (message, place, help) = match error {
        regex_syntax::Error::Parse(error) => {
            let help = match error.kind() {
                ast::ErrorKind::NestLimitExceeded(_) => {
                    if let Err(exceeded) = limits.check(Limit::Nesting, usize::MAX) {
                        return exceeded.diagnostic("this regex");
                    }
                    None
                }
                ast::ErrorKind::UnsupportedLookAround if dialect == Dialect::Lexgen => {
                    Some(TRAILING_CONTEXT)
                }
                ast::ErrorKind::UnsupportedBackreference => Some(
                    "match the opening, and find the rest in a callback with `remainder` and `bump`",
                ),
                _ => None,
            };
            (error.kind().to_string(), error.span(), help)
        }
        regex_syntax::Error::Translate(error) => {
            let help = (*error.kind() == hir::ErrorKind::InvalidUtf8)
                .then_some("to scan bytes, say `#[lexer(input = bytes)]`");
            (error.kind().to_string(), error.span(), help)
        }
        other => return Diagnostic::error("syntax", other.to_string()),
    };
    let place = excerpt(text, place.start.offset..place.end.offset);
    let error = Diagnostic::error("syntax", format!("{message}\n{place}"));
    help.into_iter().fold(error, Diagnostic::help)
}

const TRAILING_CONTEXT: &str = "`#[pattern(\"a / b\")]` matches `a` only in front of `b`";
