//! Inputs that a lexer's rules match, or nearly match.

use fastrand::Rng;

use super::lexer::Lexer;
use super::pattern::{LINE_ENDS, Pattern, cases};
use super::{one_in, pick};

const LONGEST_LAST_TOKEN: usize = 70;

/// `count` inputs of about `len` characters, and one that ends in a token of each length.
pub fn inputs(rng: &mut Rng, lexer: &Lexer, count: usize, len: usize) -> Vec<Vec<char>> {
    let mut writer = Writer { rng, lexer, text: Vec::new(), stretch: None };
    let mut inputs = vec![Vec::new()];
    for _ in 0..count {
        writer.words(len);
        inputs.push(writer.finish());
    }
    for len in 0..=LONGEST_LAST_TOKEN {
        let before = writer.rng.usize(..20);
        writer.words(before);
        writer.last_token(len);
        inputs.push(writer.finish());
    }
    inputs
}

struct Writer<'a> {
    rng: &'a mut Rng,
    lexer: &'a Lexer,
    text: Vec<char>,
    /// How often the next open-ended part goes round.
    stretch: Option<usize>,
}

impl Writer<'_> {
    fn finish(&mut self) -> Vec<char> {
        if !self.lexer.bytes && one_in(self.rng, 12) {
            self.text.insert(0, '\u{feff}');
        }
        std::mem::take(&mut self.text)
    }

    fn any(&mut self) -> char {
        match one_in(self.rng, 20) {
            true => char::from(self.rng.u8(..)),
            false => pick(self.rng, &self.lexer.alphabet),
        }
    }

    fn words(&mut self, len: usize) {
        while self.text.len() < len {
            self.stretch = one_in(self.rng, 8).then(|| self.rng.usize(..LONGEST_LAST_TOKEN));
            let start = self.text.len();
            self.rule();
            self.spoil(start);
            let gap =
                pick(self.rng, &["", "", "", " ", " ", " ", " ", "  ", "\n", "\r\n", "\r", "\n "]);
            self.text.extend(gap.chars());
        }
        self.text.truncate(len + 40);
    }

    /// Whole if a rule can be made to come out that long, and otherwise cut short.
    fn last_token(&mut self, len: usize) {
        let start = self.text.len();
        for attempt in 0.. {
            self.text.truncate(start);
            self.stretch = Some(len.saturating_sub(attempt % 5));
            self.rule();
            let written = self.text.len() - start;
            if written == len || attempt > 30 && written > len || attempt > 60 {
                break;
            }
        }
        self.text.truncate(start + len);
    }

    fn rule(&mut self) {
        let rules = &self.lexer.rules;
        // The last rules are the open-ended ones, and would be lost among the keywords.
        let from = if self.rng.bool() { 0 } else { rules.len().saturating_sub(10) };
        let rule = &rules[self.rng.usize(from..rules.len())];
        self.write(&rule.head);
        rule.tail.iter().for_each(|tail| self.write(tail));
    }

    /// Sometimes changes one character of the text from `start` on.
    fn spoil(&mut self, start: usize) {
        let (any, end) = (self.any(), self.text.len());
        let Some(at) = self.rng.choice(start..end) else { return self.text.push(any) };
        match self.rng.u32(..16) {
            0 => self.text.truncate(end - 1),
            1 => self.text.push(any),
            2 => self.text[at] = any,
            3 => self.text[at] = self.recased(self.text[at]),
            4 if self.text[at].is_ascii() => self.text[at] = char::from(self.text[at] as u8 ^ 0x20),
            _ => {}
        }
    }

    fn recased(&mut self, character: char) -> char {
        let mut forms = cases(character);
        forms.retain(|&form| !self.lexer.bytes || form <= 'ÿ');
        pick(self.rng, &forms)
    }

    fn rounds(&mut self) -> usize {
        self.stretch.take().unwrap_or_else(|| self.rng.usize(..4))
    }

    /// A character that `suits`, if one turns up.
    fn one(&mut self, suits: impl Fn(char) -> bool) {
        let found = (0..20).map(|_| self.any()).find(|&c| suits(c));
        self.text.extend(found);
    }

    fn write(&mut self, pattern: &Pattern) {
        match pattern {
            Pattern::Text(text) => {
                let recases = self.lexer.caseless && self.rng.bool();
                for c in text.chars() {
                    let c = if recases && one_in(self.rng, 3) { self.recased(c) } else { c };
                    self.text.push(c);
                }
            }
            Pattern::Class { ranges, negated: false } => {
                let (low, high) = pick(self.rng, ranges);
                let inside =
                    self.lexer.alphabet.iter().copied().filter(|c| (low..=high).contains(c));
                let edges: Vec<char> = inside.chain([low, high]).collect();
                self.text.push(pick(self.rng, &edges));
            }
            Pattern::Class { ranges, .. } => {
                self.one(|c| ranges.iter().all(|r| c < r.0 || r.1 < c))
            }
            Pattern::Dot => self.one(|c| !LINE_ENDS.contains(c)),
            Pattern::LineEnd => {
                self.text.extend(pick(self.rng, &["\n", "\r\n", "\r", "\u{85}"]).chars())
            }
            Pattern::Sequence(parts) => parts.iter().for_each(|part| self.write(part)),
            Pattern::Choice(parts) => {
                let index = self.rng.usize(..parts.len());
                self.write(&parts[index]);
            }
            Pattern::Repeat(inner, min, max) => {
                let rounds = match max {
                    Some(max) => self.rng.usize(*min..=*max),
                    None => self.rounds().max(*min),
                };
                (0..rounds).for_each(|_| self.write(inner));
            }
            Pattern::EndOfInput => {}
            Pattern::Case(_, inner) => {
                let start = self.text.len();
                self.write(inner);
                if let Some(at) = self.rng.choice(start..self.text.len()) {
                    self.text[at] = self.recased(self.text[at]);
                }
            }
            Pattern::Not(_) => (0..self.rounds()).for_each(|_| self.one(|_| true)),
            Pattern::UpTo(end) => {
                (0..self.rounds()).for_each(|_| self.one(|_| true));
                self.write(end);
            }
        }
    }
}
