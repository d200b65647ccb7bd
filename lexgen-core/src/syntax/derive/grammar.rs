//! The half of a derive that is not Rust: its patterns, its lexical states and its settings.

use regex_syntax::hir::Hir;

use super::case::IgnoreCase;
use super::dialect::Dialect;
use super::regex::{self, Flags};
use super::specificity::specificity;
use super::subpatterns::Subpatterns;
use crate::automata::regex::{INITIAL_STATE, LexicalState, RuleSet};
use crate::base::diagnostic::{Diagnostic, Sources, Span, WarningFilter};
use crate::base::host::HostCode;
use crate::base::ids::IdVec;
use crate::base::limits::Limits;
use crate::base::settings::Settings;
use crate::syntax::parsed::Parsed;

/// A string or a name in an attribute. Its index in [`Grammar::texts`] is the file of its spans.
pub(crate) enum Text {
    Str(String),
    Bytes(Vec<u8>),
}

impl Text {
    fn bytes(&self) -> &[u8] {
        match self {
            Self::Str(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

/// The attribute that a rule stands in, which says how its string is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Syntax {
    Token,
    Regex,
    Pattern,
}

/// What a rule matches, and where it ranks.
pub(crate) struct Matcher {
    pub syntax: Syntax,
    /// An index into [`Grammar::texts`].
    pub text: usize,
    pub ignore_case: IgnoreCase,
    pub priority: Option<i64>,
    /// In order, and never empty.
    pub states: Vec<usize>,
    /// The names of the groups that fill its variant's fields. Other groups capture nothing.
    pub groups: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Grammar {
    pub dialect: Dialect,
    pub texts: Vec<Text>,
    pub settings: Settings,
    pub limits: Limits,
    pub warnings: WarningFilter,
    /// The texts that name the states after the initial one.
    pub states: Vec<usize>,
    /// Each name, with its text.
    pub subpatterns: Vec<(String, usize)>,
    /// In the order that breaks ties. Each has the action of its own index.
    pub matchers: Vec<Matcher>,
}

impl Grammar {
    /// Leaves only what shapes the scanner's type.
    pub fn clear(&mut self) {
        self.matchers.clear();
        self.subpatterns.clear();
        self.limits = Default::default();
    }

    /// What both derives start from: the states, the settings, and each text as a source file.
    pub(super) fn without_rules(&self) -> Parsed {
        let mut sources = Sources::default();
        for text in &self.texts {
            let text = match text {
                Text::Str(text) => text.clone(),
                Text::Bytes(bytes) => regex::escape_high_bytes(bytes),
            };
            sources.add(String::new(), None, text.into());
        }
        let (bytes, states) = (self.settings.input.is_bytes(), self.lexical_states(&sources));
        let rules = RuleSet { bytes, states, rules: IdVec::default() };
        let mut warnings = self.warnings.clone();
        // A derive is meant to leave text unmatched: that is how it reports bad input.
        warnings.set("unmatched-input", false);
        let (settings, host) = (self.settings.clone(), HostCode::default());
        Parsed { rules, settings, host, warnings, sources, found: Vec::new() }
    }

    /// What a `token` or a `regex` matches.
    pub(super) fn hir(
        &self,
        matcher: &Matcher,
        sources: &Sources,
        subpatterns: &mut Subpatterns,
    ) -> Result<Hir, Diagnostic> {
        let span = whole(sources, matcher.text);
        let text = match (&self.texts[matcher.text], matcher.syntax, matcher.ignore_case) {
            (_, Syntax::Regex, _) => subpatterns.expand(sources.text(span), span)?,
            (text, _, IgnoreCase::None) => return Ok(Hir::literal(text.bytes())),
            (Text::Str(text), ..) => regex_syntax::escape(text),
            (Text::Bytes(bytes), ..) => bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect(),
        };
        regex::parse(&text, span, self.flags(matcher.text, matcher.ignore_case), &self.limits)
    }

    /// logos counts the bytes of a `token`, and the characters of a `regex`.
    pub(super) fn logos_priority(&self, matcher: &Matcher, hir: &Hir) -> i64 {
        matcher.priority.unwrap_or_else(|| match matcher.syntax {
            Syntax::Token => 2 * self.texts[matcher.text].bytes().len() as i64,
            _ => specificity(hir),
        })
    }

    pub(super) fn flags(&self, text: usize, ignore_case: IgnoreCase) -> Flags {
        let unicode = matches!(self.texts[text], Text::Str(_));
        let bytes = self.settings.input.is_bytes();
        Flags { dialect: self.dialect, ignore_case, unicode, bytes }
    }

    fn lexical_states(&self, sources: &Sources) -> Vec<LexicalState> {
        let initial = LexicalState { name: INITIAL_STATE.into(), exclusive: false, span: None };
        let declared = self.states.iter().map(|&text| {
            let span = whole(sources, text);
            LexicalState { name: sources.text(span).into(), exclusive: true, span: Some(span) }
        });
        std::iter::once(initial).chain(declared).collect()
    }
}

/// The span of all of a text.
pub(super) fn whole(sources: &Sources, file: usize) -> Span {
    Span { file, start: 0, end: sources.files[file].text.len() }
}
