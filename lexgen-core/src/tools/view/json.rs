//! An automaton as JSON, in the course toolkit's shape with the scanner's facts added.

use std::collections::BTreeSet;

use super::Stage;
use super::machine::Machine;
use crate::base::ids::StateId;
use crate::base::json::{Layout, array, object, string};

pub(super) fn write(machine: &Machine<'_>, stage: Stage) -> String {
    let name = |state: StateId| string(&state.to_string());
    let states = || machine.states.iter().copied();
    let accepting = || states().filter_map(|state| Some((state, machine.rule(state)?)));
    let initial: BTreeSet<StateId> = machine.starts.iter().map(|&(_, state)| state).collect();
    let transitions = states().flat_map(|from| {
        let edge = move |(label, to): (Option<&str>, _)| {
            Layout::SPACED.array([name(from), string(label.unwrap_or("")), name(to)])
        };
        machine.edges(from).map(edge)
    });
    let starts = machine.starts.iter().map(|(start, state)| {
        object([
            ("lexical_state", string(machine.lexical_state(start))),
            ("at_line_start", start.at_line_start.to_string()),
            ("state", name(*state)),
        ])
    });
    let accepts = accepting().map(|(state, rule)| {
        let pattern = string(&machine.stages.pattern(rule));
        object([("state", name(state)), ("rule", rule.number().to_string()), ("pattern", pattern)])
    });
    let stage = match stage {
        Stage::Nfa => "nfa",
        Stage::Dfa => "dfa",
        Stage::Minimal => "min",
    };
    let lines = Layout::lines("\n  ", "");
    let fields = [
        ("version", "1".to_owned()),
        ("stage", string(stage)),
        ("alphabet", array(machine.stages.class_labels().iter().map(|label| string(label)))),
        ("states", array(states().map(name))),
        ("initial", array(initial.into_iter().map(name))),
        ("accepting", array(accepting().map(|(state, _)| name(state)))),
        ("transitions", lines.array(transitions)),
        ("starts", lines.array(starts)),
        ("accepts", lines.array(accepts)),
    ];
    Layout { after_comma: "\n ", ..Layout::SPACED }.object(fields) + "\n"
}
