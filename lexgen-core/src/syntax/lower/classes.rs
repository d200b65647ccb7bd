//! Classes: their operators are applied and their macros resolved.

use std::collections::HashMap;

use super::Lowering;
use crate::automata::regex::{Kind, Regex};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;
use crate::base::unicode;
use crate::syntax::spec::{Class, SetOperator};

/// This many ranges that a class handles count as one part of a pattern.
const RANGES_PER_PART: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Complement,
    FoldCase,
    Binary(SetOperator),
}

impl Operation {
    /// A union takes any number of operands.
    fn apply(self, operands: &[CharSet]) -> CharSet {
        match (self, operands) {
            (Self::Complement, [set]) => set.complement(),
            (Self::FoldCase, [set]) => unicode::fold_case(set),
            (Self::Binary(SetOperator::Intersection), [a, b]) => a.intersection(b),
            (Self::Binary(SetOperator::Difference), [a, b]) => a.difference(b),
            (Self::Binary(SetOperator::SymmetricDifference), [a, b]) => {
                a.difference(b).union(&b.difference(a))
            }
            _ => operands.iter().cloned().collect(),
        }
    }
}

#[derive(Default)]
pub(super) struct Classes {
    /// Specs write the same class again and again.
    results: HashMap<(Operation, Vec<CharSet>), CharSet>,
    /// Ranges handled so far, which bounds both time and memory.
    ranges: usize,
}

impl Lowering<'_> {
    /// `span` is the whole class's.
    pub(super) fn class(&mut self, class: &Class, span: Span) -> CharSet {
        self.depth += 1;
        let set = match class {
            Class::Property(set) if self.caseless => self.folded(set, span),
            Class::Set(set) if self.folds_classes => self.folded(set, span),
            Class::Set(set) | Class::Property(set) => set.clone(),
            Class::Not(inner) => {
                let inner = self.class(inner, span);
                self.apply(Operation::Complement, vec![inner], span)
            }
            Class::Macro(name, span) => self.macro_as_class(name, *span),
            Class::Chain(chain) => self.chain(chain, span),
        };
        self.depth -= 1;
        set
    }

    fn folded(&mut self, set: &CharSet, span: Span) -> CharSet {
        self.apply(Operation::FoldCase, vec![set.clone()], span)
    }

    /// Whether the spec may handle this many more.
    fn count_ranges(&mut self, ranges: usize, span: Span) -> bool {
        self.classes.ranges += ranges;
        let parts = self.classes.ranges / RANGES_PER_PART;
        self.within(Limit::PatternSize, parts, "with this class, the spec", span)
    }

    fn apply(&mut self, operation: Operation, operands: Vec<CharSet>, span: Span) -> CharSet {
        let key = (operation, operands);
        if let Some(known) = self.classes.results.get(&key) {
            return known.clone();
        }
        if !self.count_ranges(key.1.iter().map(|set| set.ranges().len()).sum(), span) {
            return CharSet::default();
        }
        let result = operation.apply(&key.1);
        self.classes.results.insert(key, result.clone());
        result
    }

    fn union(&mut self, mut sets: Vec<CharSet>, span: Span) -> CharSet {
        sets.retain(|set| !set.is_empty());
        match &sets[..] {
            [] | [_] => sets.pop().unwrap_or_default(),
            _ => self.apply(Operation::Binary(SetOperator::Union), sets, span),
        }
    }

    fn chain(&mut self, chain: &[(SetOperator, Class)], span: Span) -> CharSet {
        // Unions wait and are taken at once, so that a long class is not quadratic.
        let mut united = Vec::new();
        for &(operator, ref right) in chain {
            let mut set = self.class(right, span);
            if operator != SetOperator::Union {
                let left = self.union(std::mem::take(&mut united), span);
                set = self.apply(Operation::Binary(operator), vec![left, set], span);
            }
            united.push(set);
        }
        self.union(united, span)
    }

    fn macro_as_class(&mut self, name: &str, span: Span) -> CharSet {
        if self.refused {
            return CharSet::any();
        }
        let regex = self.expand(name, span);
        let mut sets = Vec::new();
        for node in Regex::nodes([&regex]) {
            match node.kind() {
                _ if !self.count_ranges(1 + node.kind().parts().len(), span) => break,
                Kind::Set(set) if !set.is_end_of_input() => sets.push(set.clone()),
                Kind::Union(_) => {}
                _ => {
                    let message =
                        format!("macro `{name}` is not a class, so it cannot stand in one");
                    let help = r"use `|` to join it with the class, or write `\{` to match a brace";
                    self.fail(Diagnostic::error("macro-not-class", message).at(span).help(help));
                    return CharSet::any();
                }
            }
        }
        self.union(sets, span)
    }
}
