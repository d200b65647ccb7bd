//! The places where a match can begin.

/// A lexical state, and whether the match begins a line. The automata of a whole scanner have a
/// start state for each, in the order of [`index`](Self::index).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Start {
    pub lexical_state: usize,
    pub at_line_start: bool,
}

impl Start {
    pub fn new(lexical_state: usize, at_line_start: bool) -> Self {
        Self { lexical_state, at_line_start }
    }

    /// Every start of a scanner with so many lexical states, in order.
    pub fn all(lexical_states: usize) -> impl Iterator<Item = Self> {
        (0..lexical_states).flat_map(|state| [Self::new(state, false), Self::new(state, true)])
    }

    /// Its place in a list that has an item for each start.
    pub fn index(self) -> usize {
        2 * self.lexical_state + usize::from(self.at_line_start)
    }

    /// Such a list, as a pair for each lexical state: within a line, and at a line's start.
    pub fn by_lexical_state<T>(list: &[T]) -> &[[T; 2]] {
        list.as_chunks().0
    }
}
