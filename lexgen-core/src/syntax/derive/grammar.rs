//! The half of a derive that is not Rust, and the rule set that it stands for.

use regex_syntax::hir::Hir;

use super::case::IgnoreCase;
use super::dialect::Dialect;
use super::regex::{self, Flags};
use super::specificity::specificity;
use super::subpatterns::Subpatterns;
use crate::automata::regex::{INITIAL_STATE, LexicalState, Rule, RuleSet};
use crate::base::diagnostic::{Diagnostic, Sources, Span, WarningFilter};
use crate::base::host::HostCode;
use crate::base::limits::Limits;
use crate::base::settings::Settings;
use crate::syntax::Parsed;
use crate::syntax::lower::Lowering;
use crate::syntax::spec::{self, RulePattern};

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

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Syntax {
    Token,
    Regex,
    Pattern,
}

pub(crate) struct Matcher {
    pub syntax: Syntax,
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

    /// Also gives the priority that logos would give each `regex`. Recurses as deep as the
    /// patterns are.
    pub fn parse(&self) -> (Parsed, Vec<Option<i64>>) {
        let (mut parsed, limits) = (self.without_rules(), self.limits);
        let Parsed { rules, sources, found, .. } = &mut parsed;
        let mut subpatterns = Subpatterns::new(limits);
        let wanted: Vec<_> =
            self.matchers.iter().flat_map(|matcher| matcher.groups.clone()).collect();
        let macros = self.subpatterns.iter().map(|(name, text)| {
            let (span, flags) = (whole(sources, *text), self.flags(*text, IgnoreCase::None));
            let hir = subpatterns.define(name, sources.text(span), span, flags)?;
            let pattern = regex::translate(&hir, span, flags, &wanted)?;
            Ok(spec::Macro { name: name.clone(), span, pattern })
        });
        let macros: Vec<_> =
            macros.map_while(|defined| defined.map_err(|error| found.push(error)).ok()).collect();
        let mut lowering = Lowering::new(&macros, rules.bytes, limits);
        let mut priorities = vec![None; self.matchers.len()];
        // After a fault in a subpattern, each of its uses would be one more.
        let matchers = if found.is_empty() { &self.matchers[..] } else { &[] };
        for (action, matcher) in matchers.iter().enumerate() {
            let span = whole(sources, matcher.text);
            let pattern = match matcher.syntax {
                Syntax::Pattern if sources.text(span).trim() == "<<EOF>>" => None,
                Syntax::Pattern => {
                    let (pattern, findings) = spec::parse_pattern(sources, matcher.text, limits);
                    found.extend(findings);
                    pattern
                }
                syntax => self
                    .hir(matcher, sources, &mut subpatterns)
                    .and_then(|hir| {
                        priorities[action] =
                            (syntax == Syntax::Regex).then(|| self.logos_priority(matcher, &hir));
                        regex::translate(
                            &hir,
                            span,
                            self.flags(matcher.text, matcher.ignore_case),
                            &matcher.groups,
                        )
                    })
                    .map(|head| RulePattern { at_line_start: false, head, tail: None })
                    .map_err(|error| found.push(error))
                    .ok(),
            };
            lowering.caseless =
                matcher.ignore_case == IgnoreCase::Unicode && matcher.syntax == Syntax::Pattern;
            let pattern = pattern.map(|pattern| lowering.rule(&pattern, span));
            rules.rules.push(Rule { span, states: matcher.states.clone(), pattern, action });
        }
        let findings = lowering.finish(!found.iter().any(Diagnostic::is_error));
        found.extend(findings.into_iter().filter(|finding| {
            finding.name() != "macro-unused" || !subpatterns.is_used(finding.span())
        }));
        (parsed, priorities)
    }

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
        let rules = RuleSet { bytes, states, rules: Vec::new() };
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

pub(super) fn whole(sources: &Sources, file: usize) -> Span {
    Span { file, start: 0, end: sources.files[file].text.len() }
}
