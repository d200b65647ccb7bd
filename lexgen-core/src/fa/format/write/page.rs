//! What the page that runs a word through an automaton knows, as JSON. `automaton.js` in
//! `tools/view/page/script` describes each field.

use super::picture;
use crate::base::json::{self, array, object};
use crate::fa::automaton::Automaton;
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::{Fallible, Target, letters, routes};
use crate::tools::picture::MAX_STATES;

pub(crate) fn page_model(cx: &Context, form: &Form, title: &str, word: &str) -> Fallible<String> {
    let own = form.to_automaton(cx)?;
    let name = match form {
        Form::Pattern(_) => "Thompson's ε-NFA",
        Form::Automaton(_) => "As given",
    };
    let mut views = vec![view(cx, name, &own)];
    // The word can be run without these, so one that passes a limit is left out.
    let later = [("DFA", Target::Dfa), ("Minimal DFA", Target::MinimalDfa)];
    for (name, target) in later.into_iter().skip(usize::from(own.is_deterministic())) {
        match routes::convert(cx, form, target) {
            Ok(Form::Automaton(dfa)) if dfa.len() <= MAX_STATES => views.push(view(cx, name, &dfa)),
            _ => {}
        }
    }
    let symbols = &cx.settings.symbols;
    let alphabet = symbols.alphabet();
    let symbol = |letter: char| {
        array([json::string(&symbols.spell([letter])), u32::from(letter).to_string()])
    };
    Ok(object([
        ("title", json::string(title)),
        ("word", json::string(word)),
        ("symbols", array(letters::members(&alphabet).map(symbol))),
        ("views", array(views)),
    ]))
}

fn view(cx: &Context, name: &str, automaton: &Automaton) -> String {
    let edges = automaton.states.iter().map(|state| {
        array(state.merged_edges().iter().map(|edge| {
            let ranges = edge
                .label
                .as_ref()
                .map(|set| array(set.ranges().iter().map(|&(low, high)| array([low, high]))));
            object([("to", edge.to.to_string()), ("reads", json::or_null(ranges))])
        }))
    });
    let svg = picture::graph(cx, automaton).to_svg().ok();
    object([
        ("name", json::string(name)),
        ("states", array(automaton.states.iter().map(|state| json::string(&state.name)))),
        ("initial", array(automaton.initial())),
        ("accepting", array(automaton.accepting())),
        ("edges", array(edges)),
        ("picture", json::or_null(svg.as_deref().map(json::string))),
    ])
}
