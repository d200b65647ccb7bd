//! An automaton as JSON.

use crate::base::charset::CharSet;
use crate::base::diagnostic::json_string;
use crate::fa::Fallible;
use crate::fa::automaton::{Automaton, table};
use crate::fa::context::Context;
use crate::fa::letters::{self, MAX_SPELT_OUT};

const VERSION: u32 = 1;

pub(super) fn write(cx: &Context, automaton: &Automaton) -> Fallible<String> {
    let labels = |set: &CharSet| -> Vec<String> {
        if cx.sigma.len() <= MAX_SPELT_OUT || set.len() == 1 {
            letters::members(set).map(String::from).collect()
        } else {
            vec![table::class(cx, set)]
        }
    };
    let names = |states: Vec<usize>| list(states.into_iter().map(|state| automaton.name(state)));
    let mut text = format!(
        "{{\n  \"version\": {VERSION},\n  \"alphabet\": {},\n  \"states\": {},\n  \
         \"initial\": {},\n  \"accepting\": {},\n  \"transitions\": [",
        list(labels(&cx.sigma).iter().map(String::as_str)),
        names((0..automaton.len()).collect()),
        names(automaton.initial()),
        names(automaton.accepting()),
    );
    let mut separator = "";
    for state in &automaton.states {
        let mut moves = Vec::new();
        for edge in state.merged_edges() {
            let labels = edge.label.as_ref().map_or_else(|| vec![String::new()], labels);
            moves.extend(labels.into_iter().map(|label| (label, edge.to)));
        }
        moves.sort();
        for (label, to) in moves {
            text.extend([separator, "\n    ", &list([&state.name, &label, automaton.name(to)])]);
            separator = ",";
            cx.check_text(text.len())?;
        }
    }
    Ok(text + if separator.is_empty() { "]\n}\n" } else { "\n  ]\n}\n" })
}

fn list<'s>(items: impl IntoIterator<Item = &'s str>) -> String {
    format!("[{}]", Vec::from_iter(items.into_iter().map(json_string)).join(", "))
}
