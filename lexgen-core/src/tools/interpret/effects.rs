//! What can be told of an action without running it, in Rust or in Java.

use std::collections::HashMap;

use crate::base::diagnostic::{Diagnostic, Severity, Sources, Span};
use crate::base::host::{self, HostCode, Piece};

/// The methods that change where the next match starts.
const MOVERS: &[&str] = &["pushback", "yypushback", "more", "bump"];

/// A change to a lexical state, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Begin(usize),
    Push(usize),
    Pop,
}

impl Change {
    pub fn apply(self, state: &mut usize, stack: &mut Vec<usize>) {
        *state = match self {
            Self::Begin(next) => next,
            Self::Push(next) => {
                stack.push(*state);
                next
            }
            Self::Pop => stack.pop().unwrap_or(0),
        };
    }
}

#[derive(Debug, Default)]
pub(crate) struct Effects {
    /// The changes that are sure to happen, in order.
    pub changes: Vec<Change>,
    /// The name of the first call that matters and is not among them.
    pub unfollowed: Option<Span>,
}

impl Effects {
    /// The note for `rule`, if it needs one.
    pub(super) fn doubt(&self, rule: usize, sources: &Sources) -> Option<Diagnostic> {
        let call = self.unfollowed?;
        let name = sources.text(call);
        let help = if MOVERS.contains(&name) {
            "only a generated scanner moves its match"
        } else {
            "a change is followed only if it is a plain statement that names its state"
        };
        let message = format!("cannot tell what `{name}` does in rule {}", rule + 1);
        Some(
            Diagnostic::new(Severity::Note, "not-followed", message)
                .label(call, "ignored")
                .help(help),
        )
    }
}

pub(crate) fn of_actions<'a>(
    host: &HostCode,
    sources: &Sources,
    states: impl Iterator<Item = &'a str>,
) -> Vec<Effects> {
    let states = states.zip(0..).collect();
    host.actions.iter().map(|&action| of_action(action, sources.text(action), &states)).collect()
}

fn of_action(action: Span, code: &str, states: &HashMap<&str, usize>) -> Effects {
    let nests = host::pieces(code, true).all(|(piece, _)| piece != Piece::Unclosed);
    let ranges: Vec<_> = host::pieces(code, nests)
        .filter_map(|(piece, range)| (piece != Piece::Comment).then_some(range))
        .collect();
    let words: Vec<&str> = ranges.iter().map(|range| &code[range.clone()]).collect();
    let mut effects = Effects::default();
    let (mut depth, mut may_have_left) = (0_usize, false);
    for (index, &word) in words.iter().enumerate() {
        match word {
            "{" | "(" | "[" => depth += 1,
            "}" | ")" | "]" => depth = depth.saturating_sub(1),
            "return" | "throw" => may_have_left = true,
            _ => {}
        }
        let changes_state = matches!(word, "begin" | "yybegin" | "push_state" | "pop_state");
        let ["(", arguments @ ..] = &words[index + 1..] else { continue };
        let before = match &words[..index] {
            [before @ .., "self" | "this", "."] => before,
            [.., "."] => continue,
            before => before,
        };
        if !changes_state && !MOVERS.contains(&word) {
            continue;
        }
        let is_plain = depth == 1 && !may_have_left && matches!(before, [.., "{" | "}" | ";"]);
        match change(word, arguments, states).filter(|_| is_plain) {
            Some(change) => effects.changes.push(change),
            None => {
                let start = action.start + ranges[index].start;
                effects.unfollowed.get_or_insert(Span { start, end: start + word.len(), ..action });
            }
        }
    }
    effects
}

/// `rest` follows the call's opening parenthesis.
fn change(method: &str, mut rest: &[&str], states: &HashMap<&str, usize>) -> Option<Change> {
    while let [_, ":", ":", after @ ..] | [_, ".", after @ ..] = rest {
        rest = after;
    }
    match (method, rest) {
        ("pop_state", [")", ";" | "}", ..]) => Some(Change::Pop),
        ("push_state", [name, ")", ";" | "}", ..]) => states.get(name).copied().map(Change::Push),
        ("begin" | "yybegin", [name, ")", ";" | "}", ..]) => {
            states.get(name).copied().map(Change::Begin)
        }
        _ => None,
    }
}
