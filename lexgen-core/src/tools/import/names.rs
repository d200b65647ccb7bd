//! Names as Rust spells them.

use std::collections::HashSet;

/// The methods that every scanner has, which a ported function must not hide.
pub(super) const SCANNER_METHODS: &str = "new resume text span line column state begin push_state \
    pop_state state_depth pushback more remainder bump set_start source span_of at_end finish emit \
    spanned scan_into next clone";

/// The words of `ifThen`, `IF_THEN` or `if-then`, in lower case. Only ASCII is kept.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, c) in std::iter::once('_').chain(name.chars()).zip(name.chars()) {
        if c.is_ascii_uppercase() && before.is_ascii_lowercase() {
            spaced.push(' ');
        }
        spaced.push(if c.is_ascii_alphanumeric() { c.to_ascii_lowercase() } else { ' ' });
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// `LeftParen` for `LEFT_PAREN`.
pub(super) fn camel_case(name: &str) -> String {
    let capitalised = |word: &String| word[..1].to_ascii_uppercase() + &word[1..];
    identifier(words(name).iter().map(capitalised).collect(), "T")
}

/// `line_count` for `lineCount`.
pub(super) fn snake_case(name: &str) -> String {
    identifier(words(name).join("_"), "v")
}

fn identifier(name: String, prefix: &str) -> String {
    match name.starts_with(char::is_alphabetic) {
        true if is_identifier(&name) => name,
        true => name + "_",
        false => format!("{prefix}{name}"),
    }
}

/// Whether `name` is one word, and no keyword.
pub(super) fn is_identifier(name: &str) -> bool {
    name.is_ascii()
        && name != "gen"
        && !name.contains('#')
        && syn::parse_str::<syn::Ident>(name).is_ok()
}

/// A state's name as an action must spell it.
pub(super) fn in_code(state: &str) -> String {
    if is_identifier(state) || !state.is_ascii() { state.into() } else { format!("r#{state}") }
}

/// Names that are in use.
#[derive(Clone, Default)]
pub(super) struct UsedNames(HashSet<String>);

impl UsedNames {
    pub fn of(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self(names.into_iter().map(Into::into).collect())
    }

    /// Takes `name`, or else the first that is free of `name2`, `name3` and so on.
    pub fn fresh(&mut self, name: &str) -> String {
        let numbered = (2..).map(|number| format!("{name}{number}"));
        let mut names = std::iter::once(name.to_owned()).chain(numbered);
        names.find(|name| self.0.insert(name.clone())).unwrap_or_default()
    }
}
