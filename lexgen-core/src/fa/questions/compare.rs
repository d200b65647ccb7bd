//! Equivalence and inclusion: a breadth-first search for a pair of states that disagree.

use std::collections::HashSet;

use super::words::WordTree;
use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::context::Context;
use crate::fa::language::Form;

/// A word that is in one of two languages and not in the other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// No shorter word would do.
    pub word: String,
    /// Whether the first language is the one that has it.
    pub in_first: bool,
}

/// `wanted` is told whether each of the two has a word.
pub(crate) fn witness(
    cx: &Context,
    a: &Form,
    b: &Form,
    wanted: fn(bool, bool) -> bool,
) -> Fallible<Option<Witness>> {
    let (a, b) = (a.to_dfa(cx)?, b.to_dfa(cx)?);
    cx.heading("Pairs of states, shortest words first");
    a.show_with(cx, &b);
    let letters = cx.letters();
    let (mut tree, mut seen) =
        (WordTree::new((a.start, b.start)), HashSet::from([(a.start, b.start)]));
    let mut index = 0;
    while let Some((p, q)) = tree.state(index) {
        cx.step(|| {
            let verdict = match (a.accepts(p), b.accepts(q)) {
                (true, true) => "both accept",
                (true, false) => "only the first accepts",
                (false, true) => "only the second accepts",
                (false, false) => "neither accepts",
            };
            let word = cx.quote(&tree.word(index));
            format!("{word} leads to ({},{}): {verdict}", a.name(p), b.name(q))
        });
        if wanted(a.accepts(p), b.accepts(q)) {
            return Ok(Some(Witness { word: cx.spell(&tree.word(index)), in_first: a.accepts(p) }));
        }
        for (column, &letter) in letters.iter().enumerate() {
            let next = (a.next(p, column), b.next(q, column));
            if seen.insert(next) {
                tree.extend(index, letter, next);
            }
        }
        cx.spend(30 * letters.len())?;
        cx.check(Limit::DfaStates, tree.len())?;
        index += 1;
    }
    cx.step(|| "no other pair can be reached".into());
    Ok(None)
}
