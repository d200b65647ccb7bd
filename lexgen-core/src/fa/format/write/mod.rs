//! Writing an automaton in each format.

mod jff;
mod json;
#[cfg(feature = "view")]
mod page;
mod pattern;
mod picture;
mod rust;
mod tables;

use crate::fa::automaton::{determinize, table};
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::{Fallible, Format};

#[cfg(feature = "view")]
pub(crate) use page::page_model;
pub(crate) use pattern::write_pattern;

pub(crate) fn write(cx: &Context, form: &Form, format: Format) -> Fallible<String> {
    let automaton = form.to_automaton(cx)?;
    match format {
        Format::Table => table::write(cx, &automaton),
        Format::Csv => tables::csv(cx, &automaton),
        Format::Markdown => tables::markdown(cx, &automaton),
        Format::Latex => tables::latex(cx, &automaton),
        Format::Json => json::write(cx, &automaton),
        Format::Jff => jff::write(cx, &automaton),
        Format::Dot => Ok(picture::graph(cx, &automaton).to_dot()),
        Format::Svg => picture::graph(cx, &automaton).to_svg().map_err(picture::too_large),
        Format::Tikz => picture::graph(cx, &automaton).to_tikz().map_err(picture::too_large),
        Format::Rust => {
            let mut dfa = determinize(cx, &automaton)?.to_automaton(cx);
            dfa = cx.quietly(|| dfa.without_dead(cx));
            Ok(rust::write(cx, &dfa))
        }
    }
}
