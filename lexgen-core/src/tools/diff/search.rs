//! A breadth-first search for input on which the old spec's claim of a token holds and the new
//! spec's does not.
//!
//! A node is a state of each spec's [verifier](super::verifier). From a node, the search tries each
//! class of characters, both with and without the mark after it. For the old rule `a` and the new
//! rule `a+`, the claim `a|` holds in both. One step on, `a|a` holds only in the old spec, so `aa` is
//! a shortest difference. The nodes are finite, so a search that finds none is a proof.

use std::collections::HashSet;
use std::rc::Rc;

use super::Pair;
use super::actions::PairedAction;
use super::position::Position;
use super::verifier::{AfterMark, BeforeMark};
use crate::base::ids::ClassId;
use crate::base::limits::{Exceeded, Limit, Limits};

/// What one move costs, in steps of the subset construction.
const WORK_PER_MOVE: usize = 4;

/// Where only a better example is at stake, the search gives up after this many nodes.
const MAX_NODES_FOR_EXAMPLE: usize = 100_000;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Node {
    /// The tokens that lead up to this one, while further input could still undo them.
    earlier: Vec<(AfterMark, PairedAction)>,
    phase: Phase,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Phase {
    Between(Position),
    /// With the position where the token began, if the search may go on to the next token.
    Before(BeforeMark, BeforeMark, Option<Position>),
    After(AfterMark, AfterMark),
}

pub(super) struct Search<'p> {
    pair: &'p Pair<'p>,
    limits: &'p Limits,
    /// Whether tokens may come before the one that differs.
    leads_in: bool,
    /// In the order found, each with its parent and the class between them. A start is its own.
    nodes: Vec<(Rc<Node>, usize, ClassId)>,
    seen: HashSet<Rc<Node>>,
    work: usize,
}

/// Where to scan, and the classes of the input.
type Found = Option<(Position, Vec<ClassId>)>;

impl<'p> Search<'p> {
    pub fn first_tokens(pair: &'p Pair, limits: &'p Limits) -> Self {
        Self { pair, limits, leads_in: false, nodes: Vec::new(), seen: HashSet::new(), work: 0 }
    }

    pub fn whole_inputs(pair: &'p Pair, limits: &'p Limits) -> Self {
        Self { leads_in: true, ..Self::first_tokens(pair, limits) }
    }

    pub fn run(mut self, starts: impl IntoIterator<Item = Position>) -> Result<Found, Exceeded> {
        for position in starts {
            if self.add(Vec::new(), Phase::Between(position), self.nodes.len(), ClassId::default())
            {
                return Ok(self.path());
            }
        }
        let mut done = 0;
        while done < self.nodes.len() && !(self.leads_in && done > MAX_NODES_FOR_EXAMPLE) {
            let node = Rc::clone(&self.nodes[done].0);
            for &class in self.pair.speller.by_readability() {
                if self.expand(&node, done, class) {
                    return Ok(self.path());
                }
            }
            self.limits.check(Limit::DfaStates, self.nodes.len() / 2)?;
            self.limits.check(Limit::DfaWork, self.work)?;
            done += 1;
        }
        Ok(None)
    }

    /// Adds what `node` becomes on `class`. Returns whether the last node added is a difference.
    fn expand(&mut self, node: &Node, index: usize, class: ClassId) -> bool {
        let Pair { old, new, .. } = self.pair;
        self.work += WORK_PER_MOVE * (1 + node.earlier.len());
        let advance =
            |(claim, action): &(AfterMark, PairedAction)| (old.read_on(claim, class), *action);
        let earlier: Vec<_> = node.earlier.iter().map(advance).collect();
        let (a, b, position) = match &node.phase {
            Phase::After(a, b) => {
                self.work += WORK_PER_MOVE * (a.size() + b.size());
                let phase = Phase::After(old.read_on(a, class), new.read_on(b, class));
                return self.add(earlier, phase, index, class);
            }
            Phase::Before(a, b, position) => (a.clone(), b.clone(), position.as_ref()),
            Phase::Between(position) => {
                let Some(state) = self.pair.states[position.state] else { return false };
                let starts_line = position.starts_line(self.pair.is_line_feed(class));
                let (a, b) =
                    (old.start(position.state, starts_line), new.start(state, starts_line));
                // An empty token, which counts only before a character.
                let phase = Phase::After(
                    old.read_on(&old.mark(&a), class),
                    new.read_on(&new.mark(&b), class),
                );
                if self.add(earlier.clone(), phase, index, class) {
                    return true;
                }
                (a, b, Some(position).filter(|_| self.leads_in))
            }
        };
        let (a, b) = (old.read(&a, class), new.read(&b, class));
        if !old.may_end(&a) {
            return false;
        }
        let (claim, rival) = (old.mark(&a), new.mark(&b));
        self.add(earlier.clone(), Phase::Before(a, b, position.cloned()), index, class);
        self.add(earlier.clone(), Phase::After(claim.clone(), rival), index, class)
            || position
                .is_some_and(|position| self.next_token(&earlier, &claim, position, index, class))
    }

    /// Takes `claim` as a token that leads up to the next.
    fn next_token(
        &mut self,
        earlier: &[(AfterMark, PairedAction)],
        claim: &AfterMark,
        from: &Position,
        index: usize,
        class: ClassId,
    ) -> bool {
        let old = &self.pair.old;
        claim.candidates().filter(|&rule| old.actions.only_changes_state(rule)).any(|rule| {
            let mut position = Position { line: self.pair.lines[class], ..from.clone() };
            position.follow(old.actions.changes(rule));
            self.work += WORK_PER_MOVE * (1 + position.stack.len());
            let earlier = [earlier, &[(claim.clone(), old.actions.of(rule))]].concat();
            self.add(earlier, Phase::Between(position), index, class)
        })
    }

    /// Adds a node that is new and may still lead to a difference. Returns whether the specs differ if input ends there.
    fn add(
        &mut self,
        mut earlier: Vec<(AfterMark, PairedAction)>,
        phase: Phase,
        parent: usize,
        class: ClassId,
    ) -> bool {
        let Pair { old, new, .. } = self.pair;
        let kept = |(claim, action): &(AfterMark, PairedAction)| {
            old.action_at_mark(claim) == Some(*action)
        };
        let differs = match &phase {
            Phase::Between(position) => self.pair.differs_at_end(position.state),
            Phase::Before(..) => false,
            Phase::After(a, _) if a.has_failed() => return false,
            Phase::After(a, b) if old.action_at_mark(a) != new.action_at_mark(b) => {
                old.action_at_mark(a).is_some()
            }
            Phase::After(a, b) if a.is_settled() && b.is_settled() => return false,
            Phase::After(..) => false,
        };
        if earlier.iter().any(|token| token.0.is_settled() && !kept(token)) {
            return false;
        }
        earlier.retain(|(claim, _)| !claim.is_settled());
        earlier.sort_unstable();
        earlier.dedup();
        let differs = differs && earlier.iter().all(kept);
        let node = Node { earlier, phase };
        if self.seen.contains(&node) {
            return false;
        }
        let node = Rc::new(node);
        self.seen.insert(Rc::clone(&node));
        self.nodes.push((node, parent, class));
        differs
    }

    /// The way to the last node.
    fn path(&self) -> Found {
        let (mut index, mut classes) = (self.nodes.len() - 1, Vec::new());
        while self.nodes[index].1 != index {
            classes.push(self.nodes[index].2);
            index = self.nodes[index].1;
        }
        classes.reverse();
        let Phase::Between(position) = &self.nodes[index].0.phase else { return None };
        Some((position.clone(), classes))
    }
}
