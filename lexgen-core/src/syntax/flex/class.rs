//! Classes and escapes.

use super::reader::{Fallible, Reader};
use crate::base::diagnostic::Diagnostic;
use crate::syntax::flex_layout::{Brackets, ClassOperator, Token};

const UPPER: (u8, u8) = (b'A', b'Z');
const LOWER: (u8, u8) = (b'a', b'z');
const DIGIT: (u8, u8) = (b'0', b'9');

/// The classes of POSIX, in the C locale.
const POSIX: &[(&str, &[(u8, u8)])] = &[
    ("alnum", &[LOWER, UPPER, DIGIT]),
    ("alpha", &[LOWER, UPPER]),
    ("blank", &[(b' ', b' '), (b'\t', b'\t')]),
    ("cntrl", &[(0, 0x1f), (0x7f, 0x7f)]),
    ("digit", &[DIGIT]),
    ("graph", &[(b'!', b'~')]),
    ("lower", &[LOWER]),
    ("print", &[(b' ', b'~')]),
    ("punct", &[(b'!', b'/'), (b':', b'@'), (b'[', b'`'), (b'{', b'~')]),
    ("space", &[(b' ', b' '), (b'\t', b'\r')]),
    ("upper", &[UPPER]),
    ("xdigit", &[DIGIT, (b'a', b'f'), (b'A', b'F')]),
];

/// The bit in which the two cases of an ASCII letter differ.
pub(super) const CASE_BIT: u8 = 0x20;

impl Reader<'_> {
    /// The bytes of one character or escape. The caller has seen that there is one.
    pub fn character(&mut self) -> Fallible<Vec<u8>> {
        let escaped = self.eat("\\");
        let Some(c) = self.peek().filter(|&c| c != '\n') else {
            return Err(self.unexpected("a character after `\\`"));
        };
        let at = self.take(c.len_utf8()).start;
        let byte = match c {
            _ if !c.is_ascii() => return Ok((self.bytes_of)(at, c)),
            _ if !escaped => c as u8,
            'a' => 0x07,
            'b' => 0x08,
            't' => b'\t',
            'n' => b'\n',
            'v' => 0x0b,
            'f' => 0x0c,
            'r' => b'\r',
            'x' => self.digits(16, 2),
            '0'..='7' => {
                self.at = at;
                self.digits(8, 3)
            }
            _ => c as u8,
        };
        Ok(vec![byte])
    }

    /// The low byte of a number of at most `most` digits.
    fn digits(&mut self, radix: u32, most: usize) -> u8 {
        let digits = self.rest().chars().take(most).map_while(|c| c.to_digit(radix));
        let (len, value) = digits.fold((0, 0), |(len, value), d| (len + 1, value * radix + d));
        self.at += len;
        value as u8
    }

    /// Brackets, and any more that `{-}` or `{+}` joins to them.
    pub fn class(&mut self, caseless: bool, spaced: bool) -> Fallible<Token> {
        let mut chain = vec![(ClassOperator::Add, self.brackets(caseless)?)];
        loop {
            self.skip_layout(spaced)?;
            let operator = match () {
                () if self.eat("{-}") => ClassOperator::Subtract,
                () if self.eat("{+}") => ClassOperator::Add,
                () => return Ok(Token::Class(chain)),
            };
            self.skip_layout(spaced)?;
            if !self.sees("[") {
                return Err(self.unexpected("a class in brackets"));
            }
            let mut right = self.brackets(caseless)?;
            // flex 2.6 joins the members as they are written, and overlooks a `^` before them.
            if operator == ClassOperator::Add {
                right.negated = false;
                if let [(_, only)] = &mut chain[..] {
                    only.negated = false;
                }
            }
            chain.push((operator, right));
        }
    }

    fn brackets(&mut self, caseless: bool) -> Fallible<Brackets> {
        let opener = self.take(1);
        let mut class = Brackets { negated: self.eat("^"), ranges: Vec::new() };
        let first = self.at;
        while self.at == first || !self.eat("]") {
            if self.at_line_end() {
                return Err(Diagnostic::error("unclosed-class", "this class is never closed")
                    .label(opener, "opened here")
                    .help("add `]`; a `]` that comes first in a class is a member"));
            }
            if self.at > first && self.sees("-") && !self.sees("-]") {
                let help = "to match a hyphen, write `\\-`, or put it first or last";
                return Err(self.unexpected("a character or a range").help(help));
            }
            if !self.posix_class(&mut class.ranges, caseless)? {
                self.member(&mut class.ranges, caseless)?;
            }
        }
        Ok(class)
    }

    /// A character or a range. Of a character of several bytes, only the nearest ends the range.
    fn member(&mut self, ranges: &mut Vec<(u8, u8)>, caseless: bool) -> Fallible<()> {
        let start = self.at;
        let mut members: Vec<_> = self.character()?.into_iter().map(|byte| (byte, byte)).collect();
        if !self.sees("-]") && !self.sees("-\n") && self.eat("-") {
            let mut bytes = self.character()?.into_iter();
            if let (Some(range), Some(high)) = (members.last_mut(), bytes.next()) {
                if high < range.0 {
                    let error = Diagnostic::error("reversed-range", "this range runs backwards");
                    return Err(error.at(self.since(start)));
                }
                range.1 = high;
            }
            members.extend(bytes.map(|byte| (byte, byte)));
        }
        for (low, high) in members {
            ranges.push((low, high));
            let other_case = (low ^ CASE_BIT, high ^ CASE_BIT);
            let has_case = low.is_ascii_alphabetic() && high.is_ascii_alphabetic();
            if caseless && has_case && other_case.0 <= other_case.1 {
                ranges.push(other_case);
            }
        }
        Ok(())
    }

    /// Takes a `[:name:]` or a `[:^name:]`, if one is next.
    fn posix_class(&mut self, ranges: &mut Vec<(u8, u8)>, caseless: bool) -> Fallible<bool> {
        let start = self.at;
        let (opened, negated) = (self.eat("[:"), self.eat("^"));
        let name = if opened { self.take_while(|c| c.is_ascii_alphabetic()) } else { "" };
        if name.is_empty() || !self.eat(":]") {
            self.at = start;
            return Ok(false);
        }
        let Some(&(name, members)) = POSIX.iter().find(|class| class.0.eq_ignore_ascii_case(name))
        else {
            let error = Diagnostic::error("syntax", format!("there is no class `[:{name}:]`"));
            return Err(error.at(self.since(start)).suggest(name, POSIX.iter().map(|c| c.0)));
        };
        match (caseless && matches!(name, "lower" | "upper"), negated) {
            (false, false) => ranges.extend(members),
            (true, false) => ranges.extend([LOWER, UPPER]),
            (false, true) => {
                let others = Brackets { negated, ranges: members.into() }.set();
                ranges.extend(others.ranges().iter().map(|&(a, b)| (a as u8, b.min(0xff) as u8)));
            }
            // flex calls this ambiguous, and adds nothing.
            (true, true) => {}
        }
        Ok(true)
    }
}
