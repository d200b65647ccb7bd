//! A construction for automata with several initial states, which needs few new ones.
//!
//! A union is its parts side by side. A concatenation has an ε-move from each accepting state of
//! one part to each initial state of the next. A star adds one state that is initial and accepting,
//! with ε-moves to its part's initial states and back from the accepting ones.

use crate::base::limits::Limit;
use crate::fa::Fallible;
use crate::fa::automaton::{Automaton, StateSet};
use crate::fa::context::Context;
use crate::fa::pattern::{Kind, Term};

/// `term` has no complement.
pub(super) fn build(cx: &Context, term: &Term) -> Fallible<Automaton> {
    cx.heading("Automata side by side");
    let mut builder = Builder { cx, nfa: Automaton::default(), edges: 0 };
    let Part { initial, accepting } = builder.part(term)?;
    initial.into_iter().for_each(|state| builder.nfa.states[state].initial = true);
    accepting.into_iter().for_each(|state| builder.nfa.states[state].accepting = true);
    Ok(builder.nfa)
}

/// The automaton for one part of the pattern.
#[derive(Default)]
struct Part {
    initial: StateSet,
    accepting: StateSet,
}

struct Builder<'c> {
    cx: &'c Context<'c>,
    nfa: Automaton,
    edges: usize,
}

impl Builder<'_> {
    fn part(&mut self, term: &Term) -> Fallible<Part> {
        let mut whole = Part::default();
        match term.kind() {
            Kind::Empty | Kind::Not(_) => whole.initial.push(self.nfa.add_numbered()),
            Kind::Epsilon => whole = self.lone_state(),
            Kind::Letters(set) => {
                let (from, to) = (self.nfa.add_numbered(), self.nfa.add_numbered());
                self.nfa.add_edge(from, Some(set.clone()), to);
                whole = Part { initial: vec![from], accepting: vec![to] };
            }
            Kind::Union(parts) => {
                for part in parts {
                    let part = self.part(part)?;
                    whole.initial.extend(part.initial);
                    whole.accepting.extend(part.accepting);
                }
            }
            Kind::Concat(parts) => {
                whole = self.part(&parts[0])?;
                for part in &parts[1..] {
                    let next = self.part(part)?;
                    self.link(&whole, &next)?;
                    whole.accepting = next.accepting;
                }
            }
            Kind::Star(inner) => {
                whole = self.lone_state();
                let inner = self.part(inner)?;
                self.link(&whole, &inner)?;
                self.link(&inner, &whole)?;
            }
        }
        self.cx.step(|| {
            let [initial, accepting] =
                [&whole.initial, &whole.accepting].map(|it| self.nfa.set_name(it));
            format!("{}: initial {initial}, accepting {accepting}", self.cx.show(term))
        });
        Ok(whole)
    }

    /// A new state that is initial and accepting.
    fn lone_state(&mut self) -> Part {
        let state = self.nfa.add_numbered();
        Part { initial: vec![state], accepting: vec![state] }
    }

    /// Adds an ε-move from each accepting state of `first` to each initial state of `second`.
    fn link(&mut self, first: &Part, second: &Part) -> Fallible<()> {
        self.edges =
            self.edges.saturating_add(first.accepting.len().saturating_mul(second.initial.len()));
        self.cx.check(Limit::NfaSize, self.edges.saturating_add(self.nfa.len()))?;
        for &from in &first.accepting {
            second.initial.iter().for_each(|&to| self.nfa.add_edge(from, None, to));
        }
        Ok(())
    }
}
