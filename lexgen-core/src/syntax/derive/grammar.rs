//! The half of a derive that is not Rust, and the rule set that it stands for.

use super::regex::{self, Flags};
use super::subpatterns::Subpatterns;
use crate::automata::regex::{INITIAL_STATE, LexicalState, Rule, RuleSet};
use crate::base::diagnostic::{Diagnostic, Sources, Span, WarningFilter};
use crate::base::host::HostCode;
use crate::base::limits::Limits;
use crate::base::settings::{Input, Settings};
use crate::syntax::Parsed;
use crate::syntax::lower::Lowering;
use crate::syntax::spec::{self, Pattern, PatternKind, RulePattern};

/// A string or a name in an attribute. Its index in [`Grammar::texts`] is the file of its spans.
pub(crate) enum Text {
    Str(String),
    Bytes(Vec<u8>),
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
    pub ignore_case: bool,
    /// In order, and never empty.
    pub states: Vec<usize>,
}

#[derive(Default)]
pub(crate) struct Grammar {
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

    /// Recurses as deep as the patterns are.
    pub fn parse(&self) -> Parsed {
        let mut sources = Sources::default();
        for text in &self.texts {
            let text = match text {
                Text::Str(text) => text.clone(),
                Text::Bytes(bytes) => regex::escape_high_bytes(bytes),
            };
            sources.add(String::new(), None, text.into());
        }
        let mut found = Vec::new();
        let rules = self.rules(&mut sources, &mut found);
        let mut warnings = self.warnings.clone();
        // A derive is meant to leave text unmatched: that is how it reports bad input.
        warnings.set("unmatched-input", false);
        let (settings, host) = (self.settings.clone(), HostCode::default());
        Parsed { rules, settings, host, warnings, sources, found }
    }

    fn rules(&self, sources: &mut Sources, found: &mut Vec<Diagnostic>) -> RuleSet {
        let (bytes, limits) = (self.settings.input == Input::Bytes, self.limits);
        let mut subpatterns = Subpatterns::new(limits);
        let mut macros = Vec::new();
        for (name, text) in &self.subpatterns {
            let (span, flags) = (whole(sources, *text), self.flags(*text, false));
            match subpatterns.define(name, sources.text(span), span, flags) {
                Ok(pattern) => macros.push(spec::Macro { name: name.clone(), span, pattern }),
                Err(error) => {
                    found.push(error);
                    break;
                }
            }
        }
        let mut lowering = Lowering::new(&macros, bytes, limits);
        let mut rules = Vec::new();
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
                _ => self
                    .head(matcher, sources, &mut subpatterns)
                    .map(|head| RulePattern { at_line_start: false, head, tail: None })
                    .map_err(|error| found.push(error))
                    .ok(),
            };
            lowering.caseless = matcher.ignore_case && matcher.syntax == Syntax::Pattern;
            let pattern = pattern.map(|pattern| lowering.rule(&pattern, span));
            rules.push(Rule { span, states: matcher.states.clone(), pattern, action });
        }
        let findings = lowering.finish(!found.iter().any(Diagnostic::is_error));
        found.extend(findings.into_iter().filter(|finding| {
            finding.name() != "macro-unused" || !subpatterns.is_used(finding.span())
        }));
        RuleSet { bytes, states: self.lexical_states(sources), rules }
    }

    /// The pattern of a `token` or a `regex`.
    fn head(
        &self,
        matcher: &Matcher,
        sources: &Sources,
        subpatterns: &mut Subpatterns,
    ) -> Result<Pattern, Diagnostic> {
        let span = whole(sources, matcher.text);
        let (flags, limits) = (self.flags(matcher.text, matcher.ignore_case), &self.limits);
        if matcher.syntax == Syntax::Regex {
            let expanded = subpatterns.expand(sources.text(span), span)?;
            return regex::parse(&expanded, span, flags, limits);
        }
        let units: Vec<u32> = match &self.texts[matcher.text] {
            Text::Str(text) if matcher.ignore_case || !flags.bytes => {
                text.chars().map(u32::from).collect()
            }
            Text::Str(text) => text.bytes().map(u32::from).collect(),
            Text::Bytes(bytes) => bytes.iter().copied().map(u32::from).collect(),
        };
        if !matcher.ignore_case {
            return Ok(Pattern { kind: PatternKind::Literal(units), span });
        }
        let spelt = units.iter().map(|unit| match flags.unicode {
            true => format!("\\x{{{unit:x}}}"),
            false => format!("\\x{unit:02x}"),
        });
        regex::parse(&spelt.collect::<String>(), span, flags, limits)
    }

    fn flags(&self, text: usize, ignore_case: bool) -> Flags {
        let unicode = matches!(self.texts[text], Text::Str(_));
        Flags { ignore_case, unicode, bytes: self.settings.input == Input::Bytes }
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

fn whole(sources: &Sources, file: usize) -> Span {
    Span { file, start: 0, end: sources.files[file].text.len() }
}
