//! The product construction: two DFAs read the word side by side.

use crate::fa::Fallible;
use crate::fa::automaton::{Construction, Dfa, explore};
use crate::fa::context::Context;

/// `accepts` is told whether each of the two does.
pub(crate) fn product(
    cx: &Context,
    a: &Dfa,
    b: &Dfa,
    accepts: fn(bool, bool) -> bool,
) -> Fallible<Dfa> {
    cx.heading("Product: a state of each DFA");
    a.show_with(cx, b);
    explore(cx, &Product { a, b, accepts })
}

struct Product<'d> {
    a: &'d Dfa,
    b: &'d Dfa,
    accepts: fn(bool, bool) -> bool,
}

impl Construction for Product<'_> {
    type State = (usize, usize);

    fn start(&self) -> Fallible<Self::State> {
        Ok((self.a.start, self.b.start))
    }

    fn next(&self, &(p, q): &Self::State, column: usize, _: char) -> Fallible<Self::State> {
        Ok((self.a.next(p, column), self.b.next(q, column)))
    }

    fn accepts(&self, &(p, q): &Self::State) -> bool {
        (self.accepts)(self.a.accepts(p), self.b.accepts(q))
    }

    fn name(&self, &(p, q): &Self::State) -> String {
        format!("({},{})", self.a.name(p), self.b.name(q))
    }

    fn size(&self, _: &Self::State) -> usize {
        2
    }

    fn every_state(&self) -> impl Iterator<Item = Self::State> {
        (0..self.a.len()).flat_map(|p| (0..self.b.len()).map(move |q| (p, q)))
    }
}
