//! What a pattern matches.

use std::collections::HashMap;

use super::pattern::{LINE_ENDS, Pattern, cases};

/// Text that patterns are tried on. Positions count characters.
pub struct Subject<'a> {
    text: &'a [char],
    caseless: bool,
    folds_classes: bool,
    known: HashMap<(*const Pattern, usize), Vec<usize>>,
}

impl<'a> Subject<'a> {
    pub fn new(text: &'a [char], caseless: bool) -> Self {
        Self { text, caseless, folds_classes: false, known: HashMap::new() }
    }

    /// Each position where a match of `pattern` from one of `starts` ends, in rising order.
    pub fn ends(&mut self, pattern: &Pattern, starts: Vec<usize>) -> Vec<usize> {
        if starts.is_empty() {
            return starts;
        }
        let last = self.text.len();
        let mut ends = match pattern {
            Pattern::Text(text) => text.chars().fold(starts, |starts, wanted| {
                self.step(starts, |c| c == wanted || self.caseless && cases(wanted).contains(&c))
            }),
            Pattern::Class { ranges, negated } => {
                let holds = |c| ranges.iter().any(|r| r.0 <= c && c <= r.1);
                let folded = |c| self.folds_classes && cases(c).into_iter().any(holds);
                self.step(starts, |c| (holds(c) || folded(c)) != *negated)
            }
            Pattern::Case(folds, inner) => {
                let outer = (self.caseless, self.folds_classes);
                (self.caseless, self.folds_classes) = (*folds, *folds);
                let ends = self.ends(inner, starts);
                (self.caseless, self.folds_classes) = outer;
                ends
            }
            Pattern::EndOfInput => starts.into_iter().filter(|&at| at == last).collect(),
            Pattern::Dot => self.step(starts, |c| !LINE_ENDS.contains(c)),
            Pattern::LineEnd => {
                let pairs = self.step(self.step(starts.clone(), |c| c == '\r'), |c| c == '\n');
                [pairs, self.step(starts, |c| LINE_ENDS.contains(c))].concat()
            }
            Pattern::Sequence(parts) => parts.iter().fold(starts, |at, part| self.ends(part, at)),
            Pattern::Choice(parts) => {
                parts.iter().flat_map(|part| self.ends(part, starts.clone())).collect()
            }
            Pattern::Repeat(inner, min, max) => {
                let mut fresh = (0..*min).fold(starts, |at, _| self.ends(inner, at));
                let mut ends = fresh.clone();
                for _ in *min..max.unwrap_or(usize::MAX) {
                    fresh = self.ends(inner, fresh);
                    fresh.retain(|end| ends.binary_search(end).is_err());
                    if fresh.is_empty() {
                        break;
                    }
                    fresh
                        .iter()
                        .for_each(|&end| ends.insert(ends.partition_point(|&at| at < end), end));
                }
                ends
            }
            Pattern::Not(inner) => self.each_start(pattern, starts, |subject, start| {
                let matched = subject.ends(inner, vec![start]);
                (start..=last).filter(|end| matched.binary_search(end).is_err()).collect()
            }),
            // JFlex defines `~r` as `!([^]* r [^]*) r`.
            Pattern::UpTo(inner) => self.each_start(pattern, starts, |subject, start| {
                let first = subject.ends(inner, (start..=last).collect()).first().copied();
                subject.ends(inner, (start..first.unwrap_or(start)).collect())
            }),
        };
        ends.sort_unstable();
        ends.dedup();
        ends
    }

    fn step(&self, mut positions: Vec<usize>, takes: impl Fn(char) -> bool) -> Vec<usize> {
        positions.retain_mut(|at| {
            *at += 1;
            self.text.get(*at - 1).is_some_and(|&c| takes(c))
        });
        positions
    }

    /// The union of `ends_from` over `starts`, worked out once for each start of `pattern`.
    fn each_start(
        &mut self,
        pattern: &Pattern,
        starts: Vec<usize>,
        ends_from: impl Fn(&mut Self, usize) -> Vec<usize>,
    ) -> Vec<usize> {
        let mut is_end = vec![false; self.text.len() + 1];
        for start in starts {
            let key = (std::ptr::from_ref(pattern), start);
            if !self.known.contains_key(&key) {
                let ends = ends_from(self, start);
                self.known.insert(key, ends);
            }
            self.known[&key].iter().for_each(|&end| is_end[end] = true);
        }
        (0..is_end.len()).filter(|&end| is_end[end]).collect()
    }
}
