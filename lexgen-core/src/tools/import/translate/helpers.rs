//! Functions that an imported spec defines, where Rust's library has none that does the same.

use crate::tools::import::names::UsedNames;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Helper {
    Echo,
    EchoError,
    Latin1,
    ParseFloat,
    ParseInt,
    Prefix,
    Substring,
}

impl Helper {
    pub const ALL: [Self; 7] = [
        Self::Echo,
        Self::EchoError,
        Self::Latin1,
        Self::ParseFloat,
        Self::ParseInt,
        Self::Prefix,
        Self::Substring,
    ];

    pub fn name(self, reserved: &UsedNames) -> String {
        reserved.clone().fresh(self.parts().0)
    }

    pub fn definition(self, reserved: &UsedNames) -> String {
        let (_, purpose, rest) = self.parts();
        format!("/// {purpose}\nfn {}{rest}\n", self.name(reserved))
    }

    /// The usual name, what it does, and the source after the name.
    fn parts(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Echo => (
                "echo",
                "Writes bytes to standard output.",
                "(parts: &[&[u8]]) {
    _ = std::io::Write::write_all(&mut std::io::stdout(), &parts.concat());
}",
            ),
            Self::EchoError => (
                "echo_error",
                "Writes bytes to standard error.",
                "(parts: &[&[u8]]) {
    _ = std::io::Write::write_all(&mut std::io::stderr(), &parts.concat());
}",
            ),
            Self::Latin1 => (
                "latin1",
                "Each byte as the character of that number.",
                "(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}",
            ),
            Self::ParseFloat => (
                "parse_float",
                "The decimal number that `text` starts with, or 0, as C's `strtod` reads it.",
                "(text: &[u8]) -> f64 {
    let text = text.trim_ascii_start();
    let number = |len| std::str::from_utf8(&text[..len]).ok()?.parse().ok();
    (1..=text.len()).rev().find_map(number).unwrap_or(0.0)
}",
            ),
            Self::ParseInt => (
                "parse_int",
                "The whole number that `text` starts with, or 0, as C's `strtol` reads it.",
                "(text: &[u8], radix: u32) -> i64 {
    let (sign, text) = match text.trim_ascii_start() {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] | rest => (1, rest),
    };
    let (radix, text) = match (radix, text) {
        (0 | 16, [b'0', b'x' | b'X', rest @ ..]) => (16, rest),
        (0, [b'0', ..]) => (8, text),
        (0, _) => (10, text),
        _ => (radix, text),
    };
    let digits = text.iter().map_while(|&byte| char::from(byte).to_digit(radix));
    digits.fold(0, |n: i64, digit| n.saturating_mul(radix.into()).saturating_add(sign * i64::from(digit)))
}",
            ),
            Self::Prefix => (
                "prefix",
                "The first `len` bytes of `text`, or all if it has fewer.",
                "(text: &[u8], len: usize) -> &[u8] {
    text.get(..len).unwrap_or(text)
}",
            ),
            Self::Substring => (
                "substring",
                "The characters of `text` from number `start` up to number `end`.",
                "(text: &str, start: usize, end: usize) -> &str {
    let offset = |index| text.char_indices().nth(index).map_or(text.len(), |(at, _)| at);
    &text[offset(start)..offset(end)]
}",
            ),
        }
    }
}
