//! Alphabets whose symbols have longer names, such as the coins `50` and `100`.
//!
//! The algorithms know only characters. So each symbol is given a character of Unicode's private
//! use area on the way in, and gets its name back on the way out.

use std::collections::HashMap;

use super::letters;
use crate::base::charset::CharSet;
use crate::base::unicode;
use crate::tools::picture;

/// The character of the first symbol.
const FIRST: u32 = 0xf_0000;

/// With no symbols, each character is a letter and its own name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Symbols {
    names: Vec<String>,
    letters: HashMap<String, char>,
}

impl Symbols {
    /// Blanks part the symbols of a word, so they also part those of a name that holds one.
    pub fn new(names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut symbols = Self::default();
        for given in names {
            for name in given.as_ref().split_whitespace() {
                let letter = char::from_u32(FIRST + symbols.names.len() as u32);
                if let Some(letter) = letter.filter(|_| symbols.letter(name).is_none()) {
                    symbols.letters.insert(name.into(), letter);
                    symbols.names.push(name.into());
                }
            }
        }
        symbols
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    pub fn alphabet(&self) -> CharSet {
        letters::set_of(self.letters.values().copied())
    }

    pub fn letter(&self, name: &str) -> Option<char> {
        self.letters.get(name).copied()
    }

    pub fn name(&self, letter: char) -> Option<&str> {
        self.names.get(u32::from(letter).checked_sub(FIRST)? as usize).map(String::as_str)
    }

    /// The symbol that a pattern's text starts with, and its length there. The longest name wins.
    /// A name that holds an operator counts only in quotes.
    pub fn at_start(&self, text: &str) -> Option<(char, usize)> {
        let length = |name: &String| {
            let is_quoted = |quote: char| {
                let after = text.strip_prefix(quote).and_then(|rest| rest.strip_prefix(&**name));
                after.is_some_and(|after| after.starts_with(quote))
            };
            if is_quoted('"') || is_quoted('\'') {
                return Some(name.len() + 2);
            }
            let has_operator = name.contains(|c| r#"+|*?()[]{}\"'^"#.contains(c));
            (text.starts_with(name) && !has_operator).then_some(name.len())
        };
        let found = self.names.iter().filter_map(|name| Some((self.letters[name], length(name)?)));
        found.max_by_key(|&(_, length)| length)
    }

    /// The letters of a word as it is typed, or its first piece that is no symbol.
    pub fn read<'t>(&self, text: &'t str) -> Result<Vec<char>, &'t str> {
        if self.is_empty() {
            return Ok(text.chars().collect());
        }
        text.split_whitespace().map(|name| self.letter(name).ok_or(name)).collect()
    }

    /// A word as it is typed.
    pub fn spell(&self, word: impl IntoIterator<Item = char>) -> String {
        let name = |letter| self.name(letter).map_or_else(|| letter.into(), String::from);
        Vec::from_iter(word.into_iter().map(name)).join(if self.is_empty() { "" } else { " " })
    }
}

/// A symbol's name as a pattern or a label has it: in quotes unless it is a plain word.
pub(crate) fn quoted(name: &str) -> String {
    let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain { name.into() } else { format!("\"{name}\"") }
}

/// Writes a set of letters for people.
pub(crate) struct Labels<'s> {
    pub symbols: &'s Symbols,
    classes: picture::Labels,
}

impl<'s> Labels<'s> {
    pub fn new(symbols: &'s Symbols) -> Self {
        Self { symbols, classes: picture::Labels::new(unicode::scalar_values()) }
    }

    /// The names of its symbols, or else a letter or a class in the spec's syntax.
    pub fn of(&self, set: &CharSet) -> String {
        match self.symbols_in(set) {
            Some(names) => Vec::from_iter(names.into_iter().map(quoted)).join(", "),
            None => self.classes.of(set),
        }
    }

    /// The names of its members, if they are all symbols.
    pub fn symbols_in(&self, set: &CharSet) -> Option<Vec<&'s str>> {
        let names = letters::members(set).map(|letter| self.symbols.name(letter));
        names.collect::<Option<Vec<_>>>().filter(|names| !names.is_empty())
    }
}
