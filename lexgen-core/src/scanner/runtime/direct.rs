//! The cursor's way through the fast paths, which fall back on the match table.

use super::cursor::{Cursor, Phase};
use super::paths::{FastPaths, IS_DEBUG, suits_common};
use super::source::Source;
use super::tables::{DONE, unlikely};

impl<S: Source, T: FastPaths> Cursor<S, T> {
    /// Moves to the next match, and returns its action. Several callers share one copy.
    ///
    /// It has no `#[inline]` on purpose. In line, the caller reads the cursor's fields with wider
    /// loads than they were stored with, and the processor stalls.
    pub fn scan_quickly(&mut self, state: usize) -> usize {
        if !IS_DEBUG && !self.needs_table {
            let ((input, is_whole), mut at) = (self.for_fast_paths(), self.end);
            if suits_common(input) {
                if let Some(found) = self.tables.common(input, is_whole, &mut at, state) {
                    self.take(found.start, found.end);
                    return found.action;
                }
                self.end = at;
            }
        }
        self.scan_directly(state)
    }

    #[inline(never)]
    fn scan_directly(&mut self, state: usize) -> usize {
        if !self.needs_table {
            let ((input, is_whole), mut at) = (self.for_fast_paths(), self.end);
            if let Some(found) = self.tables.direct(input, is_whole, &mut at, state) {
                self.take(found.start, found.end);
                return found.action;
            }
            // A short input spends much of its time here, so the plainest end needs no table.
            if is_whole && at == input.len() && !T::ACTS_AT_END {
                (self.phase, self.needs_table) = (Phase::Done, true);
                self.take(at, at);
                return DONE;
            }
            self.end = at;
        }
        unlikely();
        self.scan_by_table(state)
    }

    /// The input that the fast paths see, and whether it is whole. Only the table knows `<<EOF>>`
    /// in trailing context, so where a rule has that, the last character is hidden.
    #[inline(always)]
    pub(super) fn for_fast_paths(&self) -> (&[u8], bool) {
        let mut input = self.source.bytes();
        // Only the table measures how much a match makes a stream hold.
        if S::STREAMS && input.len() - self.end > self.size_limit {
            input = &input[..self.tables.back(input, self.end, self.end + self.size_limit + 1, 1)];
        }
        match self.tables.end_class() {
            None => (input, !S::STREAMS),
            Some(_) => (&input[..self.tables.back(input, self.end, input.len(), 1)], false),
        }
    }
}
