//! What a cell means: one state, several, or none.

use std::collections::HashMap;

use super::row::{Marks, split};
use crate::fa::signs::{folded, is_no_move};

/// The states of a table, by name.
#[derive(Default)]
pub(crate) struct Names {
    exact: HashMap<String, usize>,
    /// The states by their [`folded`] names. `None` where two fold alike.
    loose: HashMap<String, Option<usize>>,
    /// The states that are named as sets, by their sorted members.
    sets: HashMap<Vec<String>, usize>,
}

pub(crate) enum Unresolved {
    Unknown(String),
    /// It is the name of one state, and a list of others.
    Ambiguous,
}

impl Names {
    /// Returns false if the name is taken.
    pub fn add(&mut self, name: &str, state: usize) -> bool {
        if let Some(members) = members(name) {
            self.sets.entry(sorted(&members)).or_insert(state);
        }
        self.loose.entry(folded(name)).and_modify(|it| *it = None).or_insert(Some(state));
        self.exact.insert(name.into(), state).is_none()
    }

    /// The state with this name, however its index is typed.
    pub fn get(&self, name: &str) -> Option<usize> {
        self.exact.get(name).copied().or_else(|| *self.loose.get(&folded(name))?)
    }

    pub fn all(&self) -> Vec<&str> {
        let mut names = Vec::from_iter(self.exact.keys().map(String::as_str));
        names.sort_unstable();
        names
    }

    /// As [`resolve`](Self::resolve), also for `p q`, `p;q`, `[p,q]`, `{∅}`, and a name that is
    /// repeated with its marks.
    pub fn resolve_typed(&self, cell: &str) -> Result<Vec<usize>, Unresolved> {
        let loosely = || {
            let inside = [('{', '}'), ('[', ']'), ('(', ')')]
                .iter()
                .find_map(|&(open, close)| cell.strip_prefix(open)?.strip_suffix(close));
            let pieces =
                split(inside.unwrap_or(cell), |_, c| ",;|/".contains(c) || c.is_whitespace());
            let bare = pieces.into_iter().map(|piece| Marks::around(piece).1);
            let each = bare.map(|piece| self.resolve(piece).ok());
            each.collect::<Option<Vec<_>>>().map(|states| states.concat())
        };
        // With its blank taken out, `1 2` might name the state `12`.
        let has_blank = !cell.contains(',') && split(cell, |_, c| c.is_whitespace()).len() > 1;
        match has_blank.then(loosely).flatten().ok_or(()).or_else(|()| self.resolve(cell)) {
            Err(Unresolved::Unknown(name)) if !Marks::around(cell).1.is_empty() => {
                loosely().ok_or(Unresolved::Unknown(name))
            }
            resolved => resolved,
        }
    }

    pub fn resolve(&self, cell: &str) -> Result<Vec<usize>, Unresolved> {
        let name = name(cell);
        let whole = self.get(&name);
        let is_one_string = cell.starts_with('"') && split(cell, |_, c| c == ',').len() == 1;
        if !is_one_string && is_no_move(&name) {
            // Notes often have a row for the empty set.
            return Ok(whole.filter(|_| !matches!(cell, "" | "-")).into_iter().collect());
        }
        let Some(members) = members(cell).filter(|_| !is_one_string) else {
            return whole.map(|state| vec![state]).ok_or(Unresolved::Unknown(name));
        };
        let as_set = whole.or_else(|| self.sets.get(&sorted(&members)).copied());
        let each = members.iter().map(|it| self.get(it).ok_or(it));
        match (as_set, each.collect::<Result<Vec<usize>, _>>()) {
            (Some(_), Ok(_)) if whole.is_some() || is_braced(cell) => Err(Unresolved::Ambiguous),
            (Some(state), Err(_)) => Ok(vec![state]),
            (_, each) => each.map_err(|unknown| Unresolved::Unknown(unknown.clone())),
        }
    }
}

/// A name as it is meant: a JSON string for what it holds, and anything else without its blanks.
pub(crate) fn name(text: &str) -> String {
    let text = text.trim();
    let quoted = text.starts_with('"').then(|| serde_json::from_str(text).ok()).flatten();
    quoted.unwrap_or_else(|| text.split_whitespace().collect())
}

/// The names in `p,q` or `{p,q}` or `{p q}`.
fn members(text: &str) -> Option<Vec<String>> {
    let mut items = split(text, |_, c| c == ',');
    if items.len() == 1 {
        let inside = text.strip_prefix('{')?.strip_suffix('}')?;
        items = split(inside, |_, c| c == ',' || c.is_whitespace());
    }
    Some(items.into_iter().filter(|item| !item.trim().is_empty()).map(name).collect())
}

fn is_braced(text: &str) -> bool {
    text.starts_with('{') && split(text, |_, c| c == ',').len() == 1
}

fn sorted(names: &[String]) -> Vec<String> {
    let mut names = Vec::from_iter(names.iter().map(|name| folded(name)));
    names.sort_unstable();
    names
}
