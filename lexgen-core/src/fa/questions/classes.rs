//! The Myhill-Nerode classes. Two words are in one class if no suffix completes just one of them
//! to a word of the language, so the classes are the states of the minimal complete DFA.

use std::collections::VecDeque;

use super::words::WordTree;
use crate::base::limits::Limit;
use crate::fa::automaton::Dfa;
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::{Fallible, letters};

/// The Myhill-Nerode classes of a language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Classes {
    /// In the order of their shortest words.
    pub classes: Vec<Class>,
    /// For each two indices in `classes`, the lower first, a shortest suffix that completes the
    /// words of just one of them to words of the language.
    pub suffixes: Vec<(usize, usize, String)>,
}

/// A set of words that no suffix tells apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// Its state in the minimal DFA.
    pub state: String,
    /// A shortest word in it.
    pub word: String,
    /// Whether its words are in the language.
    pub accepting: bool,
}

pub(crate) fn classes(cx: &Context, form: &Form) -> Fallible<Classes> {
    let dfa = form.to_minimal(cx)?;
    let dfa = dfa.select(&dfa.reachable());
    let (count, letters) = (dfa.len(), cx.letters());
    let mut bytes = count.saturating_mul(count).saturating_mul(64);
    cx.check(Limit::DfaMemory, bytes)?;
    cx.spend(count * count * 4 * letters.len())?;

    // The states are in breadth-first order, so word n of the tree reaches state n.
    let mut tree = WordTree::new(dfa.start);
    for state in 0..count {
        for (column, &letter) in letters.iter().enumerate() {
            if dfa.next(state, column) == tree.len() {
                tree.extend(state, letter, dfa.next(state, column));
            }
        }
    }
    let class = |state| Class {
        state: dfa.name(state).into(),
        word: tree.word(state),
        accepting: dfa.accepts(state),
    };

    let first_letters = fill_table(cx, &dfa);
    let mut suffixes = Vec::new();
    for (first, second) in (0..count).flat_map(|p| (p + 1..count).map(move |q| (p, q))) {
        let (mut p, mut q, mut suffix) = (first, second, String::new());
        while let Mark::By(column) = first_letters[p.max(q)][p.min(q)] {
            suffix.push(letters[column]);
            (p, q) = (dfa.next(p, column), dfa.next(q, column));
        }
        bytes += 2 * suffix.len();
        cx.spend(10 * suffix.len())?;
        cx.check(Limit::DfaMemory, bytes)?;
        suffixes.push((first, second, suffix));
    }
    Ok(Classes { classes: (0..count).map(class).collect(), suffixes })
}

/// How a pair of states is told apart.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    NotYet,
    /// Just one of them accepts.
    AtOnce,
    /// This column leads to a pair that was marked earlier.
    By(usize),
}

/// The table-filling algorithm, breadth first so that suffixes are shortest. The mark of the
/// states p > q is at `[p][q]`.
fn fill_table(cx: &Context, dfa: &Dfa) -> Vec<Vec<Mark>> {
    cx.heading("Filling the table of pairs");
    dfa.show(cx);
    let mut marks = Vec::from_iter((0..dfa.len()).map(|p| vec![Mark::NotYet; p]));
    let mut marked = VecDeque::new();
    let pair = |p, q| format!("({},{})", dfa.name(q), dfa.name(p));
    for (p, q) in (0..dfa.len()).flat_map(|p| (0..p).map(move |q| (p, q))) {
        if dfa.accepts(p) != dfa.accepts(q) {
            cx.step(|| format!("{}: just one accepts", pair(p, q)));
            marks[p][q] = Mark::AtOnce;
            marked.push_back((p, q));
        }
    }
    let mut sources = vec![vec![Vec::new(); cx.alphabet.len()]; dfa.len()];
    for (to, edges) in dfa.sources().into_iter().enumerate() {
        edges.into_iter().for_each(|(from, column)| sources[to][column].push(from));
    }
    while let Some((p, q)) = marked.pop_front() {
        for (column, (into_p, into_q)) in sources[p].iter().zip(&sources[q]).enumerate() {
            for (&a, &b) in into_p.iter().flat_map(|a| into_q.iter().map(move |b| (a, b))) {
                let (high, low) = (a.max(b), a.min(b));
                if marks[high][low] == Mark::NotYet {
                    cx.step(|| {
                        let letter = letters::example(&cx.alphabet.classes[column]).to_string();
                        let letter = letters::quote(&letter);
                        format!("{}: {letter} leads to {}", pair(high, low), pair(p, q))
                    });
                    marks[high][low] = Mark::By(column);
                    marked.push_back((high, low));
                }
            }
        }
    }
    marks
}
