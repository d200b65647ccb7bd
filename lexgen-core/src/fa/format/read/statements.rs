//! Lines that say which states are initial or accepting, or list the states or the letters:
//! `start: q0`, `F = {q2}`, `q0 is the initial state` and `M = (Q, Σ, δ, q0, F)`.

use super::draft::Draft;
use super::{label, markup};
use crate::fa::cells::names::Unresolved;
use crate::fa::cells::row::{Marks, split};
use crate::fa::signs::{folded, is_no_move};
use crate::fa::{Fallible, letters};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Subject {
    States,
    Alphabet,
    Initial,
    /// The fourth part of a five-tuple. It is often only a variable, so any other word outranks it.
    InitialInTuple,
    Accepting,
}

pub(super) struct Statement<'t> {
    pub subject: Subject,
    pub value: String,
    pub line: &'t str,
}

/// Each subject, the words that name it, and the variables that textbooks have for it.
const KEYS: [(Subject, &str, &str); 4] = [
    (
        Subject::Initial,
        "start starting initial init begin startstate startzustand inicial",
        "q0 s0 z0 s S I qI qi qs",
    ),
    (
        Subject::Accepting,
        "final finals accept accepts accepting accepted acceptance terminal end endzustand endzustände finales finaux",
        "F qF QF qf Qf",
    ),
    (Subject::Alphabet, "alphabet sigma symbols inputs", "Σ ∑"),
    (Subject::States, "states", "Q"),
];
const FILLERS: &str = "the set of state states state(s) input estado estados état états";

/// What `key` names in words, as in `Final states (F)`.
pub(super) fn subject_in_words(key: &str) -> Option<Subject> {
    let key = key.to_lowercase().replace("(s)", "");
    let words = Vec::from_iter(
        key.split(|c: char| c.is_whitespace() || "_-()?".contains(c))
            .filter(|word| folded(word).chars().count() > 2 || *word == "of"),
    );
    let is_in = |list: &str, word: &str| list.split(' ').any(|it| it == word);
    let names_it = |list: &str| {
        words.iter().any(|word| is_in(list, word))
            && words.iter().all(|word| is_in(list, word) || is_in(FILLERS, word))
    };
    KEYS.iter().find(|(_, list, _)| names_it(list)).map(|key| key.0)
}

pub(super) fn subject_of_variable(key: &str) -> Option<Subject> {
    let key = folded(key);
    KEYS.iter().find(|(.., variables)| variables.split(' ').any(|it| it == key)).map(|key| key.0)
}

/// The statements among `lines` of `text`, and the other lines.
pub(super) fn take<'t>(text: &str, lines: &[&'t str]) -> (Vec<Statement<'t>>, Vec<&'t str>) {
    let (mut statements, mut others) = (Vec::new(), Vec::new());
    for &line in lines {
        let mut found = on_line(line);
        if found.is_empty() {
            found.extend(without_colon(line, text));
        }
        others.extend(found.is_empty().then_some(line));
        statements.extend(found);
    }
    (statements, others)
}

/// A line without its markup, its bullet, and the empty cells of a spreadsheet around it.
pub(super) fn plain_line(line: &str) -> String {
    let line = line.trim().trim_end_matches(r"\\").replace("&=", "=");
    let line = if line.starts_with('"') { line.replace('"', "") } else { line };
    let plain = markup::from_markdown(&line);
    let plain = plain.trim_matches(|c: char| c.is_whitespace() || ",;|".contains(c));
    let bullets = ["- ", "• ", "* "].iter().find_map(|bullet| plain.strip_prefix(bullet));
    let plain = bullets.unwrap_or(plain);
    plain.strip_suffix('.').filter(|rest| !rest.ends_with('.')).unwrap_or(plain).into()
}

/// Each statement on a line such as `Q = {p, q}, F = {q}`, or none if anything else is on it.
pub(super) fn on_line(line: &str) -> Vec<Statement<'_>> {
    if !line.contains([':', '=']) && !line.contains(" is ") && !line.contains(" are ") {
        return Vec::new();
    }
    let mut found: Vec<(Subject, String)> = Vec::new();
    for piece in split(&plain_line(line), |_, c| ",;".contains(c)) {
        match (parse(piece.trim()), found.last_mut()) {
            (Some(statements), _) => found.extend(statements),
            (None, Some((_, value))) if !piece.contains(['=', '→']) => {
                value.extend([",", piece.trim()])
            }
            _ => return Vec::new(),
        }
    }
    let value =
        |value: &str| value.replace(" and ", ",").trim_matches([',', '|', ' ', '\t']).into();
    found
        .iter()
        .map(|(subject, text)| Statement { subject: *subject, value: value(text), line })
        .collect()
}

fn parse(piece: &str) -> Option<Vec<(Subject, String)>> {
    let Some((key, value)) = piece.split_once([':', '=']) else {
        let (left, right) = piece.split_once(" is ").or_else(|| piece.split_once(" are "))?;
        let either = |key, value: &str| Some(vec![(subject_in_words(key)?, value.trim().into())]);
        return either(left, right).or_else(|| either(right, left));
    };
    let (key, value) = (key.trim(), value.trim());
    let is_set = value.starts_with('{');
    let subject = match subject_of_variable(key) {
        // A title may start with `Q:`, and a row of a table with `q0:`.
        Some(Subject::States) if !is_set => return None,
        Some(Subject::Initial) if piece[key.len()..].trim_start().starts_with(':') => return None,
        Some(Subject::Initial) if key == "S" && is_set && value.contains(',') => Subject::States,
        Some(subject) => subject,
        None => match subject_in_words(key) {
            Some(subject) => subject,
            None => return tuple(value),
        },
    };
    // `Initial state: q0 = A` gives the variable too.
    let value = value
        .split_once('=')
        .filter(|(name, _)| subject_of_variable(name.trim()).is_some())
        .map_or(value, |it| it.1.trim());
    Some(vec![(subject, value.into())])
}

/// `(Q, Σ, δ, q0, F)`, in which the sets may be written out.
fn tuple(text: &str) -> Option<Vec<(Subject, String)>> {
    let inside = text.strip_prefix(['(', '⟨', '<'])?.strip_suffix([')', '⟩', '>'])?;
    let mut parts = Vec::from_iter(split(inside, |_, c| c == ',').into_iter().map(str::trim));
    parts.remove(parts.iter().position(|part| matches!(*part, "δ" | "Δ" | "delta" | "d"))?);
    let subjects =
        [Subject::States, Subject::Alphabet, Subject::InitialInTuple, Subject::Accepting];
    let given = subjects.into_iter().zip(<[&str; 4]>::try_from(parts).ok()?);
    let given = given
        .filter(|(subject, part)| *subject == Subject::InitialInTuple || part.starts_with('{'));
    Some(given.map(|(subject, part)| (subject, part.into())).collect())
}

/// `Final states,q1,q2` or `start q0`. That could also be a title or a row of the table, so the
/// states must be named elsewhere, the key must not, and no such mark may be in the file.
fn without_colon<'t>(line: &'t str, text: &str) -> Option<Statement<'t>> {
    fn words(text: &str) -> impl Iterator<Item = &str> {
        text.split(|c: char| c.is_whitespace() || ",;|{}\"".contains(c))
            .filter(|word| !word.is_empty())
    }
    let first = Vec::from_iter(words(line).take(3));
    let is_key = |&count: &usize| {
        first[..count].iter().all(|word| word.len() > 2)
            && subject_in_words(&first[..count].join(" ")).is_some()
    };
    let count = (1..=first.len().min(2)).rfind(is_key)?;
    let subject = subject_in_words(&first[..count].join(" "))?;
    let elsewhere = || {
        text.lines()
            .filter(|other| other.as_ptr() != line.as_ptr())
            .flat_map(words)
            .map(Marks::around)
    };
    let has_mark =
        elsewhere().any(
            |(marks, _)| if subject == Subject::Initial { marks.initial } else { marks.accepting },
        );
    let is_named = |name: &str| elsewhere().any(|(_, other)| other == name);
    let values = Vec::from_iter(words(line).skip(count));
    let is_statement = matches!(subject, Subject::Initial | Subject::Accepting)
        && !has_mark
        && !is_named(first[0])
        && !values.is_empty()
        && values.iter().all(|value| !is_no_move(value) && is_named(value));
    is_statement.then(|| Statement { subject, value: values.join(","), line })
}

/// The members of `{p, q}` or `p q`.
pub(super) fn members(value: &str) -> Vec<&str> {
    let is_one_group = split(value, |_, c| c == ',').len() == 1;
    let inside =
        value.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| is_one_group);
    let mut members = split(inside.unwrap_or(value), |_, c| c == ',' || c.is_whitespace());
    members.retain(|member| !member.is_empty());
    members
}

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
    let marked = Marks {
        initial: !draft.automaton.initial().is_empty(),
        accepting: !draft.automaton.accepting().is_empty(),
    };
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
        let has_mark =
            if marks.initial { draft.automaton.initial() } else { draft.automaton.accepting() };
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
