//! The minimal DFA of a seeded random scanner is equivalent to its DFA, and minimal.

use std::collections::{HashMap, HashSet};

use super::{Minimal, minimize};
use crate::Options;
use crate::automata::dfa::{DEAD, Dfa};
use crate::base::ids::{IdVec, RuleId, StateId};

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (z ^ z >> 31) as usize % bound
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.below(choices.len())]
    }

    fn pattern(&mut self, depth: usize) -> String {
        if depth == 0 || self.below(5) == 0 {
            return self
                .pick(&["a", "b", "é", "[ab]", "[^a]", ".", r"\R", "\"\"", "[]", "\"ab\""])
                .into();
        }
        let inner = self.pattern(depth - 1);
        match self.below(6) {
            0 | 1 => format!("({inner} {})", self.pattern(depth - 1)),
            2 => format!("({inner} | {})", self.pattern(depth - 1)),
            3 => format!("({}{inner})", self.pick(&["!", "~"])),
            _ => format!("({inner}{})", self.pick(&["*", "+", "?", "{2}", "{1,3}"])),
        }
    }

    fn spec(&mut self) -> String {
        let mut spec = format!("%%\n%state S\n%xstate X\n{}\n%%\n", self.pick(&["", "%caseless"]));
        for _ in 0..=self.below(4) {
            spec += self.pick(&["", "", "^", "<S>", "<X>", "<*> ^"]);
            spec += &self.pattern(3);
            spec += self.pick(&["", "", "", "$", "/ b", "/ [ab]+"]);
            spec += " { }\n";
        }
        spec
    }

    /// Any table at all, with unreachable and useless states, and often with a popular one.
    fn table(&mut self) -> Dfa {
        let (states, classes) = (2 + self.below(24), 1 + self.below(3));
        let popular = self.below(states);
        let mut next = vec![DEAD; classes];
        for _ in classes..states * classes {
            next.push(StateId::new(if self.below(2) == 0 { popular } else { self.below(states) }));
        }
        let accept = (0..states).map(|state| Some(self.below(4)).filter(|&n| n < 2 && state > 0));
        let accept = accept.map(|rule| rule.map(RuleId::new)).collect();
        Dfa { classes, next, accept, starts: [1, self.below(states)].map(StateId::new).into() }
    }
}

/// Walks both in step, and returns the states of `minimal` that the walk reached.
fn assert_equivalent(dfa: &Dfa, minimal: &Minimal, case: &str) -> HashSet<StateId> {
    let mut pairs: Vec<_> = dfa.starts.iter().copied().zip(minimal.dfa.starts.clone()).collect();
    pairs.push((DEAD, DEAD));
    let mut seen = HashSet::new();
    while let Some((state, merged)) = pairs.pop() {
        if seen.insert((state, merged)) {
            assert_eq!(dfa.winner(state), minimal.dfa.winner(merged), "{case}");
            assert_eq!(minimal.merged_into[state], merged, "{case}");
            pairs.extend(dfa.row(state).iter().copied().zip(minimal.dfa.row(merged).to_vec()));
        }
    }
    seen.into_iter().map(|(_, merged)| merged).collect()
}

/// How many states some input tells apart, by Moore's rounds.
fn distinguishable(dfa: &Dfa) -> usize {
    let mut blocks: IdVec<StateId, usize> =
        dfa.states().map(|s| dfa.winner(s).map_or(0, RuleId::number)).collect();
    let mut count = 0;
    loop {
        let mut numbers = HashMap::new();
        let refine = |state: StateId| {
            let targets = dfa.row(state).iter().chain([&state]).map(|&to| blocks[to]);
            let next = numbers.len();
            *numbers.entry(targets.collect::<Vec<_>>()).or_insert(next)
        };
        blocks = dfa.states().map(refine).collect();
        if std::mem::replace(&mut count, numbers.len()) == numbers.len() {
            return count;
        }
    }
}

/// Returns whether anything was merged.
fn assert_minimal(dfa: &Dfa, minimal: &Minimal, case: &str) -> bool {
    assert_eq!(assert_equivalent(dfa, minimal, case).len(), minimal.dfa.len(), "{case}");
    assert_eq!(distinguishable(&minimal.dfa), minimal.dfa.len(), "{case}");
    assert_eq!(minimize(&minimal.dfa).dfa, minimal.dfa, "{case}");
    minimal.dfa.len() < dfa.len()
}

#[test]
fn random_specs_minimise() {
    let mut merged = 0;
    for seed in 0..600 {
        let spec = Random(seed).spec();
        let automata = Options::new().load_str("random.flex", &spec).unwrap().automata;
        merged += usize::from(assert_minimal(&automata.subsets.dfa, &automata.minimal, &spec));
    }
    assert!(merged > 200, "only {merged} specs had states to merge");
}

#[test]
fn random_tables_minimise() {
    for seed in 0..3000 {
        let dfa = Random(seed).table();
        assert_minimal(&dfa, &minimize(&dfa), &format!("seed {seed}"));
    }
}
