//! Plans the fast paths: code that finds the same match as the match table, but sooner.
//!
//! A fast path either finds the match, or gives up and leaves it to the table from its first byte.
//! So the table is always complete, and a gap in this plan costs only time. Take this spec:
//!
//! ```text
//! "if" | "while"   { 1 }
//! [a-z]+           { 2 }
//! "<" | "<="       { 3 }
//! " "+             { }
//! ```
//!
//! | Step | Makes | On `while x<=y` |
//! |---|---|---|
//! | [`keywords`] | A perfect hash of `if` and `while`, since rule 2 matches them too | |
//! | [`reduced`] | The DFA without rule 1, in which a word is one state that loops | |
//! | [`dispatch`] | A table from a match's first two bytes to a path | `wh` takes the path of words. `<=` is a whole token. |
//! | [`shortcuts`] | One bit test for each common path, to be tried before that table | |
//! | [`graph`] | The states of each path, as nested loops and blocks | |
//! | [`runs`] | For a state that loops, a test of 16 bytes at once | It passes `hile`, and stops at the blank. |
//! | [`skim`] | For `scan_into`, the ends of all tokens in 64 bytes at once | |
//!
//! The word `while` has then matched as rule 2, which *hosts* keywords. So it is looked up in the
//! hash, which gives it the action of rule 1. `emit/fast` writes all this as Rust.

mod dispatch;
mod graph;
mod hash;
mod keywords;
mod reduced;
mod report;
mod runs;
mod shortcuts;
mod skim;
#[cfg(test)]
mod tests;
mod words;

use std::collections::BTreeSet;

use super::{ActionNumber, Plan};
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Subsets;
use crate::automata::regex::RuleSet;
use crate::base::ids::{IdVec, RuleId};

pub(crate) use dispatch::{
    Dispatch, ONE_BYTE, ONE_SKIPPED, PATH_BITS, TO_TABLE, TWO_BYTES, path_of,
};
pub(crate) use graph::{Graph, Node, Target};
pub(crate) use hash::PerfectHash;
pub(crate) use keywords::Keywords;
pub(crate) use reduced::Acceptance;
pub(crate) use report::rule_list;
pub(crate) use runs::{ByteSet, Run, ranges};
pub(crate) use shortcuts::{FLAG_BITS, Shortcuts};
pub(crate) use skim::{NO_ENTRY, Skim, key_bits};

/// The fast paths as data. `emit/fast` writes them as an `impl` of the runtime's `FastPaths`.
#[derive(Debug)]
pub(crate) struct FastPlan {
    pub dispatch: Dispatch,
    pub shortcuts: Shortcuts,
    pub graph: Graph,
    pub keywords: Option<Keywords>,
    /// An error gives the reason why the spec gets none.
    pub skim: Result<Skim, &'static str>,
    /// The rules that are words but stay in the DFA, each with the reason.
    unhashed: Vec<(RuleId, &'static str)>,
}

/// What the earlier stages made, from which the fast paths are derived.
#[derive(Clone, Copy)]
pub(crate) struct Stages<'a> {
    pub rules: &'a RuleSet,
    pub alphabet: &'a Alphabet,
    pub subsets: &'a Subsets,
    pub plan: &'a Plan,
    pub actions: &'a IdVec<RuleId, ActionNumber>,
    /// Whether the back end has the vectors for a skim, and the spec allows one.
    pub may_skim: bool,
}

impl FastPlan {
    pub fn new(stages: Stages<'_>) -> Self {
        let selection = keywords::select(stages);
        let reduced = reduced::Reduced::new(stages, &selection);
        let (dispatch, entries) = Dispatch::new(&reduced);
        let graph = Graph::new(&reduced, &entries);
        let skim = match stages.may_skim && graph.has_runs() {
            true => Skim::new(&reduced, selection.table.as_ref()),
            false => {
                Err("it needs the back end `fast`, input in memory, and no size limit or `emit`")
            }
        };
        let shortcuts = Shortcuts::new(&dispatch, &graph);
        Self {
            dispatch,
            shortcuts,
            graph,
            keywords: selection.table,
            unhashed: selection.kept,
            skim,
        }
    }

    /// The rules whose matches a cell of the dispatch may find. A bare [`ONE_BYTE`] or
    /// [`TWO_BYTES`] stands for every such cell.
    pub fn rules_of(&self, cell: u32) -> BTreeSet<RuleId> {
        if let Some((_, target)) = self.graph.entry(cell) {
            return self.graph.reachable(target).flat_map(|node| &node.rules).copied().collect();
        }
        let cells = self.dispatch.rules_of_cell.iter();
        let meant = cells.filter(|(other, _)| cell == **other || cell == path_of(**other));
        meant.flat_map(|(_, rules)| rules).copied().collect()
    }
}
