//! An automaton as JSON.

use crate::base::charset::CharSet;
use crate::base::json::{self, Layout};
use crate::fa::Fallible;
use crate::fa::automaton::{Automaton, table};
use crate::fa::context::Context;
use crate::fa::letters::{self, MAX_SPELT_OUT};

const VERSION: u32 = 1;

pub(super) fn write(cx: &Context, automaton: &Automaton) -> Fallible<String> {
    let labels = |set: &CharSet| -> Vec<String> {
        if cx.sigma.len() <= MAX_SPELT_OUT || set.len() == 1 || cx.labels.symbols_in(set).is_some()
        {
            letters::members(set).map(|letter| cx.spell(&[letter])).collect()
        } else {
            vec![table::class(cx, set)]
        }
    };
    let names = |states: Vec<usize>| list(states.into_iter().map(|state| automaton.name(state)));
    let (mut transitions, mut bytes) = (Vec::new(), 0);
    for state in &automaton.states {
        let mut moves = Vec::new();
        for edge in state.merged_edges() {
            let labels = edge.label.as_ref().map_or_else(|| vec![String::new()], labels);
            moves.extend(labels.into_iter().map(|label| (label, edge.to)));
        }
        moves.sort();
        for (label, to) in moves {
            let transition = list([&state.name, &label, automaton.name(to)]);
            bytes += transition.len();
            cx.check_text(bytes)?;
            transitions.push(transition);
        }
    }
    let fields = [
        ("version", VERSION.to_string()),
        ("alphabet", list(labels(&cx.sigma).iter().map(String::as_str))),
        ("states", names((0..automaton.len()).collect())),
        ("initial", names(automaton.initial())),
        ("accepting", names(automaton.accepting())),
        ("transitions", Layout::lines("\n    ", "\n  ").array(transitions)),
    ];
    Ok(Layout::lines("\n  ", "\n").object(fields) + "\n")
}

fn list<'s>(items: impl IntoIterator<Item = &'s str>) -> String {
    Layout::SPACED.array(items.into_iter().map(json::string))
}
