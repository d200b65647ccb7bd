//! The table-filling algorithm. It marks each pair of states that some word tells apart.
//!
//! Round 0 marks the pairs of which just one state accepts. Round k marks a pair if a letter leads it
//! to a pair of round k - 1, so k is the length of the shortest word that tells its states apart.
//! The pairs that are never marked are equivalent.

use std::collections::VecDeque;

use super::Partition;
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::automaton::Dfa;
use crate::fa::context::Context;

pub(super) fn partition(cx: &Context, dfa: &Dfa) -> Fallible<Partition> {
    let pairs = Pairs::fill(cx, dfa)?;
    cx.step(|| {
        "each marked pair has its round and its letter, and = is a pair with no mark:".into()
    });
    cx.step(|| pairs.triangle(cx, dfa));
    Ok((0..dfa.len())
        .map(|p| pairs.marks[p].iter().position(Option::is_none).unwrap_or(p))
        .collect())
}

#[derive(Clone, Copy)]
struct PairMark {
    round: usize,
    /// The column that leads to a pair of the round before. `None` in round 0.
    column: Option<usize>,
}

pub(crate) struct Pairs {
    /// The mark of the states p > q is at `[p][q]`.
    marks: Vec<Vec<Option<PairMark>>>,
}

impl Pairs {
    /// Works back from each marked pair, breadth first, so that the rounds come in order.
    pub fn fill(cx: &Context, dfa: &Dfa) -> Fallible<Self> {
        let count = dfa.len().saturating_mul(dfa.len());
        cx.check(Limit::DfaMemory, count.saturating_mul(size_of::<Option<PairMark>>()))?;
        cx.spend(count.saturating_mul(4 * cx.alphabet.len()))?;
        let mut marks = Vec::from_iter((0..dfa.len()).map(|p| vec![None; p]));
        let mut waiting = VecDeque::new();
        let pair = |p, q| format!("({},{})", dfa.name(q), dfa.name(p));
        for (p, q) in (0..dfa.len()).flat_map(|p| (0..p).map(move |q| (p, q))) {
            if dfa.accepts(p) != dfa.accepts(q) {
                cx.step(|| format!("round 0: {}: just one accepts", pair(p, q)));
                marks[p][q] = Some(PairMark { round: 0, column: None });
                waiting.push_back((p, q, 1));
            }
        }
        let mut sources = vec![vec![Vec::new(); cx.alphabet.len()]; dfa.len()];
        for (to, edges) in dfa.sources().into_iter().enumerate() {
            edges.into_iter().for_each(|(from, column)| sources[to][column].push(from));
        }
        let letters = cx.letters();
        while let Some((p, q, round)) = waiting.pop_front() {
            for (column, (into_p, into_q)) in sources[p].iter().zip(&sources[q]).enumerate() {
                for (&a, &b) in into_p.iter().flat_map(|a| into_q.iter().map(move |b| (a, b))) {
                    let (high, low) = (a.max(b), a.min(b));
                    if marks[high][low].is_none() {
                        cx.step(|| {
                            let letter = cx.quote(&[letters[column]]);
                            format!(
                                "round {round}: {}: {letter} leads to {}",
                                pair(high, low),
                                pair(p, q)
                            )
                        });
                        marks[high][low] = Some(PairMark { round, column: Some(column) });
                        waiting.push_back((high, low, round + 1));
                    }
                }
            }
        }
        Ok(Self { marks })
    }

    /// The column that starts a shortest word that tells two states apart, unless that is ε.
    pub fn first_column(&self, p: usize, q: usize) -> Option<usize> {
        self.marks[p.max(q)][p.min(q)]?.column
    }

    /// A row for each state but the first, and under the columns each state but the last.
    fn triangle(&self, cx: &Context, dfa: &Dfa) -> String {
        let cell = |mark: &Option<PairMark>| match *mark {
            None => "=".into(),
            Some(PairMark { round, column: None }) => round.to_string(),
            Some(PairMark { round, column: Some(column) }) => {
                format!("{round} {}", cx.column_name(column))
            }
        };
        let row = |p: usize| {
            Vec::from_iter([dfa.name(p).into()].into_iter().chain(self.marks[p].iter().map(cell)))
        };
        let mut rows = Vec::from_iter((1..dfa.len()).map(row));
        rows.push(
            [""].into_iter()
                .chain((0..dfa.len() - 1).map(|q| dfa.name(q)))
                .map(String::from)
                .collect(),
        );
        let width =
            rows.iter().flatten().map(|cell| cell.chars().count()).max().unwrap_or(0).min(16);
        let line = |row: &Vec<String>| {
            Vec::from_iter(row.iter().map(|it| format!("{it:width$}"))).join("  ")
        };
        rows.iter().map(|row| format!("  {}\n", line(row).trim_end())).collect()
    }
}
