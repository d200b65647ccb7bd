//! Habits from Java and C that Rust's own parser would refuse without naming them.

use crate::base::code::Code;
use crate::base::diagnostic::{Diagnostic, Sources, Span};
use crate::base::host::{HostCode, Piece};

/// Errors for code that is to be generated. Call it before the code is read as Rust.
pub(crate) fn not_rust(host: &HostCode, sources: &Sources) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for span in host.declarations().chain(host.blocks()) {
        let code = Code::new(sources.text(span));
        found.extend(escapes(&code).filter_map(|(at, escape)| foreign_escape(escape, span, at)));
    }
    found.extend(host.blocks().filter_map(|span| stray_jump(&Code::new(sources.text(span)), span)));
    for &span in &host.items {
        found.extend(misplaced_items(&Code::new(sources.text(span)), span));
    }
    found
}

/// Each backslash in a literal that is not raw: its offset, and the literal's text after it.
pub(super) fn escapes<'a>(code: &Code<'a>) -> impl Iterator<Item = (usize, &'a str)> {
    let literals = code.all().filter(|&at| code.pieces[at] == Piece::Literal);
    literals.filter(|&at| code.word(at).starts_with(['"', '\''])).flat_map(|at| {
        let (literal, start, mut next) = (code.word(at), code.ranges[at].start, 0);
        std::iter::from_fn(move || {
            let backslash = next + literal.get(next..)?.find('\\')?;
            let rest = &literal[backslash + 1..];
            next = backslash + 1 + rest.chars().next()?.len_utf8();
            Some((start + backslash, rest))
        })
    })
}

/// The octal digits that `rest` starts with, as C and Java read them, and their value.
pub(super) fn octal(rest: &str) -> (&str, u32) {
    let digits = &rest[..rest.bytes().take(3).take_while(|b| matches!(b, b'0'..=b'7')).count()];
    (digits, u32::from_str_radix(digits, 8).unwrap_or_default())
}

fn foreign_escape(rest: &str, code: Span, at: usize) -> Option<Diagnostic> {
    let (written, value) = match rest.as_bytes() {
        [b'a', ..] => ("a", 0x07),
        [b'b', ..] => ("b", 0x08),
        [b'v', ..] => ("v", 0x0b),
        [b'f', ..] => ("f", 0x0c),
        [b'e', ..] => ("e", 0x1b),
        [b'u', ..] => (rest.get(..5)?, u32::from_str_radix(rest.get(1..5)?, 16).ok()?),
        // Rust's `\0` is a whole escape, and in a string more digits may follow it.
        [b'0', digit, ..] if !digit.is_ascii_digit() || !rest.ends_with('\'') => return None,
        [b'0'..=b'7', ..] => octal(rest),
        _ => return None,
    };
    let rust = if value < 0x80 { format!(r"\x{value:02X}") } else { format!(r"\u{{{value:X}}}") };
    let error = Diagnostic::error("rust-syntax", format!(r"Rust has no escape `\{written}`"));
    Some(error.at(code.part(at..at + 1 + written.len())).help(format!("write `{rust}`")))
}

/// The `break;` or `continue;` that leaves an action of JFlex or flex.
fn stray_jump(code: &Code, span: Span) -> Option<Diagnostic> {
    // A macro may make a loop of its own.
    let may_loop = |word: &&str| matches!(*word, "loop" | "while" | "for" | "!" | "'");
    let at = code.words.iter().position(|word| matches!(*word, "break" | "continue"))?;
    (!code.words[..at].iter().any(may_loop) && matches!(code.word(at + 1), ";" | "}")).then(|| {
        Diagnostic::error("rust-syntax", format!("this `{}` is in no loop", code.word(at)))
            .at(span.part(code.ranges[at].clone()))
            .help("write `return;` to leave the action and let scanning go on")
    })
}

/// `code` is the inside of a `%{ %}`.
fn misplaced_items(code: &Code, span: Span) -> Vec<Diagnostic> {
    let items = code.items(code.all()).into_iter().filter_map(|item| {
        let (keyword, name) = (code.word(item.keyword), code.word(code.name_of(&item)));
        let is_field = name == ":" && code.word(item.keyword + 2) != ":";
        let field = |name| format!("declare it outside the block: `%field {name}: Type = value`");
        let (what, help) = match keyword {
            _ if is_field => ("a field".into(), field(keyword)),
            "let" | "static" => ("a variable".into(), field(name)),
            "struct" | "enum" | "trait" | "impl" | "use" | "mod" | "macro_rules" => {
                (format!("`{keyword}`"), "move it above the first `%%`".into())
            }
            _ => return None,
        };
        let error = Diagnostic::error("rust-syntax", format!("{what} cannot stand in `%{{ %}}`"))
            .at(span.part(code.ranges[item.keyword].clone()))
            .note(
                "the block is the inside of the scanner's `impl`: it takes methods and constants",
            );
        Some(error.help(help))
    });
    items.collect()
}
