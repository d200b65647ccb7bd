//! Whether an automaton is a DFA, complete or minimal, and if not, which state shows that.

use crate::base::charset::CharSet;
use crate::fa::automaton::{Automaton, determinize};
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::{Fallible, Requirement, letters, minimize};

/// `long_label` is a label that reads several letters, with the state that its edge leaves.
pub(super) fn first_broken(
    cx: &Context,
    form: &Form,
    long_label: Option<&(String, String)>,
    required: &[Requirement],
) -> Fallible<Option<String>> {
    if required.is_empty() {
        return Ok(None);
    }
    let Form::Automaton(automaton) = form else {
        return Ok(Some("it is not a DFA: it is a pattern".into()));
    };
    let long = long_label.map(|(label, from)| {
        format!("state `{from}` has an edge labelled `{label}`, which is not one letter")
    });
    if let Some(why) = long.or_else(|| choice(cx, automaton)) {
        return Ok(Some(format!("it is not a DFA: {why}")));
    }
    let missing = missing_move(cx, automaton);
    if let Some(why) = missing.as_ref().filter(|_| required.contains(&Requirement::Complete)) {
        return Ok(Some(format!("it is not complete: {why}")));
    }
    if !required.contains(&Requirement::Minimal) {
        return Ok(None);
    }
    Ok(spare_state(cx, automaton, missing.is_none())?
        .map(|why| format!("it is not minimal: {why}")))
}

fn choice(cx: &Context, automaton: &Automaton) -> Option<String> {
    if let [first, second, ..] = automaton.initial()[..] {
        let [first, second] = [first, second].map(|state| automaton.name(state));
        return Some(format!("both `{first}` and `{second}` are initial"));
    }
    automaton.states.iter().find_map(|state| {
        let mut seen = CharSet::default();
        state.merged_edges().into_iter().find_map(|edge| {
            let Some(set) = edge.label else {
                return Some(format!("state `{}` has an ε-move", state.name));
            };
            let twice = seen.intersection(&set);
            seen = seen.union(&set);
            (!twice.is_empty()).then(|| {
                format!(
                    "state `{}` has two moves on {}",
                    state.name,
                    cx.quote(&[letters::example(&twice)])
                )
            })
        })
    })
}

fn missing_move(cx: &Context, automaton: &Automaton) -> Option<String> {
    automaton.states.iter().find_map(|state| {
        let missing = cx.sigma.difference(&state.letters());
        (!missing.is_empty()).then(|| {
            format!(
                "state `{}` has no move on {}",
                state.name,
                cx.quote(&[letters::example(&missing)])
            )
        })
    })
}

/// A complete DFA may need one dead state. One that has moves missing needs none but its start.
fn spare_state(cx: &Context, automaton: &Automaton, is_complete: bool) -> Fallible<Option<String>> {
    let name = |state| automaton.name(state);
    if let Some(state) = automaton.reachable().iter().position(|&is_reached| !is_reached) {
        return Ok(Some(format!("no word reaches state `{}`", name(state))));
    }
    let blocks = minimize::equivalent_states(cx, &determinize(cx, automaton)?)?;
    // The DFA has one more state than the automaton if it had to be completed.
    if let Some(block) =
        blocks.iter().find(|block| block.get(1).is_some_and(|&it| it < automaton.len()))
    {
        return Ok(Some(format!(
            "states `{}` and `{}` accept the same words",
            name(block[0]),
            name(block[1])
        )));
    }
    let live = automaton.live();
    let dead =
        (0..automaton.len()).find(|&it| !live[it] && !automaton.states[it].initial && !is_complete);
    Ok(dead.map(|state| {
        format!("no word is accepted from state `{}`, and moves are missing elsewhere", name(state))
    }))
}
