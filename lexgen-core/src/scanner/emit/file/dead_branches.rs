//! Leaves out of the runtime's copy the branches that a scanner can never take.
//!
//! For a scanner of `&str`, `if S::STREAMS { self.refill(); }` can never run, so it goes. Then
//! nothing names `refill`, and `unused_items` drops that function too.

use crate::base::code::{Code, edited};

/// `source` without each `if` and `while` whose condition needs one of `never` to hold.
pub(super) fn without_dead_branches(source: &str, never: &[&str]) -> String {
    let (code, mut edits, mut at) = (Code::new(source), Vec::new(), 0);
    while at < code.words.len() {
        let Some(end) = dead_branch(&code, at, never) else {
            at += 1;
            continue;
        };
        let has_else = code.word(end) == "else";
        edits.push(match has_else {
            true => (code.ranges[at].start..code.ranges[end + 1].start, ""),
            false => (code.with_comments(at..end), ""),
        });
        at = end + usize::from(has_else);
    }
    edited(source, edits)
}

/// The end of the branch that starts at `at`, if it is never taken.
fn dead_branch(code: &Code, at: usize, never: &[&str]) -> Option<usize> {
    let before = code.word(at.wrapping_sub(1));
    if !matches!(code.word(at), "if" | "while") || !matches!(before, "{" | "}" | ";" | "=") {
        return None;
    }
    let body = code.outermost(at..code.words.len()).find(|&at| code.word(at) == "{")?;
    let condition = code.words[at + 1..body].concat();
    let is_dead = never.contains(&condition.split("&&").next()?) && !condition.contains("||");
    is_dead.then(|| code.after(body))
}
