//! Automata as JSON: lexgen's own, and that of other programs.

mod foreign;
mod own;

use std::collections::HashSet;

use serde_json::Value;

use super::draft::Draft;
use crate::fa::{Fallible, Language};

/// `text` is a slice of the draft's.
pub(super) fn read(mut draft: Draft, text: &str) -> Fallible<Language> {
    let value: Value = serde_json::from_str(text).map_err(|error| {
        let line: usize =
            text.split_inclusive('\n').take(error.line().max(1) - 1).map(str::len).sum();
        let near = (line + error.column()).saturating_sub(1).min(text.len());
        let at = (0..=near).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let cause = match text[at..].chars().next() {
            Some('\'' | '“') => "a string needs straight double quotes".into(),
            Some('/' | '#') => "JSON has no comments".into(),
            _ => error.to_string(),
        };
        draft.error(format!("this is not JSON: {cause}")).at(draft.span(&text[at..at]))
    })?;
    if let Some(key) = repeated_key(text) {
        let (message, span) = (
            format!("the key {key} is given twice, and only its last value counts"),
            draft.span(key),
        );
        draft.warn(&message, |it| it.at(span).help("for several targets, give a list"));
    }
    let has_own_keys = |object: &&serde_json::Map<_, _>| {
        let transitions = object.get("transitions");
        let has_objects = transitions.is_some_and(|it| it.is_object() || it[0].is_object());
        !has_objects && ["initial", "accepting"].iter().all(|key| object.contains_key(*key))
    };
    match value.as_object().filter(has_own_keys) {
        Some(object) => own::read(draft, object),
        None => foreign::read(draft, &value),
    }
}

/// A key that one object of the well-formed `text` has twice. The parser keeps only the last.
fn repeated_key(text: &str) -> Option<&str> {
    let (mut objects, mut rest) = (Vec::<HashSet<&str>>::new(), text);
    loop {
        rest = &rest[rest.find(['{', '}', '"'])?..];
        let mut length = 1;
        match rest.as_bytes()[0] {
            b'{' => objects.push(HashSet::new()),
            b'}' => _ = objects.pop(),
            _ => {
                while rest.as_bytes().get(length)? != &b'"' {
                    length += if rest.as_bytes()[length] == b'\\' { 2 } else { 1 };
                }
                length += 1;
                let (string, after) = rest.split_at(length);
                if after.trim_start().starts_with(':') && !objects.last_mut()?.insert(string) {
                    return Some(string);
                }
            }
        }
        rest = &rest[length..];
    }
}
