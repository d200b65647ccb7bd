//! From syntax to expressions: macros are resolved, classes worked out and case folded.

use std::collections::HashMap;

use super::{Kind, Regex, Rule, RulePattern, RuleSet};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Span};
use crate::limits::{Limit, Limits};
use crate::settings::Input;
use crate::spec::{self, Class, Macro, Pattern, PatternKind, SetOperator, Spec};
use crate::unicode;

/// Undefined names past this many get no suggestion, which bounds the search.
const MOST_SUGGESTIONS: usize = 100;

/// The rule set is usable only if no error joins `diagnostics`.
pub(crate) fn lower(spec: &Spec, limits: Limits, diagnostics: &mut Vec<Diagnostic>) -> RuleSet {
    let bytes = spec.settings.input == Input::Bytes;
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
    pub caseless: bool,
    bytes: bool,
    limits: Limits,
    macros: &'s [Macro],
    /// The last definition of each name.
    by_name: HashMap<&'s str, usize>,
    /// By macro and `caseless`.
    expanded: HashMap<(usize, bool), Regex>,
    /// The macros being expanded, outermost first.
    expanding: Vec<usize>,
    /// The depth of recursion.
    depth: usize,
    characters: HashMap<(u32, bool), Regex>,
    diagnostics: Vec<Diagnostic>,
    refused: bool,
}

impl<'s> Lowering<'s> {
    pub fn new(macros: &'s [Macro], bytes: bool, limits: Limits) -> Self {
        let mut by_name = HashMap::new();
        let mut diagnostics = Vec::new();
        for (index, definition) in macros.iter().enumerate() {
            if let Some(earlier) = by_name.insert(definition.name.as_str(), index) {
                let warning = Diagnostic::warning(
                    "macro-redefined",
                    format!("macro `{}` is defined again", definition.name),
                );
                diagnostics.push(
                    warning
                        .label(definition.span, "this one is used everywhere")
                        .label(macros[earlier].span, "this one is ignored"),
                );
            }
        }
        let (expanded, expanding, characters) = Default::default();
        Self {
            caseless: false,
            bytes,
            limits,
            macros,
            by_name,
            expanded,
            expanding,
            depth: 0,
            characters,
            diagnostics,
            refused: false,
        }
    }

    pub fn rule(&mut self, pattern: &spec::RulePattern, span: Span) -> RulePattern {
        let head = self.pattern(&pattern.head);
        let tail = pattern.tail.as_ref().map(|tail| self.pattern(tail));
        let size = head.size().saturating_add(tail.as_ref().map_or(0, Regex::size));
        if let Err(exceeded) = self.limits.check(Limit::PatternSize, size) {
            self.diagnostics.push(exceeded.diagnostic("written out, this rule").at(span));
        }
        RulePattern { at_line_start: pattern.at_line_start, head, tail }
    }

    /// What was found. `complete` says that every rule was lowered, so unused macros are known.
    pub fn finish(mut self, complete: bool) -> Vec<Diagnostic> {
        for (index, definition) in
            self.macros.iter().enumerate().filter(|_| complete && !self.refused)
        {
            let used = [false, true]
                .iter()
                .any(|&caseless| self.expanded.contains_key(&(index, caseless)));
            if !used && self.by_name[definition.name.as_str()] == index {
                let message = format!("macro `{}` is never used", definition.name);
                self.diagnostics
                    .push(Diagnostic::warning("macro-unused", message).at(definition.span));
            }
        }
        self.diagnostics
    }

    /// Reports `error` and gives a stand-in, so that more errors can be found.
    fn fail(&mut self, error: Diagnostic) -> Regex {
        self.diagnostics.push(error);
        Regex::set(CharSet::any())
    }

    /// The parser bounds each pattern's depth, at three nodes a level; macros stack them.
    fn too_deep(&mut self, depth: usize, span: Span) -> bool {
        let Err(exceeded) = self.limits.check(Limit::Nesting, depth / 4) else { return false };
        if !std::mem::replace(&mut self.refused, true) {
            self.diagnostics
                .push(exceeded.diagnostic("with its macros written out, this pattern").at(span));
        }
        true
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
            PatternKind::Class(class) => Kind::Set(self.class(class)),
            PatternKind::Newline => {
                let crlf = Regex::concat(vec![self.character(0x0d), self.character(0x0a)]);
                Kind::Union(vec![crlf, Regex::set(CharSet::newlines())])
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

    fn expand(&mut self, name: &str, span: Span) -> Regex {
        let Some(&index) = self.by_name.get(name) else {
            let known = self.macros.iter().filter(|_| self.diagnostics.len() < MOST_SUGGESTIONS);
            let error = Diagnostic::error("undefined-macro", format!("there is no macro `{name}`"));
            return self.fail(error.at(span).suggest(name, known.map(|known| known.name.as_str())));
        };
        if let Some(regex) = self.expanded.get(&(index, self.caseless)) {
            return regex.clone();
        }
        if let Some(first) = self.expanding.iter().position(|&open| open == index) {
            let names: Vec<&str> = self.expanding[first..]
                .iter()
                .map(|&open| self.macros[open].name.as_str())
                .collect();
            return self.fail(
                Diagnostic::error(
                    "macro-recursive",
                    format!("macro `{name}` is defined in terms of itself"),
                )
                .label(span, "used here")
                .label(self.macros[index].span, "defined here")
                .note(format!("the cycle is {} -> {name}", names.join(" -> ")))
                .help(
                    "a pattern cannot count nesting; use a state with `push_state` and `pop_state`",
                ),
            );
        }
        self.expanding.push(index);
        let regex = self.pattern(&self.macros[index].pattern);
        self.expanding.pop();
        self.expanded.insert((index, self.caseless), regex.clone());
        regex
    }

    fn class(&mut self, class: &Class) -> CharSet {
        self.depth += 1;
        let set = match class {
            Class::Property(set) if self.caseless => unicode::fold_case(set),
            Class::Set(set) | Class::Property(set) => set.clone(),
            Class::Not(inner) => self.class(inner).complement(),
            Class::Macro(name, span) => self.macro_as_class(name, *span),
            Class::Chain(chain) => {
                chain.iter().fold(CharSet::default(), |left, (operator, right)| {
                    let right = self.class(right);
                    match operator {
                        SetOperator::Union if left.is_empty() => right,
                        SetOperator::Union if right.is_empty() => left,
                        SetOperator::Union => left.union(&right),
                        SetOperator::Intersection => left.intersection(&right),
                        SetOperator::Difference => left.difference(&right),
                        SetOperator::SymmetricDifference => {
                            left.union(&right).difference(&left.intersection(&right))
                        }
                    }
                })
            }
        };
        self.depth -= 1;
        set
    }

    fn macro_as_class(&mut self, name: &str, span: Span) -> CharSet {
        let regex = self.expand(name, span);
        let sets: Option<CharSet> = Regex::nodes([&regex])
            .map(|node| match node.kind() {
                Kind::Set(set) => Some(set.clone()),
                Kind::Union(_) => Some(CharSet::default()),
                _ => None,
            })
            .collect();
        sets.unwrap_or_else(|| {
            let error = Diagnostic::error(
                "macro-not-class",
                format!("macro `{name}` is not a class, so it cannot stand in one"),
            );
            self.diagnostics.push(
                error
                    .at(span)
                    .help(r"use `|` to join it with the class, or write `\{` to match a brace"),
            );
            CharSet::any()
        })
    }
}
