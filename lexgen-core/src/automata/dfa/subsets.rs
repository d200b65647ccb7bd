//! The subset construction.
//!
//! A subset's edges are gathered by label, and each label's targets are numbered as a *group*. The
//! move on a class is then a short list of groups, and a list that was seen before needs no
//! closure. Large specs repeat the same few groups in most of their states.

use super::closure::Closure;
use super::{DEAD, Dfa, blame};
use crate::automata::nfa::{Blowup, EPSILON, Nfa};
use crate::base::ids::{ClassId, IdVec, RuleId, StateId};
use crate::base::intern::Interner;
use crate::base::limits::{Exceeded, Limit, Limits};

/// When two sets of NFA states are one DFA state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Identity {
    /// When they agree on the states that read or accept.
    Behaviour,
    /// When they are equal, as in textbooks.
    WholeClosure,
}

/// A DFA, with what its states stand for.
#[derive(Debug)]
pub(crate) struct Subsets {
    pub dfa: Dfa,
    /// For each state, the list in `rule_lists` of all the rules that accept there, in order.
    pub accepting: IdVec<StateId, u32>,
    pub rule_lists: Interner<RuleId>,
    /// For each state, its NFA states. Kept only under [`Identity::WholeClosure`].
    #[allow(dead_code, reason = "read only by optional features")]
    pub members: Option<Interner<StateId>>,
}

impl Subsets {
    /// The rules that accept in `state`; the first wins.
    pub fn rules(&self, state: StateId) -> &[RuleId] {
        self.rule_lists.get(self.accepting[state])
    }
}

/// The moves that are remembered are forgotten when they hold more bytes than this.
const MOVE_CACHE_BYTES: usize = 48 << 20;

/// `work` counts steps across calls, so that many small blow-ups are refused as one large one is.
pub(crate) fn determinize(
    nfa: &Nfa,
    identity: Identity,
    limits: &Limits,
    work: &mut usize,
) -> Result<Subsets, Blowup> {
    let whole = identity == Identity::WholeClosure;
    let mut builder = Builder {
        nfa,
        limits,
        closure: Closure::new(nfa, whole),
        subsets: Interner::default(),
        groups: Interner::default(),
        moves: Interner::default(),
        move_targets: Vec::new(),
        next: Vec::new(),
        targets_by_label: vec![Vec::new(); nfa.labels.len()],
        groups_by_class: IdVec::filled(Vec::new(), nfa.classes),
    };
    builder.closure.work = *work;
    let starts = builder.run();
    *work = builder.closure.work;
    let Builder { subsets, next, .. } = builder;
    let starts = starts
        .map_err(|exceeded| Blowup { exceeded, rule: blame::most_varied_rule(nfa, &subsets) })?;

    let mut rule_lists = Interner::default();
    let mut rules = Vec::new();
    let mut rules_of = |members: &[StateId]| {
        rules.clear();
        rules.extend(members.iter().filter_map(|&state| nfa.accept[state]));
        rules.sort_unstable();
        rules.dedup();
        rule_lists.intern(&rules)
    };
    let accepting: IdVec<StateId, u32> = subsets.iter().map(&mut rules_of).collect();
    let accept = accepting.map(|&list| rule_lists.get(list).first().copied());
    let dfa = Dfa { classes: nfa.classes, next, accept, starts };
    Ok(Subsets { dfa, accepting, rule_lists, members: whole.then_some(subsets) })
}

struct Builder<'a> {
    nfa: &'a Nfa,
    limits: &'a Limits,
    closure: Closure<'a>,
    /// Numbered as the DFA's states.
    subsets: Interner<StateId>,
    groups: Interner<StateId>,
    /// Lists of groups, and the DFA state that each leads to.
    moves: Interner,
    move_targets: Vec<StateId>,
    next: Vec<StateId>,
    // Scratch space, empty between rows.
    targets_by_label: Vec<Vec<StateId>>,
    groups_by_class: IdVec<ClassId, Vec<u32>>,
}

impl Builder<'_> {
    fn run(&mut self) -> Result<Vec<StateId>, Exceeded> {
        self.subsets.intern(&[]);
        let mut starts = Vec::new();
        for &start in &self.nfa.starts {
            self.closure.add(start);
            starts.push(self.closed_subset()?);
        }
        let mut labels = Vec::new();
        let mut state = 0;
        while state < self.subsets.len() {
            self.gather(state as u32, &mut labels);
            self.add_row()?;
            state += 1;
        }
        Ok(starts)
    }

    /// The DFA state for the closure of the NFA states just added.
    fn closed_subset(&mut self) -> Result<StateId, Exceeded> {
        let state = StateId::new(self.subsets.intern(self.closure.take()) as usize);
        let table = self.subsets.len().saturating_mul(self.nfa.classes * size_of::<StateId>());
        self.limits.check(Limit::DfaStates, self.subsets.len() - 1)?;
        self.limits.check(Limit::DfaMemory, table.saturating_add(self.subsets.bytes()))?;
        Ok(state)
    }

    /// Fills `groups_by_class` with the moves out of `subset`.
    fn gather(&mut self, subset: u32, labels: &mut Vec<u32>) {
        if self.groups.bytes() + self.moves.bytes() > MOVE_CACHE_BYTES {
            (self.groups, self.moves, self.move_targets) = Default::default();
        }
        let members = self.subsets.get(subset);
        self.closure.work += members.len();
        for &member in members {
            for edge in self.nfa.edges(member) {
                // An epsilon edge's label is past the end.
                if let Some(targets) = self.targets_by_label.get_mut(edge.label as usize) {
                    if targets.is_empty() {
                        labels.push(edge.label);
                    }
                    targets.push(edge.to);
                }
            }
        }
        labels.sort_unstable();
        for label in labels.drain(..) {
            debug_assert_ne!(label, EPSILON);
            let targets = &mut self.targets_by_label[label as usize];
            let group = self.groups.intern(targets);
            targets.clear();
            let classes = self.nfa.labels.get(label);
            self.closure.work += classes.len();
            for &class in classes {
                self.groups_by_class[class].push(group);
            }
        }
    }

    fn add_row(&mut self) -> Result<(), Exceeded> {
        for class in 0..self.nfa.classes {
            let class = ClassId::new(class);
            let target =
                if self.groups_by_class[class].is_empty() { DEAD } else { self.target(class)? };
            self.groups_by_class[class].clear();
            self.next.push(target);
        }
        Ok(())
    }

    fn target(&mut self, class: ClassId) -> Result<StateId, Exceeded> {
        self.limits.check(Limit::DfaWork, self.closure.work)?;
        let groups = &self.groups_by_class[class];
        let known = self.moves.intern(groups) as usize;
        if known == self.move_targets.len() {
            for &group in groups {
                let targets = self.groups.get(group);
                self.closure.work += targets.len();
                targets.iter().for_each(|&state| self.closure.add(state));
            }
            let state = self.closed_subset()?;
            self.move_targets.push(state);
        }
        Ok(self.move_targets[known])
    }
}
