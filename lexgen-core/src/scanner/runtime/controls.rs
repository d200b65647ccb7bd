//! The methods that a scanner gets through `Deref`, so that the user's own of these names win.

use super::core::ops::Range;
use super::cursor::{Cursor, Phase};
use super::source::Source;
use super::tables::Tables;

impl<S: Source, T: Tables> Cursor<S, T> {
    /// Ends the scan after the running action and its token. No `<<EOF>>` action runs.
    #[doc(alias = "yyterminate", alias = "yyclose")]
    #[inline]
    pub fn finish(&mut self) {
        (self.phase, self.needs_table) = (Phase::Done, true);
    }

    /// Moves the match's start to the first character from byte `offset` of the input on, but not
    /// past the match's end.
    // Through `DerefMut`, `self.set_start(self.mark)` would not pass the borrow checker.
    pub fn set_start(&self, offset: usize) {
        const {
            assert!(
                !S::STREAMS || T::HISTORY > 0,
                "a reader has `set_start` only if the spec's own code calls it"
            )
        };
        let (input, window) = (self.source.bytes(), self.source.offset());
        // A window that has moved begins with a character that is there only for `^`.
        let first =
            self.origin.checked_sub(window).unwrap_or_else(|| self.tables.forward(input, 0, 1));
        let start =
            self.tables.boundary(input, offset.saturating_sub(window).max(first)).min(self.end);
        self.rewind_lines(start);
        self.start.set(start);
    }

    /// The range of the input's bytes that `part` borrows. For text from elsewhere, it is the
    /// empty range at the match's start.
    #[inline]
    pub fn span_of(&self, part: impl AsRef<[u8]>) -> Range<usize> {
        let (input, part) = (self.source.bytes(), part.as_ref());
        let at = (part.as_ptr() as usize).wrapping_sub(input.as_ptr() as usize);
        let is_inside = at <= input.len() && part.len() <= input.len() - at;
        let (at, len) = if is_inside { (at, part.len()) } else { (self.start.get(), 0) };
        let start = self.source.offset().wrapping_add(at);
        start..start.wrapping_add(len)
    }

    #[inline]
    pub(super) fn nothing_follows(&self) -> bool {
        self.phase == Phase::Done
            || self.end == self.source.bytes().len() && self.source.has_ended()
    }
}

impl<'s, Text: ?Sized, T: Tables> Cursor<&'s Text, T>
where
    &'s Text: Source,
{
    /// Whether no input follows the match.
    #[doc(alias = "yyatEOF")]
    #[inline]
    pub fn at_end(&self) -> bool {
        self.nothing_follows()
    }

    /// The whole input.
    #[inline]
    pub fn source(&self) -> &'s Text {
        self.source
    }
}
