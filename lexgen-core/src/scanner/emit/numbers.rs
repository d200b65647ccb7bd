//! Tables of numbers, as source text.

use std::fmt::Write;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Audience, number};
use crate::base::ids::Id;

const LINE_WIDTH: usize = 96;
/// A row of the match table may be longer, since its columns then line up down the whole table.
const ROW_WIDTH: usize = 128;

/// Collects the declarations of a scanner's tables.
pub(super) struct Statics {
    pub audience: Audience,
    pub declarations: Vec<String>,
}

/// A table that has been declared.
pub(super) struct Numbers {
    name: &'static str,
    /// The bytes in an entry, if the table is a string of bytes.
    packed: Option<usize>,
}

impl Numbers {
    /// An expression for an entry, as a `usize`.
    pub fn at(&self, index: TokenStream) -> TokenStream {
        let name = format_ident!("{}", self.name);
        match self.packed.map(number) {
            Some(width) => quote!(tables::unpack::<#width>(#name, #index)),
            None => quote!((#name[#index] as usize)),
        }
    }
}

impl Statics {
    pub fn add(&mut self, name: &'static str, doc: &str, values: &[impl Id]) -> Numbers {
        let values = &raw(values);
        // rustc reads one string far faster than many numbers.
        let most = if self.audience == Audience::People { 4096 } else { 512 };
        if values.len() <= most {
            let body = wrapped(values.iter().map(|value| format!("{value},")));
            return self.array(name, doc, values, &body);
        }
        let width = width(values);
        let bytes = values.iter().flat_map(|value| value.to_le_bytes().into_iter().take(width));
        let doc = format!("{doc}\nBytes in an entry, the lowest first: {width}.");
        self.add_string(name, &doc, &bytes.collect::<Vec<_>>());
        Numbers { name, packed: Some(width) }
    }

    /// A table of bytes, to be indexed by its name.
    pub fn add_string(&mut self, name: &str, doc: &str, bytes: &[u8]) {
        let mut text = String::with_capacity(bytes.len() * 4);
        let mut line_start = 0;
        for &byte in bytes {
            if text.len() - line_start > LINE_WIDTH {
                text.push_str("\\\n    ");
                line_start = text.len();
            }
            match byte {
                0 => text.push_str("\\0"),
                b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => text.push(byte.into()),
                _ => {
                    let digit = |nibble: u8| char::from(b"0123456789abcdef"[usize::from(nibble)]);
                    text.extend(['\\', 'x', digit(byte >> 4), digit(byte & 15)]);
                }
            }
        }
        let len = bytes.len();
        self.declare(doc, &format!("static {name}: &[u8; {len}] = b\"\\\n    {text}\";"));
    }

    /// A declaration that has an array of `items` between `head` and `tail`.
    pub fn add_list(&mut self, doc: &str, head: &str, items: Vec<String>, tail: &str) {
        let body = wrapped(items.into_iter().map(|item| item + ","));
        self.declare(doc, &format!("{head}[\n{body}]{tail}"));
    }

    /// A table of equal rows, each under its comment.
    pub fn add_rows(
        &mut self,
        name: &'static str,
        doc: &str,
        values: &[impl Id],
        comments: &[String],
    ) -> Numbers {
        let values = &raw(values);
        let digits = values.iter().max().map_or(1, |most| most.to_string().len());
        let mut body = String::new();
        for (row, comment) in values.chunks(values.len() / comments.len()).zip(comments) {
            let cells: Vec<_> = row.iter().map(|value| format!("{value:digits$},")).collect();
            let row = match cells.len() * (digits + 2) {
                ..=ROW_WIDTH => format!("    {}\n", cells.join(" ")),
                _ => wrapped(cells.into_iter()),
            };
            let _ = write!(body, "    // {comment}\n{row}");
        }
        self.array(name, doc, values, &body)
    }

    /// A table of pairs of words, to be indexed by its name.
    pub fn add_words(&mut self, name: &str, doc: &str, words: &[[u64; 2]]) {
        let head = format!("static {name}: [[u64; 2]; {}] = ", words.len());
        let items = words.iter().map(|[low, high]| format!("[{low:#x}, {high:#x}]"));
        self.add_list(doc, &head, items.collect(), ";");
    }

    /// A table of sets of bits, to be indexed by its name.
    pub fn add_bits(&mut self, name: &str, doc: &str, sets: &[u64]) {
        let head = format!("static {name}: [u64; {}] = ", sets.len());
        self.add_list(doc, &head, sets.iter().map(|bits| format!("{bits:#x}")).collect(), ";");
    }

    fn array(&mut self, name: &'static str, doc: &str, values: &[u32], body: &str) -> Numbers {
        let (bits, len) = (8 * width(values), values.len());
        let is_short = body.len() <= LINE_WIDTH / 2 && body.lines().count() == 1;
        let body =
            if is_short { body.trim().trim_end_matches(',').into() } else { format!("\n{body}") };
        self.declare(doc, &format!("static {name}: [u{bits}; {len}] = [{body}];"));
        Numbers { name, packed: None }
    }

    fn declare(&mut self, doc: &str, declaration: &str) {
        let doc: String = doc.lines().map(|line| format!("// {line}\n")).collect();
        self.declarations.push(doc + declaration);
    }
}

fn raw(values: &[impl Id]) -> Vec<u32> {
    values.iter().map(|value| value.index() as u32).collect()
}

fn width(values: &[u32]) -> usize {
    match values.iter().max() {
        None | Some(..=0xff) => 1,
        Some(..=0xffff) => 2,
        Some(_) => 4,
    }
}

/// Indented lines, each ended.
fn wrapped(items: impl Iterator<Item = String>) -> String {
    let (mut text, mut line_start) = (String::new(), 0);
    for item in items {
        if text.is_empty() || text.len() - line_start + item.len() > LINE_WIDTH {
            text.push_str(if text.is_empty() { "    " } else { "\n    " });
            line_start = text.len();
        } else {
            text.push(' ');
        }
        text.push_str(&item);
    }
    text + "\n"
}
