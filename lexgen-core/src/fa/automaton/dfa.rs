//! A complete DFA, as a table.

use super::{Automaton, Edge, State, set_name};
use crate::fa::context::Context;

/// Its columns are those of the [`Context`] that built it.
#[derive(Clone, Debug)]
pub(crate) struct Dfa {
    pub rows: Vec<Row>,
    pub start: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub name: String,
    pub accepting: bool,
    /// The next state, for each column.
    pub next: Vec<usize>,
}

impl Dfa {
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn next(&self, state: usize, column: usize) -> usize {
        self.rows[state].next[column]
    }

    /// Where `word` leads from `state`. `None` if one of its letters is not in the alphabet.
    pub fn walk(&self, cx: &Context, state: usize, word: &[char]) -> Option<usize> {
        word.iter().try_fold(state, |state, &letter| Some(self.next(state, cx.column_of(letter)?)))
    }

    pub fn accepts(&self, state: usize) -> bool {
        self.rows[state].accepting
    }

    pub fn name(&self, state: usize) -> &str {
        &self.rows[state].name
    }

    pub fn set_name(&self, states: &[usize]) -> String {
        set_name(states.iter().map(|&state| self.name(state)))
    }

    /// Whether `state` rejects and is never left. In a minimal DFA, no other state is dead.
    pub fn is_trap(&self, state: usize) -> bool {
        !self.accepts(state) && self.rows[state].next.iter().all(|&next| next == state)
    }

    pub fn complemented(mut self) -> Self {
        self.rows.iter_mut().for_each(|row| row.accepting = !row.accepting);
        self
    }

    /// For each state, the (state, column) pairs that lead to it.
    pub fn sources(&self) -> Vec<Vec<(usize, usize)>> {
        let mut sources = vec![Vec::new(); self.len()];
        for (from, row) in self.rows.iter().enumerate() {
            for (column, &to) in row.next.iter().enumerate() {
                sources[to].push((from, column));
            }
        }
        sources
    }

    /// The reachable states, breadth first: in the order of the first words that reach them.
    pub fn reachable(&self) -> Vec<usize> {
        let (mut order, mut seen) = (vec![self.start], vec![false; self.len()]);
        seen[self.start] = true;
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            let next = self.rows[state].next.iter();
            order.extend(next.filter(|&&next| !std::mem::replace(&mut seen[next], true)));
            done += 1;
        }
        order
    }

    /// Only the states in `order`, which hold the start and lead nowhere else.
    pub fn select(&self, order: &[usize]) -> Self {
        let mut index = vec![0; self.len()];
        (0..).zip(order).for_each(|(new, &old)| index[old] = new);
        let row = |&state: &usize| {
            let mut row = self.rows[state].clone();
            row.next.iter_mut().for_each(|next| *next = index[*next]);
            row
        };
        Self { rows: order.iter().map(row).collect(), start: index[self.start] }
    }

    /// The reachable states as `q0`, `q1` and so on, breadth first, with a trap last.
    pub fn renumbered(&self, cx: &Context) -> Self {
        let mut order = self.reachable();
        order.sort_by_key(|&state| self.is_trap(state));
        let mut dfa = self.select(&order);
        cx.heading("Renaming");
        for (number, row) in dfa.rows.iter_mut().enumerate() {
            cx.step(|| format!("q{number} = {}", row.name));
            row.name = format!("q{number}");
        }
        dfa
    }

    pub fn to_automaton(&self, cx: &Context) -> Automaton {
        let state = |(index, row): (usize, &Row)| State {
            name: row.name.clone(),
            initial: index == self.start,
            accepting: row.accepting,
            edges: (cx.alphabet.classes.iter().zip(&row.next))
                .map(|(set, &to)| Edge { label: Some(set.clone()), to })
                .collect(),
        };
        Automaton { states: self.rows.iter().enumerate().map(state).collect() }
    }

    /// Puts its table and `second`'s in the working.
    pub fn show_with(&self, cx: &Context, second: &Dfa) {
        if cx.is_showing() {
            self.to_automaton(cx).show_with(cx, &second.to_automaton(cx));
        }
    }

    /// Puts its table in the working.
    pub fn show(&self, cx: &Context) {
        if cx.is_showing() {
            self.to_automaton(cx).show(cx);
        }
    }
}
