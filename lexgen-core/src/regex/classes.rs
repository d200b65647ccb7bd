//! Classes: their operators are applied and their macros resolved.

use std::collections::HashMap;

use super::{Kind, Lowering, Regex};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Span};
use crate::limits::Limit;
use crate::spec::{Class, SetOperator};
use crate::unicode;

/// This many ranges that a class handles count as one part of a pattern.
const RANGES_PER_PART: usize = 8;

#[derive(Default)]
pub(super) struct Classes {
    folded: HashMap<CharSet, CharSet>,
    /// Ranges handled so far, which bounds both time and memory.
    ranges: usize,
}

impl Lowering<'_> {
    /// `span` is the whole class's.
    pub(super) fn class(&mut self, class: &Class, span: Span) -> CharSet {
        if self.refused {
            return CharSet::default();
        }
        self.depth += 1;
        let set = match class {
            Class::Property(set) if self.caseless => self.folded(set),
            Class::Set(set) | Class::Property(set) => set.clone(),
            Class::Not(inner) => self.class(inner, span).complement(),
            Class::Macro(name, span) => self.macro_as_class(name, *span),
            Class::Chain(chain) => self.chain(chain, span),
        };
        self.depth -= 1;
        self.count_ranges(set.ranges().len(), span);
        set
    }

    fn count_ranges(&mut self, ranges: usize, span: Span) {
        self.classes.ranges += ranges;
        let parts = self.classes.ranges / RANGES_PER_PART;
        self.within(Limit::PatternSize, parts, "with this class, the spec", span);
    }

    fn folded(&mut self, set: &CharSet) -> CharSet {
        self.classes.folded.entry(set.clone()).or_insert_with(|| unicode::fold_case(set)).clone()
    }

    fn chain(&mut self, chain: &[(SetOperator, Class)], span: Span) -> CharSet {
        // Unions wait and are taken at once, so that a long class is not quadratic.
        let mut united: Vec<CharSet> = Vec::new();
        for (operator, right) in chain {
            let right = self.class(right, span);
            let apply: fn(&CharSet, &CharSet) -> CharSet = match operator {
                _ if self.refused => return right,
                SetOperator::Union => {
                    united.push(right);
                    continue;
                }
                SetOperator::Intersection => CharSet::intersection,
                SetOperator::Difference => CharSet::difference,
                SetOperator::SymmetricDifference => |a, b| a.difference(b).union(&b.difference(a)),
            };
            let left: CharSet = united.drain(..).collect();
            self.count_ranges(left.ranges().len(), span);
            united.push(apply(&left, &right));
        }
        united.into_iter().collect()
    }

    fn macro_as_class(&mut self, name: &str, span: Span) -> CharSet {
        let regex = self.expand(name, span);
        let mut sets = Vec::new();
        for node in Regex::nodes([&regex]) {
            match node.kind() {
                Kind::Set(set) => {
                    self.count_ranges(RANGES_PER_PART + set.ranges().len(), span);
                    sets.push(set.clone());
                }
                Kind::Union(choices) => self.count_ranges(choices.len(), span),
                _ => {
                    let message =
                        format!("macro `{name}` is not a class, so it cannot stand in one");
                    let help = r"use `|` to join it with the class, or write `\{` to match a brace";
                    self.fail(Diagnostic::error("macro-not-class", message).at(span).help(help));
                    return CharSet::any();
                }
            }
        }
        sets.into_iter().collect()
    }
}
