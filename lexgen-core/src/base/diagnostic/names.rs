//! The names by which warnings and notes are silenced.

use super::Diagnostic;

/// Every warning and note.
pub(crate) const SILENCEABLE: &[&str] = &[
    "borrowed-text",
    "class-separator",
    "directive-conflict",
    "dropped-text",
    "dropped-token",
    "empty-match",
    "hidden-token",
    "iterator-method",
    "java-directive",
    "joined-rules",
    "latin-1",
    "lazy-repeat",
    "literal-eof",
    "macro-as-text",
    "macro-redefined",
    "macro-unused",
    "match-nothing",
    "mixed-range",
    "never-match",
    "pasted-character",
    "posix-class",
    "regex-order",
    "single-quotes",
    "state-empty",
    "stray-separator",
    "unicode-too-long",
    "unicode-version",
    "unknown-escape",
    "unknown-warning",
    "unmatched-input",
    "unquoted-operator",
    "unwatched-include",
    "vanishing-blank",
];

/// JFlex's names for warnings that lexgen has no cause to give.
const JFLEX_ONLY: &[&str] = &["ctor-debug", "cupsym-after-cup", "not-at-bol"];

/// Requests to silence or restore warnings. The last that covers a name decides.
#[derive(Clone, Debug, Default)]
pub(crate) struct WarningFilter(Vec<(String, bool)>);

impl WarningFilter {
    /// `name` may be `all`.
    pub fn set(&mut self, name: &str, shown: bool) {
        let name = name.replace('_', "-").to_lowercase();
        // JFlex's manual has the short name, and its command line the long one.
        self.0.push((if name == "unused" { "macro-unused".into() } else { name }, shown));
    }

    pub fn shows(&self, name: &str) -> Option<bool> {
        self.0.iter().rev().find(|(set, _)| set == name || set == "all").map(|(_, shown)| *shown)
    }

    /// A warning for each request that names no warning.
    pub fn unknown(&self) -> impl Iterator<Item = Diagnostic> {
        let known =
            |name: &str| name == "all" || SILENCEABLE.contains(&name) || JFLEX_ONLY.contains(&name);
        self.0.iter().filter(move |(name, _)| !known(name)).map(|(name, _)| {
            Diagnostic::warning("unknown-warning", format!("there is no warning called `{name}`"))
                .suggest(name, SILENCEABLE.iter().copied())
        })
    }

    pub fn extend(&mut self, later: WarningFilter) {
        self.0.extend(later.0);
    }
}
