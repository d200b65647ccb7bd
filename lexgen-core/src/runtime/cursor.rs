//! The scanner without its actions: finds each match, and says which action is to run.

use super::core::{cell::Cell, convert::Infallible, mem, ops::Range};
use super::error::{ErrorKind, ScanError};
use super::lines::Stretch;
use super::source::Source;
use super::stall::{PATIENCE, Stall};
use super::tables::{AT_END, DEAD, DONE, ERROR, Found, SKIP, Tables};
use super::trails::Trails;
use super::walk::Walk;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone, Copy, PartialEq)]
enum Phase {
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
    tables: T,
    start: usize,
    end: usize,
    /// Set whenever the next match needs more than the fast paths know.
    attention: bool,
    extend: bool,
    rewound: bool,
    phase: Phase,
    fault: Option<ErrorKind<Infallible, S::Failure>>,
    /// Where the first line starts, in the whole input.
    origin: usize,
    size_limit: usize,
    stall: Stall,
    stretch: Cell<Stretch>,
    trails: Trails<TRAILS>,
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
            attention: false,
            extend: false,
            rewound: false,
            phase: if skip_mark && origin == 0 { Phase::BeforeMark } else { Phase::Scanning },
            fault: None,
            origin,
            size_limit,
            stall: Stall::default(),
            stretch: Cell::new(Stretch::first(0)),
            trails: Trails::NONE,
        };
        cursor.step_over_mark();
        cursor
    }

    /// Finds the next match, and returns the `meaning` of its action.
    #[inline(always)]
    pub fn scan<M>(&mut self, state: usize, meaning: impl Fn(usize) -> M) -> M {
        if !T::HAS_FAST_PATHS {
            return meaning(self.scan_by_table(state));
        }
        let (input, mut at) = (self.source.bytes(), self.end);
        let found =
            if self.attention { None } else { self.tables.fast(input, &mut at, state, &meaning) };
        let found = match found {
            Some(found) => found,
            None => {
                self.end = at;
                let meaning = meaning(self.leave_to_table(state));
                Found { start: self.start, end: self.end, meaning }
            }
        };
        // One place for these stores lets the caller's loop keep them in registers.
        (self.start, self.end) = (found.start, found.end);
        found.meaning
    }

    /// Tells the compiler that a fast path seldom gives up.
    #[cold]
    #[inline(never)]
    fn leave_to_table(&mut self, state: usize) -> usize {
        self.scan_by_table(state)
    }

    #[inline(never)]
    fn scan_by_table(&mut self, state: usize) -> usize {
        if let Some(action) = self.attention.then(|| self.attend(state)).flatten() {
            return action;
        }
        if !mem::take(&mut self.extend) {
            self.start = self.end;
        }
        while self.end == self.source.bytes().len() {
            if !self.source.is_open() {
                return self.at_window_end();
            }
            self.refill();
        }
        let Some(walk) = self.longest_match(state) else { return ERROR };
        let input = self.source.bytes();
        if TRAILS > 0 && walk.at - walk.end > self.tables.long_backup() {
            self.trails.add(&self.tables, input, walk.accepted, walk.end);
        }
        self.attention = !self.trails.is_empty();
        let rule = self.tables.rule(walk.accepted);
        if rule == 0 {
            return self.reject(ErrorKind::Unmatched);
        }
        let end = self.tables.head_end(rule, input, self.end, walk.end);
        if mem::replace(&mut self.end, end) == end {
            (self.rewound, self.attention) = (true, true);
        }
        self.tables.action(rule)
    }

    /// Deals with what the last action left behind. Returns `None` if the table is to go on.
    #[cold]
    fn attend(&mut self, state: usize) -> Option<usize> {
        if self.fault.is_some() {
            return Some(ERROR);
        }
        match self.phase {
            Phase::Done => return Some(DONE),
            Phase::Ending { last_state, actions } => {
                let again = last_state == Some(state) || actions == PATIENCE;
                let action = if again { DONE } else { self.tables.end_action(state) };
                self.phase = match action {
                    DONE => Phase::Done,
                    _ => Phase::Ending { last_state: Some(state), actions: actions + 1 },
                };
                return Some(action);
            }
            Phase::BeforeMark | Phase::Scanning => {}
        }
        let span = self.span();
        if mem::take(&mut self.rewound) && self.stall.is_stuck_after(span.start, span.end) {
            return Some(self.reject(ErrorKind::Stalled));
        }
        self.trails.advance(&self.tables, self.source.bytes(), self.end);
        self.attention = self.extend || !self.trails.is_empty();
        if self.attention { None } else { Some(SKIP) }
    }

    /// Walks the table from `self.end`. Returns `None` on an error that ends the scan.
    #[inline(always)]
    fn longest_match(&mut self, state: usize) -> Option<Walk> {
        let mut first = self.tables.start(state, false);
        if first != self.tables.start(state, true) {
            let at_line_start = self.span().end == self.origin
                || self.tables.follows_newline(self.source.bytes(), self.end);
            first = self.tables.start(state, at_line_start);
        }
        let mut walk = Walk::new(first, self.end);
        let mut escort = (!self.trails.is_empty()).then(|| self.trails.clone());
        loop {
            match &mut escort {
                None => walk.run(&self.tables, self.source.bytes()),
                Some(trails) => trails.escort(&self.tables, self.source.bytes(), &mut walk),
            }
            let waits = self.source.is_open() || self.source.has_failed();
            if !waits || walk.state == DEAD || !self.tables.can_grow(walk.state) {
                return Some(walk);
            }
            if self.source.has_failed() || walk.at - self.start > self.size_limit {
                self.end = walk.at;
                if self.source.has_failed() {
                    self.at_window_end();
                } else {
                    self.give_up(ErrorKind::TooLong);
                }
                return None;
            }
            let dropped = self.refill();
            (walk.at, walk.end) = (walk.at - dropped, walk.end - dropped);
            if let Some(trails) = &mut escort {
                trails.at = trails.at.saturating_sub(dropped);
            }
        }
    }

    /// Reads more, and returns by how much the window moved. It keeps the match, and the
    /// character before it for `^`.
    #[cold]
    fn refill(&mut self) -> usize {
        let input = self.source.bytes();
        let unneeded = self.tables.back(input, 0, self.start, 1);
        self.trails.advance(&self.tables, input, self.start);
        self.trails.at = self.trails.at.saturating_sub(unneeded);
        let from = unneeded.max(self.stretch.get().from);
        let (line, column) = self.locate(from);
        let from = from - unneeded;
        self.stretch.set(Stretch { from, until: from, line, column });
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
                self.stretch.set(Stretch::first(self.origin));
            }
        }
    }

    #[cold]
    fn at_window_end(&mut self) -> usize {
        self.trails = Trails::NONE;
        let Some(fault) = self.source.take_fault() else {
            (self.phase, self.attention) = (Phase::Ending { last_state: None, actions: 0 }, true);
            return AT_END;
        };
        (self.start, self.end) = (self.end, self.source.bytes().len());
        if self.source.is_open() {
            self.phase = Phase::Scanning;
            self.fail(fault)
        } else {
            self.give_up(fault)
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
        (self.fault, self.attention) = (Some(kind), true);
        ERROR
    }

    #[cold]
    fn give_up(&mut self, kind: ErrorKind<Infallible, S::Failure>) -> usize {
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
        let mut stretch = self.stretch.get();
        if offset > stretch.until {
            stretch = stretch.advance(&self.tables, self.source.bytes(), offset);
            self.stretch.set(stretch);
        }
        (stretch.line, stretch.column + (offset - stretch.from))
    }

    #[inline]
    pub fn push_back(&mut self, characters: usize) {
        self.end = self.tables.back(self.source.bytes(), self.start, self.end, characters);
        (self.rewound, self.attention) = (true, true);
    }

    #[inline]
    pub fn extend(&mut self) {
        (self.extend, self.attention) = (true, true);
    }

    #[inline]
    pub fn bump(&mut self, bytes: usize) {
        while self.source.is_open() && self.source.bytes().len() - self.end < bytes {
            self.refill();
        }
        self.end = self.tables.boundary(self.source.bytes(), self.end.saturating_add(bytes));
    }
}
