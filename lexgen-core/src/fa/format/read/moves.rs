//! A list of moves, one or more to a line: `δ(q0, a) = {q0, q1}`, `(q0, a) → q1` or `q0 -a-> q1`.

use super::draft::Draft;
use super::label;
use super::statements::{
    self, HOW_TO_ACCEPT, HOW_TO_START, Statement, Subject, members, plain_line,
};
use crate::fa::cells::names::{self, Unresolved};
use crate::fa::cells::row::{Marks, split};
use crate::fa::signs::is_no_move;
use crate::fa::{Fallible, Language};

const ARROWS: [&str; 7] = ["-->", "->", "=>", "→", "⟶", "↦", "="];

/// The state that a move leaves, its label, and its targets.
type Move = [String; 3];

pub(super) fn are_moves(lines: &[&str]) -> bool {
    // A table's cells may hold a pair and a row may start with an arrow, so most lines must agree.
    let could_be = |line: &&&str| {
        ARROWS.iter().any(|it| Marks::before(line).1.contains(it)) || line.contains(['(', '\\'])
    };
    let count = lines.iter().filter(could_be).filter(|line| on_line(line, None).is_some()).count();
    3 * count > lines.len()
        || lines.iter().take(MAX_TITLE_LINES).any(|line| columns(line).is_some())
}

const MAX_TITLE_LINES: usize = 20;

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
    let unknown = |draft: &Draft, name: &str, line| {
        let error =
            draft.error(format!("`{name}` is not in the list of states")).at(draft.span(line));
        error.suggest(name, draft.names.all())
    };
    let mut sources = Vec::new();
    for ([from, ..], line) in &moves {
        let (marks, name) = Marks::around(from);
        let name = names::name(name);
        let state = match draft.names.resolve(&name).ok().as_deref() {
            Some(&[state]) => state,
            _ if is_closed => return Err(unknown(&draft, &name, line)),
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
        let targets = loop {
            match draft.names.resolve_typed(targets) {
                Ok(states) => break states,
                Err(Unresolved::Unknown(name)) if is_closed => {
                    return Err(unknown(&draft, &name, line));
                }
                Err(Unresolved::Unknown(name))
                    if draft.names.get(&name).is_none() && !is_no_move(&name) =>
                {
                    let listed = members(targets);
                    let new = listed.iter().map(|it| names::name(Marks::around(it).1));
                    let count = draft.automaton.len();
                    new.filter(|it| !is_no_move(it)).for_each(|it| _ = draft.named(&it));
                    if draft.automaton.len() == count {
                        return Err(unknown(&draft, &name, line));
                    }
                }
                Err(_) => {
                    let message =
                        format!("`{targets}` is ambiguous: it names one state, and lists others");
                    return Err(draft.error(message).at(span));
                }
            }
        };
        targets.into_iter().for_each(|to| draft.add_edge(from, term.clone(), to));
    }
    statements::mark_states(&mut draft, statements)?;
    draft.expect_accepting(HOW_TO_ACCEPT);
    draft.finish(HOW_TO_START)
}

/// Each move with its line. A title is skipped, but nothing that may have been meant as a move.
fn all_moves<'t>(draft: &mut Draft, lines: &[&'t str]) -> Fallible<Vec<(Move, &'t str)>> {
    let (mut moves, mut order) = (Vec::new(), None);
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

fn fields(text: &str) -> Vec<&str> {
    let cut = |is_cut: fn(char) -> bool| {
        Vec::from_iter(
            split(text, |_, c| is_cut(c)).into_iter().map(str::trim).filter(|it| !it.is_empty()),
        )
    };
    Some(cut(|c| ",;|\t".contains(c)))
        .filter(|it| it.len() > 1)
        .unwrap_or_else(|| cut(char::is_whitespace))
}

/// For a header such as `From, To, Symbol`, the columns of the source, the label and the target.
fn columns(line: &str) -> Option<[usize; 3]> {
    const WORDS: [&[&str]; 3] = [
        &["from", "source", "current", "present", "state"],
        &["symbol", "input", "label", "letter", "read"],
        &["to", "target", "next", "destination"],
    ];
    let line = plain_line(line).to_lowercase();
    let fields = <[&str; 3]>::try_from(fields(&line)).ok()?;
    let first_words = fields.map(|it| it.trim_end_matches(" state").trim_end_matches(" symbol"));
    let [from, label, to] = WORDS.map(|words| first_words.iter().position(|it| words.contains(it)));
    Some([from?, label?, to?])
}

/// The moves on a line, if it has nothing else. `order` is from a header above it.
fn on_line(line: &str, order: Option<[usize; 3]>) -> Option<Vec<Move>> {
    let line = plain_line(line);
    if let Some(order) = order {
        let fields = <[&str; 3]>::try_from(fields(&line)).ok()?;
        return Some(vec![order.map(|column| fields[column].into())]);
    }
    if let Some(found) = by_arrow(&line) {
        return Some(vec![found]);
    }
    let set = line.split_once('=').filter(|(name, _)| matches!(name.trim(), "δ" | "Δ" | "delta"));
    let mut rest = set.map_or(&*line, |(_, set)| set.trim().trim_start_matches('{'));
    let mut moves = Vec::new();
    while !rest.is_empty() {
        let (found, after) = by_pair(rest.trim_start())?;
        moves.push(found);
        rest = after.trim_start_matches([',', ';', ' ', '\t', '}', '&']);
    }
    Some(moves).filter(|moves| !moves.is_empty())
}

/// `δ(p, a) = q` or `(p, a, q)` at the start of `text`, and what follows it.
fn by_pair(text: &str) -> Option<(Move, &str)> {
    let (function, inside) = text.split_once('(')?;
    let is_function = |name: &str| {
        matches!(
            name.trim().trim_end_matches(['\'', '′', 'N', 'D', '_']),
            "" | "δ" | "Δ" | "𝛿" | "∂" | "d" | "f" | "t" | "T" | "delta" | "Delta" | "move"
        )
    };
    let from = *split(inside, |_, c| c == ',').first().filter(|_| is_function(function))?;
    let inside = inside[from.len()..].strip_prefix(',')?.trim_start();
    // The label may itself be a parenthesis, so its first character never ends the pair.
    let first = inside.chars().next()?.len_utf8();
    let end = first + inside[first..].find(')')?;
    let (label, after) = (inside[..end].trim(), inside[end + 1..].trim_start());
    let Some(targets) = ARROWS.iter().find_map(|arrow| after.strip_prefix(arrow)) else {
        let (label, to) = label.rsplit_once(',').filter(|_| function.trim().is_empty())?;
        return Some(([from, label, to].map(|it| it.trim().into()), after));
    };
    // The targets end where the next move starts.
    let starts_move = |&at: &usize| {
        let next = targets[at..].trim_start_matches([',', ';', ' ', '\t', '&']);
        next.split_once('(')
            .is_some_and(|(name, rest)| is_function(name) && rest.contains(['=', '>', '→']))
    };
    let blanks = targets.len() - targets.trim_start().len();
    let mut gaps =
        targets.match_indices([',', ';', ' ', '\t']).map(|it| it.0).filter(|&at| at > blanks);
    let (targets, rest) = targets.split_at(gaps.find(starts_move).unwrap_or(targets.len()));
    let is_whole = !targets.contains('=') && !targets.trim().is_empty();
    is_whole.then(|| ([from, label, targets].map(|it| it.trim().into()), rest))
}

/// `p -a-> q`, `p, a -> q` or `p -> q : a`.
fn by_arrow(line: &str) -> Option<Move> {
    let marks = line.len() - Marks::before(line).1.len();
    let (at, arrow) =
        ARROWS[..6].iter().filter_map(|it| Some((marks + line[marks..].find(it)?, it))).min()?;
    let (left, right) = (line[..at].trim(), line[at + arrow.len()..].trim());
    let labelled = |sign: char| {
        left[marks.min(left.len())..]
            .find(sign)
            .map(|it| (&left[..marks + it], &left[marks + it + 1..]))
    };
    let found = match (right.split_once(':'), labelled('-').or_else(|| labelled(','))) {
        _ if left.contains('(') && left.ends_with(')') && !left.contains('-') => return None,
        (Some((to, label)), None) => [left, label, to],
        (_, Some((from, label))) => {
            [from, label.strip_prefix('-').filter(|it| !it.is_empty()).unwrap_or(label), right]
        }
        _ => return None,
    };
    let found = found.map(str::trim);
    let is_name = !Marks::before(found[0]).1.contains(' ');
    (is_name && !found.contains(&"") && !right.contains("->")).then(|| found.map(String::from))
}
