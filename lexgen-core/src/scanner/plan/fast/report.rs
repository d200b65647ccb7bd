//! Says which fast paths a spec got, and why it missed any.

use std::collections::BTreeMap;

use super::FastPlan;
use super::dispatch::{ONE_BYTE, ONE_SKIPPED, TO_TABLE, TWO_BYTES};
use super::graph::{Node, Target};
use crate::base::ids::RuleId;

/// A longer list of rules is cut short.
const MAX_LISTED: usize = 10;

/// `rules`, which rise, as a user counts them: `rules 1 to 4, 7`.
pub(crate) fn rule_list(rules: impl IntoIterator<Item = RuleId>) -> String {
    let numbers: Vec<_> = rules.into_iter().map(RuleId::number).collect();
    let rows = numbers.chunk_by(|a, b| b - a == 1).map(|row| match row {
        [first, _, .., last] => format!("{first} to {last}"),
        _ => row.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
    });
    let rows: Vec<_> = rows.take(MAX_LISTED + 1).collect();
    let more = if rows.len() > MAX_LISTED { " and more" } else { "" };
    match numbers.len() {
        0 => "no rule".into(),
        1 => format!("rule {}", rows[0]),
        _ => format!("rules {}{more}", rows[..rows.len().min(MAX_LISTED)].join(", ")),
    }
}

impl FastPlan {
    /// What the spec got and what it missed, a line for each.
    pub fn report(&self) -> Vec<String> {
        let Self { dispatch, graph, .. } = self;
        let bytes = if dispatch.second.is_some() { "two bytes" } else { "byte" };
        let mut lines = vec![format!("dispatch: on the first {bytes}")];
        let paths = dispatch.paths().into_iter().filter(|&path| path != TO_TABLE);
        lines.extend(paths.map(|path| self.describe_path(path)));

        let loops_bytewise = |(index, node): &(usize, &Node)| {
            node.narrow.iter().any(|edge| edge.1 == Target::Back(*index))
        };
        if let count @ 1.. = graph.nodes.iter().enumerate().filter(loops_bytewise).count() {
            lines.push(format!(
                "runs: loops left out, since their sets have too many ranges: {count}"
            ));
        }
        lines.extend(self.describe_keywords());
        lines.push(match &self.skim {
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

    fn describe_path(&self, path: u32) -> String {
        let what = match (path, self.graph.entry(path)) {
            (_, Some((read, target))) => {
                let nodes: Vec<_> = self.graph.reachable(target).collect();
                let runs = nodes.iter().filter(|node| node.run.is_some()).count();
                let wide = if read == 0 { "from outside ASCII, " } else { "" };
                format!("{wide}states as code: {}, with runs: {runs}", nodes.len())
            }
            (ONE_BYTE, _) => "tokens of one byte".into(),
            (ONE_SKIPPED, _) => "one skipped byte".into(),
            (TWO_BYTES, _) => "tokens of two bytes".into(),
            _ => "the table".into(),
        };
        let has_shortcut = self.shortcuts.tests.iter().any(|test| super::path_of(test.0) == path);
        let shortcut = if has_shortcut { ", by a shortcut" } else { "" };
        format!("path for {}: {what}{shortcut}", rule_list(self.rules_of(path)))
    }

    fn describe_keywords(&self) -> Vec<String> {
        let mut lines = vec![match &self.keywords {
            None => "keywords: none is found by hash".into(),
            Some(table) => format!("keywords: found by perfect hash: {}", table.entries.len()),
        }];
        let mut by_reason = BTreeMap::<_, Vec<_>>::new();
        for &(rule, reason) in &self.unhashed {
            by_reason.entry(reason).or_default().push(rule);
        }
        lines.extend(by_reason.into_iter().map(|(reason, rules)| {
            format!("keywords: left in the DFA, since {reason}: {}", rule_list(rules))
        }));
        lines
    }
}
