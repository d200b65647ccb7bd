//! The JSON of other programs. They differ mostly in what they call their keys, and in whether the
//! moves are a list or a map from states to maps from letters.
//!
//! | Program | Its moves |
//! |---|---|
//! | automata-lib | `"transitions": {"q0": {"a": ["q0", "q1"]}}` |
//! | Automaton Simulator | the same, under `"dfa"` or `"nfa"` |
//! | Finite State Machine Designer | `"links": [{"nodeA": 0, "nodeB": 1, "text": "a"}]` |
//! | noam and the FSM Simulator | `"transitions": [{"fromState": "q0", "symbol": "a", "toStates": ["q1"]}]` |

use std::collections::HashMap;

use serde_json::Value;

use crate::Diagnostic;
use crate::base::diagnostic::Span;
use crate::fa::cells::row::Marks;
use crate::fa::format::read::draft::Draft;
use crate::fa::format::read::statements::members;
use crate::fa::format::read::{label, markup};
use crate::fa::pattern::Term;
use crate::fa::signs::is_no_move;
use crate::fa::{Fallible, Language, Notation};
use crate::tools::picture::shortened;

// The names of each key, in lower case and with only their letters and digits.
const MOVES: &str = "transitions transitionfunction transitiontable delta δ links edges";
const STATES: &str = "states nodes q";
const ALPHABET: &str = "alphabet inputsymbols inputalphabet symbols letters sigma σ";
const INITIAL: &str = "initial initialstate initialstates start startstate startstates startingstate isinitial isstart isstartstate q0";
const ACCEPTING: &str = "accepting acceptingstates accept acceptstates acceptedstates final finals finalstate finalstates isaccept isaccepting isacceptstate isfinal f";
const FROM: &str = "from fromstate source src statea nodea node state currentstate origin";
const TO: &str = "to tostate tostates target targets dst dest destination stateb nodeb node next nextstate nextstates";
const LABEL: &str = "symbol symbols input inputs read label letter character on text";

/// The value of the first of `names` that `object` has.
fn get<'v>(object: &'v Value, names: &str) -> Option<&'v Value> {
    let is = |key: &str, name: &str| {
        key.to_lowercase().chars().filter(|c| c.is_alphanumeric()).eq(name.chars())
    };
    let object = object.as_object()?;
    names.split(' ').find_map(|name| object.iter().find(|(key, _)| is(key, name)).map(|it| it.1))
}

/// The items of a list, where one alone needs no brackets.
fn items(value: Option<&Value>) -> &[Value] {
    match value {
        None | Some(Value::Null) => &[],
        Some(Value::Array(items)) => items,
        Some(item) => std::slice::from_ref(item),
    }
}

pub(super) fn read(mut draft: Draft, whole: &Value) -> Fallible<Language> {
    let root =
        get(whole, "dfa nfa automaton").filter(|it| get(it, MOVES).is_some()).unwrap_or(whole);
    if get(whole, "pda stacksymbols stackalphabet tapesymbols tapealphabet").is_some() {
        return Err(
            draft.error("it holds a machine with a stack or a tape, not a finite automaton")
        );
    }
    let Some(moves) = get(root, MOVES) else {
        return Err(draft.error("this JSON is no automaton: there is no `transitions`"));
    };
    for letter in items(get(root, ALPHABET))
        .iter()
        .filter_map(Value::as_str)
        .filter(|it| it.chars().count() == 1)
    {
        draft.pattern_label(letter, Notation::Spec)?;
    }
    let span = draft.span(&draft.text[..0]);
    let mut reader =
        Reader { draft, span, ids: HashMap::new(), is_closed: false, dollar_is_epsilon: false };
    // noam writes `$` for ε.
    reader.dollar_is_epsilon =
        moves[0].get("toStates").is_some() && !items(get(root, ALPHABET)).contains(&"$".into());
    reader.states(get(root, STATES))?;
    match moves {
        Value::Object(rows) => {
            // Each name that a target may have is known before any target is read.
            let sources =
                rows.iter().filter(|(_, row)| row.is_object()).map(|(key, _)| key.as_str().into());
            let accepting = items(get(root, ACCEPTING)).iter().cloned();
            sources.chain(accepting).try_for_each(|name| reader.state(&name).map(drop))?;
            rows.iter().try_for_each(|(from, row)| reader.row(from, row))?;
        }
        _ => items(Some(moves)).iter().try_for_each(|item| reader.listed_move(item))?,
    }
    for (names, initial) in [(INITIAL, true), (ACCEPTING, false)] {
        for name in items(get(root, names)) {
            let state = reader.state(name)?;
            reader.draft.mark(state, Marks { initial, accepting: !initial });
        }
    }
    reader.draft.expect_accepting("list the accepting states under `accepting`");
    reader.draft.finish("name one under `initial`, or draw the arrow that enters it")
}

struct Reader<'a> {
    draft: Draft<'a>,
    /// The start of the file: parsed JSON has no places.
    span: Span,
    ids: HashMap<String, usize>,
    /// Whether the file has listed all its states.
    is_closed: bool,
    dollar_is_epsilon: bool,
}

impl Reader<'_> {
    fn misshapen(&self, value: &Value, expected: &str) -> Diagnostic {
        self.draft
            .error(format!("expected {expected} but found `{}`", shortened(&value.to_string(), 60)))
    }

    fn text(&self, value: &Value) -> Fallible<String> {
        match value {
            Value::String(text) => Ok(text.clone()),
            Value::Number(number) => Ok(number.to_string()),
            _ => Err(self.misshapen(value, "a string")),
        }
    }

    /// Names, or objects with flags. An object that has no id or name is known by its index.
    fn states(&mut self, list: Option<&Value>) -> Fallible<()> {
        let listed: Vec<(String, &Value)> = match list {
            Some(Value::Object(map)) => map.iter().map(|(id, state)| (id.clone(), state)).collect(),
            _ => {
                let id = |index: usize, state: &Value| match get(state, "id name") {
                    None if state.is_object() => Ok(index.to_string()),
                    id => self.text(id.unwrap_or(state)),
                };
                items(list)
                    .iter()
                    .enumerate()
                    .map(|(index, it)| Ok((id(index, it)?, it)))
                    .collect::<Fallible<_>>()?
            }
        };
        for (id, item) in listed {
            let name =
                get(item, "name label text").and_then(Value::as_str).filter(|it| !it.is_empty());
            let state = self.draft.add_state(name.unwrap_or(&id));
            let flag = |names| get(item, names).is_some_and(|flag| *flag == true || *flag == 1);
            self.draft.mark(state, Marks { initial: flag(INITIAL), accepting: flag(ACCEPTING) });
            name.into_iter().for_each(|name| _ = self.draft.names.add(name, state));
            if self.ids.insert(id.clone(), state).is_some() {
                return Err(self.draft.error(format!("the state `{id}` is listed twice")));
            }
            self.is_closed = true;
        }
        Ok(())
    }

    fn state(&mut self, id: &Value) -> Fallible<usize> {
        let id = self.text(id)?;
        match self.ids.get(&id).copied().or_else(|| self.draft.names.get(&id)) {
            Some(state) => Ok(state),
            None if self.is_closed => {
                Err(self.draft.error(format!("`{id}` is not in the list of states")))
            }
            None => Ok(self.draft.named(&id)),
        }
    }

    /// `"q0": {"a": "q1"}`, or `"q0,a": "q1"`.
    fn row(&mut self, key: &str, row: &Value) -> Fallible<()> {
        if let Some(cells) = row.as_object() {
            let from = self.state(&key.into())?;
            return cells
                .iter()
                .try_for_each(|(label, to)| self.add(from, &label.as_str().into(), to));
        }
        let pair = key
            .strip_prefix('(')
            .and_then(|it| it.strip_suffix(')'))
            .unwrap_or(key)
            .rsplit_once(',');
        let (from, label) =
            pair.ok_or_else(|| self.misshapen(row, "an object with a key for each letter"))?;
        let from = self.state(&from.trim().into())?;
        self.add(from, &label.trim().into(), row)
    }

    fn listed_move(&mut self, item: &Value) -> Fallible<()> {
        let parts = match item.as_array().map(Vec::as_slice) {
            Some([from, label, to]) => Some((from, label, to)),
            _ => get(item, FROM)
                .zip(get(item, LABEL))
                .zip(get(item, TO))
                .map(|((from, label), to)| (from, label, to)),
        };
        let (from, label, to) =
            parts.ok_or_else(|| self.misshapen(item, "a move with `from`, `symbol` and `to`"))?;
        let from = self.state(from)?;
        if item["type"] == "StartLink" {
            self.draft.state(from).initial = true;
            return Ok(());
        } else if item["type"].is_string() && *label == "" {
            let message = format!(
                "an arrow from `{}` has no label, so it is read as an ε-move",
                self.draft.automaton.name(from)
            );
            self.draft.warn(&message, |warning| warning);
        }
        self.add(from, label, to)
    }

    fn add(&mut self, from: usize, labels: &Value, targets: &Value) -> Fallible<()> {
        let mut choices = Vec::from_iter(labels.is_null().then(Term::epsilon));
        for label in items(Some(labels)) {
            let text = self.text(label)?;
            choices.push(match text.as_str() {
                "" => Term::epsilon(),
                "$" if self.dollar_is_epsilon => Term::epsilon(),
                " " => self.draft.pattern_label(" ", Notation::Spec)?,
                _ if text.contains('\\') && text.len() > 2 => {
                    label::read_on_move(&mut self.draft, &markup::from_markdown(&text), self.span)?
                }
                _ => label::read_on_move(&mut self.draft, text.trim(), self.span)?,
            });
        }
        let label = Term::union(choices);
        for target in items(Some(targets)) {
            // A string that is no state's name may list several, or none.
            let is_known =
                |it: &&str| self.ids.contains_key(*it) || self.draft.names.get(it).is_some();
            let listed = match target.as_str().filter(|it| !is_known(it)) {
                Some(text) if is_no_move(text) => Vec::new(),
                Some(text) if text.contains(',') => {
                    members(text).into_iter().map(Value::from).collect()
                }
                _ => vec![target.clone()],
            };
            for target in &listed {
                let to = self.state(target)?;
                self.draft.add_edge(from, label.clone(), to);
            }
        }
        Ok(())
    }
}
