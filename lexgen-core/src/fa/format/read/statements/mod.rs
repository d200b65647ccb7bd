//! Lines that say which states are initial or accepting, or list the states or the letters:
//! `start: q0`, `F = {q2}`, `q0 is the initial state` and `M = (Q, Σ, δ, q0, F)`.

mod syntax;

use super::draft::Draft;
use super::label;
use crate::fa::cells::names::Unresolved;
use crate::fa::cells::row::Marks;
use crate::fa::{Fallible, letters};

pub(super) use syntax::{
    Statement, Subject, members, on_line, plain_line, subject_in_words, subject_of_variable, take,
};

/// Fixes the draft's alphabet, if a statement lists its letters.
pub(super) fn declare_alphabet(draft: &mut Draft, statements: &[Statement]) -> Fallible<()> {
    for Statement { value, line, .. } in
        statements.iter().filter(|it| it.subject == Subject::Alphabet)
    {
        let symbols = &draft.settings.symbols;
        let list = if value.contains(',') { value.clone() } else { members(value).join(",") };
        if label::looks_like_label(&list, symbols) {
            // A letter that is listed here is not in doubt.
            let term = label::read(draft, &list, draft.span(line))?;
            draft.possible_epsilons.clear();
            draft.declared = Some(letters::mentioned(term.sets()));
        }
    }
    Ok(())
}

/// Marks the states that the statements name, which the draft has by now.
pub(super) fn mark_states(draft: &mut Draft, statements: &[Statement]) -> Fallible<()> {
    let (initial, accepting) = (draft.automaton.initial(), draft.automaton.accepting());
    let marked = Marks { initial: !initial.is_empty(), accepting: !accepting.is_empty() };
    let has_initial = marked.initial || statements.iter().any(|it| it.subject == Subject::Initial);
    for Statement { subject, value, line } in statements {
        let (marks, is_repeat, kind) = match subject {
            Subject::States | Subject::Alphabet => continue,
            Subject::InitialInTuple if has_initial => continue,
            Subject::Accepting => {
                (Marks { initial: false, accepting: true }, marked.accepting, "accepting")
            }
            _ => (Marks { initial: true, accepting: false }, marked.initial, "initial"),
        };
        let span = draft.span(line.trim());
        let states = draft.names.resolve_typed(value).map_err(|fault| match fault {
            Unresolved::Unknown(name) => {
                format!("the {kind} state `{name}` is not one of the states")
            }
            Unresolved::Ambiguous => format!("`{value}` names one state, and lists others"),
        });
        let has_mark = if marks.initial { &initial } else { &accepting };
        match states {
            Ok(states) if !is_repeat => {
                states.into_iter().for_each(|state| draft.mark(state, marks))
            }
            Ok(states)
                if states.len() == has_mark.len()
                    && states.iter().all(|it| has_mark.contains(it)) => {}
            Err(message) if !is_repeat => return Err(draft.error(message).at(span)),
            _ => {
                let message = format!(
                    "`{}` is ignored, since the table marks other states as {kind}",
                    line.trim()
                );
                draft.warn(&message, |warning| warning.at(span));
            }
        }
    }
    Ok(())
}

pub(super) const HOW_TO_START: &str = "add a line such as `start = q0`";
pub(super) const HOW_TO_ACCEPT: &str = "add a line such as `F = {q2}`";
