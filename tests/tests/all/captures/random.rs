//! Random patterns with groups, in a syntax that specs and the `regex` crate both read.

use std::ops::Range;

use fastrand::Rng;

pub type Spans = Vec<Option<Range<usize>>>;

pub struct Case {
    pub pattern: String,
    /// Each group's name, and whether it stands under a `|` or a repeat that may be left out.
    pub groups: Vec<(String, bool)>,
    /// Texts that the pattern matches whole, with the groups that the `regex` crate finds.
    pub runs: Vec<(String, Spans)>,
}

const TEXTS: usize = 12;

/// A pattern, and some texts that it matches.
type Part = (String, [String; TEXTS]);

impl Case {
    pub fn new(seed: u64) -> Self {
        let mut writer = Writer { rng: Rng::with_seed(seed), groups: Vec::new() };
        let (pattern, texts) = joined(writer.part(3, false), writer.group(3, false));
        // `[c&&d]` matches nothing. It stops the crate from lifting a common prefix out of the
        // choices, which changes their order of preference.
        let whole = format!("^(?:{})$", pattern.replace('|', "|[c&&d]|"));
        let regex = regex::Regex::new(&whole).unwrap();
        let run = |text: String| {
            let found = regex.captures(&text).unwrap();
            let spans =
                writer.groups.iter().map(|(name, _)| Some(found.name(name)?.range())).collect();
            (text, spans)
        };
        let runs = texts.into_iter().filter(|text| !text.is_empty()).map(run).collect();
        Self { pattern, groups: writer.groups, runs }
    }
}

fn joined((first, heads): Part, (second, tails): Part) -> Part {
    (first + &second, std::array::from_fn(|index| heads[index].clone() + &tails[index]))
}

struct Writer {
    rng: Rng,
    groups: Vec<(String, bool)>,
}

impl Writer {
    fn group(&mut self, depth: usize, optional: bool) -> Part {
        let name = format!("g{}", self.groups.len());
        self.groups.push((name.clone(), optional));
        let (inner, texts) = self.part(depth, optional);
        (format!("(?<{name}>{inner})"), texts)
    }

    fn part(&mut self, depth: usize, optional: bool) -> Part {
        let Some(depth) = depth.checked_sub(1) else { return self.atom() };
        match self.rng.usize(..12) {
            0 => self.atom(),
            1..4 => joined(self.part(depth, optional), self.part(depth, optional)),
            4..6 => {
                let [(a, firsts), (b, seconds)] = [(); 2].map(|()| self.part(depth, true));
                let either = |index: usize| [&firsts, &seconds][self.rng.usize(..2)][index].clone();
                (format!("(?:{a}|{b})"), std::array::from_fn(either))
            }
            6..9 => self.repeat(depth, optional),
            9 => self.group(depth + 1, optional),
            _ => self.group(depth, optional),
        }
    }

    fn repeat(&mut self, depth: usize, optional: bool) -> Part {
        let repeats = [
            ("*", 0, 3),
            ("*", 0, 3),
            ("+", 1, 3),
            ("?", 0, 1),
            ("{2}", 2, 2),
            ("{0,2}", 0, 2),
            ("{2,}", 2, 3),
        ];
        let (operator, min, max) = self.rng.choice(repeats).unwrap();
        let (inner, turns) = self.part(depth, optional || min == 0);
        let text =
            |_| (0..self.rng.usize(min..=max)).map(|_| &*turns[self.rng.usize(..TEXTS)]).collect();
        (format!("(?:{inner}){operator}"), std::array::from_fn(text))
    }

    fn atom(&mut self) -> Part {
        let atoms: [(&str, &[&str]); 8] = [
            ("a", &["a"]),
            ("b", &["b"]),
            ("ab", &["ab"]),
            ("[ab]", &["a", "b"]),
            ("[^b]", &["a", "é", "€"]),
            ("a*", &["", "a", "aa"]),
            ("b?", &["", "b"]),
            ("[aé]+", &["a", "é", "aéa"]),
        ];
        let (pattern, texts) = self.rng.choice(atoms).unwrap();
        (pattern.into(), std::array::from_fn(|_| texts[self.rng.usize(..texts.len())].into()))
    }
}
