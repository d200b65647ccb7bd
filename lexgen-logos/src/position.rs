//! What a lexer remembers between tokens.

use core::ops::Range;

#[cfg(feature = "std")]
type States = std::vec::Vec<u32>;

#[cfg(not(feature = "std"))]
type States = [u32; 16];

/// The last match, and the *trails*: states of the automaton that are known to lead to no match
/// from one offset on. They keep scanning linear after a match has backed up a long way.
#[derive(Clone)]
pub struct Position {
    /// Where the last match starts.
    pub start: usize,
    /// Where it ends, and the next one starts.
    pub end: usize,
    /// Whether more input may follow.
    pub partial: bool,
    trail_count: usize,
    trails_at: usize,
    trails: States,
}

impl Position {
    #[inline]
    pub(crate) fn new(span: Range<usize>, partial: bool) -> Self {
        let (Range { start, end }, trails) = (span, States::default());
        Self { start, end, partial, trail_count: 0, trails_at: 0, trails }
    }

    /// Whether there are trails, which the fast paths know nothing of.
    #[inline(always)]
    pub fn has_trails(&self) -> bool {
        self.trail_count > 0
    }

    /// The offset of the trails and their states, if there are any.
    #[inline]
    pub fn trails(&self) -> Option<(usize, &[u32])> {
        self.has_trails().then(|| (self.trails_at, &self.trails[..self.trail_count]))
    }

    /// Makes room for the trails at the offset `at`.
    pub fn forget_trails(&mut self, at: usize) {
        (self.trails_at, self.trail_count) = (at, 0);
    }

    /// Keeps a trail, if there is room for it.
    pub fn keep_trail(&mut self, state: usize) {
        #[cfg(feature = "std")]
        self.trails.resize(self.trails.len().max(self.trail_count + 1), 0);
        if let Some(room) = self.trails.get_mut(self.trail_count) {
            *room = state as u32;
            self.trail_count += 1;
        }
    }
}
