//! Notices a scanner that runs actions without moving.

/// The most actions that may run in one place.
pub const MAX_ACTIONS_IN_PLACE: usize = 1000;

#[derive(Clone, Copy, Default)]
pub struct Stall {
    start: usize,
    furthest: usize,
    actions: usize,
}

impl Stall {
    /// Counts an action that left the match `start..end` empty or shorter than it was. Returns
    /// whether the scanner is stuck.
    pub fn is_stuck_after(&mut self, start: usize, end: usize) -> bool {
        if start > self.start || end > self.furthest {
            *self = Self { start, furthest: end, actions: usize::from(start == end) };
        } else {
            self.actions += 1;
        }
        self.actions >= MAX_ACTIONS_IN_PLACE
    }
}
