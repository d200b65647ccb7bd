//! Races three ways to take dates, addresses and `key=value` pairs apart. ../README.md gives the method.

mod input;
mod with_logos;

mod with_lexgen {
    include!(concat!(env!("OUT_DIR"), "/log.rs"));

    pub fn scan<'s>(text: &'s str, consume: impl FnMut(Token<'s>)) {
        Lexer::new(text)
            .map(|token| token.expect("every character is in a token"))
            .for_each(consume);
    }
}

#[cfg(has_re2c)]
#[allow(unused, clippy::all, reason = "re2c wrote it")]
mod with_re2c {
    include!(concat!(env!("OUT_DIR"), "/re2c.rs"));
}

use std::error::Error;
use std::hint::black_box;
use std::time::Duration;

use nix::time::ClockId;

const BYTES: usize = 8_000_000;
const ROUNDS: usize = 15;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'s> {
    Date([&'s str; 3]),
    Address([&'s str; 4], Option<&'s str>),
    Mail([&'s str; 2]),
    Pair(&'s str, Option<&'s str>),
    Word,
}

impl Token<'_> {
    /// Depends on where each group starts and ends.
    fn digest(self) -> usize {
        let of = |part: &str| part.len() + usize::from(part.as_bytes()[0]);
        match self {
            Self::Date(parts) => parts.map(of).iter().sum(),
            Self::Address(parts, port) => parts.map(of).iter().sum::<usize>() + port.map_or(0, of),
            Self::Mail(parts) => parts.map(of).iter().sum(),
            Self::Pair(key, value) => of(key) + value.map_or(0, of),
            Self::Word => 1,
        }
    }
}

struct Contestant<'s> {
    name: &'static str,
    text: &'s str,
    list: fn(&str) -> Vec<Token<'_>>,
    sum: fn(&str) -> usize,
}

/// Each consumer has its own copy of the scanner, so that it can be inlined.
macro_rules! contestant {
    ($name:literal, $module:ident, $text:expr) => {
        Contestant {
            name: $name,
            text: $text,
            list: |text| {
                let mut tokens = Vec::new();
                $module::scan(text, |token| tokens.push(token));
                tokens
            },
            sum: |text| {
                let mut sum = 0;
                $module::scan(text, |token| sum += token.digest());
                sum
            },
        }
    };
}

fn main() -> Result<(), Box<dyn Error>> {
    let with_nul = input::log(BYTES)? + "\0";
    let text = with_nul.trim_end_matches('\0');
    let contestants = [
        contestant!("logos and regex", with_logos, text),
        contestant!("lexgen", with_lexgen, text),
        #[cfg(has_re2c)]
        contestant!("re2c", with_re2c, &with_nul),
    ];
    let expected = (contestants[0].list)(text);
    if let Some(wrong) = contestants.iter().find(|it| (it.list)(it.text) != expected) {
        return Err(format!("{} gives other tokens than logos", wrong.name).into());
    }

    let now = || ClockId::CLOCK_THREAD_CPUTIME_ID.now().map(Duration::from);
    let mut best = contestants.each_ref().map(|_| Duration::MAX);
    for _ in 0..ROUNDS {
        for (contestant, best) in contestants.iter().zip(&mut best) {
            let start = now()?;
            black_box((contestant.sum)(black_box(contestant.text)));
            *best = (now()? - start).min(*best);
        }
    }
    println!("{:<18}{:>8}{:>10}", format!("{} tokens", expected.len()), "MB/s", "x logos");
    for (contestant, time) in contestants.iter().zip(best) {
        let speed = text.len() as f64 / 1e6 / time.as_secs_f64();
        println!("{:<18}{speed:>8.0}{:>10.2}", contestant.name, best[0].div_duration_f64(time));
    }
    Ok(())
}
