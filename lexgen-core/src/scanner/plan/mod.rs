//! The automata become the data that a scanner runs on. Nothing here knows Rust syntax.

mod action;
mod backup;
pub(crate) mod captures;
mod classes;
mod context;
pub(crate) mod fast;

use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::{DEAD, Dfa};
use crate::automata::nfa::Blowup;
use crate::automata::regex::RuleSet;
use crate::base::ids::{IdVec, RuleId, StateId};
use crate::base::limits::Limits;

pub(crate) use action::ActionNumber;
pub(crate) use backup::Backup;
pub(crate) use classes::{BLOCK_BITS, ClassMap};
pub(crate) use context::Context;

/// The match table, and what goes with it on every back end.
#[derive(Debug)]
pub(crate) struct Plan {
    pub classes: ClassMap,
    /// The scanner's DFA, and after it the states that split off trailing context.
    pub table: Dfa,
    /// The first state that is only for trailing context.
    pub context_states: StateId,
    pub contexts: IdVec<RuleId, Context>,
    /// For each rule, its groups, if it has any.
    pub captures: IdVec<RuleId, Option<captures::Captures>>,
    pub backup: Backup,
}

impl Plan {
    pub fn new(
        rules: &RuleSet,
        alphabet: &Alphabet,
        dfa: &Dfa,
        limits: &Limits,
    ) -> Result<Self, Blowup> {
        let mut table = dfa.clone();
        let contexts = context::of_rules(rules, alphabet, limits, &mut table)?;
        Ok(Self {
            classes: ClassMap::new(alphabet),
            table,
            context_states: dfa.accept.next_id(),
            contexts,
            captures: captures::of_rules(rules, alphabet, limits)?,
            backup: Backup::of(dfa),
        })
    }

    pub fn can_grow(&self, state: StateId) -> bool {
        self.table.row(state).iter().any(|&to| to != DEAD)
    }
}

/// The live states that `from` leads to, with itself, breadth first.
fn reachable(dfa: &Dfa, from: StateId) -> Vec<StateId> {
    let mut seen = std::collections::HashSet::from([DEAD, from]);
    let mut states = vec![from];
    let mut done = 0;
    while let Some(&state) = states.get(done) {
        done += 1;
        let row = dfa.row(state).chunk_by(|a, b| a == b).map(|same| same[0]);
        states.extend(row.filter(|&to| seen.insert(to)));
    }
    states
}
