//! Equivalence and inclusion: a breadth-first search for a pair of states that disagree.

use std::collections::HashSet;

use super::words::Trail;
use crate::base::limits::Limit;
use crate::fa::language::Form;
use crate::fa::run::Run;
use crate::fa::{Fallible, letters};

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
    run: &Run,
    a: &Form,
    b: &Form,
    wanted: fn(bool, bool) -> bool,
) -> Fallible<Option<Witness>> {
    let (a, b) = (a.to_dfa(run)?, b.to_dfa(run)?);
    run.heading("Pairs of states, shortest words first");
    a.show_with(run, &b);
    let letters = run.letters();
    let (mut trail, mut seen) =
        (Trail::new((a.start, b.start)), HashSet::from([(a.start, b.start)]));
    let mut index = 0;
    while let Some((p, q)) = trail.place(index) {
        run.step(|| {
            let verdict = match (a.accepts(p), b.accepts(q)) {
                (true, true) => "both accept",
                (true, false) => "only the first accepts",
                (false, true) => "only the second accepts",
                (false, false) => "neither accepts",
            };
            let word = letters::quote(&trail.word(index));
            format!("{word} leads to ({},{}): {verdict}", a.name(p), b.name(q))
        });
        if wanted(a.accepts(p), b.accepts(q)) {
            return Ok(Some(Witness { word: trail.word(index), in_first: a.accepts(p) }));
        }
        for (column, &letter) in letters.iter().enumerate() {
            let next = (a.next(p, column), b.next(q, column));
            if seen.insert(next) {
                trail.extend(index, letter, next);
            }
        }
        run.spend(30 * letters.len())?;
        run.check(Limit::DfaStates, trail.len())?;
        index += 1;
    }
    run.step(|| "no other pair can be reached".into());
    Ok(None)
}
