//! Words in order: by length, and then as in a dictionary.

use crate::base::limits::Limit;
use crate::fa::automaton::Dfa;
use crate::fa::run::Run;
use crate::fa::{Fallible, letters};

/// The words that a breadth-first search has read, each with the place that it led to.
pub(super) struct Trail<P> {
    /// The place, and the index of the word that is one letter shorter, with that letter.
    entries: Vec<(P, Option<(usize, char)>)>,
}

impl<P: Copy> Trail<P> {
    /// Word 0 is ε.
    pub fn new(start: P) -> Self {
        Self { entries: vec![(start, None)] }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn place(&self, index: usize) -> Option<P> {
        self.entries.get(index).map(|entry| entry.0)
    }

    pub fn extend(&mut self, index: usize, letter: char, place: P) {
        self.entries.push((place, Some((index, letter))));
    }

    pub fn word(&self, index: usize) -> String {
        let links = std::iter::successors(self.entries[index].1, |link| self.entries[link.0].1);
        Vec::from_iter(links.map(|link| link.1)).into_iter().rev().collect()
    }
}

/// The first `count` words of a minimal DFA. None of them passes through a state after `count`
/// earlier words have reached it, which bounds the search.
pub(super) fn first_words(run: &Run, dfa: &Dfa, count: usize) -> Fallible<Vec<String>> {
    let mut moves = Vec::new();
    for (column, class) in run.alphabet.classes.iter().enumerate() {
        moves.extend(letters::members(class).take(count).map(|letter| (letter, column)));
    }
    moves.sort_unstable();
    let mut visits_left =
        Vec::from_iter((0..dfa.len()).map(|it| if dfa.is_trap(it) { 0 } else { count }));
    let (mut trail, mut words, mut bytes) = (Trail::new(dfa.start), Vec::new(), 0);
    let mut index = 0;
    while let Some(state) = trail.place(index).filter(|_| words.len() < count) {
        if dfa.accepts(state) {
            let word = trail.word(index);
            bytes += size_of::<String>() + word.len();
            words.push(word);
        }
        for &(letter, column) in &moves {
            let next = dfa.next(state, column);
            if visits_left[next] > 0 {
                visits_left[next] -= 1;
                trail.extend(index, letter, next);
            }
        }
        run.spend(moves.len())?;
        run.check(Limit::DfaMemory, bytes + size_of_val(&trail.entries[..]))?;
        index += 1;
    }
    Ok(words)
}
