//! What `lexgen-cli` shares with the library. It is no part of the public interface: the two
//! crates are released together.

pub use crate::base::atomic::{Written, is_stream, write_atomically};
use crate::base::diagnostic;
use crate::base::host::{self, Piece};
use crate::{Compiled, Diagnostic, Options, Severity};

/// The one version of Unicode that patterns use.
pub const UNICODE_VERSION: &str = crate::base::unicode::VERSION;

/// Each rule's pattern as it was typed.
pub fn patterns(compiled: &Compiled) -> impl Iterator<Item = &str> {
    compiled.automata.rules.rules.iter().map(|rule| compiled.sources.text(rule.span))
}

/// A diagnostic that points at no place.
pub fn diagnostic(
    severity: Severity,
    name: &'static str,
    message: &str,
    help: Option<&str>,
) -> Diagnostic {
    help.into_iter().fold(Diagnostic::new(severity, name, message), Diagnostic::help)
}

/// `text` with what would steer a terminal escaped.
pub fn printable(text: &str) -> String {
    diagnostic::printable(text)
}

/// `text` as a JSON string that is safe to show on a terminal.
pub fn json_string(text: &str) -> String {
    diagnostic::json_string(text)
}

/// A file as UTF-8, by the rules for a spec. What cannot be decoded is left as invalid UTF-8.
pub fn to_utf8<'b>(options: &Options, bytes: &'b [u8]) -> std::borrow::Cow<'b, [u8]> {
    options.encoding.to_utf8(bytes)
}

/// Whether two Rust files differ only in their white space, as rustfmt or Git may leave them.
pub fn same_but_for_layout(one: &str, other: &str) -> bool {
    fn words(source: &str) -> impl Iterator<Item = &str> {
        host::pieces(source, true).flat_map(move |(piece, range)| {
            let parts = move |c: char| piece == Piece::Comment && c.is_whitespace();
            source[range].split(parts).filter(|word| !word.is_empty())
        })
    }
    let unix = |source: &str| source.replace("\r\n", "\n");
    words(&unix(one)).eq(words(&unix(other)))
}
