//! How far to the right each state goes.

use crate::tools::picture::Graph;

/// For each node, its rank from 0. The two ends of an edge never share one, except in a loop.
pub(super) fn ranks(graph: &Graph) -> Vec<usize> {
    let mut successors = vec![Vec::new(); graph.nodes.len()];
    for edge in &graph.edges {
        successors[edge.from].push(edge.to);
    }
    let mut roots: Vec<usize> = (0..graph.nodes.len()).collect();
    roots.sort_by_key(|&node| graph.nodes[node].start.is_none());

    // Depth first suits Thompson's automata; breadth first often makes a DFA shorter.
    let orders = [depth_first(&successors, &roots), breadth_first(&successors, &roots)];
    let cost = |ranks: &Vec<usize>| {
        let ends = graph.edges.iter().map(|edge| (ranks[edge.from], ranks[edge.to]));
        ends.fold((0, 0), |(backward, length), (from, to)| {
            (backward + usize::from(to < from), length + from.abs_diff(to))
        })
    };
    orders.iter().map(|order| longest_paths(graph, order)).min_by_key(cost).unwrap_or_default()
}

/// Reverse postorder, in which only the edges that close a cycle point backwards.
fn depth_first(successors: &[Vec<usize>], roots: &[usize]) -> Vec<usize> {
    let mut seen = vec![false; successors.len()];
    let mut order = Vec::new();
    let mut stack = vec![(None, roots.iter())];
    while let Some((node, rest)) = stack.last_mut() {
        match rest.find(|&&next| !std::mem::replace(&mut seen[next], true)) {
            Some(&next) => stack.push((Some(next), successors[next].iter())),
            None => {
                order.extend(*node);
                stack.pop();
            }
        }
    }
    order.reverse();
    order
}

fn breadth_first(successors: &[Vec<usize>], roots: &[usize]) -> Vec<usize> {
    let mut seen = vec![false; successors.len()];
    let mut is_new = |node: &usize| !std::mem::replace(&mut seen[*node], true);
    let mut order = Vec::new();
    let mut done = 0;
    for &root in roots {
        order.extend(Some(root).filter(&mut is_new));
        while let Some(&node) = order.get(done) {
            done += 1;
            order.extend(successors[node].iter().copied().filter(&mut is_new));
        }
    }
    order
}

/// The least ranks at which, of two joined nodes, the later in `order` is further right.
fn longest_paths(graph: &Graph, order: &[usize]) -> Vec<usize> {
    let mut place = vec![0; order.len()];
    for (index, &node) in order.iter().enumerate() {
        place[node] = index;
    }
    let ends = graph.edges.iter().map(|edge| (place[edge.from], place[edge.to]));
    let mut pairs: Vec<_> =
        ends.filter(|(a, b)| a != b).map(|(a, b)| (a.min(b), a.max(b))).collect();
    pairs.sort_unstable();
    let mut ranks = vec![0; order.len()];
    for (earlier, later) in pairs {
        ranks[order[later]] = ranks[order[later]].max(ranks[order[earlier]] + 1);
    }
    ranks
}
