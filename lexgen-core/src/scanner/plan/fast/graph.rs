//! The DFA as structured control flow: nested loops, and blocks that are left to jump forward.
//!
//! Rust has no `goto`. For the rule `[0-9]+ ("_" [0-9]+)*`, the states become this:
//!
//! ```text
//! 'digits: loop {
//!     pass over digits                       a node with a run, which accepts
//!     if `_` is next {                       Target::Forward: its node is written in place
//!         if a digit is next { continue 'digits }        Target::Back
//!         back up to before the `_`
//!     }
//!     return the match
//! }
//! ```
//!
//! A node that several edges lead to is a *join*. It is written once, after a labelled block that
//! those edges break out of.
//!
//! A depth-first search copies the states. An edge to a state on its stack continues a loop. An
//! edge to a finished copy reuses it, unless that copy continues a loop that the edge is outside.

use std::collections::{BTreeSet, HashMap};

use super::dispatch::{Entry, TO_TABLE};
use super::reduced::{Acceptance, Reduced};
use super::runs::{ByteSet, Run};
use crate::automata::dfa::DEAD;
use crate::base::ids::{ClassId, RuleId, StateId};

/// These bound the code, and so the user's build. What lies past them is left to the table.
/// A state's weight is about the comparisons that it takes.
const MAX_WEIGHT: usize = 2500;
const MAX_WEIGHT_OF_COPIES: usize = 500;
const MAX_DEPTH: usize = 32;
const MAX_JOINS: usize = 64;

/// An edge on this many bytes takes at least the letters.
const MIN_BROAD_EDGE: usize = 51;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// A node further on. It is written in variant, unless it is a join.
    Forward(usize),
    /// A node whose loop encloses the edge.
    Back(usize),
    Table,
}

#[derive(Debug, Default)]
pub(crate) struct Node {
    /// The rules whose matches may end here, in order.
    pub rules: Vec<RuleId>,
    pub acceptance: Option<Acceptance>,
    pub run: Option<Run>,
    /// The edges on single bytes that the run leaves.
    pub narrow: Vec<(ByteSet, Target)>,
    /// The edges on longer characters, by class.
    pub wide: Vec<(Vec<ClassId>, Target)>,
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
type Variant = (StateId, bool);

struct Builder<'r, 'a> {
    reduced: &'r Reduced<'a>,
    weights: Vec<usize>,
    weight_of_copies: usize,
    graph: Graph,
    stack: Vec<(Variant, usize)>,
    wide_runs: HashMap<StateId, Option<Run>>,
    copies: HashMap<Variant, Vec<usize>>,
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

    /// If `path` enters the graph: how many bytes it has read by then, and where it goes.
    pub fn entry(&self, path: u32) -> Option<(usize, Target)> {
        self.entries.get(path.checked_sub(TO_TABLE + 1)? as usize).copied()
    }

    /// Whether `target` is a node with no way on.
    pub fn is_final(&self, target: Target) -> bool {
        matches!(target, Target::Forward(node) if self.nodes[node].is_final())
    }

    /// Whether an edge of `node` leads on most bytes into a run, as after a string's first quote.
    pub fn opens_run(&self, node: &Node, (bytes, target): &(ByteSet, Target)) -> bool {
        node.run.is_none()
            && bytes.iter().filter(|&&byte| byte).count() >= MIN_BROAD_EDGE
            && matches!(*target, Target::Forward(next) if self.nodes[next].run.is_some())
    }

    /// Whether an edge of `node` is one that most matches which come there take, if they take any:
    /// into a run, or on the character that closes one.
    pub fn is_common(&self, node: &Node, edge: &(ByteSet, Target)) -> bool {
        let closes_run = node.run.is_some() && node.acceptance.is_none() && self.is_final(edge.1);
        closes_run || self.opens_run(node, edge)
    }

    /// The nodes that a match may pass through from `target` on, in order.
    pub fn reachable(&self, target: Target) -> impl Iterator<Item = &Node> {
        let (mut fresh, mut seen) = (vec![target], BTreeSet::new());
        while let Some(target) = fresh.pop() {
            if let Target::Forward(index) = target
                && seen.insert(index)
            {
                let Node { narrow, wide, .. } = &self.nodes[index];
                fresh
                    .extend(narrow.iter().map(|edge| edge.1).chain(wide.iter().map(|edge| edge.1)));
            }
        }
        seen.into_iter().map(|index| &self.nodes[index])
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
        total <= MAX_WEIGHT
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

    fn edge(&mut self, source: usize, variant: Variant) -> Target {
        if let Some(&(_, node)) = self.stack.iter().find(|open| open.0 == variant) {
            self.graph.nodes[node].is_loop = true;
            self.continues[source].insert(node);
            return Target::Back(node);
        }
        let is_open = |node: &usize| self.stack.iter().any(|open| open.1 == *node);
        let usable = |node: &usize| {
            self.continues[*node].iter().all(is_open)
                && (self.joins < MAX_JOINS || self.graph.nodes[*node].is_join)
        };
        let copies = self.copies.get(&variant);
        let weight = self.weights.get(variant.0.index()).copied();
        let node = match copies.into_iter().flatten().copied().find(usable) {
            Some(node) => {
                let was_join = std::mem::replace(&mut self.graph.nodes[node].is_join, true);
                self.joins += usize::from(!was_join);
                self.sources[node].push(source);
                node
            }
            None if weight.is_some()
                && self.stack.len() < MAX_DEPTH
                && (copies.is_none() || self.weight_of_copies < MAX_WEIGHT_OF_COPIES) =>
            {
                self.weight_of_copies += copies.and(weight).unwrap_or(0);
                self.copy(source, variant)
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

    fn copy(&mut self, source: usize, variant: Variant) -> usize {
        let (reduced, (state, is_wide)) = (self.reduced, variant);
        let node = self.add(source);
        self.stack.push((variant, node));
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
        (written.acceptance, written.run) = (reduced.acceptance(state), run);
        (written.narrow, written.wide) = (narrow, wide);
        written.rules = reduced.rules(state).collect();
        self.stack.pop();
        self.continues[node].remove(&node);
        self.finished.push(node);
        // A final state is shorter to write again than to jump to.
        if !reduced.is_final(state) {
            self.copies.entry(variant).or_default().push(node);
        }
        node
    }

    fn wide_run(&mut self, state: StateId) -> Option<&Run> {
        self.wide_runs
            .entry(state)
            .or_insert_with(|| Run::for_wide_text(self.reduced, state))
            .as_ref()
    }

    fn wide_edges(&mut self, node: usize, state: StateId) -> Vec<(Vec<ClassId>, Target)> {
        let steps =
            self.reduced.wide_classes.iter().map(|&class| (self.reduced.step(state, class), class));
        let mut steps: Vec<_> = steps.filter(|step| step.0 != Some(DEAD)).collect();
        steps.sort_unstable();
        self.graph.nodes[node].takes_any_wide = steps.len() == self.reduced.wide_classes.len()
            && steps.iter().all(|step| step.0 == steps[0].0);
        let edges = steps.chunk_by(|a, b| a.0 == b.0).map(|steps| {
            let classes = steps.iter().map(|step| step.1).collect();
            let variant = steps[0].0.map(|to| (to, self.wide_run(to).is_some()));
            (classes, variant.map_or(Target::Table, |variant| self.edge(node, variant)))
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
