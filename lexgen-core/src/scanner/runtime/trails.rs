//! What keeps scanning linear when matches back up a long way.
//!
//! A walk that fails shows that its (state, position) pairs lead to no match (T. Reps, 1998). The
//! first pair implies the rest, so only that is kept, and it is stepped beside later walks.

use super::core::mem;
use super::tables::{DEAD, Tables};
use super::walk::Walk;

/// Up to `N` distinct states that reach no accepting state from the offset `at`.
#[derive(Clone)]
pub struct Trails<const N: usize> {
    pub at: usize,
    len: usize,
    states: [u32; N],
}

impl<const N: usize> Trails<N> {
    pub const NONE: Self = Self { at: 0, len: 0, states: [0; N] };

    #[inline]
    pub fn is_empty(&self) -> bool {
        N == 0 || self.len == 0
    }

    /// Remembers that nothing is accepted after `state` at `at`.
    pub fn add(&mut self, tables: &impl Tables, input: &[u8], mut state: usize, mut at: usize) {
        self.advance(tables, input, at);
        if self.is_empty() {
            self.at = at;
        }
        while at < self.at {
            let Some((class, width)) = tables.class_at(input, at) else { return };
            state = tables.step(state, class);
            at += width;
        }
        self.insert(state);
    }

    /// Steps every trail to `to`, if they are behind it.
    pub fn advance(&mut self, tables: &impl Tables, input: &[u8], to: usize) {
        while self.at < to && !self.is_empty() {
            let Some((class, width)) = tables.class_at(input, self.at) else { return };
            self.at += width;
            for index in 0..mem::take(&mut self.len) {
                self.insert(tables.step(self.states[index] as usize, class));
            }
        }
    }

    /// Runs `walk`, and ends it where it joins a trail.
    pub fn escort(&mut self, tables: &impl Tables, input: &[u8], walk: &mut Walk) {
        while walk.step(tables, input) {
            if self.meets(tables, input, walk) {
                walk.state = DEAD;
                return;
            }
        }
    }

    /// Steps the trails to where `walk` is, and says whether it is on one.
    #[inline]
    pub fn meets(&mut self, tables: &impl Tables, input: &[u8], walk: &Walk) -> bool {
        self.advance(tables, input, walk.at);
        self.at == walk.at && self.states().contains(&(walk.state as u32))
    }

    pub fn states(&self) -> &[u32] {
        &self.states[..self.len]
    }

    pub fn insert(&mut self, state: usize) {
        if state != DEAD && self.len < N && !self.states().contains(&(state as u32)) {
            self.states[self.len] = state as u32;
            self.len += 1;
        }
    }
}
