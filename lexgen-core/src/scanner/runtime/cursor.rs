//! The scanner without its actions: finds each match, and says which action is to run.

use super::core::{cell::Cell, convert::Infallible, ops::Range};
use super::error::{ErrorKind, ScanError};
use super::lines::AsciiSegment;
use super::slices::Slice;
use super::source::Source;
use super::stall::Stall;
use super::tables::{DONE, ERROR, Tables};
use super::trails::Trails;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    /// Nothing has been read, and a byte-order mark is to be stepped over.
    BeforeMark,
    Scanning,
    /// The `<<EOF>>` actions are running.
    Ending {
        last_state: Option<u32>,
        actions: u32,
    },
    Done,
}

/// Offsets count from the start of the source's window, and lie between characters.
#[derive(Clone)]
pub struct Cursor<S: Source, T: Tables> {
    pub source: S,
    pub(super) tables: T,
    /// A `Cell`, since `set_start` takes `&self`.
    pub(super) start: Cell<usize>,
    pub(super) end: usize,
    /// How many of the match's first bytes `more` kept from earlier matches.
    pub(super) kept: usize,
    /// Set whenever the next match needs more than the fast paths know.
    pub(super) needs_table: bool,
    pub(super) extend: bool,
    pub(super) rewound: bool,
    pub(super) phase: Phase,
    /// Whether the end of input was met before, and an action there gave text back.
    pub(super) has_met_end: bool,
    pub(super) fault: Option<ErrorKind<Infallible, S::Failure>>,
    /// Where the first line starts, in the whole input.
    pub(super) origin: usize,
    pub(super) size_limit: usize,
    pub(super) stall: Stall,
    segment: Cell<AsciiSegment>,
    pub(super) trails: Trails<T::StateBits>,
}

impl<S: Source, T: Tables> Cursor<S, T> {
    /// Starts at the first character from `at` on.
    #[inline]
    pub fn new(source: S, tables: T, at: usize, skip_mark: bool, size_limit: usize) -> Self {
        let at = if at == 0 { 0 } else { tables.boundary(source.bytes(), at) };
        let origin = source.offset();
        let mut cursor = Self {
            source,
            trails: Trails::new(tables.no_states()),
            tables,
            start: Cell::new(at),
            end: at,
            kept: 0,
            needs_table: false,
            extend: false,
            rewound: false,
            phase: if skip_mark && origin == 0 { Phase::BeforeMark } else { Phase::Scanning },
            has_met_end: false,
            fault: None,
            origin,
            size_limit,
            stall: Stall::default(),
            segment: Cell::new(AsciiSegment::first(0)),
        };
        cursor.step_over_mark();
        cursor
    }

    /// Finds the next match by the table alone, and returns its action.
    #[inline(always)]
    pub fn scan(&mut self, state: usize) -> usize {
        self.scan_by_table(state)
    }

    #[inline(always)]
    pub fn take(&mut self, start: usize, end: usize) {
        (self.start, self.end) = (Cell::new(start), end);
    }

    /// Reads more, and returns by how much the window moved. It keeps the match, the history,
    /// and one character before those for `^`.
    #[cold]
    pub(super) fn refill(&mut self) -> usize {
        let (input, start) = (self.source.bytes(), self.start.get());
        // A history is dropped only when it has doubled, so that small reads do not each copy it.
        let needed = if start / 2 < T::HISTORY { 0 } else { start - T::HISTORY };
        let unneeded = self.tables.back(input, 0, needed, 1);
        if T::HISTORY > 0 {
            // At the least, a CR that ends the window is counted again, since an LF may follow.
            self.rewind_lines(if unneeded > 0 {
                unneeded
            } else {
                self.tables.back(input, 0, start, 1)
            });
        }
        self.trails.advance(&self.tables, input, start);
        self.trails.at = self.trails.at.saturating_sub(unneeded);
        let from = unneeded.max(self.segment.get().from);
        let (line, column) = self.locate(from);
        let from = from - unneeded;
        self.segment.set(AsciiSegment { from, until: from, line, column });
        self.start.set(start - unneeded);
        self.end -= unneeded;
        self.source.refill(unneeded, column);
        self.step_over_mark();
        unneeded
    }

    #[inline]
    fn step_over_mark(&mut self) {
        if self.phase == Phase::BeforeMark && !self.source.bytes().is_empty() {
            self.phase = Phase::Scanning;
            if self.source.bytes().starts_with(BYTE_ORDER_MARK) {
                self.origin = BYTE_ORDER_MARK.len();
                self.start.set(self.start.get().max(self.origin));
                self.end = self.end.max(self.origin);
                self.segment.set(AsciiSegment::first(self.origin));
            }
        }
    }

    /// Makes the next character an error.
    #[cold]
    pub fn reject(&mut self, kind: ErrorKind<Infallible, S::Failure>) -> usize {
        (self.start, self.extend) = (Cell::new(self.end), false);
        self.end = self.tables.forward(self.source.bytes(), self.end, 1);
        self.fault = Some(kind);
        ERROR
    }

    /// Makes an error the next item.
    #[cold]
    pub fn fail(&mut self, kind: ErrorKind<Infallible, S::Failure>) -> usize {
        (self.fault, self.needs_table) = (Some(kind), true);
        ERROR
    }

    #[cold]
    pub(super) fn give_up(&mut self, kind: ErrorKind<Infallible, S::Failure>) -> usize {
        self.phase = Phase::Done;
        self.fail(kind)
    }

    /// `action`, or [`ERROR`] if its match is over the size limit.
    #[inline]
    pub fn within_limit(&mut self, action: usize) -> usize {
        let too_long = self.end - self.start.get() > self.size_limit && action > DONE;
        if too_long { self.give_up(ErrorKind::TooLong) } else { action }
    }

    /// The error of an action that `failed`, or else the one that [`ERROR`] stood for, if any.
    #[cold]
    #[inline(never)]
    pub fn take_error<E>(&mut self, failed: Option<E>) -> Option<ScanError<E, S::Failure>> {
        let kind = match failed {
            Some(error) => ErrorKind::Action(error),
            None => self.fault.take()?.widen(),
        };
        let (line, column) = self.position();
        Some(ScanError { kind, span: self.span(), line, column })
    }

    /// The match, in the window.
    #[inline(always)]
    pub fn range(&self) -> Range<usize> {
        self.start.get()..self.end
    }

    /// The match, in the whole input.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        let offset = self.source.offset();
        offset.wrapping_add(self.start.get())..offset.wrapping_add(self.end)
    }

    /// The line and the column of the match.
    #[inline]
    pub fn position(&self) -> (usize, usize) {
        self.locate(self.start.get())
    }

    /// Lets [`locate`](Self::locate) take offsets from `offset` on.
    pub(super) fn rewind_lines(&self, offset: usize) {
        let first = (self.origin.saturating_sub(self.source.offset()), self.source.first_column());
        let (segment, offset) = (self.segment.get(), offset.max(first.0));
        if offset < segment.from {
            self.segment.set(segment.rewind(&self.tables, self.source.bytes(), offset, first));
        }
    }

    /// `offset` is not before any that was located earlier.
    #[inline]
    fn locate(&self, offset: usize) -> (usize, usize) {
        let mut segment = self.segment.get();
        if offset > segment.until {
            segment = segment.advance(&self.tables, self.source.bytes(), offset);
            self.segment.set(segment);
        }
        (segment.line, segment.column + (offset - segment.from))
    }

    #[inline]
    pub fn push_back(&mut self, characters: usize) {
        self.end = self.tables.back(self.source.bytes(), self.start.get(), self.end, characters);
        (self.rewound, self.needs_table) = (true, true);
    }

    #[inline]
    pub fn extend(&mut self) {
        (self.extend, self.needs_table) = (true, true);
    }

    #[inline]
    pub fn bump(&mut self, bytes: usize) {
        self.read_ahead(bytes);
        self.end = self.tables.boundary(self.source.bytes(), self.end.saturating_add(bytes));
        self.needs_table = true;
    }

    /// Reads until `bytes` follow the match, unless the input or the scan ends first.
    #[inline]
    pub(super) fn read_ahead(&mut self, bytes: usize) {
        while self.source.is_open()
            && self.phase != Phase::Done
            && self.source.bytes().len() - self.end < bytes
        {
            self.refill();
            self.needs_table = true;
        }
    }

    /// Whether the running action is a pattern's, and not one for the end of input.
    #[inline]
    pub fn has_matched(&self) -> bool {
        !matches!(self.phase, Phase::Ending { .. })
    }
}

impl<S: Source + Slice, T: Tables> Cursor<S, T> {
    /// The match, of an input in memory.
    #[inline(always)]
    pub fn matched(&self) -> S {
        self.source.matched(self.range())
    }
}
