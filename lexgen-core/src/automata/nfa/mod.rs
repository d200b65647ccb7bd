//! Each rule becomes a Thompson NFA, and start states join them.

mod start;
mod thompson;

use std::ops::Range;

use crate::base::ids::{ClassId, IdVec, RuleId, StateId};
use crate::base::intern::Interner;
use crate::base::limits::Exceeded;

pub(crate) use start::Start;
pub(crate) use thompson::Builder;

/// The label of an edge that reads nothing.
pub(crate) const EPSILON: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    /// [`EPSILON`], or a list of classes in [`Nfa::labels`].
    pub label: u32,
    pub to: StateId,
}

#[derive(Clone, Debug)]
pub(crate) struct Nfa {
    /// The size of the alphabet.
    pub classes: usize,
    pub labels: Interner<ClassId>,
    pub starts: Vec<StateId>,
    /// For each state, the rule that it accepts.
    pub accept: IdVec<StateId, Option<RuleId>>,
    /// Each rule's own states, in order. The first is its start.
    pub fragments: Vec<(RuleId, Range<StateId>)>,
    /// State `s` has `edges[first_edge[s]..first_edge[s + 1]]`.
    first_edge: Vec<u32>,
    edges: Vec<Edge>,
}

/// A limit that was passed, with the rule that is most to blame.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blowup {
    pub exceeded: Exceeded,
    pub rule: Option<RuleId>,
}

impl From<Exceeded> for Blowup {
    fn from(exceeded: Exceeded) -> Self {
        Self { exceeded, rule: None }
    }
}

impl Nfa {
    /// An NFA with no fragments. Each state keeps its edges in the order given.
    pub fn new(
        classes: usize,
        labels: Interner<ClassId>,
        starts: Vec<StateId>,
        accept: IdVec<StateId, Option<RuleId>>,
        edges: &[(StateId, Edge)],
    ) -> Self {
        let mut first_edge = vec![0; accept.len() + 2];
        for &(from, _) in edges {
            first_edge[from.index() + 2] += 1;
        }
        for state in 2..first_edge.len() {
            first_edge[state] += first_edge[state - 1];
        }
        let mut sorted = vec![Edge { label: EPSILON, to: StateId::default() }; edges.len()];
        for &(from, edge) in edges {
            let next = &mut first_edge[from.index() + 1];
            sorted[*next as usize] = edge;
            *next += 1;
        }
        Self { classes, labels, starts, accept, fragments: Vec::new(), first_edge, edges: sorted }
    }

    pub fn len(&self) -> usize {
        self.accept.len()
    }

    pub fn edges(&self, state: StateId) -> &[Edge] {
        &self.edges
            [self.first_edge[state.index()] as usize..self.first_edge[state.index() + 1] as usize]
    }

    /// The index in `fragments` of the one that holds `state`.
    pub fn fragment_of(&self, state: StateId) -> Option<usize> {
        let index = self.fragments.partition_point(|(_, states)| states.end <= state);
        self.fragments.get(index)?.1.contains(&state).then_some(index)
    }
}

/// The NFA of a whole scanner. It has a state for each [`Start`]. The two of a lexical state
/// are the same unless a rule there begins with `^`.
pub(crate) fn of_rules(
    rules: &crate::automata::regex::RuleSet,
    mut builder: Builder<'_>,
) -> Result<Nfa, Blowup> {
    let inclusive: Vec<usize> =
        (0..rules.states.len()).filter(|&state| !rules.states[state].exclusive).collect();
    let active = |rule: RuleId| {
        Some(&rules.rules[rule].states).filter(|named| !named.is_empty()).unwrap_or(&inclusive)
    };
    let mut anchored = vec![false; rules.states.len()];
    let mut anchored_everywhere = false;
    for (rule, _) in rules.patterns().filter(|(_, pattern)| pattern.at_line_start) {
        let general = rules.rules[rule].states.is_empty();
        if !general || !std::mem::replace(&mut anchored_everywhere, true) {
            active(rule).iter().for_each(|&state| anchored[state] = true);
        }
    }
    let mut starts = Vec::new();
    for &anchored in &anchored {
        let within_line = builder.state();
        starts.push([within_line, if anchored { builder.state() } else { within_line }]);
    }
    for (rule, pattern) in rules.patterns() {
        let start = builder.rule(rule, std::iter::once(&pattern.head).chain(&pattern.tail))?;
        for &state in active(rule) {
            let [within_line, at_line_start] = starts[state];
            if !pattern.at_line_start {
                builder.epsilon(within_line, start);
            }
            if anchored[state] {
                builder.epsilon(at_line_start, start);
            }
        }
    }
    Ok(builder.finish(starts.into_flattened()))
}
