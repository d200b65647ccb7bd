//! The commonest paths of the dispatch, each found by one test of two look-ups side by side.
//!
//! A jump through a table is hard to predict and slow to resolve. So each first byte has a bit for
//! each common path that it can start, and each second byte clears the bits that it rules out.

use super::dispatch::{Dispatch, ONE_BYTE, ONE_SKIPPED, PATH_BITS, TO_TABLE, path_of};
use super::graph::{Graph, Node, Target};
use super::reduced::Acceptance;
use crate::scanner::plan::ActionNumber;

/// The bits above these hold the action of a token of one byte.
pub(crate) const FLAG_BITS: u32 = 32;

/// How many paths into the graph get a test: of the first start, and of all.
const MAX_ENTRIES_OF_FIRST_START: usize = 4;
const MAX_ENTRIES: usize = 7;
const MAX_WIDE_ENTRIES: usize = 2;

/// Up to this many tokens of one byte get a test each, which the caller's own branch on the token
/// can then share.
const MAX_SEPARATE_TOKENS: usize = 8;

#[derive(Debug)]
pub(crate) struct Shortcuts {
    /// Each cell with its bits, in the order of testing. A bare [`ONE_BYTE`] is any such token.
    pub tests: Vec<(u32, u64)>,
    /// The same for the function `common`, which tests for blanks once and then for a token.
    pub common_skips: Vec<(u32, u64)>,
    pub common_tokens: Vec<(u32, u64)>,
    /// Indexed as `Dispatch::first` is.
    pub first: Vec<u64>,
    /// `None` if no second byte clears a bit.
    pub second: Option<Vec<u64>>,
}

impl Shortcuts {
    pub(super) fn new(dispatch: &Dispatch, graph: &Graph) -> Self {
        let mut first = vec![0; dispatch.first.len()];
        let mut groups: Vec<(u32, Vec<bool>)> = Vec::new();
        let mut tests = Vec::new();
        // Many first bytes share a row.
        let mut rows: Vec<(u32, usize)> = dispatch.first.iter().copied().zip(0..).collect();
        rows.sort_unstable();
        for wanted in likeliest(dispatch, graph) {
            let is_wanted = |cell: &u32| *cell == wanted || path_of(*cell) == wanted;
            let mut bits = 0;
            for alike in rows.chunk_by(|a, b| a.0 == b.0) {
                let cells = || (0..=0xff).map(|second| dispatch.cell(alike[0].1, second));
                let Some(cell) = cells().find(is_wanted) else { continue };
                let group = (wanted, cells().map(|cell| is_wanted(&cell)).collect());
                let bit = groups.iter().position(|known| *known == group).unwrap_or(groups.len());
                if bit < FLAG_BITS as usize {
                    groups.extend((bit == groups.len()).then_some(group));
                    bits |= 1 << bit;
                    let flags = u64::from(cell >> PATH_BITS) << FLAG_BITS | 1 << bit;
                    alike.iter().for_each(|&(_, index)| first[index] |= flags);
                }
            }
            tests.extend((bits != 0).then_some((wanted, bits)));
        }
        let cleared = |byte: usize| {
            let ruled_out = (0..).zip(&groups).filter(|(_, group)| !group.1[byte]);
            ruled_out.map(|(bit, _)| 1_u64 << bit).sum::<u64>()
        };
        let second: Vec<u64> = (0..256).map(|byte| !cleared(byte)).collect();
        let (common_skips, common_tokens) = common(&tests, graph);
        Self {
            tests,
            common_skips,
            common_tokens,
            first,
            second: second.iter().any(|&bits| bits != u64::MAX).then_some(second),
        }
    }
}

type Tests = Vec<(u32, u64)>;

/// Those of `tests` that lead to a skipped match, and those that lead to a token.
fn common(tests: &[(u32, u64)], graph: &Graph) -> (Tests, Tests) {
    let (mut skips, mut tokens) = (Vec::new(), Tests::new());
    for &(cell, bits) in tests {
        let node = graph.entry(cell).and_then(|(_, target)| forward(graph, target));
        let skipped = node.and_then(|node| node.acceptance).is_some_and(Acceptance::only_skips);
        match (path_of(cell), node) {
            (ONE_SKIPPED, _) => skips.push((cell, bits)),
            (ONE_BYTE, _) => match tokens.iter_mut().find(|test| test.0 == ONE_BYTE) {
                Some(test) => test.1 |= bits,
                None => tokens.insert(0, (ONE_BYTE, bits)),
            },
            (_, Some(node)) if !starts_run(graph, node) || has_inner_runs(graph, node) => {}
            (_, Some(_)) if skipped => skips.push((cell, bits)),
            (_, Some(_)) => tokens.push((cell, bits)),
            _ => {}
        }
    }
    (skips, tokens)
}

/// The cells that deserve a test, the likeliest first.
fn likeliest(dispatch: &Dispatch, graph: &Graph) -> Vec<u32> {
    let mut entries = Vec::new();
    for block in 0..dispatch.first.len() / 256 {
        // The more bytes start a path the likelier it is, and blanks are likelier than that says.
        let weighed = (TO_TABLE + 1..).zip(&graph.entries).filter_map(|(path, &(_, target))| {
            let node = forward(graph, target).filter(|node| starts_run(graph, node))?;
            let starts = |byte: &u8| {
                dispatch.cell(256 * block + usize::from(*byte), *byte) == path
                    || dispatch.cell(256 * block + usize::from(*byte), b'a') == path
            };
            let bytes = (0..0x80).filter(starts).count();
            let skips =
                node.acceptance.is_some_and(|acceptance| acceptance.action == ActionNumber::SKIP);
            (bytes > 0 && !entries.contains(&path))
                .then_some((bytes + 16 * usize::from(skips), path))
        });
        let mut weighed: Vec<_> = weighed.collect();
        weighed.sort_by_key(|&(weight, _)| std::cmp::Reverse(weight));
        weighed.truncate(if block == 0 { MAX_ENTRIES_OF_FIRST_START } else { 1 });
        entries.extend(weighed.into_iter().map(|(_, path)| path));
    }
    entries.truncate(MAX_ENTRIES);

    let mut tokens: Vec<u32> =
        dispatch.cells().iter().copied().filter(|&cell| path_of(cell) == ONE_BYTE).collect();
    tokens.sort_unstable();
    tokens.dedup();
    let mut cells = if tokens.len() <= MAX_SEPARATE_TOKENS {
        [vec![ONE_SKIPPED], entries, tokens].concat()
    } else {
        [vec![ONE_SKIPPED, ONE_BYTE], entries].concat()
    };
    // Last come the first start's paths for characters of several bytes.
    let starts_wide = |path: &u32| (0x80..0x100).any(|lead| dispatch.cell(lead, 0x80) == *path);
    let wide = (TO_TABLE + 1..).zip(&graph.entries).filter(|(_, entry)| entry.0 == 0);
    cells.extend(wide.map(|(path, _)| path).filter(starts_wide).take(MAX_WIDE_ENTRIES));
    cells
}

fn forward(graph: &Graph, target: Target) -> Option<&Node> {
    match target {
        Target::Forward(node) => Some(&graph.nodes[node]),
        Target::Back(_) | Target::Table => None,
    }
}

/// Such paths are the common ones: names, blanks, numbers and strings.
fn starts_run(graph: &Graph, node: &Node) -> bool {
    node.run.is_some() || node.narrow.iter().any(|edge| graph.opens_run(node, edge))
}

/// Whether the run leads on to others before anything matches, as a tag's does to its attributes.
/// `common` follows one run, so it would mostly give up.
fn has_inner_runs(graph: &Graph, node: &Node) -> bool {
    let mut next = node.narrow.iter().filter_map(|edge| forward(graph, edge.1));
    node.run.is_some() && node.acceptance.is_none() && next.any(|next| next.run.is_some())
}
