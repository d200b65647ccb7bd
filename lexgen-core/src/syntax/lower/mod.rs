//! From syntax to expressions: macros are resolved, classes worked out and case folded.

mod classes;
mod macros;

use std::collections::HashMap;

use self::classes::Classes;
use self::macros::Macros;
use crate::automata::regex::{Kind, Regex, Role, Rule, RulePattern, RuleSet};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Span};
use crate::base::limits::{Limit, Limits};
use crate::base::unicode;
use crate::syntax::spec::{self, Macro, Pattern, PatternKind, Spec};

/// The rule set is usable only if no error joins `diagnostics`.
pub(crate) fn lower(spec: &Spec, limits: Limits, diagnostics: &mut Vec<Diagnostic>) -> RuleSet {
    let bytes = spec.settings.input.is_bytes();
    let mut lowering = Lowering::new(&spec.macros, bytes, limits);
    lowering.caseless = spec.caseless;
    let rules = spec.rules.iter().map(|rule| Rule {
        span: rule.span,
        states: rule.states.clone(),
        pattern: rule.pattern.as_ref().map(|pattern| lowering.rule(pattern, rule.span)),
        action: rule.action,
    });
    let rules = rules.collect();
    // After an error in a rule, the macros that it uses would seem unused.
    let complete = !diagnostics.iter().any(Diagnostic::is_error);
    diagnostics.extend(lowering.finish(complete));
    RuleSet { bytes, states: spec.states.clone(), rules }
}

pub(crate) struct Lowering<'s> {
    /// Whether characters, strings and properties match either case.
    pub caseless: bool,
    /// Whether all other classes do too, as they do in `(?i: r)`.
    folds_classes: bool,
    /// Whether this is trailing context, where `<<EOF>>` is the end of input.
    in_context: bool,
    bytes: bool,
    limits: Limits,
    macros: Macros<'s>,
    classes: Classes,
    /// The depth of recursion.
    depth: usize,
    characters: HashMap<(u32, bool), Regex>,
    diagnostics: Vec<Diagnostic>,
    /// Whether a limit was passed, after which nothing more is worked out.
    refused: bool,
}

impl<'s> Lowering<'s> {
    pub fn new(macros: &'s [Macro], bytes: bool, limits: Limits) -> Self {
        let mut diagnostics = Vec::new();
        Self {
            caseless: false,
            folds_classes: false,
            in_context: false,
            bytes,
            limits,
            macros: Macros::new(macros, &mut diagnostics),
            classes: Classes::default(),
            depth: 0,
            characters: HashMap::new(),
            diagnostics,
            refused: false,
        }
    }

    pub fn rule(&mut self, pattern: &spec::RulePattern, span: Span) -> RulePattern {
        let head = self.pattern(&pattern.head);
        self.in_context = true;
        let tail = pattern.tail.as_ref().map(|tail| self.pattern(tail));
        self.in_context = false;
        let size = head.size().saturating_add(tail.as_ref().map_or(0, Regex::size));
        let pattern = RulePattern { at_line_start: pattern.at_line_start, head, tail };
        if self.within(Limit::PatternSize, size, "written out, this rule", span)
            && let Err(error) = pattern.check(span)
        {
            self.fail(error);
        }
        pattern
    }

    /// What was found. `complete` says that every rule was lowered, so unused macros are known.
    pub fn finish(mut self, complete: bool) -> Vec<Diagnostic> {
        if complete && !self.diagnostics.iter().any(Diagnostic::is_error) {
            self.diagnostics.extend(self.macros.unused());
        }
        self.diagnostics
    }

    /// Reports `error` and gives a stand-in, so that more errors can be found.
    fn fail(&mut self, error: Diagnostic) -> Regex {
        self.diagnostics.push(error);
        self.refused |= self.diagnostics.len() > 2 * ENOUGH_FINDINGS;
        Regex::set(CharSet::any())
    }

    /// Whether `used` is within `limit`, and nothing was refused before.
    fn within(&mut self, limit: Limit, used: usize, subject: &str, span: Span) -> bool {
        if !self.refused
            && let Err(exceeded) = self.limits.check(limit, used)
        {
            self.diagnostics.push(exceeded.diagnostic(subject).at(span));
            self.refused = true;
        }
        !self.refused
    }

    /// The parser bounds each pattern's depth, at three nodes a level; macros stack them.
    fn too_deep(&mut self, depth: usize, span: Span) -> bool {
        !self.within(Limit::Nesting, depth / 4, "with its macros written out, this pattern", span)
    }

    fn pattern(&mut self, pattern: &Pattern) -> Regex {
        if !self.too_deep(self.depth, pattern.span) {
            self.depth += 1;
            let regex = self.pattern_kind(&pattern.kind, pattern.span);
            self.depth -= 1;
            if !self.too_deep(regex.depth(), pattern.span) {
                return regex;
            }
        }
        Regex::set(CharSet::any())
    }

    fn pattern_kind(&mut self, kind: &PatternKind, span: Span) -> Regex {
        let kind = match kind {
            PatternKind::Macro(name) => return self.expand(name, span),
            PatternKind::Literal(text) => {
                if let Some(c) = text.iter().find(|&&c| self.bytes && c > 0xff) {
                    let error = Diagnostic::error(
                        "character-range",
                        format!("U+{c:04X} is not a byte, and this scanner reads bytes"),
                    );
                    return self.fail(
                        error
                            .at(span)
                            .help(r"write its bytes as `\xHH`, or scan text with `%input str`"),
                    );
                }
                match text[..] {
                    [c] => self.character(c).kind().clone(),
                    _ => Kind::Concat(text.iter().map(|&c| self.character(c)).collect()),
                }
            }
            PatternKind::Class(class) => Kind::Set(self.class(class, span)),
            PatternKind::Newline => {
                let crlf = Regex::concat(vec![self.character(0x0d), self.character(0x0a)]);
                let choices = Kind::Union(vec![Regex::set(CharSet::newlines()), crlf]);
                return Regex::with_role(choices, Some(span), Role::PrefersLongest);
            }
            PatternKind::EndOfInput if self.in_context => Kind::Set(CharSet::end_of_input()),
            PatternKind::EndOfInput => {
                self.diagnostics.push(spec::literal_eof(span));
                Kind::Concat("<<EOF>>".chars().map(|c| self.character(c.into())).collect())
            }
            PatternKind::Capture(name, inner) => {
                let inner = Kind::Concat(vec![self.pattern(inner)]);
                return Regex::with_role(inner, Some(span), Role::Group(name.as_str().into()));
            }
            &PatternKind::Case { folds, ref inner } => {
                let outer = (self.caseless, self.folds_classes);
                (self.caseless, self.folds_classes) = (folds, folds);
                let regex = self.pattern(inner);
                (self.caseless, self.folds_classes) = outer;
                return regex;
            }
            PatternKind::Concat(parts) => {
                Kind::Concat(parts.iter().map(|part| self.pattern(part)).collect())
            }
            PatternKind::Union(parts) => {
                Kind::Union(parts.iter().map(|part| self.pattern(part)).collect())
            }
            &PatternKind::Repeat { ref inner, min, max } => {
                Kind::Repeat { inner: self.pattern(inner), min, max }
            }
            PatternKind::Not(inner) => Kind::Not(self.pattern(inner)),
            PatternKind::UpTo(inner) => Kind::UpTo(self.pattern(inner)),
        };
        Regex::new(kind, Some(span))
    }

    fn character(&mut self, c: u32) -> Regex {
        let caseless = self.caseless;
        let regex = self.characters.entry((c, caseless)).or_insert_with(|| {
            let set = CharSet::single(c);
            Regex::set(if caseless { unicode::fold_case(&set) } else { set })
        });
        regex.clone()
    }
}
