//! An automaton as JSON, in the course toolkit's shape with the scanner's facts added.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::Stage;
use super::machine::Machine;
use crate::automata::nfa::StateId;
use crate::base::diagnostic::json_string;

pub(super) fn write(machine: &Machine<'_>, stage: Stage) -> String {
    let name = |state: StateId| format!("\"{state}\"");
    let states = || machine.states.iter().copied();
    let accepting = || states().filter_map(|state| Some((state, machine.rule(state)?)));
    let initial: BTreeSet<StateId> = machine.starts.iter().map(|start| start.state).collect();
    let transitions = states().flat_map(|from| {
        let edge = move |(label, to): (Option<&str>, _)| {
            format!("\n  [{}, {}, {}]", name(from), json_string(label.unwrap_or("")), name(to))
        };
        machine.edges(from).map(edge)
    });
    let starts = machine.starts.iter().map(|start| {
        object([
            ("lexical_state", json_string(machine.lexical_state(start))),
            ("at_line_start", start.at_line_start.to_string()),
            ("state", name(start.state)),
        ])
    });
    let accepts = accepting().map(|(state, rule)| {
        let pattern = json_string(&machine.stages.pattern(rule));
        object([("state", name(state)), ("rule", (rule + 1).to_string()), ("pattern", pattern)])
    });
    let stage = match stage {
        Stage::Nfa => "nfa",
        Stage::Dfa => "dfa",
        Stage::Minimal => "min",
    };
    let fields = [
        ("version", "1".to_owned()),
        ("stage", json_string(stage)),
        ("alphabet", array(machine.stages.class_labels().iter().map(|label| json_string(label)))),
        ("states", array(states().map(name))),
        ("initial", array(initial.into_iter().map(name))),
        ("accepting", array(accepting().map(|(state, _)| name(state)))),
        ("transitions", array(transitions)),
        ("starts", array(starts.map(|start| format!("\n  {start}")))),
        ("accepts", array(accepts.map(|accept| format!("\n  {accept}")))),
    ];
    format!("{{{}}}\n", fields.map(|(key, value)| format!("\"{key}\": {value}")).join(",\n "))
}

/// Each item is JSON already.
pub(super) fn array(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    format!("[{}]", items.join(","))
}

/// Each value is JSON already.
pub(super) fn object<const N: usize>(fields: [(&str, String); N]) -> String {
    format!("{{{}}}", fields.map(|(key, value)| format!("\"{key}\":{value}")).join(","))
}
