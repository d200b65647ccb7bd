//! Directives that contradict an earlier one.

use std::collections::HashMap;

use super::parser::Parser;
use crate::base::diagnostic::{Diagnostic, Span};

/// For each setting that has one value, the latest directive that set it, and that value.
#[derive(Default)]
pub(super) struct Settled(HashMap<String, (Span, String)>);

impl Parser<'_> {
    /// Warns if the directive just read, which is all of `span`, overrules another.
    pub(super) fn note_setting(&mut self, span: Span) {
        let text = self.cursor.slice(span).trim_end();
        let span = span.first(text.len());
        let words: Vec<&str> = text.split_whitespace().collect();
        let (setting, value) = match words[..] {
            ["%7bit" | "%8bit" | "%full"] => ("%input".into(), "bytes".into()),
            ["%unicode" | "%16bit", ..] => ("%input".into(), "text".into()),
            ["%limit", name, number] => (format!("%limit {name}"), number.replace('_', "")),
            [name @ ("%buffer" | "%token_size_limit"), ref value @ ..] => {
                (name.into(), value.concat().replace('_', ""))
            }
            [
                name @ ("%class" | "%type" | "%error" | "%function" | "%input" | "%backend"
                | "%newlines"),
                ref value @ ..,
            ] => (name.into(), value.concat()),
            _ => return,
        };
        let earlier = self.settled.0.get(&setting).cloned();
        // `%unicode` says only that the input is no bytes, which `str` and `reader` agree with.
        let agree = |one: &str, other: &str| one == "text" && !other.ends_with("bytes");
        let is_input = setting == "%input";
        match earlier {
            Some((_, old)) if is_input && agree(&value, &old) => return,
            Some((place, old)) if old != value && !(is_input && agree(&old, &value)) => {
                let message = format!("`{}` overrules an earlier directive", words.join(" "));
                let help = match (&*old, &*value) {
                    ("bytes", "reader") | ("reader", "bytes") => {
                        "for both, write `%input reader bytes`"
                    }
                    _ => "remove the one that is not meant",
                };
                self.report(
                    Diagnostic::warning("directive-conflict", message)
                        .label(span, "this one is used")
                        .label(place, "this one has no effect")
                        .help(help),
                );
            }
            _ => {}
        }
        self.settled.0.insert(setting, (span, value));
    }

    /// Warns that the state `number`, declared again at `span`, keeps its first kind.
    pub(super) fn warn_of_other_kind(&mut self, number: usize, span: Span) {
        let state = &self.spec.states[number];
        let kind = if state.exclusive { "exclusive" } else { "inclusive" };
        let message = format!("the state `{}` is {kind} already, and stays so", state.name);
        let warning =
            Diagnostic::warning("directive-conflict", message).label(span, "this has no effect");
        let warning =
            state.span.into_iter().fold(warning, |it, first| it.label(first, "declared here"));
        self.report(warning.help("declare each state once, with `%state` or with `%xstate`"));
    }
}
