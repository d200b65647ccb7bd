//! The ways to write a move on a line.

use std::collections::HashSet;

use crate::fa::cells::row::{Marks, split};
use crate::fa::format::read::statements::plain_line;
use crate::fa::signs::is_epsilon;

pub(super) const ARROWS: [&str; 7] = ["-->", "->", "=>", "→", "⟶", "↦", "="];

/// The next move on a line is sought at this many gaps, which bounds the work.
const MAX_GAPS: usize = 200;

/// The state that a move leaves, its label, and its targets.
pub(super) type Move = [String; 3];

/// Whether each line is like `q0 a q1`. In a table with two columns, the middle would name a state.
pub(super) fn are_triples(lines: &[&str]) -> bool {
    let triples = lines.iter().map(|line| <[&str; 3]>::try_from(fields(line)).ok());
    let Some(triples) = triples.collect::<Option<Vec<_>>>() else { return false };
    let states: HashSet<&str> = triples.iter().flat_map(|[from, _, to]| [*from, *to]).collect();
    let is_name = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_letter = |label: &str| {
        label.chars().count() == 1 && label.starts_with(char::is_alphanumeric) || is_epsilon(label)
    };
    !triples.is_empty()
        && states.iter().all(is_name)
        && triples.iter().all(|[_, label, _]| is_letter(label) && !states.contains(label))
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
pub(super) fn columns(line: &str) -> Option<[usize; 3]> {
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
pub(super) fn on_line(line: &str, order: Option<[usize; 3]>) -> Option<Vec<Move>> {
    let has_arrow = || ARROWS.iter().any(|arrow| Marks::before(line).1.contains(arrow));
    if order.is_none() && !line.contains(['(', '\\']) && !has_arrow() {
        return None;
    }
    let line = plain_line(line);
    if let Some(order) = order {
        let fields = <[&str; 3]>::try_from(fields(&line)).ok()?;
        return Some(vec![order.map(|column| fields[column].into())]);
    }
    if let Some(found) = by_state(&line).or_else(|| Some(vec![by_arrow(&line)?])) {
        return Some(found);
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
    // As a member of a relation, a move is `((p, a), q)`.
    if let Some((pair, after)) = text.strip_prefix("((").and_then(|it| it.split_once("),"))
        && let Some((from, label)) = pair.split_once(',')
        && let Some((to, after)) = after.split_once(')')
        && !to.contains('=')
        && !after.trim_start().starts_with(['=', '-', '→'])
    {
        return Some(([from, label, to].map(|it| it.trim().into()), after));
    }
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
    let mut gaps = targets
        .match_indices([',', ';', ' ', '\t'])
        .map(|it| it.0)
        .filter(|&at| at > blanks)
        .take(MAX_GAPS);
    let (targets, rest) = targets.split_at(gaps.find(starts_move).unwrap_or(targets.len()));
    let is_whole = !targets.contains('=') && !targets.trim().is_empty();
    is_whole.then(|| ([from, label, targets].map(|it| it.trim().into()), rest))
}

/// All the moves of one state: `p: a -> q, b -> {p, q}`.
fn by_state(line: &str) -> Option<Vec<Move>> {
    let (from, moves) = line.split_once(':')?;
    let one = |text: &str| {
        let (label, to) = ARROWS[..6].iter().find_map(|arrow| text.split_once(arrow))?;
        let is_letter = label.trim().chars().count() == 1 || is_epsilon(label.trim());
        (is_letter && !to.trim().is_empty()).then(|| [from, label, to].map(|it| it.trim().into()))
    };
    let is_name = !Marks::before(from).1.trim_end().contains(' ');
    is_name.then(|| split(moves, |_, c| ",;".contains(c)).into_iter().map(one).collect())?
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
