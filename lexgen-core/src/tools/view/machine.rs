//! One automaton of any stage, cut down to what its chosen starts reach.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeSet;

use super::Stage;
use super::stages::Stages;
use crate::automata::nfa::{EPSILON, Nfa, Start};
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::{RuleId, StateId};
use crate::tools::picture::{self, EPSILON_LABEL, Graph, shortened};

/// The most characters of a pattern under a state, and of the names on an entry arrow.
const MAX_CAPTION_CHARS: usize = 18;
const MAX_ENTRY_CHARS: usize = 32;

pub(super) struct Machine<'a> {
    pub stages: &'a Stages<'a>,
    pub nfa: Cow<'a, Nfa>,
    /// A start at a line's start is listed only where it differs from the other.
    pub starts: Vec<(Start, StateId)>,
    /// In order.
    pub states: Vec<StateId>,
    /// Whether the entry arrows need names to tell them apart.
    names_starts: bool,
    labels: Vec<OnceCell<String>>,
}

impl<'a> Machine<'a> {
    /// `stage`, entered from the lexical states for which `wanted` holds.
    pub fn new(stages: &'a Stages<'a>, stage: Stage, wanted: impl Fn(usize) -> bool) -> Self {
        let nfa = match stage {
            Stage::Nfa => Cow::Borrowed(&stages.automata.nfa),
            Stage::Dfa => Cow::Owned(stages.subsets().dfa.to_nfa()),
            Stage::Minimal => Cow::Owned(stages.minimal().dfa.to_nfa()),
        };
        let lexical_states = stages.automata.rules.states.len();
        let mut starts: Vec<_> =
            Start::all(lexical_states).zip(nfa.starts.iter().copied()).collect();
        starts.retain(|(start, _)| wanted(start.lexical_state));
        starts.dedup_by_key(|(start, state)| (start.lexical_state, *state));
        let names_starts =
            lexical_states > 1 || starts.iter().any(|(start, _)| start.at_line_start);
        Self::entered_at(stages, nfa, starts, names_starts)
    }

    /// The Thompson NFA of one rule, which begins at `state`.
    pub fn fragment(stages: &'a Stages<'a>, state: StateId) -> Self {
        let start = (Start::new(0, false), state);
        Self::entered_at(stages, Cow::Borrowed(&stages.automata.nfa), vec![start], false)
    }

    fn entered_at(
        stages: &'a Stages<'a>,
        nfa: Cow<'a, Nfa>,
        starts: Vec<(Start, StateId)>,
        names_starts: bool,
    ) -> Self {
        let mut states = BTreeSet::new();
        let mut stack: Vec<StateId> = starts.iter().map(|&(_, state)| state).collect();
        while let Some(state) = stack.pop() {
            if states.insert(state) {
                stack.extend(nfa.edges(state).iter().map(|edge| edge.to));
            }
        }
        let labels = vec![OnceCell::new(); nfa.labels.len()];
        Self { stages, nfa, starts, states: states.into_iter().collect(), names_starts, labels }
    }

    /// The edges out of `state`, each with its label in pattern syntax, or none for ε.
    pub fn edges(&self, state: StateId) -> impl Iterator<Item = (Option<&str>, StateId)> {
        self.nfa.edges(state).iter().map(|edge| {
            let label = (edge.label != EPSILON).then(|| {
                let write = || self.stages.label(self.nfa.labels.get(edge.label));
                self.labels[edge.label as usize].get_or_init(write).as_str()
            });
            (label, edge.to)
        })
    }

    /// The rule that `state` accepts.
    pub fn rule(&self, state: StateId) -> Option<RuleId> {
        self.nfa.accept[state]
    }

    pub fn caption(&self, state: StateId) -> Option<String> {
        let rule = self.rule(state)?;
        if self.stages.automata.rules.rules.len() == 1 {
            // There is no other pattern to tell this one from.
            return Some("#1".to_owned());
        }
        Some(format!(
            "#{} {}",
            rule.number(),
            shortened(&self.stages.pattern(rule), MAX_CAPTION_CHARS)
        ))
    }

    pub fn lexical_state(&self, start: &Start) -> &str {
        &self.stages.automata.rules.states[start.lexical_state].name
    }

    /// For a start state, the lexical states that begin there. `^` marks the start of a line.
    pub fn entry(&self, state: StateId) -> Option<String> {
        let here = self.starts.iter().filter(|(_, its)| *its == state).map(|(start, _)| start);
        let mark = |start: &Start| if start.at_line_start { "^" } else { "" };
        let names: Vec<_> = here.map(|s| format!("{}{}", mark(s), self.lexical_state(s))).collect();
        (!names.is_empty())
            .then(|| if self.names_starts { names.join(", ") } else { String::new() })
    }

    pub fn graph(&self) -> Graph {
        let mut graph = Graph::default();
        for (from, &state) in self.states.iter().enumerate() {
            graph.nodes.push(picture::Node {
                name: state.to_string(),
                start: self.entry(state).map(|names| shortened(&names, MAX_ENTRY_CHARS)),
                accepting: self.caption(state),
            });
            graph.edges.extend(self.edges(state).map(|(label, to)| picture::Edge {
                from,
                to: self.states.partition_point(|&other| other < to),
                label: label.unwrap_or(EPSILON_LABEL).to_owned(),
            }));
        }
        graph
    }

    /// Refuses a machine that is too large before any label is written.
    pub fn to_svg(&self) -> Result<String, Diagnostic> {
        let edges = self.states.iter().map(|&state| self.nfa.edges(state).len()).sum();
        picture::check_size(self.states.len(), edges)?;
        self.graph().to_svg()
    }
}
