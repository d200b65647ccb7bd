//! Directives that do nothing here: Java's, and unknown ones.

use super::parser::{Fallible, Parser};
use crate::base::diagnostic::{Diagnostic, Severity, Span};

/// Offered in place of an unknown directive, beside [`JAVA_ONLY`].
const NAMES: &str = "%class %type %error %field %ctorarg %function %public %state %xstate %states \
    %xstates %include %input %backend %newlines %keep_bom %alloc %limit %caseless %ignorecase \
    %unicode %8bit %7bit %16bit %full %int %integer %intwrap %line %column %char %buffer \
    %token_size_limit %debug %standalone %no-warn %suppress %warn %init{ %eof{ %eofval{";

/// Directives that mean nothing outside Java, with what to use in their place.
const JAVA_ONLY: &[(&str, &str)] = &[
    (
        "%cup %cup2 %cupsym %cupdebug %byacc %byaccj",
        "hand `spanned()` to a Rust parser, such as one from LALRPOP",
    ),
    ("%implements %extends %abstract", "implement a trait for the scanner in the first section"),
    ("%final", "a Rust struct has no subclasses"),
    ("%apiprivate", "the scanner is `pub(crate)` unless the spec says `%public`"),
    (
        "%throws %yylexthrow %eofthrow %scanerror",
        "name an error type with `%error`, and use `?` in actions",
    ),
    ("%initthrow", "`new` cannot fail: do the work first and pass its result with `%ctorarg`"),
    ("%eofclose", "a reader is closed when the scanner is dropped"),
    ("%yyeof", "the iterator gives `None` at the end of input"),
    (
        "%pack %table %switch",
        "tables are packed when they are large; `%backend` chooses the scanner's form",
    ),
    ("%notunix", "CRLF always ends a line"),
    ("%no_suppress_warnings", "no lint is allowed across your code"),
];

impl Parser<'_> {
    /// Notes that a directive is for Java, or refuses it as unknown.
    pub(super) fn foreign_directive(&mut self, name: &str, span: Span) -> Fallible<()> {
        let Some((_, instead)) =
            JAVA_ONLY.iter().find(|(names, _)| names.split(' ').any(|known| known == name))
        else {
            let known = JAVA_ONLY.iter().flat_map(|(names, _)| names.split(' '));
            return Err(Diagnostic::error(
                "unknown-directive",
                format!("there is no directive `{name}`"),
            )
            .at(span)
            .suggest(name, NAMES.split_whitespace().chain(known)));
        };
        let message = format!("`{name}` has no meaning in Rust and is ignored");
        self.report(
            Diagnostic::new(Severity::Note, "java-directive", message).at(span).help(*instead),
        );
        Ok(())
    }
}
