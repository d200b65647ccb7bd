//! From a [`Term`] to text, with no more parentheses than it needs.

use super::term::{Kind, Term};
use super::tokens;
use crate::base::charset::CharSet;
use crate::fa::Notation;
use crate::fa::letters::{self, MAX_LISTED};
use crate::fa::symbols::{self, Labels};

/// How tightly a text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Repeat,
    Atom,
}

struct Text(String, Binding);

impl Text {
    fn at_least(self, needed: Binding) -> String {
        if self.1 < needed { format!("({})", self.0) } else { self.0 }
    }

    fn repeated(self, operator: &str) -> Self {
        Self(self.at_least(Binding::Atom) + operator, Binding::Repeat)
    }

    fn joined(mut parts: Vec<Text>, between: &str, binding: Binding) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let parts: Vec<String> = parts.into_iter().map(|part| part.at_least(binding)).collect();
        Self(parts.join(between), binding)
    }
}

pub(crate) fn print(term: &Term, notation: Notation, labels: &Labels) -> String {
    Printer { spec: notation == Notation::Spec, labels }.term(term).0
}

/// As a part of a concatenation.
pub(crate) fn print_factor(term: &Term, notation: Notation, labels: &Labels) -> String {
    Printer { spec: notation == Notation::Spec, labels }.term(term).at_least(Binding::Concat)
}

struct Printer<'l> {
    /// Whether the notation is the spec's, not the textbook's.
    spec: bool,
    labels: &'l Labels<'l>,
}

impl Printer<'_> {
    fn term(&self, term: &Term) -> Text {
        match term.kind() {
            Kind::Empty => Text(if self.spec { "[]" } else { "∅" }.into(), Binding::Atom),
            Kind::Epsilon => Text(if self.spec { "\"\"" } else { "ε" }.into(), Binding::Atom),
            Kind::Letters(set) if self.has_symbols(set) => self.symbols(set),
            Kind::Letters(set) if self.spec => Text(self.labels.of(set), Binding::Atom),
            Kind::Letters(set) => self.textbook_letters(set),
            Kind::Concat(parts) if self.spec => self.spec_concat(parts),
            Kind::Concat(parts) => self.textbook_concat(parts),
            Kind::Union(parts) if self.spec => self.spec_union(parts),
            Kind::Union(parts) => Text::joined(self.each(parts), "+", Binding::Union),
            Kind::Star(inner) => self.term(inner).repeated("*"),
            Kind::Not(inner) => {
                Text(format!("!{}", self.term(inner).at_least(Binding::Atom)), Binding::Concat)
            }
        }
    }

    fn each(&self, terms: &[Term]) -> Vec<Text> {
        terms.iter().map(|term| self.term(term)).collect()
    }

    /// What stands between the parts of a concatenation.
    fn gap(&self) -> &'static str {
        if self.labels.symbols.is_empty() { "" } else { " " }
    }

    fn has_symbols(&self, set: &CharSet) -> bool {
        !self.labels.symbols.alphabet().intersection(set).is_empty()
    }

    /// A union of the names, and of any plain letters beside them.
    fn symbols(&self, set: &CharSet) -> Text {
        let name = |name| Text(symbols::quoted(name), Binding::Atom);
        let plain = set.difference(&self.labels.symbols.alphabet());
        let names = self.labels.symbols_in(&set.difference(&plain)).unwrap_or_default();
        let mut choices = Vec::from_iter(names.into_iter().map(name));
        choices.extend((!plain.is_empty()).then(|| self.term(&Term::letters(plain))));
        Text::joined(choices, if self.spec { "|" } else { "+" }, Binding::Union)
    }

    /// A dot keeps letters from spelling `eps` or `lambda`, which are read as ε.
    fn textbook_concat(&self, parts: &[Term]) -> Text {
        let mut text = String::new();
        for part in parts.iter().map(|part| self.term(part).at_least(Binding::Concat)) {
            let spells = |word: &str| {
                (1..word.len())
                    .any(|at| text.ends_with(&word[..at]) && part.starts_with(&word[at..]))
            };
            let gap = if text.is_empty() { "" } else { self.gap() };
            let gap = if spells("eps") || spells("lambda") { "·" } else { gap };
            text.extend([gap, &part]);
        }
        Text(text, Binding::Concat)
    }

    fn textbook_letters(&self, set: &CharSet) -> Text {
        let class = |set: &CharSet| match self.labels.of(set) {
            label if label.starts_with('[') => label,
            label => format!("[{label}]"),
        };
        if set.len() > MAX_LISTED {
            return Text(class(set), Binding::Atom);
        }
        let letter = |c: char| match c {
            _ if tokens::is_special(c) => format!("\\{c}"),
            _ if c.is_ascii_graphic() || c.is_alphanumeric() => c.into(),
            _ => class(&letters::single(c)),
        };
        let each = letters::members(set).map(|c| Text(letter(c), Binding::Atom));
        Text::joined(each.collect(), "+", Binding::Union)
    }

    /// Writes `r|""` as `r?`.
    fn spec_union(&self, parts: &[Term]) -> Text {
        let others: Vec<Term> = parts.iter().filter(|part| !part.is_epsilon()).cloned().collect();
        if others.is_empty() || others.len() == parts.len() {
            return Text::joined(self.each(parts), "|", Binding::Union);
        }
        Text::joined(self.each(&others), "|", Binding::Union).repeated("?")
    }

    /// Writes `rr*` and `r*r` as `r+`, and a long run of one part with a count.
    fn spec_concat(&self, parts: &[Term]) -> Text {
        // Each item is a term, and whether `+` follows it.
        let mut items: Vec<(&Term, bool)> = Vec::new();
        let mut rest = parts;
        while let [part, after @ ..] = rest {
            rest = after;
            let Some(inner) = part.starred().filter(|inner| !inner.is_epsilon()) else {
                items.push((part, false));
                continue;
            };
            let ends_with = |body: &[Term]| {
                let start = items.len().checked_sub(body.len())?;
                items[start..]
                    .iter()
                    .copied()
                    .eq(body.iter().map(|it| (it, false)))
                    .then_some(start)
            };
            if let Some(start) =
                ends_with(std::slice::from_ref(inner)).or(ends_with(inner.factors()))
            {
                items.truncate(start);
                items.push((inner, true));
            } else if let Some(after) = rest.strip_prefix(inner.factors()) {
                rest = after;
                items.push((inner, true));
            } else {
                items.push((part, false));
            }
        }
        let runs = items.chunk_by(|a, b| a == b).map(|run| {
            let (term, plus) = run[0];
            let text = if plus { self.term(term).repeated("+") } else { self.term(term) };
            if run.len() == 1 {
                return text;
            }
            let spelt = Text(text.0.clone(), text.1).at_least(Binding::Concat);
            let counted = text.repeated(&format!("{{{}}}", run.len()));
            if counted.0.len() < spelt.len() * run.len() {
                counted
            } else {
                Text(vec![spelt; run.len()].join(self.gap()), Binding::Concat)
            }
        });
        Text::joined(runs.collect(), self.gap(), Binding::Concat)
    }
}
