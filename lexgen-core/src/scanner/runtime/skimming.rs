//! The cursor's way through the skim, which falls back on the direct code.

use super::cursor::Cursor;
use super::lanes::HAS_LOOKUP;
use super::paths::FastPaths;
use super::skim::Skim;
use super::source::Source;

impl<S: Source, T: FastPaths> Cursor<S, T> {
    /// As [`scan_directly`](Self::scan_directly).
    #[inline(always)]
    pub fn scan_by_skim<const INLINED: bool>(&mut self, skim: &mut Skim, state: usize) -> usize {
        // Unoptimised, each operation on vectors is a call, and the skim is the slower way.
        if const { !HAS_LOOKUP || cfg!(debug_assertions) } {
            self.scan_directly::<INLINED>(state)
        } else if INLINED {
            self.next_piece::<true>(skim, state)
        } else {
            self.shared_next_piece(skim, state)
        }
    }

    #[inline]
    fn shared_next_piece(&mut self, skim: &mut Skim, state: usize) -> usize {
        self.next_piece::<false>(skim, state)
    }

    #[inline(always)]
    fn next_piece<const INLINED: bool>(&mut self, skim: &mut Skim, state: usize) -> usize {
        if self.needs_table || !T::skims_in(state) {
            skim.discard();
        } else if let Some(found) = skim.next::<T>(self.for_fast_paths().0, self.end) {
            self.take(found.start, found.end);
            return found.action;
        }
        let offset = self.source.offset();
        let action = self.scan_directly::<INLINED>(state);
        if self.source.offset() == offset {
            skim.passed(self.end);
        } else {
            *skim = Skim::default();
        }
        action
    }
}
