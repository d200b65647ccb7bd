//! DFAs throughout: each operator makes a complete DFA from the complete DFAs of its parts.

use crate::fa::automaton::{Construction, Dfa, Row, StateSet, all_subsets, explore, product};
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};
use crate::fa::{Fallible, minimize};

pub(super) fn build(cx: &Context, term: &Term) -> Fallible<Dfa> {
    let none = |_| false;
    match term.kind() {
        Kind::Empty => Ok(simple(cx, &[false], none)),
        Kind::Epsilon => Ok(simple(cx, &[true, false], none)),
        Kind::Letters(set) => Ok(simple(cx, &[false, true, false], |c| set.contains(c.into()))),
        Kind::Union(parts) => fold(cx, parts, |a, b| product(cx, a, b, |a, b| a || b)),
        Kind::Concat(parts) => fold(cx, parts, |a, b| concat(cx, a, b)),
        Kind::Star(inner) => star(cx, &as_part(cx, build(cx, inner)?)?),
        Kind::Not(inner) => Ok(build(cx, inner)?.complemented()),
    }
}

/// The start goes to state 1 on the letters that it `reads`. All else leads to the last state.
fn simple(cx: &Context, accepting: &[bool], reads: impl Fn(char) -> bool) -> Dfa {
    let (letters, dead) = (cx.letters(), accepting.len() - 1);
    let row = |(state, &accepting): (usize, &bool)| Row {
        name: format!("q{state}"),
        accepting,
        next: letters.iter().map(|&c| if state == 0 && reads(c) { 1 } else { dead }).collect(),
    };
    Dfa { rows: accepting.iter().enumerate().map(row).collect(), start: 0 }
}

fn fold(cx: &Context, parts: &[Term], join: impl Fn(&Dfa, &Dfa) -> Fallible<Dfa>) -> Fallible<Dfa> {
    parts[1..].iter().try_fold(build(cx, &parts[0])?, |left, part| {
        join(&as_part(cx, left)?, &as_part(cx, build(cx, part)?)?)
    })
}

/// Minimised and renumbered, since sizes and names would grow with each operator.
fn as_part(cx: &Context, dfa: Dfa) -> Fallible<Dfa> {
    cx.quietly(|| Ok(minimize::by_default(cx, dfa)?.renumbered(cx)))
}

pub(crate) fn concat(cx: &Context, left: &Dfa, right: &Dfa) -> Fallible<Dfa> {
    cx.heading("Concatenation: a state of the first DFA, and a set of states of the second");
    left.show_with(cx, right);
    explore(cx, &Concat { left, right })
}

pub(crate) fn star(cx: &Context, dfa: &Dfa) -> Fallible<Dfa> {
    cx.heading("Star: sets of states, with the empty set as a new start");
    dfa.show(cx);
    explore(cx, &Star(dfa))
}

/// `set` in order, with `dfa`'s start in it if a new run of `dfa` `starts` here.
fn with_start(dfa: &Dfa, mut set: StateSet, starts: bool) -> StateSet {
    set.extend(starts.then_some(dfa.start));
    set.sort_unstable();
    set.dedup();
    set
}

/// A run of `right` starts whenever `left` accepts.
struct Concat<'a> {
    left: &'a Dfa,
    right: &'a Dfa,
}

impl Concat<'_> {
    fn state(&self, left: usize, right: StateSet) -> (usize, StateSet) {
        (left, with_start(self.right, right, self.left.accepts(left)))
    }
}

impl Construction for Concat<'_> {
    type State = (usize, StateSet);

    fn start(&self) -> Fallible<Self::State> {
        Ok(self.state(self.left.start, Vec::new()))
    }

    fn next(&self, (left, right): &Self::State, column: usize, _: char) -> Fallible<Self::State> {
        let right = right.iter().map(|&state| self.right.next(state, column)).collect();
        Ok(self.state(self.left.next(*left, column), right))
    }

    fn accepts(&self, (_, right): &Self::State) -> bool {
        right.iter().any(|&state| self.right.accepts(state))
    }

    fn name(&self, (left, right): &Self::State) -> String {
        format!("({},{})", self.left.name(*left), self.right.set_name(right))
    }

    fn size(&self, (_, right): &Self::State) -> usize {
        right.capacity()
    }

    fn every_state(&self) -> impl Iterator<Item = Self::State> {
        (0..self.left.len()).flat_map(move |left| {
            all_subsets(self.right.len()).map(move |right| self.state(left, right))
        })
    }
}

/// A new run starts whenever one accepts. The DFA is complete, so no move gives the empty set.
struct Star<'a>(&'a Dfa);

impl Star<'_> {
    fn state(&self, set: StateSet) -> StateSet {
        let accepts = set.iter().any(|&state| self.0.accepts(state));
        with_start(self.0, set, accepts)
    }
}

impl Construction for Star<'_> {
    type State = StateSet;

    fn start(&self) -> Fallible<StateSet> {
        Ok(Vec::new())
    }

    fn next(&self, set: &StateSet, column: usize, _: char) -> Fallible<StateSet> {
        let runs = if set.is_empty() { &[self.0.start][..] } else { set };
        Ok(self.state(runs.iter().map(|&state| self.0.next(state, column)).collect()))
    }

    fn accepts(&self, set: &StateSet) -> bool {
        set.is_empty() || set.iter().any(|&state| self.0.accepts(state))
    }

    fn name(&self, set: &StateSet) -> String {
        if set.is_empty() { "start".into() } else { self.0.set_name(set) }
    }

    fn size(&self, set: &StateSet) -> usize {
        set.capacity()
    }

    fn every_state(&self) -> impl Iterator<Item = StateSet> {
        all_subsets(self.0.len()).map(|set| self.state(set))
    }
}
