//! Random patterns and automata, and their words by the definitions alone.

use std::collections::BTreeSet;

use serde_json::{Value, json};

/// Languages are compared on the words of up to this many letters.
pub const SHORT: usize = 5;

pub type Words = BTreeSet<String>;

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ (z >> 31)) % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}

/// The seeds of a test. `LEXGEN_FA_SCALE=100` runs a hundred times as many.
pub fn seeds(count: u64) -> impl Iterator<Item = Random> {
    let scale = std::env::var("LEXGEN_FA_SCALE").map_or(1, |scale| scale.parse().unwrap());
    (0..count * scale).map(Random)
}

/// Every word over `a` and `b` of up to `longest` letters, by length and then alphabetically.
pub fn all_words(longest: usize) -> Vec<String> {
    let spell =
        |len: usize, bits: usize| (0..len).rev().map(|at| ['a', 'b'][bits >> at & 1]).collect();
    (0..=longest).flat_map(|len| (0..1 << len).map(move |bits| spell(len, bits))).collect()
}

pub fn words_where(test: impl Fn(&str) -> bool) -> Words {
    all_words(SHORT).into_iter().filter(|word| test(word)).collect()
}

pub fn concat(a: &Words, b: &Words) -> Words {
    words_where(|word| {
        (0..=word.len()).any(|cut| a.contains(&word[..cut]) && b.contains(&word[cut..]))
    })
}

pub fn star(a: &Words) -> Words {
    (0..SHORT).fold(Words::from([String::new()]), |so_far, _| &so_far | &concat(&so_far, a))
}

/// A pattern in the spec's syntax, with its short words.
pub fn random_pattern(random: &mut Random, depth: usize) -> (String, Words) {
    let of = |words: &[&str]| words.iter().map(|&word| word.to_owned()).collect::<Words>();
    if depth == 0 {
        let (text, words): (_, &[&str]) = match random.below(12) {
            0 => ("[]", &[]),
            1 => ("\"\"", &[""]),
            2 => ("[ab]", &["a", "b"]),
            3..8 => ("a", &["a"]),
            _ => ("b", &["b"]),
        };
        return (text.into(), of(words));
    }
    let other_depth = random.below(depth);
    let (mut a, mut b) = (random_pattern(random, depth - 1), random_pattern(random, other_depth));
    if random.below(2) == 0 {
        std::mem::swap(&mut a, &mut b);
    }
    let ((r, x), (s, y)) = (a, b);
    match random.below(22) {
        0..7 => (format!("({r}{s})"), concat(&x, &y)),
        7..13 => (format!("({r}|{s})"), &x | &y),
        13..17 => (format!("({r}*)"), star(&x)),
        17 => (format!("({r}+)"), concat(&x, &star(&x))),
        18 => (format!("({r}?)"), &x | &of(&[""])),
        19 => (format!("({r}{{1,2}})"), &x | &concat(&x, &x)),
        20 => (format!("(!{r})"), words_where(|word| !x.contains(word))),
        _ => {
            let all = words_where(|_| true);
            (format!("(~{r})"), concat(&(&all - &concat(&concat(&all, &x), &all)), &x))
        }
    }
}

/// An automaton with a label of one letter, or of none, on each transition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub states: Vec<String>,
    pub initial: Words,
    pub accepting: Words,
    pub transitions: BTreeSet<[String; 3]>,
}

impl Machine {
    /// It may have ε-moves and two initial states.
    pub fn random(random: &mut Random, most_states: usize) -> Self {
        let count = 1 + random.below(most_states);
        let states: Vec<String> = (0..count).map(|number| format!("s{number}")).collect();
        let state = |random: &mut Random| states[random.below(count)].clone();
        let initial = (0..1 + random.below(4) / 3).map(|_| state(random)).collect();
        let accepting = (0..random.below(8).min(2)).map(|_| state(random)).collect();
        let transitions = (0..count + random.below(2 * count))
            .map(|_| [state(random), random.pick(&["a", "b", "a", "b", ""]).into(), state(random)])
            .collect();
        Self { states, initial, accepting, transitions }
    }

    pub fn from_json(text: &str) -> Self {
        let value: Value = serde_json::from_str(text).unwrap();
        let list = |key: &str| serde_json::from_value::<Vec<String>>(value[key].clone()).unwrap();
        Self {
            states: list("states"),
            initial: list("initial").into_iter().collect(),
            accepting: list("accepting").into_iter().collect(),
            transitions: serde_json::from_value(value["transitions"].clone()).unwrap(),
        }
    }

    pub fn to_json(&self) -> String {
        let Self { states, initial, accepting, transitions } = self;
        json!({"states": states, "initial": initial, "accepting": accepting, "transitions": transitions})
            .to_string()
    }

    fn moves(&self, states: &Words, read: &str) -> Words {
        let taken = self
            .transitions
            .iter()
            .filter(|[from, label, _]| label == read && states.contains(from));
        taken.map(|[.., to]| to.clone()).collect()
    }

    fn closure(&self, states: Words) -> Words {
        let more = &states | &self.moves(&states, "");
        if more == states { states } else { self.closure(more) }
    }

    fn after(&self, states: &Words, letter: char) -> Words {
        self.closure(self.moves(states, &letter.to_string()))
    }

    pub fn accepts(&self, word: &str) -> bool {
        let start = self.closure(self.initial.clone());
        !word
            .chars()
            .fold(start, |states, letter| self.after(&states, letter))
            .is_disjoint(&self.accepting)
    }

    pub fn words(&self) -> Words {
        words_where(|word| self.accepts(word))
    }

    /// Whether `before`, some word of `other`, and `after` make a word of this. The word of
    /// `other` may be of any length.
    pub fn accepts_around(&self, before: &str, other: &Machine, after: &str) -> bool {
        let run = |states: Words, word: &str| word.chars().fold(states, |it, c| self.after(&it, c));
        let start =
            (run(self.closure(self.initial.clone()), before), other.closure(other.initial.clone()));
        let (mut stack, mut seen) = (vec![start], BTreeSet::new());
        while let Some((own, others)) = stack.pop() {
            if !others.is_disjoint(&other.accepting)
                && !run(own.clone(), after).is_disjoint(&self.accepting)
            {
                return true;
            }
            let next = ['a', 'b'].map(|c| (self.after(&own, c), other.after(&others, c)));
            stack.extend(next.into_iter().filter(|pair| seen.insert(pair.clone())));
        }
        false
    }

    pub fn has_epsilon_moves(&self) -> bool {
        self.transitions.iter().any(|[_, label, _]| label.is_empty())
    }

    pub fn is_deterministic(&self) -> bool {
        let cells: BTreeSet<_> =
            self.transitions.iter().map(|[from, label, _]| (from, label)).collect();
        self.initial.len() == 1
            && !self.has_epsilon_moves()
            && cells.len() == self.transitions.len()
    }

    /// The numbers of states, and of accepting ones.
    pub fn counts(&self) -> (usize, usize) {
        (self.states.len(), self.accepting.len())
    }
}
