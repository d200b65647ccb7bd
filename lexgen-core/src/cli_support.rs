//! What `lexgen-cli` shares with the library. It is no part of the public interface: the two
//! crates are released together.

pub use crate::base::atomic::{Written, is_stream, write_atomically};
use crate::base::host::{self, Piece};
pub use crate::base::json;
use crate::base::settings::Input;
use crate::base::{diagnostic, members};
use crate::{Compiled, Diagnostic, Error, Options, Severity};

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

/// How a program makes a spec's scanner.
pub struct Constructor {
    /// The scanner's name.
    pub class: String,
    /// Whether `new` takes a `&str`. If not, it takes a `&[u8]`, which is also a reader.
    pub takes_str: bool,
}

/// Fails if `new` takes more than the input.
pub fn constructor(compiled: &Compiled) -> Result<Constructor, Error> {
    let Compiled { host, sources, settings, .. } = compiled;
    if let Some(&argument) = host.constructor_args.first() {
        let error = Diagnostic::error("compile", "`--compile` has no value for this argument");
        return Err(Error::new(
            vec![error.at(argument).help("try the spec with a `%field` in its place")],
            sources,
        ));
    }
    let class = members::class_name(host, sources).into();
    Ok(Constructor { class, takes_str: settings.input == Input::Str })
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

/// One HTML file that runs a word through `language`'s automaton, its DFA and its minimal DFA.
#[cfg(all(feature = "fa", feature = "view"))]
pub fn explain_language(
    toolkit: &mut crate::fa::Toolkit,
    language: &crate::fa::Language,
    title: &str,
    word: &str,
) -> Result<String, Error> {
    Ok(crate::view::automaton_page(&toolkit.page_model(language, title, word)?))
}
