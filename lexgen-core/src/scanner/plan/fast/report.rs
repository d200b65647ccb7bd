//! Says which fast paths a spec got, and why it missed any.

use std::collections::BTreeMap;

use super::dispatch::{Dispatch, ONE_BYTE, TWO_BYTES, path_of};
use super::graph::{Graph, Target};
use super::keywords::Selection;
use super::skim::Skim;

pub(super) fn describe(
    dispatch: &Dispatch,
    graph: &Graph,
    selection: &Selection,
    skim: &Result<Skim, &str>,
) -> Vec<String> {
    let is_token = |cell: &&u32| matches!(path_of(**cell), ONE_BYTE | TWO_BYTES);
    let mut tokens: Vec<_> = dispatch.cells().iter().filter(is_token).collect();
    tokens.sort_unstable();
    tokens.dedup();
    let mut lines = vec![format!(
        "dispatch: on the first {}; kinds of token that come straight from it: {}",
        if dispatch.second.is_some() { "two bytes" } else { "byte" },
        tokens.len(),
    )];

    let runs = graph.nodes.iter().filter(|node| node.run.is_some()).count();
    lines.push(format!("runs: loops that take many bytes at once: {runs}"));
    let loops_bytewise = |(index, node): &(usize, &super::Node)| {
        node.narrow.iter().any(|edge| edge.1 == Target::Back(*index))
    };
    if let count @ 1.. = graph.nodes.iter().enumerate().filter(loops_bytewise).count() {
        lines.push(format!("runs: loops left out, since their sets have too many ranges: {count}"));
    }

    let words: usize = selection.removed.iter().map(|(_, words)| words.len()).sum();
    lines.push(match words {
        0 => "keywords: none is found by hash".into(),
        _ => format!("keywords: found by perfect hash: {words}"),
    });
    let mut by_reason = BTreeMap::<_, Vec<_>>::new();
    for (rule, reason) in &selection.kept {
        by_reason.entry(reason).or_default().push((rule + 1).to_string());
    }
    for (reason, mut rules) in by_reason {
        if rules.len() > 10 {
            let more = format!("{} more", rules.len() - 9);
            rules.splice(9.., [more]);
        }
        lines.push(format!("keywords: left in the DFA, since {reason}: rule {}", rules.join(", ")));
    }

    lines.push(match skim {
        Ok(skim) => {
            format!("skim: keywords and operators that it finds by hash: {}", skim.known.len())
        }
        Err(reason) => format!("skim: none, since {reason}"),
    });
    lines.push("table: takes errors and long back-ups".into());
    if graph.is_cut {
        let states = graph.nodes.len() - 1;
        lines.push(format!("table: also takes matches that leave the {states} states nearest the start, since code for more would be slow to compile"));
    }
    lines
}
