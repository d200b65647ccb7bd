//! The fast paths. They find a match, or leave it to the table from its first byte.

mod dispatch;
mod graph;
mod hash;
mod keywords;
mod reduced;
mod report;
mod runs;
mod shortcuts;
mod skim;
mod words;

use super::Plan;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Subsets;
use crate::automata::regex::RuleSet;

pub(crate) use dispatch::{
    Dispatch, ONE_BYTE, ONE_SKIPPED, PATH_BITS, TO_TABLE, TWO_BYTES, path_of,
};
pub(crate) use graph::{Graph, Node, Target};
pub(crate) use hash::PerfectHash;
pub(crate) use keywords::Keywords;
pub(crate) use reduced::Outcome;
pub(crate) use runs::{ByteSet, Run, ranges};
pub(crate) use shortcuts::{FLAG_BITS, Shortcuts};
pub(crate) use skim::{Skim, UNSURE, key_bits};

#[derive(Debug)]
pub(crate) struct FastPaths {
    pub dispatch: Dispatch,
    pub shortcuts: Shortcuts,
    pub graph: Graph,
    pub keywords: Option<Keywords>,
    pub skim: Option<Skim>,
    /// What the spec got and what it missed, in sentences.
    pub report: Vec<String>,
}

/// What the fast paths are derived from.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    pub rules: &'a RuleSet,
    pub alphabet: &'a Alphabet,
    pub subsets: &'a Subsets,
    pub plan: &'a Plan,
    /// For each rule, the number of its action in the runtime.
    pub actions: &'a [usize],
    /// Whether the back end has the vectors for a skim, and the spec allows one.
    pub may_skim: bool,
}

impl FastPaths {
    pub fn new(scanner: Scanner<'_>) -> Self {
        let selection = keywords::select(scanner);
        let reduced = reduced::Reduced::new(scanner, &selection);
        let (dispatch, entries) = Dispatch::new(&reduced);
        let graph = Graph::new(&reduced, &entries);
        let skim = match scanner.may_skim && graph.has_runs() {
            true => Skim::new(&reduced, selection.table.as_ref()),
            false => {
                Err("it needs the back end `fast`, input in memory, and no size limit or `emit`")
            }
        };
        let report = report::describe(&dispatch, &graph, &selection, &skim);
        let shortcuts = Shortcuts::new(&dispatch, &graph);
        Self { dispatch, shortcuts, graph, keywords: selection.table, skim: skim.ok(), report }
    }
}
