//! The outline of the user's code: its words, which brackets pair up, and where its items lie.
//!
//! In `#[inline] pub fn f(&self) { 1 } const N: u8 = 2;` there are two items, with the keywords
//! `fn` and `const` and the names `f` and `N`. This needs no parser, so it takes any text, and
//! unlike `syn` it may run on any thread of a macro.

use std::ops::Range;

use super::diagnostic::Span;
use super::host::{self, HostCode, Piece};

/// Code without its comments. Positions count its words, each of which is one [`Piece`].
pub(crate) struct Code<'a> {
    pub text: &'a str,
    pub words: Vec<&'a str>,
    pub pieces: Vec<Piece>,
    /// The bytes of each word.
    pub ranges: Vec<Range<usize>>,
    /// For an opening bracket, the position of the one that closes it; for any other word, its own.
    ends: Vec<usize>,
}

/// A function, a type, an import or the like.
pub(crate) struct Item {
    /// Its words, from the first attribute on.
    pub words: Range<usize>,
    /// The position of `fn`, `struct` or the like. Any name follows it.
    pub keyword: usize,
}

impl<'a> Code<'a> {
    pub fn new(text: &'a str) -> Self {
        let (pieces, ranges): (Vec<_>, Vec<_>) =
            host::pieces(text, true).filter(|(piece, _)| *piece != Piece::Comment).unzip();
        let words: Vec<&str> = ranges.iter().map(|range| &text[range.clone()]).collect();
        let (mut ends, mut open): (Vec<_>, Vec<_>) = ((0..words.len()).collect(), Vec::new());
        for (at, word) in words.iter().enumerate() {
            match *word {
                "(" | "[" | "{" => open.push(at),
                ")" | "]" | "}" => open.pop().into_iter().for_each(|opener| ends[opener] = at),
                _ => {}
            }
        }
        Self { text, words, pieces, ranges, ends }
    }

    pub fn all(&self) -> Range<usize> {
        0..self.words.len()
    }

    /// The word at `at`, or `""` past the end.
    pub fn word(&self, at: usize) -> &'a str {
        self.words.get(at).copied().unwrap_or_default()
    }

    /// Whether `words` stand from `at` on.
    pub fn has_at(&self, at: usize, words: &[&str]) -> bool {
        self.words.get(at..).is_some_and(|rest| rest.starts_with(words))
    }

    /// The position after the word at `at` or, if it opens a bracket, after the closing one.
    pub fn after(&self, at: usize) -> usize {
        self.ends.get(at).unwrap_or(&at) + 1
    }

    /// What stands between the bracket at `at` and its partner.
    pub fn inside(&self, at: usize) -> Range<usize> {
        at + 1..self.after(at).max(at + 2) - 1
    }

    /// The positions in `words` that no bracket in it encloses, without the closing brackets.
    pub fn outermost(&self, words: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(words.start), |&at| Some(self.after(at)))
            .take_while(move |&at| at < words.end)
    }

    /// The bytes of `words`, which is not empty.
    pub fn bytes(&self, words: Range<usize>) -> Range<usize> {
        self.ranges[words.start].start..self.ranges[words.end - 1].end
    }

    /// The bytes of `words`, with the comments and the white space before them.
    pub fn with_comments(&self, words: Range<usize>) -> Range<usize> {
        let start = words.start.checked_sub(1).map_or(0, |before| self.ranges[before].end);
        let gap = &self.text[start..self.ranges[words.start].start];
        // A file's own description is no item's.
        let heading = gap.rfind("//!").map(|at| at + gap[at..].find('\n').unwrap_or_default());
        start + heading.unwrap_or_default()..self.ranges[words.end - 1].end
    }

    /// The items that `words` is made of. An inner attribute, `#![..]`, is one whose keyword is `#`.
    pub fn items(&self, words: Range<usize>) -> Vec<Item> {
        let (mut items, mut start) = (Vec::new(), words.start);
        while start < words.end {
            let keyword = self.keyword(start);
            let ends_in_block = !matches!(self.word(keyword), "use" | "const" | "static" | "let");
            let last = self.outermost(keyword..words.end).find(|&at| match self.word(at) {
                "{" => ends_in_block && !matches!(self.word(self.after(at)), ";" | ">" | ","),
                "[" => self.word(keyword) == "#",
                word => word == ";",
            });
            let end = last.map_or(words.end, |last| self.after(last).min(words.end));
            items.push(Item { words: start..end, keyword: keyword.min(end - 1) });
            start = end;
        }
        items
    }

    /// Steps over the attributes, the visibility and the qualifiers that start at `at`.
    fn keyword(&self, mut at: usize) -> usize {
        loop {
            at = match (self.word(at), self.word(at + 1)) {
                ("#", "[") | ("pub", "(") => self.after(at + 1),
                ("extern", abi) if abi.starts_with('"') => at + 2,
                ("const", "fn" | "unsafe" | "async" | "extern") | ("extern", "fn") => at + 1,
                ("pub" | "unsafe" | "async", _) => at + 1,
                _ => return at,
            };
        }
    }

    /// The position of an item's name, which may be raw or follow `mut`.
    pub fn name_of(&self, item: &Item) -> usize {
        let at = item.keyword + 1 + usize::from(self.word(item.keyword + 1) == "mut");
        if self.has_at(at, &["r", "#"]) { at + 2 } else { at }
    }

    /// The position of the `{` that opens an item's body.
    pub fn body_of(&self, item: &Item) -> Option<usize> {
        self.outermost(item.words.clone()).filter(|&at| self.word(at) == "{").last()
    }

    /// The trait of an `impl`, if any, and its type, each as the last name of its path.
    pub fn implements(&self, item: &Item) -> (Option<&'a str>, &'a str) {
        let (mut angles, mut of_trait, mut subject) = (0, None, "");
        for at in self.outermost(item.keyword + 1..item.words.end) {
            match self.word(at) {
                "where" | "{" => break,
                "<" => angles += 1,
                ">" => angles -= i32::from(self.word(at - 1) != "-"),
                "for" if angles == 0 => of_trait = Some(subject),
                word if angles == 0 => subject = word,
                _ => {}
            }
        }
        (of_trait, subject)
    }

    /// The names that the outermost items declare or import.
    pub fn declared(&self) -> Vec<&'a str> {
        let mut names = Vec::new();
        for item in self.items(self.all()) {
            match self.word(item.keyword) {
                "use" => names.extend(
                    item.words
                        .filter(|&at| matches!(self.word(at + 1), "," | "}" | ";"))
                        .filter(|&at| self.pieces[at] == Piece::Word)
                        .map(|at| self.words[at]),
                ),
                "struct" | "enum" | "union" | "type" | "trait" | "mod" | "fn" | "const"
                | "static" => names.push(self.word(self.name_of(&item))),
                _ => {}
            }
        }
        names
    }
}

impl HostCode {
    /// The code that runs: actions, and the statements of the blocks.
    pub fn blocks(&self) -> impl Iterator<Item = Span> {
        [&*self.actions, &self.init, &self.before, &self.eof, &self.eof_value]
            .into_iter()
            .flatten()
            .copied()
    }

    /// The code that declares: the first section, `%{ %}`, fields and arguments.
    pub fn declarations(&self) -> impl Iterator<Item = Span> {
        let others = [&self.items, &self.fields, &self.constructor_args].into_iter().flatten();
        [self.prelude].into_iter().chain(others.copied())
    }
}

/// `code` with each range replaced. The ranges are in order, and none overlaps another.
pub(crate) fn edited<T: AsRef<str>>(
    code: &str,
    edits: impl IntoIterator<Item = (Range<usize>, T)>,
) -> String {
    let (mut text, mut done) = (String::with_capacity(code.len()), 0);
    for (range, replacement) in edits {
        text.extend([&code[done..range.start], replacement.as_ref()]);
        done = range.end;
    }
    text + &code[done..]
}
