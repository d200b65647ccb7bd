//! The bytes that a state's loop can pass over many at a time.
//!
//! A vector instruction tests 16 bytes for one value or one range, so a *run* is planned as the
//! fewest such tests:
//!
//! ```text
//! the state loops on   tests
//! [0-9A-Z_a-z]         0 to 9, or _, or a to z once the case bit is set
//! [^"\\]               " or \, which stop the run
//! ```
//!
//! On `count = 1`, the first test marks `ount` after the `c` in one step. `runtime/runs.rs` has
//! the loop.

use super::reduced::Reduced;
use crate::base::ids::{ClassId, StateId};

/// With more tests than this, a run is no quicker than a loop.
const MAX_TESTS: usize = 8;

/// A run stops at a lead byte that has some character outside the loop. It takes the other lead
/// bytes in only if the stops are this few.
const MAX_STOPPING_LEADS: usize = 6;

const MAX_LEAD_RANGES: usize = 4;

pub(crate) type ByteSet = [bool; 256];

/// The test of a run, as a union of ranges.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// The bytes that it passes over.
    pub bytes: ByteSet,
    /// Whether the ranges are of the bytes that stop it.
    pub inverted: bool,
    pub ranges: Vec<(u8, u8)>,
    /// Ranges that are tested with the case bit set.
    pub lower_ranges: Vec<(u8, u8)>,
}

pub(crate) fn ranges(set: &ByteSet) -> Vec<(u8, u8)> {
    let members: Vec<u8> = (0..=0xff).filter(|&byte| set[usize::from(byte)]).collect();
    members.chunk_by(|a, b| b - a == 1).map(|run| (run[0], run[run.len() - 1])).collect()
}

impl Run {
    /// `None` if `state` has no loop on single bytes, or it takes too many tests.
    pub(super) fn of(reduced: &Reduced<'_>, state: StateId) -> Option<Self> {
        let bytes = narrow(reduced, state);
        if !bytes.contains(&true) {
            return None;
        }
        let wide = (!reduced.stages.rules.bytes).then(|| with_wide(reduced, state, bytes));
        let few_stops = |wide: &ByteSet| {
            wide[0x80..].iter().filter(|passes| !**passes).count() <= MAX_STOPPING_LEADS
        };
        wide.filter(few_stops).and_then(Self::over).or_else(|| Self::over(bytes))
    }

    /// For text outside ASCII, where [`of`](Self::of) stops at every character: a run that also
    /// takes the broadest ranges of lead bytes whose characters all loop.
    pub(super) fn for_wide_text(reduced: &Reduced<'_>, state: StateId) -> Option<Self> {
        let loops = |&class: &ClassId| reduced.step(state, class) == Some(state);
        if !reduced.wide_classes.iter().any(loops)
            || Self::of(reduced, state).is_some_and(|run| run.bytes[0x80])
        {
            return None;
        }
        let mut bytes = narrow(reduced, state);
        let mut leads = with_wide(reduced, state, bytes);
        leads[..0xc2].fill(false);
        leads[0xf0..].fill(false);
        let mut leads = ranges(&leads);
        leads.sort_by_key(|(low, high)| std::cmp::Reverse(high - low));
        bytes[0x80..0xc0].fill(true);
        let runs = leads.into_iter().take(MAX_LEAD_RANGES).map_while(|(low, high)| {
            bytes[usize::from(low)..=usize::from(high)].fill(true);
            Self::over(bytes)
        });
        runs.last()
    }

    fn over(bytes: ByteSet) -> Option<Self> {
        let forms = [(false, false), (true, false), (false, true), (true, true)];
        let runs = forms.into_iter().map(|(inverted, lowers)| {
            let mut marked = bytes.map(|passes| passes != inverted);
            let mut lower = [false; 256];
            for byte in (0x60..0x80).filter(|_| lowers) {
                lower[byte] = marked[byte] && marked[byte - 0x20];
                if lower[byte] {
                    (marked[byte], marked[byte - 0x20]) = (false, false);
                }
            }
            Self { bytes, inverted, ranges: ranges(&marked), lower_ranges: ranges(&lower) }
        });
        let tests = |run: &Self| run.ranges.len() + run.lower_ranges.len();
        let usable =
            |run: &Self| (1..=MAX_TESTS).contains(&tests(run)) && run.bytes.contains(&false);
        // A single byte takes one operation, and a range two.
        let cost = |run: &Self| {
            let ranges = run.ranges.iter().chain(&run.lower_ranges);
            ranges.map(|(low, high)| if low == high { 2 } else { 3 }).sum::<usize>()
                + usize::from(!run.lower_ranges.is_empty())
        };
        runs.filter(usable).min_by_key(cost)
    }
}

fn narrow(reduced: &Reduced<'_>, state: StateId) -> ByteSet {
    let mut bytes = [false; 256];
    for byte in reduced.narrow() {
        bytes[usize::from(byte)] = reduced.step_byte(state, byte) == state;
    }
    bytes
}

/// `bytes` with the continuation bytes, and each lead byte whose every character loops. A run over
/// these that starts between characters stops between characters.
fn with_wide(reduced: &Reduced<'_>, state: StateId, mut bytes: ByteSet) -> ByteSet {
    bytes[0x80..].fill(true);
    for lead in 0xc2..=0xf4 {
        bytes[usize::from(lead)] = reduced.step_lead(state, lead) == Some(state);
    }
    bytes
}
