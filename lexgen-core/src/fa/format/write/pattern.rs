//! A pattern as text that is known to parse back, to the same language.

use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::fa::construct::without_complements;
use crate::fa::context::Context;
use crate::fa::pattern::{self, Term};
use crate::fa::{Fallible, Notation, letters};

pub(crate) fn write_pattern(cx: &Context, term: &Term) -> Fallible<String> {
    let notation = cx.settings.notation;
    // The textbook has no `!`, and the spec's depends on the letters that the text mentions.
    let keeps_meaning = notation == Notation::Spec
        && (cx.settings.alphabet.as_ref() == Some(&cx.sigma)
            || letters::mentioned(term.sets()) == cx.sigma);
    let term = if keeps_meaning { term.clone() } else { without_complements(cx, term)? };
    let mut text = cx.show(&term);
    // On a command line these would start a file's name or a flag.
    if text.starts_with(['@', '-']) {
        text.insert(0, '\\');
    }
    let refusal =
        Diagnostic::error("limit-exceeded", "the resulting pattern could not be read again");
    let read_again = pattern::parse("", &text, notation, cx.settings, &CharSet::default());
    read_again.map(|_| text).map_err(|error| error.as_cause_of(refusal))
}
