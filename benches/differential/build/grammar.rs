//! A random enum for `#[derive(Logos)]`. Its few characters make rules overlap often.

use fastrand::Rng;

/// `é` and `è` share their first byte, and `€` and `₭` their first two.
const LETTERS: &[&str] = &["a", "a", "b", "b", "c", "A", "k", "0", "-", " ", "\n", "é", "è", "€"];
const CLASSES: &[&str] = &[
    "[c(?&part)]",
    "[ab]",
    "[a-k]",
    "[a-z0-9]",
    "[^a]",
    "[^ \n-]",
    ".",
    "[ \n]",
    "[è-ë]",
    "(?&part)",
    "(?i:ak)",
];
const BYTES: &[&str] = &[r"(?-u:\xff)", r"(?-u:[\x80-\xc3])", "(?-u:[^b])"];
const ASSERTIONS: &[&str] = &[
    "$",
    "(?m:$)",
    "(?m:^)",
    "(?mR:$)",
    r"(?-u:\b)",
    r"(?-u:\b)",
    r"(?-u:\B)",
    r"(?-u:\b{end})",
    r"(?-u:\b{start-half})",
];
/// A non-greedy repeat is missing, since lexgen-logos follows logos's manual there, and not logos.
const REPEATS: &[&str] = &["+", "+", "*", "?", "{2}", "{1,3}", "{2,}"];

struct Writer {
    rng: Rng,
    bytes: bool,
    asserts: bool,
}

pub fn random(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut writer = Writer { bytes: rng.u8(..5) == 0, asserts: rng.u8(..3) == 0, rng };
    let part = writer.pick(&["a|b0", "[b-]+", "k ?"]);
    let mut options = vec![format!("extras = usize, subpattern part = {part:?}")];
    options.push("error(String, unmatched)".into());
    options.extend(writer.bytes.then(|| "utf8 = false".into()));
    let skipped = writer.pick(&[" +", "[ \n]", "-[^\n]*\n"]);
    options.extend(
        writer.rng.bool().then(|| format!("skip({skipped:?}, priority = 40, allow_greedy = true)")),
    );
    let options: String = options.iter().map(|option| format!("#[logos({option})] ")).collect();
    let variants: String = (0..writer.rng.usize(2..8)).map(|index| writer.variant(index)).collect();
    format!("{options}pub enum Token {{ {variants} }}")
}

impl Writer {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }

    fn variant(&mut self, index: usize) -> String {
        let (attribute, text, mut options) = if self.rng.u8(..3) == 0 {
            (
                "token",
                (0..self.rng.usize(1..5)).map(|_| self.pick(LETTERS)).collect(),
                String::new(),
            )
        } else {
            let first = if self.rng.u8(..8) == 0 { String::new() } else { self.atom() };
            ("regex", first + &self.regex(2), ", allow_greedy = true".into())
        };
        if self.rng.u8(..4) == 0 {
            options += &format!(", priority = {}", self.rng.u8(1..10));
        }
        if self.rng.u8(..8) == 0 {
            options += ", ignore(case)";
        }
        let (callback, field) = match self.rng.u8(..12) {
            0 => (", library::skip", ""),
            1 => (", |lex| lex.span().len() % 2 == 0", ""),
            2 => (", |lex| { lex.extras += 1; lex.extras }", "(usize)"),
            3 => (", swallow", "(usize)"),
            _ => ("", ""),
        };
        format!("#[{attribute}({text:?}{callback}{options})] V{index}{field},")
    }

    fn atom(&mut self) -> String {
        let choices = match self.rng.u8(..10) {
            0 if self.bytes => BYTES,
            0..4 => CLASSES,
            _ => LETTERS,
        };
        self.pick(choices).into()
    }

    fn regex(&mut self, depth: usize) -> String {
        match self.rng.u8(..if depth == 0 { 3 } else { 10 }) {
            0 if self.asserts => self.pick(ASSERTIONS).into(),
            0..3 => self.atom(),
            3..6 => format!("({}){}", self.regex(depth - 1), self.pick(REPEATS)),
            6 => format!("({}|{})", self.regex(depth - 1), self.regex(depth - 1)),
            _ => self.regex(depth - 1) + &self.regex(depth - 1),
        }
    }
}
