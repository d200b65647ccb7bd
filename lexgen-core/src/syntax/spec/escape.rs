//! Literal characters: plain, escaped and in strings.

use super::cursor::{is_blank, is_line_break, leading};
use super::habits::literal_eof;
use super::parser::{Fallible, Parser};
use crate::base::charset::MAX_CHAR;
use crate::base::diagnostic::{Diagnostic, ENOUGH_FINDINGS};

/// The name of a character that word processors put in place of an ASCII one.
pub(super) fn pasted_name(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{a0}' => "NO-BREAK SPACE",
        '\u{202f}' => "NARROW NO-BREAK SPACE",
        '\u{200b}' => "ZERO WIDTH SPACE",
        '\u{feff}' => "ZERO WIDTH NO-BREAK SPACE",
        '\u{2018}' => "LEFT SINGLE QUOTATION MARK",
        '\u{2019}' => "RIGHT SINGLE QUOTATION MARK",
        '\u{201c}' => "LEFT DOUBLE QUOTATION MARK",
        '\u{201d}' => "RIGHT DOUBLE QUOTATION MARK",
        '\u{201e}' => "DOUBLE LOW-9 QUOTATION MARK",
        _ => return None,
    })
}

impl Parser<'_> {
    /// A string in quotes.
    pub(super) fn string(&mut self) -> Fallible<Vec<u32>> {
        let opener = self.cursor.take(1);
        let mut string = Vec::new();
        while !self.cursor.eat("\"") {
            if self.cursor.peek().is_none_or(|c| c == '\n') {
                return Err(Diagnostic::error("unclosed-string", "this string is never closed")
                    .label(opener, "opened here")
                    .help(r#"add `"` before the line ends, or write `\"` to match a quote"#));
            }
            for c in self.quoted_characters()? {
                // In a string, as in Java's, a pair of surrogates is one character.
                match (string.last_mut(), c) {
                    (Some(high @ 0xd800..=0xdbff), 0xdc00..=0xdfff) => {
                        *high = 0x10000 + ((*high - 0xd800) << 10) + (c - 0xdc00);
                    }
                    _ => string.push(c),
                }
            }
        }
        Ok(string)
    }

    /// One character, or the one or more of a `\u{..}`.
    pub(super) fn characters(&mut self) -> Fallible<Vec<u32>> {
        if self.cursor.rest().get(..7).is_some_and(|next| next.eq_ignore_ascii_case("<<EOF>>")) {
            self.report(literal_eof(self.cursor.here().part(0..7)));
        }
        self.quoted_characters()
    }

    fn quoted_characters(&mut self) -> Fallible<Vec<u32>> {
        let span = self.cursor.here();
        let c = self.cursor.bump().ok_or_else(|| self.unexpected("a character"))?;
        if c == '\\' {
            return self.escape(span.start);
        }
        if let Some(name) = pasted_name(c) {
            let code = u32::from(c);
            let message =
                format!("the pattern holds U+{code:04X} {name}, and matches it literally");
            let help = format!(
                r"retype it as a plain blank or quote, or write `\u{code:04X}` if it is meant"
            );
            self.report(Diagnostic::warning("pasted-character", message).at(span).help(help));
        }
        if matches!(c, '\u{80}'..='\u{ff}') && self.latin_1.len() < ENOUGH_FINDINGS {
            self.latin_1.push((span, c));
        }
        Ok(vec![c.into()])
    }

    /// Call it once the kind of input is known.
    pub(super) fn warn_of_latin_1(&mut self) {
        let mut found = std::mem::take(&mut self.latin_1);
        found.retain(|_| self.spec.settings.input.is_bytes());
        found.dedup_by_key(|(span, _)| (span.file, self.sources.line(*span)));
        for (span, c) in found {
            let utf_8: String =
                c.to_string().bytes().map(|byte| format!(r"\x{byte:02X}")).collect();
            let byte = format!(r"\x{:02X}", u32::from(c));
            let message =
                format!("in a scanner of bytes, `{c}` matches its Latin-1 byte, not its UTF-8");
            let warning = Diagnostic::warning("latin-1", message)
                .at(span)
                .help(format!(
                    r#"for UTF-8 input, write `"{utf_8}"` outside any class, or scan text"#
                ))
                .help(format!("for Latin-1 input, write `{byte}`"));
            self.report(warning);
        }
    }

    fn escape(&mut self, start: usize) -> Fallible<Vec<u32>> {
        if self.cursor.peek().is_none_or(|c| c == '\n') {
            return Err(self
                .unexpected(r"a character after `\`")
                .help(r"write `\\` to match a backslash"));
        }
        if self.cursor.eat("u{") {
            return self.code_point_list(start);
        }
        if let Some((digits, radix, len)) = numeric_escape(self.cursor.rest()) {
            let value = u32::from_str_radix(digits, radix).ok();
            self.cursor.take(len);
            self.warn_of_extra_digit(start);
            return Ok(vec![self.code_point(value, start)?]);
        }
        let c = match self.cursor.bump().unwrap_or('\\') {
            'b' => '\u{8}',
            'f' => '\u{c}',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            c => {
                self.warn_of_plain_letter(c, start);
                c
            }
        };
        if c == '\u{8}' {
            let warning =
                Diagnostic::warning("unknown-escape", r"`\b` is a backspace, not a word boundary");
            self.report(
                warning.at(self.cursor.since(start)).help(r"write `\x08` if a backspace is meant"),
            );
        }
        Ok(vec![c.into()])
    }

    /// Warns of a numeric escape that other languages would read as longer, or as no character.
    fn warn_of_extra_digit(&mut self, start: usize) {
        let span = self.cursor.since(start);
        let escape = self.cursor.slice(span);
        let more = leading(self.cursor.rest(), |c| c.is_ascii_hexdigit());
        let warning = match (escape.as_bytes(), more.len()) {
            ([_, b'U', ..], 2..) => {
                let digits = format!("{}{}", &escape[2..], &more[..2]);
                let message =
                    format!(r"`\U` takes six digits, so `{}` is two more characters", &more[..2]);
                let help = format!(r"write `\u{{{}}}`", digits.trim_start_matches("00"));
                Diagnostic::warning("unicode-too-long", message).help(help)
            }
            ([_, b'u' | b'U', ..], 1..) | ([_, b'x', ..], 2) => {
                let message =
                    format!("`{escape}` ends here, and the next digit is a character of its own");
                Diagnostic::warning("unicode-too-long", message)
                    .help(r"write `\u{..}`, which takes any number of digits")
            }
            ([_, digit @ b'1'..=b'7'], _) => {
                let digit = char::from(*digit);
                let message =
                    format!("`{escape}` is the character U+000{digit}, not a back-reference");
                Diagnostic::warning("unknown-escape", message)
                    .help(format!(r"write `\x0{digit}` if the character is meant"))
            }
            _ => return,
        };
        self.report(warning.at(span));
    }

    fn warn_of_plain_letter(&mut self, c: char, start: usize) {
        let help = match c {
            'v' => r"a vertical tab is `\x0B`",
            'a' => r"a bell is `\x07`",
            'e' => r"an escape character is `\x1B`",
            'x' | 'u' | 'U' => {
                r"`\x` takes two hex digits, `\u` four, `\U` six, and `\u{..}` any number"
            }
            'd' | 'D' | 's' | 'S' | 'w' | 'W' | 'p' | 'P' | 'R' => {
                r"classes do not work in strings, nor `\R` in classes, and `\p` needs braces"
            }
            _ if c.is_ascii_alphanumeric() => "remove the backslash",
            _ => return,
        };
        let warning =
            Diagnostic::warning("unknown-escape", format!(r"`\{c}` here matches a plain `{c}`"));
        self.report(warning.at(self.cursor.since(start)).help(help));
    }

    fn code_point_list(&mut self, start: usize) -> Fallible<Vec<u32>> {
        let mut list = Vec::new();
        loop {
            self.cursor.take_while(|c| is_blank(c) || is_line_break(c));
            if !list.is_empty() && self.cursor.eat("}") {
                return Ok(list);
            }
            let digits = self.cursor.take_while(|c| c.is_ascii_hexdigit());
            if digits.start == digits.end {
                return Err(self.unexpected(r"hex digits, as in `\u{1F600}`"));
            }
            list.push(
                self.code_point(u32::from_str_radix(self.cursor.slice(digits), 16).ok(), start)?,
            );
        }
    }

    fn code_point(&self, value: Option<u32>, start: usize) -> Fallible<u32> {
        value.filter(|&value| value <= MAX_CHAR).ok_or_else(|| {
            Diagnostic::error("character-range", "there is no character above U+10FFFF")
                .at(self.cursor.since(start))
        })
    }
}

/// The digits, radix and length of the numeric escape that follows a backslash.
fn numeric_escape(text: &str) -> Option<(&str, u32, usize)> {
    let first = text.bytes().next()?;
    let hex = |len: usize| {
        text.get(1..=len)
            .filter(|digits| digits.bytes().all(|b| b.is_ascii_hexdigit()))
            .map(|digits| (digits, 16, len + 1))
    };
    match first {
        b'x' => hex(2),
        b'u' => hex(4),
        b'U' => hex(6),
        b'0'..=b'7' => {
            let len = leading(text, |c| c.is_digit(8)).len().min(if first <= b'3' { 3 } else { 2 });
            Some((&text[..len], 8, len))
        }
        _ => None,
    }
}
