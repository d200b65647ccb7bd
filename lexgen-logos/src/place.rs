//! What a lexer remembers between tokens.

use core::ops::Range;

#[cfg(feature = "std")]
type States = std::vec::Vec<u32>;

#[cfg(not(feature = "std"))]
type States = [u32; 16];

/// The last match, and the *trails*: states of the automaton that are known to lead to no match
/// from one offset on. They keep scanning linear after a match has backed up a long way.
#[derive(Clone)]
pub struct Place {
    /// Where the last match starts.
    pub start: usize,
    /// Where it ends, and the next one starts.
    pub end: usize,
    /// Whether more input may follow.
    pub partial: bool,
    /// Whether the next match needs more than the fast paths know.
    pub needs_table: bool,
    trail_count: u16,
    trails_at: usize,
    trails: States,
}

impl Place {
    #[inline]
    pub(crate) fn new(span: Range<usize>, partial: bool) -> Self {
        let (Range { start, end }, trails) = (span, States::default());
        Self { start, end, partial, needs_table: partial, trail_count: 0, trails_at: 0, trails }
    }

    /// The offset of the trails and their states, if there are any.
    #[inline]
    pub fn trails(&self) -> Option<(usize, &[u32])> {
        (self.trail_count > 0).then(|| (self.trails_at, &self.trails[..self.trail_count.into()]))
    }

    /// Keeps as many of `states` as there is room for.
    pub fn keep_trails(&mut self, at: usize, states: &[u32]) {
        #[cfg(feature = "std")]
        self.trails.resize(states.len(), 0);
        let count = states.len().min(self.trails.len());
        self.trails[..count].copy_from_slice(&states[..count]);
        (self.trails_at, self.trail_count) = (at, count as u16);
        self.needs_table = self.partial || count > 0;
    }
}
