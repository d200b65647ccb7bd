//! Which expressions of an action give its value.
//!
//! In `{ if a { return X; } match b { 1 => Y, _ => { f(); Z } } }` they are `X`, `Y` and `Z`.

use std::ops::Range;

use crate::base::code::Code;

/// Deeper code is not looked into.
const MAX_DEPTH: usize = 16;

/// The statements in `words`, each with whether a `;` follows it.
pub(super) fn statements(code: &Code, words: Range<usize>) -> Vec<(Range<usize>, bool)> {
    let (mut found, mut start) = (Vec::new(), words.start);
    for at in code.outermost(words.clone()) {
        let is_block_like =
            matches!(code.word(start), "if" | "match" | "while" | "for" | "loop" | "unsafe" | "{");
        let goes_on = matches!(code.word(code.after(at)), "else" | ";" | "." | "?" | "=");
        if code.word(at) == ";" {
            found.push((start..at, true));
        } else if code.word(at) == "{" && is_block_like && !goes_on {
            found.push((start..code.after(at), false));
        } else {
            continue;
        }
        start = code.after(at);
    }
    found.extend((start < words.end).then_some((start..words.end, false)));
    found
}

/// The expressions that `words` may have the value of, through its blocks, `if`s and `match`es.
pub(super) fn branches(code: &Code, words: Range<usize>) -> Vec<Range<usize>> {
    let (mut found, mut pending) = (Vec::new(), vec![(words, 0)]);
    while let Some((words, depth)) = pending.pop() {
        let blocks = code.outermost(words.clone()).filter(|&at| code.word(at) == "{");
        let inner: Vec<Range<usize>> = match code.word(words.start) {
            _ if words.is_empty() || depth > MAX_DEPTH => continue,
            "if" | "{" | "unsafe" => blocks
                .filter(|&at| code.after(at) == words.end || code.word(code.after(at)) == "else")
                .filter_map(|at| statements(code, code.inside(at)).pop())
                .filter_map(|(last, is_closed)| (!is_closed).then_some(last))
                .collect(),
            "match" => blocks.last().map_or(Vec::new(), |at| arms(code, code.inside(at))),
            _ => {
                found.push(words);
                continue;
            }
        };
        pending.extend(inner.into_iter().map(|words| (words, depth + 1)));
    }
    found
}

fn arms(code: &Code, words: Range<usize>) -> Vec<Range<usize>> {
    let arrows = code.outermost(words.clone()).filter(|&at| code.has_at(at, &["=", ">"]));
    arrows.map(|arrow| expression_at(code, arrow + 2)).collect()
}

/// The words from `start` to the end of their statement or arm.
fn expression_at(code: &Code, start: usize) -> Range<usize> {
    if code.word(start) == "{" {
        return start..code.after(start);
    }
    let mut words = code.outermost(start..code.words.len());
    let end = words.find(|&at| {
        matches!(code.word(at), "," | ";" | ")" | "]" | "}" | "return")
            || code.has_at(at, &["=", ">"])
    });
    start..end.unwrap_or(code.words.len())
}

/// What the action `code` ends with or returns.
pub(super) fn results(code: &Code) -> Vec<Range<usize>> {
    let returned = code.all().filter(|&at| code.word(at) == "return");
    let returned = returned.map(|at| expression_at(code, at + 1));
    returned.chain([code.all()]).flat_map(|words| branches(code, words)).collect()
}
