//! The match-table loop.
//!
//! Take the rules `"."` and `"..."`, and the input `..x`. The first `.` leads to a state that accepts
//! rule 1, so the walk notes that place. The second leads to a state that accepts nothing. The `x`
//! leads nowhere, so the walk ends, and the match is the last one that it noted: the first `.`.

use super::tables::{DEAD, Tables};

/// A search for the longest match. It can go on when more input comes.
#[derive(Clone, Copy)]
pub struct Walk {
    pub state: usize,
    pub at: usize,
    /// The last accepting state, or else the first state.
    pub accepted: usize,
    /// Where the walk was in `accepted`.
    pub end: usize,
}

impl Walk {
    #[inline]
    pub fn new(state: usize, at: usize) -> Self {
        Self { state, at, accepted: state, end: at }
    }

    /// Reads until no rule can match any more, or the input ends.
    #[inline]
    pub fn run(&mut self, tables: &impl Tables, input: &[u8]) {
        let mut walk = *self;
        while walk.step(tables, input) {}
        *self = walk;
    }

    /// Reads one character. Returns whether the walk can go on.
    #[inline(always)]
    pub fn step(&mut self, tables: &impl Tables, input: &[u8]) -> bool {
        let Some((class, width)) = tables.class_at(input, self.at) else { return false };
        self.state = tables.step(self.state, class);
        if self.state == DEAD {
            return false;
        }
        self.at += width;
        if tables.rule(self.state) != 0 {
            self.accepted = self.state;
            self.end = self.at;
        }
        true
    }
}
