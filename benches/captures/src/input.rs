//! A generated log, which is the same on every run.

use std::fmt::Write;

const WORDS: &[&str] = &[
    "accepted",
    "closed",
    "connection",
    "from",
    "id",
    "level",
    "method",
    "request_time",
    "retry",
    "session",
    "status",
    "to",
    "upstream",
    "user",
];
const NAMES: &[&str] = &["alice", "bob", "carol.smith", "d", "erin2", "postmaster", "root"];
const HOSTS: &[&str] = &["example.com", "mail.example.org", "lists.example.net", "localhost"];

/// Marsaglia's xorshift.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 32) as usize % bound
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.below(choices.len())]
    }
}

/// About `bytes` of lines. Each has a date and an address, and then a few other items.
pub fn log(bytes: usize) -> Result<String, std::fmt::Error> {
    let (mut text, mut random) = (String::new(), Random(0x2545_f491_4f6c_dd1d));
    while text.len() < bytes {
        let [year, month, day] = [30, 12, 28].map(|bound| 1 + random.below(bound));
        let [a, b, c, d] = [256; 4].map(|bound| random.below(bound));
        write!(text, "20{year:02}-{month:02}-{day:02} {a}.{b}.{c}.{d}")?;
        if random.below(2) == 0 {
            write!(text, ":{}", random.below(1 << 16))?;
        }
        for _ in 0..3 + random.below(5) {
            let word = random.pick(WORDS);
            match random.below(10) {
                0..3 => write!(text, " {word}")?,
                3..6 => write!(text, " {word}={}", random.below(100_000))?,
                6..8 => write!(text, " {word}={}", random.pick(&["get", "info", "ok", ""]))?,
                _ => write!(text, " {}@{}", random.pick(NAMES), random.pick(HOSTS))?,
            }
        }
        text.push('\n');
    }
    Ok(text)
}
