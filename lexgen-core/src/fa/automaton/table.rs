//! Writes a table that reads back as the same automaton, names and all.

use crate::base::charset::CharSet;
use crate::base::json;
use crate::fa::automaton::{Automaton, DEAD};
use crate::fa::cells::aligned::line_up;
use crate::fa::cells::names::Names;
use crate::fa::cells::row::{self, Marks, Row};
use crate::fa::context::Context;
use crate::fa::signs::{is_epsilon, is_no_move};
use crate::fa::{Fallible, letters};

impl Automaton {
    /// Puts its table and `second`'s in the working.
    pub fn show_with(&self, cx: &Context, second: &Automaton) {
        for (caption, automaton) in [("first:", self), ("second:", second)] {
            cx.step(|| caption.into());
            automaton.show(cx);
        }
    }

    /// `p -a-> q`, for the working.
    pub fn edge_name(
        &self,
        cx: &Context,
        from: usize,
        label: Option<&CharSet>,
        to: usize,
    ) -> String {
        let label = label.map_or_else(|| "ε".into(), |set| cx.labels.of(set));
        format!("{} -{label}-> {}", self.name(from), self.name(to))
    }

    /// Puts its table in the working.
    pub fn show(&self, cx: &Context) {
        cx.step(|| write(cx, self).unwrap_or_else(|_| "(too large to show)".into()));
    }
}

/// The header and a row for each state, each with the name first, as cells that are not yet lined up.
pub(crate) fn cells(cx: &Context, automaton: &Automaton) -> Fallible<Vec<Vec<String>>> {
    let mut header = vec![String::new()];
    header.extend(cx.alphabet.classes.iter().map(|class| label(cx, class)));
    if header.len() == 1 || automaton.edges().any(|(_, edge)| edge.label.is_none()) {
        header.push("ε".into());
    }
    let mut bytes = automaton.len().saturating_mul(header.len() * (size_of::<String>() + 8));
    cx.check_text(bytes)?;

    let mut known = Names::default();
    automaton.states.iter().enumerate().for_each(|(index, it)| _ = known.add(&it.name, index));
    let names = Vec::from_iter((0..automaton.len()).map(|it| written_name(automaton, &known, it)));
    let cell = |targets: Vec<usize>| {
        let plain = Vec::from_iter(targets.iter().map(|&to| names[to].as_str())).join(",");
        match targets.len() {
            0 => "-".into(),
            2.. if !known.resolve(&plain).is_ok_and(|read| read == targets) => {
                Vec::from_iter(targets.iter().map(|&to| json::string(automaton.name(to)))).join(",")
            }
            _ => plain,
        }
    };
    let mut rows = vec![header];
    for (state, name) in automaton.states.iter().zip(&names) {
        let mut targets = vec![Vec::new(); rows[0].len() - 1];
        for edge in state.merged_edges() {
            let epsilon = || vec![cx.alphabet.classes.next_id()];
            for column in edge.label.map_or_else(epsilon, |set| cx.alphabet.classes_in(&set)) {
                targets[column.index()].push(edge.to);
                bytes += 2 * names[edge.to].len();
            }
            cx.check_text(bytes)?;
        }
        rows.push([name.clone()].into_iter().chain(targets.into_iter().map(cell)).collect());
    }
    Ok(rows)
}

/// The table in columns of blanks.
pub(crate) fn write(cx: &Context, automaton: &Automaton) -> Fallible<String> {
    let rows = cells(cx, automaton)?;
    let marks =
        automaton.states.iter().map(|it| Marks { initial: it.initial, accepting: it.accepting });
    Ok(line_up(&rows, &Vec::from_iter(marks)))
}

fn label(cx: &Context, set: &CharSet) -> String {
    if cx.labels.symbols_in(set).is_some() {
        return cx.labels.of(set);
    }
    let is_plain =
        |c: char| c.is_alphanumeric() || c.is_ascii_graphic() && !"|\"[{<>#\\/".contains(c);
    match letters::only_member(set).filter(|&c| is_plain(c)).map(String::from) {
        Some(letter) if !is_epsilon(&letter) => letter,
        _ => class(cx, set),
    }
}

/// `set` as a class that reads the same in both notations, with no blank in it.
pub(crate) fn class(cx: &Context, set: &CharSet) -> String {
    let label = match letters::only_member(set) {
        Some(' ') => r"\x20".into(),
        Some(c) if c.is_ascii_punctuation() => format!("\\{c}"),
        Some(c) if cx.labels.of(set).starts_with('"') => c.into(),
        _ => cx.labels.of(set).replace(' ', r"\x20"),
    };
    if label.starts_with('[') { label } else { format!("[{label}]") }
}

/// A state's name, in quotes if it would not otherwise be read as just that.
fn written_name(automaton: &Automaton, known: &Names, state: usize) -> String {
    let name = automaton.name(state);
    let line = format!("{name} {name}");
    let row = Row::of(&line);
    let is_plain = name.starts_with(|c: char| c.is_alphanumeric() || "{([∅".contains(c))
        && !name.contains('"')
        && (name == DEAD || !is_no_move(name))
        && (row.name, &row.cells[..]) == (name, &[name][..])
        && row::split(name, |_, c| c == ',').len() == 1
        && known.resolve(name).is_ok_and(|states| states == [state]);
    if is_plain { name.into() } else { json::string(name) }
}
