//! Reads lexgen's own JSON.

use std::collections::HashMap;

use serde_json::{Map, Value};

use crate::base::charset::CharSet;
use crate::fa::format::read::draft::Draft;
use crate::fa::format::read::label;
use crate::fa::pattern::{Kind, Term};
use crate::fa::signs::is_epsilon;
use crate::fa::{Fallible, Language, letters};
use crate::tools::picture::shortened;

/// A file that names no version has this one.
const VERSION: u32 = 1;

const KEYS: [&str; 6] = ["version", "alphabet", "states", "initial", "accepting", "transitions"];

/// What `lexgen show` adds about a scanner's rules, which a language has no use for.
const SCANNER_KEYS: [&str; 3] = ["stage", "starts", "accepts"];

pub(super) fn read(draft: Draft, object: &Map<String, Value>) -> Fallible<Language> {
    let mut reader = Reader { draft, object, numbers: HashMap::new(), open: false };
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
            let label = self
                .draft
                .pattern_label(&self.text(item, "alphabet")?, self.draft.settings.notation)?;
            match label.kind() {
                Kind::Letters(set) => sets.push(set.intersection(&letters::mentioned([set]))),
                _ => {
                    let error = self.misshapen(item, "alphabet", "a letter or a class");
                    return Err(error.help("name symbols that have longer names with `--symbols`"));
                }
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

    /// In this format `ε` is a letter, unless an alphabet is known that has no such letter.
    fn is_sign_for_epsilon(&self, label: &str) -> bool {
        let alphabet = self.draft.declared.as_ref().or(self.draft.settings.alphabet.as_ref());
        let lacks_it = |alphabet: &CharSet| !label.chars().all(|c| alphabet.contains(c.into()));
        is_epsilon(label)
            && self.draft.settings.symbols.letter(label).is_none()
            && alphabet.is_some_and(lacks_it)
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
                if is_epsilon(&text)
                    && self.draft.declared.is_none()
                    && !self.is_sign_for_epsilon(&text)
                {
                    self.draft.warn(&format!("the label `{text}` is read as a letter"), |it| {
                        it.help("an ε-move has the label \"\"")
                    });
                }
                if label::looks_like_choice(&text)
                    && self.draft.settings.symbols.letter(&text).is_none()
                {
                    self.draft
                        .warn(&format!("the label `{text}` is one word, and not a choice"), |it| {
                            it.help("for a choice of letters, write a class such as `[ab]`")
                        });
                }
                let term = match self.is_sign_for_epsilon(&text) {
                    true => Term::epsilon(),
                    false => self.draft.pattern_label(&text, self.draft.settings.notation)?,
                };
                labels.insert(text.clone(), term);
            }
            self.draft.add_edge(from, labels[&text].clone(), to);
        }
        Ok(())
    }
}
