//! What keeps scanning linear when matches back up a long way.
//!
//! Take the rules `[a-z]` and `[a-z]+ "@"`, and an input of a million letters. The first walk reads
//! them all in search of `@`, fails, and backs up to one letter. Every later walk would do the same.
//!
//! But the first walk has shown that its pairs of a state and an offset lead to no match (T. Reps,
//! 1998). Its first pair implies the rest, so only that is kept, as a *trail*, and it is stepped
//! beside later walks. The second walk is in the trail's state after two letters, and stops there.

use super::core::mem;
use super::tables::{DEAD, Tables};
use super::walk::Walk;

/// A set of states, with a bit for each.
#[derive(Clone)]
struct StateSet<Words> {
    words: Words,
    /// The words are cut into 64 parts, and this has a bit for each part that is not empty.
    parts: u64,
}

impl<Words: AsRef<[u64]> + AsMut<[u64]>> StateSet<Words> {
    fn part_len(&self) -> usize {
        self.words.as_ref().len().div_ceil(64)
    }

    fn contains(&self, state: usize) -> bool {
        self.words.as_ref().get(state / 64).is_some_and(|word| word >> (state % 64) & 1 == 1)
    }

    #[inline]
    fn insert(&mut self, state: usize) {
        if state != DEAD && state / 64 < self.words.as_ref().len() {
            self.words.as_mut()[state / 64] |= 1 << (state % 64);
            self.parts |= 1 << (state / 64 / self.part_len());
        }
    }

    /// Empties the set, and returns how many states it had.
    #[inline]
    fn drain(&mut self, mut each: impl FnMut(usize)) -> usize {
        let (part_len, words, mut count) = (self.part_len(), self.words.as_mut(), 0);
        while self.parts != 0 {
            let first = self.parts.trailing_zeros() as usize * part_len;
            self.parts &= self.parts - 1;
            for (index, word) in words.iter_mut().enumerate().skip(first).take(part_len) {
                while *word != 0 {
                    each(64 * index + word.trailing_zeros() as usize);
                    (*word, count) = (*word & (*word - 1), count + 1);
                }
            }
        }
        count
    }
}

/// States that reach no accepting state from the offset `at`.
#[derive(Clone)]
pub struct Trails<Words> {
    pub at: usize,
    states: StateSet<Words>,
    /// Empty, between steps.
    spare: StateSet<Words>,
}

impl<Words: AsRef<[u64]> + AsMut<[u64]> + Clone> Trails<Words> {
    /// `words` is all zeros. With none, no trail is ever kept.
    #[inline]
    pub fn new(words: Words) -> Self {
        let states = StateSet { words, parts: 0 };
        Self { at: 0, spare: states.clone(), states }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.states.words.as_ref().is_empty() || self.states.parts == 0
    }

    #[inline]
    pub fn clear(&mut self) {
        if !self.is_empty() {
            self.drain(drop);
        }
    }

    pub fn drain(&mut self, each: impl FnMut(usize)) {
        self.states.drain(each);
    }

    pub fn insert(&mut self, state: usize) {
        self.states.insert(state);
    }

    /// Steps the trails to where `walk` is, and says whether it is on one.
    pub fn meets(&mut self, tables: &impl Tables, input: &[u8], walk: &Walk) -> bool {
        self.advance(tables, input, walk.at);
        self.at == walk.at && self.states.contains(walk.state)
    }

    /// Remembers that nothing is accepted after `state` at `at`.
    pub fn add(&mut self, tables: &impl Tables, input: &[u8], mut state: usize, mut at: usize) {
        if self.states.words.as_ref().is_empty() {
            return;
        }
        self.advance(tables, input, at);
        if self.is_empty() {
            self.at = at;
        }
        while at < self.at {
            let Some((class, width)) = tables.class_at(input, at) else { return };
            state = tables.step(state, class);
            at += width;
        }
        self.states.insert(state);
    }

    /// Steps every trail to `to`, if they are behind it. Returns how many steps that took.
    pub fn advance(&mut self, tables: &impl Tables, input: &[u8], to: usize) -> usize {
        let mut steps = 0;
        while self.at < to && !self.is_empty() {
            let Some((class, width)) = tables.class_at(input, self.at) else { break };
            self.at += width;
            let next = &mut self.spare;
            steps += self.states.drain(|state| next.insert(tables.step(state, class)));
            mem::swap(&mut self.states, &mut self.spare);
        }
        steps
    }

    /// Runs `walk` to its end, or until it is seen to have joined a trail.
    ///
    /// Stepping a thousand trails beside a long walk would cost a thousand times the walk. So a
    /// copy of the walk goes with the trails, and the walk itself runs ahead by as many steps as
    /// they take. Whichever ends first gives the answer, at no more than twice its own cost.
    pub fn run_beside(&mut self, tables: &impl Tables, input: &[u8], walk: &mut Walk) {
        let mut beside = *walk;
        while beside.step(tables, input) {
            let steps = self.advance(tables, input, beside.at);
            if self.at == beside.at && self.states.contains(beside.state) {
                *walk = Walk { state: DEAD, ..beside };
                return;
            }
            if !(0..=steps).all(|_| walk.step(tables, input)) {
                return;
            }
        }
        *walk = beside;
    }
}
