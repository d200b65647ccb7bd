//! The first section, whose `//!` and `#![..]` Rust takes only at the top of a module's own file.

use std::ops::Range;

use proc_macro2::TokenStream;

use super::{Reader, SnippetKind};
use crate::base::code::{Code, Item, edited};
use crate::base::host::{self, Piece};
use crate::scanner::emit::UserCode;

impl Reader<'_> {
    pub(super) fn prelude(&mut self, user: &mut UserCode) {
        let span = self.spec.host.prelude;
        let mut text = self.prelude_with_calls_resolved(self.text(span));
        // A file that may be either is a module if its top matters to more than its readers.
        let is_module = self.spec.settings.public || Code::new(&text).has_at(0, &["#", "!"]);
        if self.spec.is_included || !is_module {
            (text, user.lints) = without_module_header(&text);
        }
        user.prelude = self.embed(&text, span, SnippetKind::Prelude);
    }
}

/// Makes plain comments of the module's documentation, and moves its lint levels to each item.
/// Gives those attributes too. Every line keeps its number.
fn without_module_header(text: &str) -> (String, TokenStream) {
    let code = Code::new(text);
    let (header, items): (Vec<Item>, Vec<Item>) =
        code.items(code.all()).into_iter().partition(|item| code.word(item.keyword) == "#");
    let top = items.first().map_or(text.len(), |item| code.ranges[item.words.start].start);
    let docs = host::pieces(&text[..top], true).filter(|(piece, range)| {
        *piece == Piece::Comment && text[range.start + 2..].starts_with('!')
    });
    let mut edits: Vec<(Range<usize>, String)> =
        docs.map(|(_, range)| (range.start + 2..range.start + 3, String::new())).collect();

    let mut lints = String::new();
    for attribute in header.iter().filter(|item| code.has_at(item.keyword, &["#", "!", "["])) {
        let inside = code.inside(attribute.keyword + 2);
        let level = match code.word(inside.start) {
            // An expectation that one item meets would be unmet on the others.
            "allow" | "expect" => "allow",
            "warn" => "warn",
            "deny" | "forbid" => "deny",
            "doc" => "",
            _ => continue,
        };
        if !level.is_empty() && inside.len() > 1 {
            lints += &format!("#[{level}{}] ", code.words[inside.start + 1..inside.end].concat());
        }
        let bytes = code.bytes(attribute.words.clone());
        edits.retain(|(edit, _)| !bytes.contains(&edit.start));
        edits.push((bytes.clone(), "\n".repeat(text[bytes].matches('\n').count())));
    }
    // An attribute on a macro's call would itself draw a warning.
    let is_call = |item: &Item| {
        let mut words = code.outermost(item.keyword..item.words.end).map(|at| code.word(at));
        let after_path = words.nth(1).filter(|word| matches!(*word, "!" | ":"));
        after_path.is_some() && code.word(item.keyword) != "macro_rules"
    };
    for item in items.iter().filter(|item| !is_call(item)) {
        let start = code.ranges[item.words.start].start;
        edits.push((start..start, lints.clone()));
    }
    edits.sort_by_key(|(range, _)| range.start);
    (edited(text, edits), lints.parse().unwrap_or_default())
}
