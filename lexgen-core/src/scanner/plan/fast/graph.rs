//! The DFA as structured control flow: nested loops, and blocks that are left to jump forward.
//!
//! A depth-first search copies the states. An edge to a state on its stack continues a loop. An
//! edge to a finished copy reuses it, unless that copy continues a loop that the edge is outside.

use std::collections::{BTreeSet, HashMap};

use super::dispatch::Entry;
use super::reduced::{Outcome, Reduced};
use super::runs::{ByteSet, Run};
use crate::automata::dfa::DEAD;
use crate::automata::nfa::StateId;

/// These bound the code, and so the user's build. What lies past them is left to the table.
/// A state's weight is about the comparisons that it takes.
const MOST_WEIGHT: usize = 2500;
const MOST_WEIGHT_OF_COPIES: usize = 500;
const MOST_DEPTH: usize = 32;
const MOST_JOINS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// A node further on. It is written in place, unless it is a join.
    Forward(usize),
    /// A node whose loop encloses the edge.
    Back(usize),
    Table,
}

#[derive(Debug, Default)]
pub(crate) struct Node {
    pub outcome: Option<Outcome>,
    pub run: Option<Run>,
    /// The edges on single bytes that the run leaves.
    pub narrow: Vec<(ByteSet, Target)>,
    /// The edges on longer characters, by class.
    pub wide: Vec<(Vec<u32>, Target)>,
    /// Whether one edge takes every longer character.
    pub takes_any_wide: bool,
    /// Whether it reads the first character of a match.
    pub is_start: bool,
    /// Whether an edge leads back to it.
    pub is_loop: bool,
    /// Whether several edges lead forward to it.
    pub is_join: bool,
    /// The joins that are written after its own code, in that order.
    pub joins: Vec<usize>,
}

impl Node {
    pub fn is_final(&self) -> bool {
        self.run.is_none() && self.narrow.is_empty() && self.wide.is_empty()
    }
}

/// Node 0 stands for the dispatch, and has only `joins`.
#[derive(Debug)]
pub(crate) struct Graph {
    pub nodes: Vec<Node>,
    /// For each path of the dispatch: the bytes that it has read, and where it goes.
    pub entries: Vec<(usize, Target)>,
    /// Whether the bounds cut any of the DFA off.
    pub is_cut: bool,
}

/// A state, and whether the text there has been seen to go outside ASCII. Such text gets a copy
/// of the state with a broader run, so that ASCII does not pay for it.
type Place = (StateId, bool);

struct Builder<'r, 'a> {
    reduced: &'r Reduced<'a>,
    weights: Vec<usize>,
    weight_of_copies: usize,
    graph: Graph,
    stack: Vec<(Place, usize)>,
    wide_runs: HashMap<StateId, Option<Run>>,
    copies: HashMap<Place, Vec<usize>>,
    /// For each node, the enclosing loops that it or a node after it continues.
    continues: Vec<BTreeSet<usize>>,
    /// For each node, the sources of its forward edges.
    sources: Vec<Vec<usize>>,
    finished: Vec<usize>,
    joins: usize,
}

impl Graph {
    pub fn has_runs(&self) -> bool {
        self.nodes.iter().any(|node| node.run.is_some())
    }

    pub(super) fn new(reduced: &Reduced<'_>, entries: &[Entry]) -> Self {
        let mut builder = Builder {
            reduced,
            weights: weights(reduced),
            weight_of_copies: 0,
            graph: Graph { nodes: vec![Node::default()], entries: Vec::new(), is_cut: false },
            stack: Vec::new(),
            wide_runs: HashMap::new(),
            copies: HashMap::new(),
            continues: vec![BTreeSet::new()],
            sources: vec![Vec::new()],
            finished: Vec::new(),
            joins: 0,
        };
        for &entry in entries {
            let entry = match entry {
                Entry::After(state) => (1, builder.edge(0, (state, false))),
                Entry::WideRun(state) => (0, builder.edge(0, (state, true))),
                Entry::Wide(start) => {
                    let node = builder.add(0);
                    builder.graph.nodes[node].wide = builder.wide_edges(node, start);
                    builder.graph.nodes[node].is_start = true;
                    builder.finished.push(node);
                    (0, Target::Forward(node))
                }
            };
            builder.graph.entries.push(entry);
        }
        builder.place_joins()
    }
}

/// The weights of as many states as fit, from state 0 on. A minimal DFA is numbered breadth
/// first, so these are the states nearest the starts.
fn weights(reduced: &Reduced<'_>) -> Vec<usize> {
    let mut total = 0;
    let weights = reduced.dfa.states().map(|state| {
        if state == DEAD || reduced.dfa.starts.contains(&state) {
            return 1;
        }
        let targets: Vec<_> = reduced.narrow().map(|byte| reduced.step_byte(state, byte)).collect();
        let ranges = targets.chunk_by(|a, b| a == b).filter(|range| range[0] != DEAD).count();
        let wide =
            reduced.wide_classes.iter().filter(|&&class| reduced.dfa.step(state, class) != DEAD);
        1 + ranges + wide.count()
    });
    let fitting = weights.take_while(|weight| {
        total += weight;
        total <= MOST_WEIGHT
    });
    fitting.collect()
}

impl Builder<'_, '_> {
    fn add(&mut self, source: usize) -> usize {
        self.graph.nodes.push(Node::default());
        self.continues.push(BTreeSet::new());
        self.sources.push(vec![source]);
        self.graph.nodes.len() - 1
    }

    fn edge(&mut self, source: usize, place: Place) -> Target {
        if let Some(&(_, node)) = self.stack.iter().find(|open| open.0 == place) {
            self.graph.nodes[node].is_loop = true;
            self.continues[source].insert(node);
            return Target::Back(node);
        }
        let is_open = |node: &usize| self.stack.iter().any(|open| open.1 == *node);
        let usable = |node: &usize| {
            self.continues[*node].iter().all(is_open)
                && (self.joins < MOST_JOINS || self.graph.nodes[*node].is_join)
        };
        let copies = self.copies.get(&place);
        let weight = self.weights.get(place.0 as usize).copied();
        let node = match copies.into_iter().flatten().copied().find(usable) {
            Some(node) => {
                let was_join = std::mem::replace(&mut self.graph.nodes[node].is_join, true);
                self.joins += usize::from(!was_join);
                self.sources[node].push(source);
                node
            }
            None if weight.is_some()
                && self.stack.len() < MOST_DEPTH
                && (copies.is_none() || self.weight_of_copies < MOST_WEIGHT_OF_COPIES) =>
            {
                self.weight_of_copies += copies.and(weight).unwrap_or(0);
                self.copy(source, place)
            }
            None => {
                self.graph.is_cut = true;
                return Target::Table;
            }
        };
        let loops = self.continues[node].clone();
        self.continues[source].extend(loops);
        Target::Forward(node)
    }

    fn copy(&mut self, source: usize, place: Place) -> usize {
        let (reduced, (state, is_wide)) = (self.reduced, place);
        let node = self.add(source);
        self.stack.push((place, node));
        let run = if is_wide { self.wide_run(state).cloned() } else { Run::of(reduced, state) };
        let passes = |byte: u8| run.as_ref().is_some_and(|run| run.bytes[usize::from(byte)]);
        let mut sets: Vec<(StateId, ByteSet)> = Vec::new();
        for byte in reduced.narrow().filter(|&byte| !passes(byte)) {
            let to = reduced.step_byte(state, byte);
            if to != DEAD {
                let index = sets.iter().position(|set| set.0 == to).unwrap_or_else(|| {
                    sets.push((to, [false; 256]));
                    sets.len() - 1
                });
                sets[index].1[usize::from(byte)] = true;
            }
        }
        let narrow = sets
            .into_iter()
            .map(|(to, set)| (set, self.edge(node, (to, is_wide && to == state))))
            .collect();
        let wide =
            if (0x80..=0xff).all(passes) { Vec::new() } else { self.wide_edges(node, state) };
        let written = &mut self.graph.nodes[node];
        (written.outcome, written.run) = (reduced.outcome(state), run);
        (written.narrow, written.wide) = (narrow, wide);
        self.stack.pop();
        self.continues[node].remove(&node);
        self.finished.push(node);
        // A final state is shorter to write again than to jump to.
        if !reduced.is_final(state) {
            self.copies.entry(place).or_default().push(node);
        }
        node
    }

    fn wide_run(&mut self, state: StateId) -> Option<&Run> {
        self.wide_runs
            .entry(state)
            .or_insert_with(|| Run::for_wide_text(self.reduced, state))
            .as_ref()
    }

    fn wide_edges(&mut self, node: usize, state: StateId) -> Vec<(Vec<u32>, Target)> {
        let steps =
            self.reduced.wide_classes.iter().map(|&class| (self.reduced.step(state, class), class));
        let mut steps: Vec<_> = steps.filter(|step| step.0 != Some(DEAD)).collect();
        steps.sort_unstable();
        self.graph.nodes[node].takes_any_wide = steps.len() == self.reduced.wide_classes.len()
            && steps.iter().all(|step| step.0 == steps[0].0);
        let edges = steps.chunk_by(|a, b| a.0 == b.0).map(|steps| {
            let classes = steps.iter().map(|step| step.1).collect();
            let place = steps[0].0.map(|to| (to, self.wide_run(to).is_some()));
            (classes, place.map_or(Target::Table, |place| self.edge(node, place)))
        });
        edges.collect()
    }

    /// Gives each join to its immediate dominator. Forward edges follow the reverse of `finished`.
    fn place_joins(mut self) -> Graph {
        let mut dominator = vec![0; self.graph.nodes.len()];
        let mut depth = vec![0; self.graph.nodes.len()];
        for &node in self.finished.iter().rev() {
            let common = self.sources[node].iter().copied().reduce(|mut a, mut b| {
                while a != b {
                    let deeper = if depth[a] > depth[b] { &mut a } else { &mut b };
                    *deeper = dominator[*deeper];
                }
                a
            });
            dominator[node] = common.unwrap_or(0);
            depth[node] = depth[dominator[node]] + 1;
            if self.graph.nodes[node].is_join {
                self.graph.nodes[dominator[node]].joins.push(node);
            }
        }
        self.graph
    }
}
