//! The Myhill-Nerode classes. Two words are in one class if no suffix completes just one of them
//! to a word of the language, so the classes are the states of the minimal complete DFA.

use super::words::WordTree;
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::context::Context;
use crate::fa::language::Form;
use crate::fa::minimize::table_filling::Pairs;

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
        word: cx.spell(&tree.word(state)),
        accepting: dfa.accepts(state),
    };

    cx.heading("Filling the table of pairs");
    dfa.show(cx);
    let pairs = Pairs::fill(cx, &dfa)?;
    let mut suffixes = Vec::new();
    for (first, second) in (0..count).flat_map(|p| (p + 1..count).map(move |q| (p, q))) {
        let (mut p, mut q, mut suffix) = (first, second, Vec::new());
        while let Some(column) = pairs.first_column(p, q) {
            suffix.push(letters[column]);
            (p, q) = (dfa.next(p, column), dfa.next(q, column));
        }
        bytes += 2 * suffix.len();
        cx.spend(10 * suffix.len())?;
        cx.check(Limit::DfaMemory, bytes)?;
        suffixes.push((first, second, cx.spell(&suffix)));
    }
    Ok(Classes { classes: (0..count).map(class).collect(), suffixes })
}
