//! Telling a statement from any other line.

use crate::fa::cells::row::{Marks, split};
use crate::fa::format::read::markup;
use crate::fa::signs::{folded, is_no_move};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Subject {
    States,
    Alphabet,
    Initial,
    /// The fourth part of a five-tuple. It is often only a variable, so any other word outranks it.
    InitialInTuple,
    Accepting,
}

pub(crate) struct Statement<'t> {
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

/// A statement with no `:` or `=` is sought this near the top and the bottom.
const MAX_LINES_FROM_END: usize = 20;

/// What `key` names in words, as in `Final states (F)`.
pub(crate) fn subject_in_words(key: &str) -> Option<Subject> {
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

pub(crate) fn subject_of_variable(key: &str) -> Option<Subject> {
    let key = folded(key);
    KEYS.iter().find(|(.., variables)| variables.split(' ').any(|it| it == key)).map(|key| key.0)
}

/// The statements among `lines` of `text`, and the other lines.
pub(crate) fn take<'t>(text: &str, lines: &[&'t str]) -> (Vec<Statement<'t>>, Vec<&'t str>) {
    let (mut statements, mut others) = (Vec::new(), Vec::new());
    for (index, &line) in lines.iter().enumerate() {
        let mut found = on_line(line);
        if found.is_empty() && index.min(lines.len() - index) <= MAX_LINES_FROM_END {
            found.extend(without_colon(line, text));
        }
        others.extend(found.is_empty().then_some(line));
        statements.extend(found);
    }
    (statements, others)
}

/// A line without its markup, its bullet, its comment, and the empty cells of a spreadsheet around it.
pub(crate) fn plain_line(line: &str) -> String {
    let line = [" // ", " # ", " % "].iter().fold(line, |line, sign| {
        line.split_once(sign).filter(|(code, _)| code.contains('=')).map_or(line, |it| it.0)
    });
    let line = line.trim().trim_end_matches(r"\\").replace("&=", "=");
    let line = if line.starts_with('"') { line.replace('"', "") } else { line };
    let plain = markup::from_markdown(&line);
    let plain = plain.trim_matches(|c: char| c.is_whitespace() || ",;|".contains(c));
    let bullets = ["- ", "• ", "* "].iter().find_map(|bullet| plain.strip_prefix(bullet));
    let numbered = plain.trim_start_matches(|c: char| c.is_ascii_digit());
    let numbered = [". ", ") "]
        .iter()
        .find_map(|it| numbered.strip_prefix(it))
        .filter(|_| numbered.len() < plain.len());
    let plain = bullets.or(numbered).unwrap_or(plain);
    plain.strip_suffix('.').filter(|rest| !rest.ends_with('.')).unwrap_or(plain).into()
}

/// Each statement on a line such as `Q = {p, q}, F = {q}`, or none if anything else is on it.
pub(crate) fn on_line(line: &str) -> Vec<Statement<'_>> {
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

/// One statement, a tuple, or `the start is p and the final state is q`.
fn parse(piece: &str) -> Option<Vec<(Subject, String)>> {
    let both = piece.split_once(" and ").and_then(|(a, b)| Some([parse_one(a)?, parse_one(b)?]));
    both.map(|[a, b]| a.into_iter().chain(b).collect()).or_else(|| parse_one(piece))
}

fn parse_one(piece: &str) -> Option<Vec<(Subject, String)>> {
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
        first[..count].iter().all(|word| word.len() > 2 && word.starts_with(char::is_alphabetic))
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
pub(crate) fn members(value: &str) -> Vec<&str> {
    let is_one_group = split(value, |_, c| c == ',').len() == 1;
    let inside =
        value.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| is_one_group);
    let mut members = split(inside.unwrap_or(value), |_, c| c == ',' || c.is_whitespace());
    members.retain(|member| !member.is_empty());
    members
}
