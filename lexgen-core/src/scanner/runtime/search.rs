//! Finds the next match with the match table, and handles whatever lies between two matches: text
//! that an action gave back or kept, an error, and the end of input.

use super::core::{convert::Infallible, mem};
use super::cursor::{Cursor, Phase};
use super::error::ErrorKind;
use super::source::Source;
use super::stall::MAX_ACTIONS_IN_PLACE;
use super::tables::{AT_END, DEAD, DONE, ERROR, SKIP, Tables};
use super::walk::Walk;

impl<S: Source, T: Tables> Cursor<S, T> {
    #[inline(never)]
    pub(super) fn scan_by_table(&mut self, state: usize) -> usize {
        if let Some(action) = self.needs_table.then(|| self.settle(state)).flatten() {
            return action;
        }
        let extends = mem::take(&mut self.extend);
        if !extends {
            self.start.set(self.end);
        }
        while self.source.is_open() && self.end == self.source.bytes().len() {
            self.refill();
        }
        if self.end == self.source.bytes().len() {
            return self.at_window_end();
        }
        let Some(mut walk) = self.longest_match(state) else { return ERROR };
        let input = self.source.bytes();
        let mut rule = self.tables.rule(walk.accepted);
        let mut at_end = false;
        if self.tables.end_class().is_some() && walk.at == input.len() && self.source.has_ended() {
            let last = self.tables.rule_at_end(walk.state);
            if last != 0 {
                (rule, walk.end) = (last, walk.at);
            }
            at_end = walk.end == walk.at;
        }
        if walk.at - walk.end > self.tables.long_backup() {
            self.trails.add(&self.tables, input, walk.accepted, walk.end);
        }
        self.needs_table = !self.trails.is_empty();
        if extends {
            (self.kept, self.needs_table) = (self.end - self.start.get(), true);
        }
        if rule == 0 {
            return self.reject(ErrorKind::Unmatched);
        }
        let end = self.tables.head_end(rule, input, self.end, walk.end, at_end);
        if mem::replace(&mut self.end, end) == end {
            (self.rewound, self.needs_table) = (true, true);
        }
        self.tables.action(rule)
    }

    /// Deals with what the last action left behind. Returns `None` if the table is to go on.
    #[cold]
    fn settle(&mut self, state: usize) -> Option<usize> {
        if self.fault.is_some() {
            return Some(ERROR);
        }
        match self.phase {
            Phase::Done => return Some(DONE),
            // An action at the end has given back text that `more` kept.
            Phase::Ending { .. } if self.end < self.source.bytes().len() => {
                (self.phase, self.has_met_end) = (Phase::Scanning, true);
            }
            Phase::Ending { last_state, actions } => {
                let again =
                    last_state == Some(state as u32) || actions as usize == MAX_ACTIONS_IN_PLACE;
                let action = if again { DONE } else { self.tables.end_action(state) };
                self.phase = match action {
                    DONE => Phase::Done,
                    _ => Phase::Ending { last_state: Some(state as u32), actions: actions + 1 },
                };
                return Some(action);
            }
            Phase::BeforeMark | Phase::Scanning => {}
        }
        self.kept = 0;
        let span = self.span();
        if mem::take(&mut self.rewound) && self.stall.is_stuck_after(span.start, span.end) {
            return Some(self.reject(ErrorKind::Stalled));
        }
        if !self.trails.is_empty() {
            self.trails.advance(&self.tables, self.source.bytes(), self.end);
        }
        self.needs_table = self.extend || !self.trails.is_empty();
        if self.needs_table { None } else { Some(SKIP) }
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
        if !self.trails.is_empty() {
            self.trails.clone().run_beside(&self.tables, self.source.bytes(), &mut walk);
        } else {
            walk.run(&self.tables, self.source.bytes());
        }
        if S::STREAMS {
            return self.read_on(walk);
        }
        Some(walk)
    }

    /// Takes `walk` on through a stream, for as long as more input could change the match.
    #[inline(always)]
    fn read_on(&mut self, mut walk: Walk) -> Option<Walk> {
        loop {
            if walk.at - self.start.get() > self.size_limit {
                let past_limit = self.start.get() + self.size_limit + 1;
                self.end = self.tables.boundary(self.source.bytes(), past_limit).max(self.end);
                self.give_up(ErrorKind::TooLong);
                return None;
            }
            let waits = self.source.is_open() || self.source.has_failed();
            if !waits || walk.state == DEAD || !self.tables.can_grow(walk.state) {
                return Some(walk);
            }
            if self.source.has_failed() {
                self.end = walk.at;
                self.at_window_end();
                return None;
            }
            let dropped = self.refill();
            (walk.at, walk.end) = (walk.at - dropped, walk.end - dropped);
            // Every trail ends in the old window, so a walk that has come this far joins none.
            walk.run(&self.tables, self.source.bytes());
        }
    }

    #[cold]
    #[allow(clippy::collapsible_if, reason = "only edition 2024 has `&& let`")]
    fn at_window_end(&mut self) -> usize {
        self.trails.clear();
        if S::STREAMS {
            if let Some(fault) = self.source.take_fault() {
                return self.report(fault);
            }
        }
        (self.phase, self.needs_table) = (Phase::Ending { last_state: None, actions: 0 }, true);
        if self.has_met_end { SKIP } else { AT_END }
    }

    /// Makes the rest of the window an error of the stream's.
    fn report(&mut self, fault: ErrorKind<Infallible, S::Failure>) -> usize {
        self.take(self.end, self.source.bytes().len());
        if self.source.is_open() {
            self.phase = Phase::Scanning;
            self.fail(fault)
        } else {
            self.give_up(fault)
        }
    }
}
