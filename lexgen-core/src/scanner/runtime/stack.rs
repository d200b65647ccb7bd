//! The stack of lexical states, for a scanner that does without the heap.

const CAPACITY: usize = 64;

#[derive(Clone)]
pub struct Stack<State> {
    states: [State; CAPACITY],
    len: usize,
}

impl<State: Copy> Stack<State> {
    #[inline]
    pub fn new(filler: State) -> Self {
        Self { states: [filler; CAPACITY], len: 0 }
    }

    /// Returns whether there was room.
    pub fn push(&mut self, state: State) -> bool {
        let Some(slot) = self.states.get_mut(self.len) else { return false };
        *slot = state;
        self.len += 1;
        true
    }

    pub fn pop(&mut self) -> Option<State> {
        self.len = self.len.checked_sub(1)?;
        Some(self.states[self.len])
    }

    pub fn len(&self) -> usize {
        self.len
    }
}
