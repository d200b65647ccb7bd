//! The pipeline's diagnostics, in a derive's terms and at its attributes.

use proc_macro2::TokenStream;

use crate::base::diagnostic::Diagnostic;
use crate::macros::report;
use crate::syntax::derive::{Derive, Text, excerpt};

impl Derive {
    pub fn report(&self, found: &[Diagnostic]) -> TokenStream {
        let shown = |found: &Diagnostic| {
            let place = found.span().map_or(self.name.span(), |span| self.spans[span.file]);
            report::shown(found, &self.explain(found), place)
        };
        found.iter().map(shown).collect()
    }

    fn explain(&self, found: &Diagnostic) -> String {
        let mut lines = vec![self.reword(found.message())];
        for (index, (span, label)) in found.0.labels.iter().enumerate() {
            if let Text::Str(text) = &self.grammar.texts[span.file]
                && index == 0
                && span.end - span.start < text.len()
            {
                lines.push(format!("{} {label}", excerpt(text, span.start..span.end)));
            } else if index > 0 && label.starts_with("rule ") {
                lines.push(format!("note: {}", self.reword(label)));
            }
        }
        let helps = &found.0.helps;
        let (notes, helps): (&[String], _) = match found.name() {
            "never-match" if !helps.is_empty() => {
                (&[], vec!["give it a higher `priority`, or remove it".into()])
            }
            "state-empty" => (&[], vec!["a rule joins a state with `state = NAME`".into()]),
            "limit-exceeded" => {
                let attribute = self.grammar.dialect.attribute();
                (&found.0.notes, helps.iter().map(|help| raise(help, attribute)).collect())
            }
            _ => (&found.0.notes, helps.clone()),
        };
        lines.extend(notes.iter().map(|note| format!("note: {note}")));
        lines.extend(helps.iter().map(|help| format!("help: {}", self.reword(help))));
        lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
    }

    /// A derive's rules have no numbers, and its macros are subpatterns.
    fn reword(&self, text: &str) -> String {
        if text.starts_with("macro `") || text.starts_with("there is no macro `") {
            return text.replacen("macro", "subpattern", 1);
        }
        let numbered = text.split_once("rule ").and_then(|(before, rest)| {
            let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            let number: usize = rest[..rest.len() - after.len()].parse().ok()?;
            Some(match &self.rules.get(number.checked_sub(1)?)?.variant {
                Some(variant) => format!("{before}the rule for `{}`{after}", variant.name),
                None => format!("{before}a rule that skips{after}"),
            })
        });
        numbered.unwrap_or_else(|| text.replace("`%input str`", "`input = str`"))
    }
}

/// A help that names the `%limit` directive, with the attribute in its place.
fn raise(help: &str, attribute: &str) -> String {
    let reworded = help.split_once("`%limit ").and_then(|(lead, rest)| {
        let (name, value) = rest.split('`').next()?.split_once(' ')?;
        Some(format!("{lead}`#[{attribute}(limit({} = {value}))]`", name.replace('-', "_")))
    });
    reworded.unwrap_or_else(|| help.into())
}
