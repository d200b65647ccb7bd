//! From the strings of `#[derive(Lexer)]`'s attributes to a rule set.

use super::case::IgnoreCase;
use super::grammar::{Grammar, Syntax, whole};
use super::subpatterns::Subpatterns;
use super::translate::translate;
use crate::automata::regex::Rule;
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::ActionId;
use crate::syntax::lower::Lowering;
use crate::syntax::parsed::Parsed;
use crate::syntax::spec::{self, RulePattern};

impl Grammar {
    /// Also gives the priority that logos would give each `regex`. Recurses as deep as the
    /// patterns are.
    pub fn parse(&self) -> (Parsed, Vec<Option<i64>>) {
        let (mut parsed, limits) = (self.without_rules(), self.limits);
        let Parsed { rules, sources, found, .. } = &mut parsed;
        let mut subpatterns = Subpatterns::new(self.dialect, limits);
        let wanted: Vec<_> =
            self.matchers.iter().flat_map(|matcher| matcher.groups.clone()).collect();
        let macros = self.subpatterns.iter().map(|(name, text)| {
            let (span, flags) = (whole(sources, *text), self.flags(*text, IgnoreCase::None));
            let hir = subpatterns.define(name, sources.text(span), span, flags)?;
            let pattern = translate(&hir, span, flags, &wanted)?;
            Ok(spec::Macro { name: name.clone(), span, pattern })
        });
        let macros: Vec<_> =
            macros.map_while(|defined| defined.map_err(|error| found.push(error)).ok()).collect();
        let mut lowering = Lowering::new(&macros, rules.bytes, limits);
        let mut priorities = vec![None; self.matchers.len()];
        // After a fault in a subpattern, each of its uses would be one more.
        let matchers = if found.is_empty() { &self.matchers[..] } else { &[] };
        for (index, matcher) in matchers.iter().enumerate() {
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
                        priorities[index] =
                            (syntax == Syntax::Regex).then(|| self.logos_priority(matcher, &hir));
                        translate(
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
            let action = ActionId::new(index);
            rules.rules.push(Rule { span, states: matcher.states.clone(), pattern, action });
        }
        let findings = lowering.finish(!found.iter().any(Diagnostic::is_error));
        found.extend(findings.into_iter().filter(|finding| {
            finding.name() != "macro-unused" || !subpatterns.is_used(finding.span())
        }));
        (parsed, priorities)
    }
}
