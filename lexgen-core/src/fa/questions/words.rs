//! Words in order: by length, and then as in a dictionary.

use crate::base::limits::Limit;
use crate::fa::automaton::Dfa;
use crate::fa::context::Context;
use crate::fa::{Fallible, letters};

/// The words that a breadth-first search has read, each with the state that it led to.
pub(super) struct WordTree<S> {
    /// The state, and the index of the word that is one letter shorter, with that letter.
    entries: Vec<(S, Option<(usize, char)>)>,
}

impl<S: Copy> WordTree<S> {
    /// Word 0 is ε.
    pub fn new(start: S) -> Self {
        Self { entries: vec![(start, None)] }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn state(&self, index: usize) -> Option<S> {
        self.entries.get(index).map(|entry| entry.0)
    }

    pub fn extend(&mut self, index: usize, letter: char, state: S) {
        self.entries.push((state, Some((index, letter))));
    }

    pub fn word(&self, index: usize) -> Vec<char> {
        let links = std::iter::successors(self.entries[index].1, |link| self.entries[link.0].1);
        Vec::from_iter(links.map(|link| link.1)).into_iter().rev().collect()
    }
}

/// The first `count` words of a minimal DFA. None of them passes through a state after `count`
/// earlier words have reached it, which bounds the search.
pub(super) fn first_words(cx: &Context, dfa: &Dfa, count: usize) -> Fallible<Vec<String>> {
    let mut moves = Vec::new();
    for (column, class) in cx.alphabet.classes.iter().enumerate() {
        moves.extend(letters::members(class).take(count).map(|letter| (letter, column)));
    }
    moves.sort_unstable();
    let mut visits_left =
        Vec::from_iter((0..dfa.len()).map(|it| if dfa.is_trap(it) { 0 } else { count }));
    let (mut tree, mut words, mut bytes) = (WordTree::new(dfa.start), Vec::new(), 0);
    let mut index = 0;
    while let Some(state) = tree.state(index).filter(|_| words.len() < count) {
        if dfa.accepts(state) {
            let word = cx.spell(&tree.word(index));
            bytes += size_of::<String>() + word.len();
            words.push(word);
        }
        for &(letter, column) in &moves {
            let next = dfa.next(state, column);
            if visits_left[next] > 0 {
                visits_left[next] -= 1;
                tree.extend(index, letter, next);
            }
        }
        cx.spend(moves.len())?;
        cx.check(Limit::DfaMemory, bytes + size_of_val(&tree.entries[..]))?;
        index += 1;
    }
    Ok(words)
}
