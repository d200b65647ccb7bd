//! Glushkov's construction: a state for each position of a letter in the pattern, and no ε-moves.
//!
//! The automaton is in a position when that letter of the pattern was the last one read.

use crate::base::charset::CharSet;
use crate::base::limits::Limit;
use crate::fa::automaton::{Automaton, StateSet};
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, letters};

/// `term` has no complement.
pub(super) fn build(cx: &Context, term: &Term) -> Fallible<Automaton> {
    // Position 0 is the start, before any letter.
    let mut positions =
        Positions { cx, letters: vec![CharSet::default()], follow: vec![Vec::new()], size: 0 };
    let Ends { first, last } = positions.visit(term)?;
    let Positions { letters, mut follow, .. } = positions;
    follow[0] = first;

    let mut nfa = Automaton::default();
    for (position, followers) in follow.iter_mut().enumerate() {
        let letter = letters::only_member(&letters[position]).filter(char::is_ascii_alphabetic);
        nfa.add_state(format!("{}{position}", letter.unwrap_or('p')));
        followers.sort_unstable();
        followers.dedup();
        for &next in &*followers {
            nfa.add_edge(position, Some(letters[next].clone()), next);
        }
    }
    nfa.states[0].initial = true;
    nfa.states[0].accepting = term.nullable();
    last.iter().for_each(|&position| nfa.states[position].accepting = true);

    cx.heading("Glushkov's construction");
    cx.step(|| {
        let positions = Vec::from_iter(1..nfa.len());
        format!("positions of {} = {}", cx.show(term), nfa.set_name(&positions))
    });
    cx.step(|| format!("nullable = {}", if term.nullable() { "yes" } else { "no" }));
    cx.step(|| format!("first = {}\nlast = {}", nfa.set_name(&follow[0]), nfa.set_name(&last)));
    for (position, followers) in follow.iter().enumerate().skip(1) {
        cx.step(|| format!("follow({}) = {}", nfa.name(position), nfa.set_name(followers)));
    }
    Ok(nfa)
}

/// The positions at which a word of some pattern can start, and end.
#[derive(Default)]
struct Ends {
    first: StateSet,
    last: StateSet,
}

struct Positions<'r> {
    cx: &'r Context<'r>,
    letters: Vec<CharSet>,
    /// For each position, those that can come straight after it.
    follow: Vec<Vec<usize>>,
    size: usize,
}

impl Positions<'_> {
    fn visit(&mut self, term: &Term) -> Fallible<Ends> {
        let mut ends = Ends::default();
        match term.kind() {
            Kind::Empty | Kind::Epsilon | Kind::Not(_) => {}
            Kind::Letters(set) => {
                ends = Ends { first: vec![self.letters.len()], last: vec![self.letters.len()] };
                self.letters.push(set.clone());
                self.follow.push(Vec::new());
            }
            Kind::Union(parts) => {
                for part in parts {
                    let part = self.visit(part)?;
                    ends.first.extend(part.first);
                    ends.last.extend(part.last);
                }
            }
            Kind::Concat(parts) => {
                let mut nullable_so_far = true;
                for part in parts {
                    let Ends { first, last } = self.visit(part)?;
                    self.link(&ends.last, &first)?;
                    if nullable_so_far {
                        ends.first.extend(first);
                    }
                    if !part.nullable() {
                        nullable_so_far = false;
                        ends.last.clear();
                    }
                    ends.last.extend(last);
                }
            }
            Kind::Star(inner) => {
                ends = self.visit(inner)?;
                self.link(&ends.last, &ends.first)?;
            }
        }
        Ok(ends)
    }

    /// Each of `after` can follow each of `before`.
    fn link(&mut self, before: &[usize], after: &[usize]) -> Fallible<()> {
        self.size = self.size.saturating_add(before.len().saturating_mul(after.len()));
        self.cx.check(Limit::NfaSize, self.size)?;
        self.cx.spend(before.len())?;
        before.iter().for_each(|&position| self.follow[position].extend(after));
        Ok(())
    }
}
