//! A list of moves, one or more to a line: `δ(q0, a) = {q0, q1}`, `(q0, a) → q1` or `q0 -a-> q1`.

mod line;

use super::draft::Draft;
use super::label;
use super::statements::{
    self, HOW_TO_ACCEPT, HOW_TO_START, Statement, Subject, members, plain_line,
};
use crate::Diagnostic;
use crate::fa::cells::names::{self, Unresolved};
use crate::fa::cells::row::Marks;
use crate::fa::signs::{folded, is_no_move};
use crate::fa::{Fallible, Language};
use line::{ARROWS, Move, are_triples, columns, on_line};

const MAX_TITLE_LINES: usize = 20;

pub(super) fn are_moves(lines: &[&str], has_statements: bool) -> bool {
    // A table's cells may hold a pair and a row may start with an arrow, so many lines must agree.
    let count = lines.iter().filter(|line| on_line(line, None).is_some()).count();
    3 * count > lines.len()
        || lines.iter().take(MAX_TITLE_LINES).any(|line| columns(line).is_some())
        || has_statements && are_triples(lines)
}

pub(super) fn read(
    mut draft: Draft,
    statements: &[Statement],
    lines: &[&str],
) -> Fallible<Language> {
    statements::declare_alphabet(&mut draft, statements)?;
    let moves = all_moves(&mut draft, lines)?;
    let about = |subject| statements.iter().filter(move |it| it.subject == subject);
    // Neither `{q0, …, q5}` nor `states: 6` names them all.
    let lists = about(Subject::States).filter(|it| {
        it.value.contains(['{', ',']) && !it.value.contains('…') && !it.value.contains("..")
    });
    for name in lists.flat_map(|it| members(&it.value)) {
        draft.named(&names::name(name));
    }
    let is_closed = draft.automaton.len() > 0;
    let mut sources = Vec::new();
    for ([from, ..], line) in &moves {
        let (marks, name) = Marks::around(from);
        let name = names::name(name);
        let state = match draft.names.resolve(&name).ok().as_deref() {
            Some(&[state]) => state,
            _ if is_closed => return Err(unlisted(&draft, &name).at(draft.span(line))),
            _ => draft.named(&name),
        };
        draft.mark(state, marks);
        sources.push(state);
    }
    // An accepting set of states may have no move of its own, and must not be taken for a list.
    for name in about(Subject::Accepting).flat_map(|it| members(&it.value)) {
        if name.starts_with('{') && draft.names.resolve(name).is_err() {
            draft.named(&names::name(name));
        }
    }
    for (([_, text, targets], line), from) in moves.iter().zip(sources) {
        let span = draft.span(line);
        let term = label::read_on_move(&mut draft, text, span)?;
        let targets =
            target_states(&mut draft, targets, is_closed).map_err(|error| error.at(span))?;
        targets.into_iter().for_each(|to| draft.add_edge(from, term.clone(), to));
    }
    statements::mark_states(&mut draft, statements)?;
    draft.expect_accepting(HOW_TO_ACCEPT);
    draft.finish(HOW_TO_START)
}

fn unlisted(draft: &Draft, name: &str) -> Diagnostic {
    draft.error(format!("`{name}` is not in the list of states")).suggest(name, draft.names.all())
}

/// The states that `text` names. One that has no move of its own is new, unless the file has listed
/// its states and so `is_closed`.
fn target_states(draft: &mut Draft, text: &str, is_closed: bool) -> Fallible<Vec<usize>> {
    let text = text.replace(" or ", ",").replace("} ∪ {", ",").replace("}∪{", ",");
    if !is_closed && draft.names.resolve_typed(&text).is_err() {
        // Words that are not in a list may be a remark, and must not become states.
        let listed = members(&text);
        let is_list = listed.len() == 1
            || text.starts_with('{')
            || text.matches(',').count() + 1 == listed.len();
        let names =
            listed.iter().map(|it| Marks::around(it).1).filter(|it| is_list && !is_no_move(it));
        let is_name = |name: &&str| {
            name.starts_with('(') && name.ends_with(')')
                || folded(name).chars().all(|c| c.is_alphanumeric() || "'′".contains(c))
        };
        names.filter(is_name).for_each(|name| _ = draft.named(&names::name(name)));
    }
    draft.names.resolve_typed(&text).map_err(|fault| match fault {
        Unresolved::Unknown(name) if is_closed => unlisted(draft, &name),
        Unresolved::Unknown(_) => {
            draft.error(format!("`{text}` is not a state or a list of states"))
        }
        Unresolved::Ambiguous => {
            draft.error(format!("`{text}` is ambiguous: it names one state, and lists others"))
        }
    })
}

/// Each move with its line. A title is skipped, but nothing that may have been meant as a move.
fn all_moves<'t>(draft: &mut Draft, lines: &[&'t str]) -> Fallible<Vec<(Move, &'t str)>> {
    let (mut moves, mut order) = (Vec::new(), are_triples(lines).then_some([0, 1, 2]));
    for line in lines.iter().map(|line| line.trim()) {
        let (plain, span) = (plain_line(line), draft.span(line));
        if let Some(found) = columns(line) {
            order = Some(found);
        } else if let Some(found) = on_line(line, order) {
            moves.extend(found.into_iter().map(|it| (it, line)));
        } else if plain.contains('×')
            || plain.ends_with([':', '{'])
            || !plain.contains(char::is_alphanumeric)
        {
            // The type of δ, a heading, or a brace around the moves.
        } else if order.is_some()
            || plain.contains("δ(")
            || !moves.is_empty() && ARROWS.iter().any(|it| plain.contains(it))
        {
            let error = draft.error(format!("`{plain}` is not a move")).at(span);
            return Err(error.help("write a move as `δ(q0, a) = q1`"));
        } else if !moves.is_empty()
            || plain.contains(',') && ARROWS.iter().any(|it| plain.contains(it))
        {
            draft.warn(&format!("the line `{plain}` is ignored"), |warning| warning.at(span));
        }
    }
    Ok(moves)
}
