//! Lays out lexgen's own code in a generated file, as rustfmt would with short items on one line.
//!
//! The formatter gives `fn len(&self) -> usize {`, `self.len` and `}` a line each. As each line is
//! added, [`compact`] asks whether it closes a few lines that would fit on one, and joins them.

use proc_macro2::TokenStream;

use crate::base::diagnostic::Diagnostic;
use crate::base::host::in_word;
use crate::scanner::emit::COMMENT_PLACE;

const WIDTH: usize = 100;

/// `items` as text. A line that holds `marker` is joined to no other.
pub(super) fn formatted(items: TokenStream, marker: &str) -> Result<String, Diagnostic> {
    let file = syn::parse2(items).map_err(|error| {
        let message = format!("the spec's names and types do not make Rust: {error}");
        Diagnostic::error("rust-syntax", message)
    })?;
    // The formatter puts no blank line between methods.
    let mut spaced = String::new();
    let mut after_method = false;
    for line in compact(&with_comments(&prettyplease::unparse(&file)), marker).lines() {
        let starts_item =
            ["///", "#[", "fn ", "impl"].iter().any(|lead| line.trim_start().starts_with(lead));
        spaced.extend([if after_method && starts_item { "\n\n" } else { "\n" }, line]);
        after_method = line.trim_start() == "}" || line.ends_with(" }") && line.contains("fn ");
    }
    Ok(spaced.trim_start().into())
}

/// Turns each statement that stands for a comment, with its doc, into that comment.
fn with_comments(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for line in text.lines() {
        match lines.last_mut().filter(|_| line.trim_start() == COMMENT_PLACE) {
            Some(doc) => *doc = doc.replacen("///", "//", 1),
            None => lines.push(line.into()),
        }
    }
    lines.join("\n")
}

/// Joins the lines of `text` that fit on one: a list in brackets, a block of one line, a short
/// attribute with its function, and the empty functions of a shield.
pub(super) fn compact(text: &str, marker: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for line in text.lines() {
        lines.push(line.into());
        while let Some((count, joined)) = last_lines_joined(&lines) {
            let from = lines.len() - count;
            let is_plain = |line: &String| !line.contains("//") && !line.contains(marker);
            if joined.len() > WIDTH || !lines[from..].iter().all(is_plain) {
                break;
            }
            lines.truncate(from);
            lines.push(joined);
        }
    }
    lines.join("\n")
}

/// How many of the last lines belong together, and their text as one.
fn last_lines_joined(lines: &[String]) -> Option<(usize, String)> {
    const MAX_LINES: usize = 10;
    let [.., before, last] = lines else { return None };
    let (indent, end) = (indent_of(last), last.trim_start());
    let is_attribute =
        ["#[inline", "#[cold]"].iter().any(|lead| before.trim_start().starts_with(lead));
    if is_attribute && before.ends_with(']') && end.ends_with('}') && end.contains("fn ")
        || before.ends_with("() {}") && end.ends_with("() {}")
    {
        return Some((2, format!("{before} {end}")));
    }
    let inner =
        lines.iter().rev().skip(1).take(MAX_LINES).position(|line| indent_of(line) <= indent)?;
    let (opener, inside) = lines[lines.len() - inner - 2..lines.len() - 1].split_first()?;
    let is_flat = inside.iter().all(|line| indent_of(line) == indent + 4);
    let inside: Vec<&str> = inside.iter().map(|line| line.trim_start()).collect();
    let text = match (opener.chars().last()?, end.chars().next()?, &inside[..]) {
        _ if !is_flat => return None,
        // One item and a comma may be a tuple.
        ('(', ')', [_])
            if !opener.trim_end_matches('(').ends_with(in_word) || opener.ends_with("((") =>
        {
            return None;
        }
        ('(', ')', [_, ..]) | ('<', '>', [_, ..]) => {
            inside.join(" ").trim_end_matches(',').to_owned()
        }
        ('{', '}', [one])
            if !one.ends_with([',', '}'])
                && !end.contains("else")
                && !opener.trim_start().starts_with(['}', '{', ')']) =>
        {
            format!(" {one} ")
        }
        _ => return None,
    };
    Some((inner + 2, format!("{opener}{text}{end}")))
}

fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start().len()
}
