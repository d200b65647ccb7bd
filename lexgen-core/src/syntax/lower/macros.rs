//! Macros: each is lowered once, when it is first used.

use std::collections::HashMap;

use super::Lowering;
use crate::automata::regex::Regex;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS, Span};
use crate::syntax::spec::Macro;

/// The switches of [`Lowering`] that change what a pattern means.
type Mode = [bool; 3];

pub(super) struct Macros<'s> {
    definitions: &'s [Macro],
    /// The last definition of each name.
    by_name: HashMap<&'s str, usize>,
    /// For each definition, what it means in each mode that it has been used in.
    expanded: Vec<Vec<(Mode, Regex)>>,
    /// The definitions being expanded, outermost first.
    expanding: Vec<usize>,
}

impl<'s> Macros<'s> {
    pub fn new(definitions: &'s [Macro], warnings: &mut Vec<Diagnostic>) -> Self {
        let mut by_name = HashMap::new();
        for (index, definition) in definitions.iter().enumerate() {
            let earlier = by_name.insert(definition.name.as_str(), index);
            if let Some(earlier) = earlier.filter(|_| warnings.len() < ENOUGH_FINDINGS) {
                let message = format!("macro `{}` is defined again", definition.name);
                warnings.push(
                    Diagnostic::warning("macro-redefined", message)
                        .label(definition.span, "the later definition is used everywhere")
                        .label(definitions[earlier].span, "this one is ignored"),
                );
            }
        }
        let expanded = vec![Vec::new(); definitions.len()];
        Self { definitions, by_name, expanded, expanding: Vec::new() }
    }

    pub fn unused(&self) -> impl Iterator<Item = Diagnostic> {
        let unused = self.definitions.iter().enumerate().filter(|&(index, definition)| {
            self.expanded[index].is_empty() && self.by_name[definition.name.as_str()] == index
        });
        unused.take(ENOUGH_FINDINGS).map(|(_, definition)| {
            let message = format!("macro `{}` is never used", definition.name);
            Diagnostic::warning("macro-unused", message).at(definition.span)
        })
    }

    /// The error for a use of `index` inside itself, if that is where the use is.
    fn cycle(&self, index: usize, used: Span) -> Option<Diagnostic> {
        let first = self.expanding.iter().position(|&open| open == index)?;
        let names: Vec<&str> = self.expanding[first..]
            .iter()
            .map(|&open| self.definitions[open].name.as_str())
            .collect();
        let message = format!("macro `{}` is defined in terms of itself", names[0]);
        let error = Diagnostic::error("macro-recursive", message)
            .label(used, "used here")
            .label(self.definitions[index].span, "defined here")
            .note(format!("the cycle is {} -> {}", names.join(" -> "), names[0]))
            .help("a pattern cannot count nesting; use a state with `push_state` and `pop_state`");
        Some(error)
    }
}

impl Lowering<'_> {
    pub(super) fn expand(&mut self, name: &str, span: Span) -> Regex {
        let definitions = self.macros.definitions;
        let mode = [self.caseless, self.folds_classes, self.in_context];
        let Some(&index) = self.macros.by_name.get(name) else {
            let known = definitions.iter().map(|known| known.name.as_str());
            let error = Diagnostic::error("undefined-macro", format!("there is no macro `{name}`"));
            return self.fail(error.at(span).suggest(name, known));
        };
        if let Some((_, regex)) = self.macros.expanded[index].iter().find(|known| known.0 == mode) {
            return regex.clone();
        }
        if let Some(error) = self.macros.cycle(index, span) {
            return self.fail(error);
        }
        self.macros.expanding.push(index);
        let regex = self.pattern(&definitions[index].pattern);
        self.macros.expanding.pop();
        self.macros.expanded[index].push((mode, regex.clone()));
        regex
    }
}
