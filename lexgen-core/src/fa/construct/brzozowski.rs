//! Brzozowski's construction: a DFA whose state is the pattern for what may still be read.

use crate::fa::Fallible;
use crate::fa::algebra::derivative;
use crate::fa::automaton::{Construction, DEAD, Dfa, explore};
use crate::fa::context::Context;
use crate::fa::pattern::Term;
use crate::tools::picture::shortened;

/// The most characters of a pattern in a state's name.
const MAX_NAME_CHARS: usize = 60;

pub(super) fn build(cx: &Context, term: &Term) -> Fallible<Dfa> {
    cx.heading("Brzozowski's derivatives");
    explore(cx, &Derivatives { cx, term })
}

struct Derivatives<'a> {
    cx: &'a Context<'a>,
    term: &'a Term,
}

impl Construction for Derivatives<'_> {
    type State = Term;

    fn start(&self) -> Fallible<Term> {
        Ok(flattened(self.term))
    }

    fn next(&self, term: &Term, _: usize, letter: char) -> Fallible<Term> {
        derivative(self.cx, term, letter)
    }

    fn accepts(&self, term: &Term) -> bool {
        term.nullable()
    }

    fn name(&self, term: &Term) -> String {
        match term {
            _ if term.is_empty() => DEAD.into(),
            _ if term.is_epsilon() => "ε".into(),
            _ => shortened(&self.cx.show(term), MAX_NAME_CHARS),
        }
    }

    fn size(&self, term: &Term) -> usize {
        term.size()
    }

    fn explain(&self, from: &Term, label: &str, _: char, to: &Term) -> String {
        format!("D_{label}({}) = {}", self.cx.show(from), self.cx.show(to))
    }
}

/// Derivatives come with flat concatenations, so the pattern must too, to be met again.
fn flattened(term: &Term) -> Term {
    let term = term.map(flattened);
    Term::tidy_concat(term.factors())
}
