//! The table that picks a path from the first two bytes of a match.
//!
//! With the rules `"<"`, `"<="`, `[a-z]+` and a skipped `" "+`, its cells are these:
//!
//! ```text
//! first    second   cell
//! <        =        TWO_BYTES, with the action of "<="
//! <        other    ONE_BYTE, with the action of "<"
//! blank    blank    the path into the DFA's state for blanks
//! blank    other    ONE_SKIPPED
//! a to z   any      the path into the DFA's state for words
//! other    any      TO_TABLE
//! ```
//!
//! On `a <b`, the second byte settles the blank and the `<`, so neither enters the DFA.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::reduced::{Acceptance, Reduced};
use super::runs::Run;
use crate::automata::dfa::DEAD;
use crate::base::ids::{RuleId, StateId};
use crate::base::intern::Interner;
use crate::scanner::plan::ActionNumber;

/// A cell's low bits are its path. For a token of one or two bytes, the rest is its action.
pub(crate) const PATH_BITS: u32 = 8;
pub(crate) const ONE_BYTE: u32 = 0;
pub(crate) const ONE_SKIPPED: u32 = 1;
/// The paths between this one and [`TWO_BYTES`] are the graph's entries, in order.
pub(crate) const TO_TABLE: u32 = 2;
/// No other path has this bit.
pub(crate) const TWO_BYTES: u32 = 1 << (PATH_BITS - 1);

pub(crate) fn path_of(cell: u32) -> u32 {
    cell % (1 << PATH_BITS)
}

/// Where a path enters the DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Entry {
    /// In this state, after the first byte.
    After(StateId),
    /// In this start state, before a character of several bytes.
    Wide(StateId),
    /// Before a character of several bytes that leads to this state, whose run passes over it.
    WideRun(StateId),
}

#[derive(Debug)]
pub(crate) struct Dispatch {
    /// For each [`Start`](crate::automata::nfa::Start), which block of `first` is its own.
    pub block_of: Vec<u32>,
    /// Blocks of 256. For each first byte: a cell, or with `second` the offset of a row of cells.
    pub first: Vec<u32>,
    /// The column of each second byte, and the rows of cells.
    pub second: Option<(Vec<u32>, Vec<u32>)>,
    /// A byte that may stand for the second where the input ends after the first. No match of two
    /// bytes ends with it, and every other path tests for the end itself.
    pub past_the_end: Option<u8>,
    /// For each cell that is a whole match, the rules that it serves.
    pub rules_of_cell: BTreeMap<u32, BTreeSet<RuleId>>,
}

impl Dispatch {
    pub(super) fn new(reduced: &Reduced<'_>) -> (Self, Vec<Entry>) {
        let starts = &reduced.dfa.starts;
        let mut builder = Builder {
            reduced,
            entries: Vec::new(),
            rows: Interner::default(),
            whole_matches: BTreeSet::new(),
        };
        let (mut blocks, mut known) = (Vec::new(), HashMap::new());
        let block_of = starts.iter().map(|&start| {
            *known.entry(start).or_insert_with(|| {
                blocks.extend(builder.block(start));
                (blocks.len() / 256 - 1) as u32
            })
        });
        let block_of = block_of.collect();

        let Builder { entries, rows, whole_matches, .. } = builder;
        let mut rules_of_cell = BTreeMap::<_, BTreeSet<_>>::new();
        for (cell, state) in whole_matches {
            rules_of_cell.entry(cell).or_default().extend(reduced.rules(state));
        }
        let ends_no_match =
            |byte: &u8| rows.iter().all(|row| path_of(row[usize::from(*byte)]) != TWO_BYTES);
        let past_the_end = (0..=0xff).rev().find(ends_no_match);
        let (first, second) = if rows.iter().all(|row| row.iter().all(|&cell| cell == row[0])) {
            (blocks.iter().map(|&row| rows.get(row)[0]).collect(), None)
        } else {
            let mut columns = Interner::default();
            let column = |byte: usize| rows.iter().map(|row| row[byte]).collect::<Vec<_>>();
            let column_of = (0..256).map(|byte| columns.intern(&column(byte))).collect();
            let cells = (0..rows.len()).flat_map(|row| columns.iter().map(move |cells| cells[row]));
            let first = blocks.iter().map(|row| row * columns.len() as u32).collect();
            (first, Some((column_of, cells.collect())))
        };
        (Self { block_of, first, second, past_the_end, rules_of_cell }, entries)
    }

    /// The cell for an index of `first` and a second byte.
    pub fn cell(&self, first: usize, second: u8) -> u32 {
        match &self.second {
            None => self.first[first],
            Some((columns, cells)) => {
                cells[(self.first[first] + columns[usize::from(second)]) as usize]
            }
        }
    }

    /// The paths that some cell takes, in order.
    pub fn paths(&self) -> BTreeSet<u32> {
        self.cells().iter().copied().map(path_of).collect()
    }

    pub fn cells(&self) -> &[u32] {
        self.second.as_ref().map_or(&self.first, |(_, cells)| cells)
    }
}

struct Builder<'r, 'a> {
    reduced: &'r Reduced<'a>,
    entries: Vec<Entry>,
    /// Each has a cell for each second byte.
    rows: Interner,
    /// Each cell that is a whole match, with each state in which that match ends.
    whole_matches: BTreeSet<(u32, StateId)>,
}

impl Builder<'_, '_> {
    /// The row of each first byte.
    fn block(&mut self, start: StateId) -> Vec<u32> {
        let reduced = self.reduced;
        let targets: Vec<StateId> =
            reduced.narrow().map(|byte| reduced.step_byte(start, byte)).collect();
        // Fewer paths are easier to predict, so a pair takes the most used path that suits it.
        let mut by_use: Vec<StateId> = targets.clone();
        by_use.sort_unstable();
        by_use.dedup();
        by_use.sort_by_cached_key(|state| targets.iter().filter(|&to| to != state).count());
        let rows: Vec<u32> = (0..by_use.len()).map(|rank| self.row(&by_use[..=rank])).collect();
        let row_of =
            |to| by_use.iter().zip(&rows).find(|(state, _)| *state == to).map(|(_, row)| *row);
        let mut block: Vec<u32> = targets.iter().filter_map(row_of).collect();
        let mut runs = HashMap::new();
        for lead in (0..=0xff).skip(block.len()) {
            let passes = |&state: &StateId| {
                let run = runs.entry(state).or_insert_with(|| Run::for_wide_text(reduced, state));
                run.as_ref().is_some_and(|run| run.bytes[usize::from(lead)])
            };
            let target =
                reduced.step_lead(start, lead).filter(|&state| state != DEAD).filter(passes);
            let cell = self.path(target.map_or(Entry::Wide(start), Entry::WideRun));
            block.push(self.rows.intern(&[cell; 256]));
        }
        block
    }

    /// The row of the last of `states`. The others may stand in for it.
    fn row(&mut self, states: &[StateId]) -> u32 {
        let reduced = self.reduced;
        let state = states[states.len() - 1];
        if state == DEAD || reduced.is_final(state) {
            let cell =
                self.whole_match(state, ONE_BYTE).unwrap_or_else(|| self.path(Entry::After(state)));
            return self.rows.intern(&[cell; 256]);
        }
        let acceptance = reduced.acceptance(state);
        // A state that loops is best left to its run, whatever comes second. But one blank alone
        // is so common that it is worth a branch.
        let is_blank = acceptance.is_some_and(Acceptance::only_skips);
        if reduced.dfa.row(state).contains(&state) && !is_blank {
            let own = self.path(Entry::After(state));
            return self.rows.intern(&[own; 256]);
        }
        let alike = |other: &StateId| {
            *other == state || acceptance.is_some() && reduced.acceptance(*other) == acceptance
        };
        let stand_ins: Vec<StateId> = states.iter().copied().filter(alike).collect();
        let row = (0..=0xff).map(|byte| {
            if !reduced.narrow().contains(&byte) {
                let ends = reduced.step_lead(state, byte) == Some(DEAD);
                let short = ends.then(|| self.whole_match(state, ONE_BYTE)).flatten();
                return short.unwrap_or_else(|| self.path(Entry::After(state)));
            }
            let next = reduced.step_byte(state, byte);
            let short = match next {
                DEAD => self.whole_match(state, ONE_BYTE),
                _ if reduced.is_final(next) => self.whole_match(next, TWO_BYTES),
                _ => None,
            };
            let stand_in = stand_ins.iter().find(|&&other| reduced.step_byte(other, byte) == next);
            short.unwrap_or_else(|| self.path(Entry::After(*stand_in.unwrap_or(&state))))
        });
        let row: Vec<u32> = row.collect();
        self.rows.intern(&row)
    }

    /// The cell for a match that ends in `state`, unless more remains to be done for it. `path`
    /// is [`ONE_BYTE`] or [`TWO_BYTES`].
    fn whole_match(&mut self, state: StateId, path: u32) -> Option<u32> {
        let cell = match self.reduced.acceptance(state).and_then(Acceptance::plain)? {
            ActionNumber::SKIP => (path == ONE_BYTE).then_some(ONE_SKIPPED),
            action => {
                let action = action.index();
                (action < 1 << (32 - PATH_BITS)).then_some((action as u32) << PATH_BITS | path)
            }
        }?;
        self.whole_matches.insert((cell, state));
        Some(cell)
    }

    fn path(&mut self, entry: Entry) -> u32 {
        let index = self.entries.iter().position(|known| *known == entry);
        let path = TO_TABLE + 1 + index.unwrap_or(self.entries.len()) as u32;
        if entry == Entry::After(DEAD) || path >= TWO_BYTES {
            return TO_TABLE;
        }
        self.entries.extend(index.is_none().then_some(entry));
        path
    }
}
