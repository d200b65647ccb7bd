//! Definitions, which are read where they are first used.

use super::reader::{Fallible, ParsedDefinition, Reader};
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;
use crate::syntax::flex_layout::Item;
use crate::syntax::spec::Macro;

impl<'a> Reader<'a> {
    /// `used` is where the name stands.
    pub fn definition_text(&self, name: &str, used: Span) -> Fallible<Span> {
        let found = self.definitions.get(name).map(|definition| definition.text);
        found.ok_or_else(|| {
            let error = Diagnostic::error("undefined-macro", format!("there is no macro `{name}`"));
            error.at(used).suggest(name, self.defined_names())
        })
    }

    /// In the order of the file.
    fn defined_names(&self) -> Vec<&'a str> {
        let mut names: Vec<_> = self.definitions.keys().copied().collect();
        names.sort_by_key(|name| self.definitions[name].item);
        names
    }

    /// Runs `read` on the text of a definition, all of which it must take.
    pub fn in_definition<T>(
        &mut self,
        name: &'a str,
        used: Span,
        read: impl FnOnce(&mut Self) -> Fallible<T>,
    ) -> Fallible<T> {
        let text = self.definition_text(name, used)?;
        if self.expanding.contains(&name) {
            let message = format!("macro `{name}` is defined in terms of itself");
            return Err(Diagnostic::error("macro-recursive", message).label(used, "used here"));
        }
        self.within(Limit::Nesting, self.expanding.len(), "with its macros, this pattern", used)?;
        self.definitions.entry(name).and_modify(|definition| definition.was_read = true);
        let outside = (self.at, self.end);
        (self.at, self.end) = (text.start, text.end);
        self.expanding.push(name);
        let outcome = read(self).and_then(|value| match self.peek() {
            None => Ok(value),
            Some(_) => Err(self
                .unexpected("the end of the definition")
                .help("a blank ends a pattern, so no comment can follow a definition on its line")),
        });
        self.expanding.pop();
        (self.at, self.end) = outside;
        outcome
    }

    /// Makes a definition a macro of the spec, if it is not one yet.
    pub fn define(&mut self, name: &'a str, used: Span) -> Fallible<&ParsedDefinition> {
        let text = self.definition_text(name, used)?;
        if self.definitions[name].parsed.is_none() {
            let mut out = self.no_tokens();
            self.in_definition(name, used, |reader| match reader.sees("?") {
                true => reader.parenthesised(&mut out, text),
                false => reader.tokens(&mut out, false),
            })?;
            let (pattern, nullable) = self.macro_pattern(&out.tokens, text)?;
            let tokens: Vec<_> = out.tokens.into_iter().map(|(token, _)| token).collect();
            let definition = &self.definitions[name];
            self.spec.macros.push(Macro { name: name.into(), span: definition.name, pattern });
            self.layout[definition.item].1 =
                Item::Definition { name: name.into(), pattern: Some(tokens.clone()) };
            let parsed = Some(ParsedDefinition { tokens, nullable });
            self.definitions.entry(name).and_modify(|definition| definition.parsed = parsed);
        }
        self.definitions[name].parsed.as_ref().ok_or_else(|| self.unexpected("a pattern"))
    }

    /// Makes macros of the definitions that no rule uses, so that they are reported as such. As in
    /// flex, a fault in one of them is none.
    pub fn define_unused(&mut self) {
        for name in self.defined_names() {
            let definition = &self.definitions[name];
            if !definition.was_read && !self.stopped {
                _ = self.define(name, definition.name);
            }
        }
    }
}
