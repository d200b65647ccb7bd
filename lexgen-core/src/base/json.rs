//! Writes JSON. A value that is passed in is JSON already: a number, a `bool`, or what a function
//! here gave. `serde_json` would be one more dependency in every user's build.

use std::fmt::{Display, Write};

use super::terminal::steers;

/// Room for a line of `lexgen run`, in bytes.
const FIRST_CAPACITY: usize = 128;

/// `text` as a string that is also safe to show on a terminal.
pub fn string(text: &str) -> String {
    let mut out = String::with_capacity(text.len() + 2);
    push_string(&mut out, text);
    out
}

fn push_string(out: &mut String, text: &str) {
    out.push('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '\n' | '\r' | '\t' => out.extend(c.escape_default()),
            _ if steers(c) => _ = write!(out, "\\u{:04x}", u32::from(c)),
            _ => out.push(c),
        }
    }
    out.push('"');
}

/// The value, or `null`.
pub fn or_null(value: Option<impl Display>) -> String {
    value.map_or("null".into(), |value| value.to_string())
}

/// `[1,2]`.
pub fn array(items: impl IntoIterator<Item = impl Display>) -> String {
    Layout::COMPACT.array(items)
}

/// `{"a":1,"b":2}`.
pub fn object<'k>(fields: impl IntoIterator<Item = (&'k str, String)>) -> String {
    Layout::COMPACT.object(fields)
}

/// The white space of one array or object, in a file that people read.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub before_first: &'static str,
    pub after_comma: &'static str,
    pub after_last: &'static str,
    pub after_colon: &'static str,
}

impl Layout {
    pub const COMPACT: Self =
        Self { before_first: "", after_comma: "", after_last: "", after_colon: "" };
    /// `["a", "b"]`.
    pub const SPACED: Self = Self { after_comma: " ", after_colon: " ", ..Self::COMPACT };

    /// Puts `line_start` before each item and `end` after the last.
    pub const fn lines(line_start: &'static str, end: &'static str) -> Self {
        Self { before_first: line_start, after_comma: line_start, after_last: end, ..Self::SPACED }
    }

    pub fn array(self, items: impl IntoIterator<Item = impl Display>) -> String {
        self.enclose(['[', ']'], items, |out, item| _ = write!(out, "{item}"))
    }

    pub fn object<'k>(self, fields: impl IntoIterator<Item = (&'k str, String)>) -> String {
        self.enclose(['{', '}'], fields, |out, (key, value)| {
            push_string(out, key);
            out.extend([":", self.after_colon, &value]);
        })
    }

    /// `lexgen run` makes an object for each match, so all is pushed onto one string.
    fn enclose<Item>(
        self,
        [open, close]: [char; 2],
        items: impl IntoIterator<Item = Item>,
        push_item: impl Fn(&mut String, Item),
    ) -> String {
        let (mut out, mut is_empty) = (String::with_capacity(FIRST_CAPACITY), true);
        out.push(open);
        for item in items {
            out.extend(if is_empty { ["", self.before_first] } else { [",", self.after_comma] });
            push_item(&mut out, item);
            is_empty = false;
        }
        out.push_str(if is_empty { "" } else { self.after_last });
        out.push(close);
        out
    }
}
