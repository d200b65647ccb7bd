//! Character classes: `[...]`, `\d`, `\p{..}`, `[:letter:]` and their like.

use super::braces::{Braced, braced};
use super::cursor::{is_blank, leading};
use super::parser::{Fallible, Parser};
use super::{Class, SetOperator};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::Limit;
use crate::base::unicode;

const OPERATORS: [(&str, SetOperator); 3] = [
    ("&&", SetOperator::Intersection),
    ("--", SetOperator::Difference),
    ("~~", SetOperator::SymmetricDifference),
];

/// The classes that flex has and JFlex lacks, with their members.
const POSIX_CLASSES: &[(&str, &str)] = &[
    ("[:alnum:]", "[a-zA-Z0-9]"),
    ("[:alpha:]", "[a-zA-Z]"),
    ("[:blank:]", r"[ \t]"),
    ("[:cntrl:]", r"[\0-\x1f\x7f]"),
    ("[:graph:]", "[!-~]"),
    ("[:lower:]", "[a-z]"),
    ("[:print:]", "[ -~]"),
    ("[:punct:]", "[!-~--a-zA-Z0-9]"),
    ("[:space:]", r"[ \t-\r]"),
    ("[:upper:]", "[A-Z]"),
    ("[:xdigit:]", "[0-9a-fA-F]"),
];

/// The `[:name:]` that `text` starts with.
fn named_class(text: &str) -> Option<&str> {
    let name = leading(text.strip_prefix("[:")?, |c| c.is_ascii_lowercase());
    let known =
        matches!(name, "letter" | "digit" | "uppercase" | "lowercase" | "jletter" | "jletterdigit");
    (known && text[2 + name.len()..].starts_with(":]")).then(|| &text[..name.len() + 4])
}

/// The `\d` or the `\p{` that `text` starts with.
fn class_escape(text: &str) -> Option<&str> {
    [r"\d", r"\D", r"\s", r"\S", r"\w", r"\W", r"\p{", r"\P{"]
        .into_iter()
        .find(|escape| text.starts_with(escape))
}

impl Parser<'_> {
    /// What may stand both in a class and in a pattern: a class, a predefined one or a macro.
    pub(super) fn class_item(&mut self, depth: usize) -> Fallible<Option<Class>> {
        let text = self.cursor.rest();
        if let Some((Braced::Macro(name), len)) = braced(text) {
            return Ok(Some(Class::Macro(name.to_owned(), self.cursor.take(len))));
        }
        if let Some(written) = named_class(text).or_else(|| class_escape(text)) {
            let written = written.to_owned();
            return self.predefined(&written).map(Some);
        }
        if text.starts_with('[') { self.bracketed(depth + 1).map(Some) } else { Ok(None) }
    }

    fn predefined(&mut self, written: &str) -> Fallible<Class> {
        let opener = self.cursor.take(written.len());
        let class = if written.ends_with('{') {
            let name = self.cursor.take_while(|c| c != '}' && c != '\n');
            if !self.cursor.eat("}") {
                let error = Diagnostic::error("unclosed-class", "this property is never closed");
                return Err(error.label(opener, "opened here").help("add `}`"));
            }
            let name = self.cursor.slice(name).to_owned();
            Class::Property(self.property(&name, self.cursor.since(opener.start)))
        } else {
            let set = self.properties.entry(written.to_lowercase()).or_insert_with_key(|written| {
                match written.strip_prefix("[:") {
                    Some(name) => unicode::named_class(name.trim_end_matches(":]")),
                    None => unicode::class(written),
                }
            });
            Class::Set(set.clone().unwrap_or_default())
        };
        Ok(if written.contains(char::is_uppercase) { Class::Not(Box::new(class)) } else { class })
    }

    fn property(&mut self, name: &str, span: Span) -> CharSet {
        let found = self
            .properties
            .entry(format!("{{{}}}", unicode::loose(name)))
            .or_insert_with(|| unicode::property(name));
        found.clone().unwrap_or_else(|| {
            self.report(
                Diagnostic::error("unknown-property", format!("Unicode {} has no property `{name}`", unicode::VERSION))
                    .at(span)
                    .suggest(name, unicode::COMMON_NAMES.iter().copied())
                    .note(r"properties are written as `\p{Lu}`, `\p{Greek}`, `\p{Block=Arrows}` or `\p{WB=ALetter}`"),
            );
            CharSet::any()
        })
    }

    fn bracketed(&mut self, depth: usize) -> Fallible<Class> {
        self.warn_of_posix_class();
        let opener = self.cursor.take(1);
        self.within(Limit::Nesting, depth, "this class", opener)?;
        let negated = self.cursor.eat("^");
        let mut chain = vec![(SetOperator::Union, self.class_union(depth)?)];
        while let Some((written, operator)) = self.set_operator() {
            let span = self.cursor.take(written.len());
            self.count_node(span)?;
            let negated = self.cursor.eat("^");
            let operand = self.class_union(depth)?;
            chain.push((operator, if negated { Class::Not(Box::new(operand)) } else { operand }));
        }
        if !self.cursor.eat("]") {
            return Err(Diagnostic::error("unclosed-class", "this class is never closed")
                .label(opener, "opened here")
                .help(r"add `]`, or write `\[` to match a bracket"));
        }
        let class = Class::Chain(chain);
        Ok(if negated { Class::Not(Box::new(class)) } else { class })
    }

    /// JFlex reads flex's `[[:alpha:]]` as a class of a colon and four letters.
    fn warn_of_posix_class(&mut self) {
        let seen = POSIX_CLASSES.iter().find(|(name, _)| self.cursor.sees(name));
        if let Some((name, ascii)) = seen {
            let message = format!("`{name}` is no named class here: it matches its own characters");
            let span = self.cursor.here().part(0..name.len());
            let warning = Diagnostic::warning("posix-class", message).at(span);
            self.report(warning.help(format!("write `{ascii}`")));
        }
    }

    /// With no right side, an operator is its two characters.
    fn set_operator(&self) -> Option<(&'static str, SetOperator)> {
        OPERATORS.into_iter().find(|(written, _)| {
            self.cursor.rest().strip_prefix(written).is_some_and(|rest| !rest.starts_with(']'))
        })
    }

    /// The items up to an operator or the class's end.
    fn class_union(&mut self, depth: usize) -> Fallible<Class> {
        let start = self.cursor.at;
        let (mut ranges, mut items) = (Vec::new(), Vec::new());
        while !self.cursor.sees("]") && self.cursor.peek().is_some_and(|c| c != '\n') {
            if self.cursor.at > start && self.set_operator().is_some() {
                break;
            }
            self.skip_vanishing_blanks();
            if let Some(item) = self.class_item(depth)? {
                self.count_node(self.cursor.since(start))?;
                items.push((SetOperator::Union, item));
            } else if self.cursor.sees("\"") {
                let string = self
                    .string()
                    .map_err(|error| error.note("a quote opens a string inside a class too"))?;
                ranges.extend(string.into_iter().map(|c| (c, c)));
            } else if self.cursor.at == start || self.cursor.sees("||]") || !self.cursor.eat("||") {
                self.class_range(&mut ranges)?;
            }
        }
        items.push((SetOperator::Union, Class::Set(CharSet::new(ranges))));
        Ok(Class::Chain(items))
    }

    /// JFlex reads blanks before a predefined class as layout, even inside a class.
    fn skip_vanishing_blanks(&mut self) {
        let rest = self.cursor.rest();
        let after = rest.trim_start_matches(is_blank);
        if after.len() < rest.len() && named_class(after).or_else(|| class_escape(after)).is_some()
        {
            let span = self.cursor.take(rest.len() - after.len());
            let warning = Diagnostic::warning(
                "vanishing-blank",
                "a blank before a predefined class is not part of the class",
            );
            self.report(
                warning
                    .at(span)
                    .help("to match a blank, move it to the class's end; otherwise remove it"),
            );
        }
    }

    fn class_range(&mut self, ranges: &mut Vec<(u32, u32)>) -> Fallible<()> {
        let start = self.cursor.at;
        let lows = self.characters()?;
        let is_range = self.set_operator().is_none()
            && self.cursor.rest().strip_prefix('-').is_some_and(|rest| {
                !rest.is_empty()
                    && !rest.starts_with([']', '[', '"', '\n'])
                    && class_escape(rest).is_none()
                    && braced(rest).is_none()
            });
        ranges.extend(lows.iter().map(|&c| (c, c)));
        if !is_range {
            return Ok(());
        }
        let dash = self.cursor.take(1);
        let highs = self.characters()?;
        ranges.extend(highs.iter().map(|&c| (c, c)));
        let (low, high) = (lows[lows.len() - 1], highs[0]);
        ranges.push((low, high));
        if matches!((low, high), (0x41..=0x5a, 0x61..=0x7a)) && dash.start == start + 1 {
            let warning = Diagnostic::warning(
                "mixed-range",
                r"this range also holds the six signs between `Z` and `a`",
            )
            .at(self.cursor.since(start))
            .help("for letters alone, write `A-Za-z`");
            self.report(warning);
        }
        if low > high {
            let (first, last) =
                (&self.cursor.text[start..dash.start], &self.cursor.text[dash.end..self.cursor.at]);
            let help = format!(r"write `{last}-{first}`, or `\-` for a hyphen");
            self.report(
                Diagnostic::error("reversed-range", "this range runs backwards")
                    .at(self.cursor.since(start))
                    .help(help),
            );
        }
        Ok(())
    }
}
