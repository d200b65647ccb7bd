//! The scanner without its actions: finds each match, and says which action is to run.

use super::core::{cell::Cell, convert::Infallible, ops::Range};
use super::error::{ErrorKind, ScanError};
use super::lines::AsciiSegment;
use super::source::Source;
use super::stall::Stall;
use super::tables::{DONE, ERROR, Found, Tables};
use super::trails::Trails;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    /// Nothing has been read, and a byte-order mark is to be stepped over.
    BeforeMark,
    Scanning,
    /// The `<<EOF>>` actions are running.
    Ending {
        last_state: Option<usize>,
        actions: usize,
    },
    Done,
}

/// Offsets count from the start of the source's window, and lie between characters.
#[derive(Clone)]
pub struct Cursor<S: Source, T, const TRAILS: usize> {
    pub source: S,
    pub(super) tables: T,
    pub(super) start: usize,
    pub(super) end: usize,
    /// Set whenever the next match needs more than the fast paths know.
    pub(super) needs_table: bool,
    pub(super) extend: bool,
    pub(super) rewound: bool,
    pub(super) phase: Phase,
    pub(super) fault: Option<ErrorKind<Infallible, S::Failure>>,
    /// Where the first line starts, in the whole input.
    pub(super) origin: usize,
    pub(super) size_limit: usize,
    pub(super) stall: Stall,
    segment: Cell<AsciiSegment>,
    pub(super) trails: Trails<TRAILS>,
}

impl<S: Source, T: Tables, const TRAILS: usize> Cursor<S, T, TRAILS> {
    /// Starts at the first character from `at` on.
    #[inline]
    pub fn new(source: S, tables: T, at: usize, skip_mark: bool, size_limit: usize) -> Self {
        let at = tables.boundary(source.bytes(), at);
        let origin = source.offset();
        let mut cursor = Self {
            source,
            tables,
            start: at,
            end: at,
            needs_table: false,
            extend: false,
            rewound: false,
            phase: if skip_mark && origin == 0 { Phase::BeforeMark } else { Phase::Scanning },
            fault: None,
            origin,
            size_limit,
            stall: Stall::default(),
            segment: Cell::new(AsciiSegment::first(0)),
            trails: Trails::NONE,
        };
        cursor.step_over_mark();
        cursor
    }

    /// Finds the next match, and returns its action.
    #[inline(always)]
    pub fn scan(&mut self, state: usize) -> usize {
        let found = self.find(state, |action| action);
        self.take(found.start, found.end);
        found.meaning
    }

    /// Finds the next match, which the caller is to [`take`](Self::take). Doing that after its
    /// branch on the `meaning` lets the compiler join each fast path to its action.
    #[inline(always)]
    pub fn find<M>(&mut self, state: usize, meaning: impl Fn(usize) -> M) -> Found<M> {
        let action = if T::HAS_FAST_PATHS {
            let (input, mut at) = (self.source.bytes(), self.end);
            let found = if self.needs_table {
                None
            } else {
                self.tables.fast(input, &mut at, state, &meaning)
            };
            if let Some(found) = found {
                return found;
            }
            self.end = at;
            self.leave_to_table(state)
        } else {
            self.scan_by_table(state)
        };
        Found { start: self.start, end: self.end, meaning: meaning(action) }
    }

    #[inline(always)]
    pub fn take(&mut self, start: usize, end: usize) {
        (self.start, self.end) = (start, end);
    }

    /// Reads more, and returns by how much the window moved. It keeps the match, and the
    /// character before it for `^`.
    #[cold]
    pub(super) fn refill(&mut self) -> usize {
        let input = self.source.bytes();
        let unneeded = self.tables.back(input, 0, self.start, 1);
        self.trails.advance(&self.tables, input, self.start);
        self.trails.at = self.trails.at.saturating_sub(unneeded);
        let from = unneeded.max(self.segment.get().from);
        let (line, column) = self.locate(from);
        let from = from - unneeded;
        self.segment.set(AsciiSegment { from, until: from, line, column });
        self.start -= unneeded;
        self.end -= unneeded;
        self.source.refill(unneeded);
        self.step_over_mark();
        unneeded
    }

    #[inline]
    fn step_over_mark(&mut self) {
        if self.phase == Phase::BeforeMark && !self.source.bytes().is_empty() {
            self.phase = Phase::Scanning;
            if self.source.bytes().starts_with(BYTE_ORDER_MARK) {
                self.origin = BYTE_ORDER_MARK.len();
                self.start = self.start.max(self.origin);
                self.end = self.end.max(self.origin);
                self.segment.set(AsciiSegment::first(self.origin));
            }
        }
    }

    /// Makes the next character an error.
    #[cold]
    pub fn reject(&mut self, kind: ErrorKind<Infallible, S::Failure>) -> usize {
        (self.start, self.extend) = (self.end, false);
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
        let too_long = self.end - self.start > self.size_limit && action > DONE;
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
        self.start..self.end
    }

    /// The match, in the whole input.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        let offset = self.source.offset();
        offset.wrapping_add(self.start)..offset.wrapping_add(self.end)
    }

    /// The line and the column of the match.
    #[inline]
    pub fn position(&self) -> (usize, usize) {
        self.locate(self.start)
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
        self.end = self.tables.back(self.source.bytes(), self.start, self.end, characters);
        (self.rewound, self.needs_table) = (true, true);
    }

    #[inline]
    pub fn extend(&mut self) {
        (self.extend, self.needs_table) = (true, true);
    }

    #[inline]
    pub fn bump(&mut self, bytes: usize) {
        while self.source.is_open() && self.source.bytes().len() - self.end < bytes {
            self.refill();
        }
        self.end = self.tables.boundary(self.source.bytes(), self.end.saturating_add(bytes));
    }
}
