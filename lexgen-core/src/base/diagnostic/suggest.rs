//! The nearest name to a misspelt one.

/// Longer names are not compared, which bounds the quadratic distance.
const LONGEST: usize = 64;

/// The characters that one search may compare, which bounds it among very many names.
const MAX_COMPARISONS: usize = 2_000_000;

/// The first of the nearest candidates, if it is within about a third of the name's length.
pub(crate) fn nearest<'a>(
    wrong: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let fold = |name: &str| -> Vec<char> { name.chars().flat_map(char::to_lowercase).collect() };
    if wrong.len() > LONGEST {
        return None;
    }
    let wrong = fold(wrong);
    let reach = wrong.len().div_ceil(3);
    known
        .into_iter()
        .take(MAX_COMPARISONS / (wrong.len() + reach + 8).pow(2))
        .filter(|name| name.chars().count().abs_diff(wrong.len()) <= reach)
        .map(|name| (distance(&wrong, &fold(name)), name))
        .filter(|&(edits, _)| edits <= reach)
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, name)| name)
}

/// The fewest insertions, deletions, changes and swaps of neighbours from `a` to `b`.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut older: Vec<usize> = Vec::new();
    let mut old: Vec<usize> = (0..=b.len()).collect();
    for i in 0..a.len() {
        let mut row = vec![i + 1];
        for j in 0..b.len() {
            let mut best = (old[j] + usize::from(a[i] != b[j])).min(old[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                best = best.min(older[j - 1] + 1);
            }
            row.push(best);
        }
        older = std::mem::replace(&mut old, row);
    }
    old[b.len()]
}
