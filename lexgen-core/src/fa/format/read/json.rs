//! Reads lexgen's own JSON.

use std::collections::HashMap;

use serde_json::{Map, Value};

use super::draft::{Draft, span};
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, Language, letters};
use crate::tools::picture::shortened;

/// A file that names no version has this one.
const VERSION: u32 = 1;

const KEYS: [&str; 6] = ["version", "alphabet", "states", "initial", "accepting", "transitions"];

/// What `lexgen show` adds about a scanner's rules, which a language has no use for.
const SCANNER_KEYS: [&str; 3] = ["stage", "starts", "accepts"];

pub(super) fn read(draft: Draft, text: &str) -> Fallible<Language> {
    let value: Value = serde_json::from_str(text).map_err(|error| {
        let line: usize =
            text.split_inclusive('\n').take(error.line().max(1) - 1).map(str::len).sum();
        let near = (line + error.column()).saturating_sub(1).min(text.len());
        let at = (0..=near).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        draft.error(format!("this is not JSON: {error}")).at(span(at..at))
    })?;
    let Value::Object(object) = value else {
        return Err(draft.error("expected an object with `initial`, `accepting` and `transitions`"));
    };
    let mut reader = Reader { draft, object: &object, numbers: HashMap::new(), open: false };
    reader.check_keys()?;
    reader.alphabet()?;
    reader.states()?;
    reader.transitions()?;
    reader.draft.finish("name one in `initial`")
}

struct Reader<'a> {
    draft: Draft<'a>,
    object: &'a Map<String, Value>,
    numbers: HashMap<String, usize>,
    /// Whether a name that is not known is a new state.
    open: bool,
}

impl<'a> Reader<'a> {
    fn check_keys(&mut self) -> Fallible<()> {
        let is_known = |version: &Value| {
            let number = version.as_f64().or_else(|| version.as_str()?.parse().ok());
            number == Some(VERSION.into())
        };
        if let Some(version) = self.object.get("version").filter(|it| !is_known(it)) {
            let message = format!("its version is {version}, and this lexgen reads {VERSION}");
            return Err(self.draft.error(message));
        }
        let is_expected = |key: &str| KEYS.contains(&key) || SCANNER_KEYS.contains(&key);
        let unknown = self.object.keys().filter(|key| !is_expected(key));
        if let Some(key) = KEYS[3..].iter().find(|key| !self.object.contains_key(**key)) {
            let error = self.draft.error(format!("there is no `{key}`"));
            let note =
                |error: crate::Diagnostic, key| error.note(format!("`{key}` is not a known key"));
            return Err(unknown.take(KEYS.len()).fold(error, note));
        }
        for key in unknown {
            self.draft.warn(&format!("the key `{key}` is ignored"), |it| it.suggest(key, KEYS));
        }
        Ok(())
    }

    /// The items under `key`, where one alone needs no brackets.
    fn items(&self, key: &str) -> &'a [Value] {
        match self.object.get(key) {
            None | Some(Value::Null) => &[],
            Some(Value::Array(items)) => items,
            Some(item) => std::slice::from_ref(item),
        }
    }

    /// A string, or a number as its digits.
    fn text(&self, value: &Value, key: &str) -> Fallible<String> {
        match value {
            Value::String(text) => Ok(text.clone()),
            Value::Number(number) => Ok(number.to_string()),
            _ => Err(self.misshapen(value, key, "a string")),
        }
    }

    fn misshapen(&self, value: &Value, key: &str, expected: &str) -> crate::Diagnostic {
        let found = shortened(&value.to_string(), 60);
        self.draft.error(format!("in `{key}`, expected {expected} but found `{found}`"))
    }

    fn alphabet(&mut self) -> Fallible<()> {
        let mut sets = Vec::new();
        for item in self.items("alphabet") {
            let label = self.draft.label(&self.text(item, "alphabet")?)?;
            match label.kind() {
                Kind::Letters(set) => sets.push(set.intersection(&letters::mentioned([set]))),
                _ => return Err(self.misshapen(item, "alphabet", "a letter or a class")),
            }
        }
        let is_given = self.object.get("alphabet").is_some_and(|alphabet| !alphabet.is_null());
        self.draft.declared = is_given.then(|| sets.into_iter().collect());
        Ok(())
    }

    fn states(&mut self) -> Fallible<()> {
        self.open = true;
        for (count, item) in self.items("states").iter().enumerate() {
            if self.state(item, "states")? < count {
                return Err(self.draft.error(format!("`states` lists {item} twice")));
            }
        }
        self.open = self.numbers.is_empty();
        for item in self.items("initial") {
            let state = self.state(item, "initial")?;
            self.draft.state(state).initial = true;
        }
        for item in self.items("accepting") {
            let state = self.state(item, "accepting")?;
            self.draft.state(state).accepting = true;
        }
        Ok(())
    }

    fn state(&mut self, item: &Value, key: &str) -> Fallible<usize> {
        let name = self.text(item, key)?;
        if let Some(&state) = self.numbers.get(&name) {
            return Ok(state);
        } else if !self.open {
            let error =
                self.draft.error(format!("`{key}` names `{name}`, which is not in `states`"));
            let mut known = Vec::from_iter(self.numbers.keys().map(String::as_str));
            known.sort_unstable();
            return Err(error.suggest(&name, known));
        }
        let state = self.draft.add_state(&name);
        self.numbers.insert(name, state);
        Ok(state)
    }

    fn transitions(&mut self) -> Fallible<()> {
        const KEY: &str = "transitions";
        let mut labels: HashMap<String, Term> = HashMap::new();
        for item in self.items(KEY) {
            let Some([from, label, to]) = item.as_array().map(Vec::as_slice) else {
                return Err(self.misshapen(item, KEY, "`[from, label, to]`"));
            };
            let (from, text, to) =
                (self.state(from, KEY)?, self.text(label, KEY)?, self.state(to, KEY)?);
            if !labels.contains_key(&text) {
                if matches!(&*text, "ε" | "λ") && self.draft.declared.is_none() {
                    self.draft.warn(&format!("the label `{text}` is read as a letter"), |it| {
                        it.help("an ε-move has the label \"\"")
                    });
                }
                labels.insert(text.clone(), self.draft.label(&text)?);
            }
            self.draft.add_edge(from, labels[&text].clone(), to);
        }
        Ok(())
    }
}
