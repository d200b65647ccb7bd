//! Lexers that are too large for the plain forms of the tables, and for all of the fast paths.

use fastrand::Rng;

use super::lexer::{Action, Lexer, Rule};
use super::pattern::Pattern;
use super::{one_in, pick};

pub fn large(rng: &mut Rng) -> Lexer {
    let letters: Vec<char> = ('!'..='~').chain('α'..='ω').collect();
    let mut lexer = Lexer { alphabet: letters.clone(), ..Lexer::default() };
    let mut word = |_| Pattern::Text((0..rng.usize(1..=6)).map(|_| pick(rng, &letters)).collect());
    let mut heads: Vec<_> = (0..300).map(&mut word).collect();
    heads.push(Pattern::class("!-~").then(Pattern::class("a-z").at_least(1)));
    heads.extend([0x800, 0x1_0000, 0x11_0000].map(|end| scattered(rng, end, &mut lexer.alphabet)));
    heads.push(Pattern::class(" \r\n").at_least(1));
    let rule = |(token, head)| {
        Rule::new(
            head,
            Action { token: Some(token), computed: one_in(rng, 8), ..Action::default() },
        )
    };
    lexer.rules = (1..).zip(heads).map(rule).collect();
    lexer
}

/// A loop over many ranges below `end`. The characters beside them join `alphabet`.
fn scattered(rng: &mut Rng, end: u32, alphabet: &mut Vec<char>) -> Pattern {
    let mut ranges = Vec::new();
    for _ in 0..40 {
        let low = rng.u32(0x80..end) & pick(rng, &[!0, !0, !0x3f]);
        let high = low + pick(rng, &[0, 1, 5, 63, 64]);
        ranges.extend(char::from_u32(low).zip(char::from_u32(high)));
        alphabet.extend([low - 1, high + 1].into_iter().filter_map(char::from_u32));
    }
    Pattern::Class { ranges, negated: false }.at_least(1)
}
