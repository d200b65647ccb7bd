//! Whether a word is in a language.

mod continuation;
mod derivative;
mod dfa;
mod nfa;
mod path;
mod split;

use std::cell::Cell;

use super::construct::without_complements;
use super::context::Context;
use super::language::Form;
use super::{Fallible, Job, Method};
use crate::{Diagnostic, Limit};

pub(super) use dfa::configurations;

const DEFAULT_MAX_STEPS: usize = 10_000_000;

/// The calls that fit in the stack that one level of the nesting limit is given.
const CALLS_IN_A_LEVEL: usize = 48;

pub(super) fn matches(cx: &Context, form: &Form, word: &[char]) -> Fallible<bool> {
    let method = cx.method(Job::Match);
    if let Some(letter) = word.iter().find(|&&letter| cx.column_of(letter).is_none()) {
        cx.heading("Matching");
        cx.step(|| format!("{} is not in the alphabet", cx.quote(&[*letter])));
        return Ok(false);
    }
    match method {
        Some(Method::Dfa) => Ok(dfa::matches(cx, &form.to_dfa(cx)?, word)),
        Some(Method::Derivative) => derivative::matches(cx, form.to_pattern(cx)?, word),
        Some(Method::Split) => split::matches(cx, &form.to_pattern(cx)?, word),
        Some(Method::Continuation) => {
            continuation::matches(cx, &without_complements(cx, &form.to_pattern(cx)?)?, word)
        }
        Some(Method::Path) => path::matches(cx, &*form.to_automaton(cx)?, word),
        _ => nfa::matches(cx, &*form.to_automaton(cx)?, word),
    }
}

/// Stops a backtracking matcher, whose time can double with each letter.
struct StepCounter<'r> {
    cx: &'r Context<'r>,
    steps: Cell<usize>,
}

impl<'r> StepCounter<'r> {
    fn new(cx: &'r Context) -> Self {
        Self { cx, steps: Cell::new(0) }
    }

    /// Counts a call that is `depth` calls deep.
    fn call(&self, depth: usize) -> Fallible<()> {
        let most = self.cx.settings.max_steps.unwrap_or(DEFAULT_MAX_STEPS);
        let deepest = self.cx.settings.limits.get(Limit::Nesting).saturating_mul(CALLS_IN_A_LEVEL);
        self.steps.set(self.steps.get() + 1);
        if self.steps.get() > most {
            Err(gave_up(&format!("after {most} steps"), "--max-steps"))
        } else if depth > deepest {
            Err(gave_up(&format!("{deepest} calls deep"), "--limit nesting"))
        } else {
            Ok(())
        }
    }

    fn show_total(&self) {
        self.cx.step(|| format!("steps: {}", self.steps.get()));
    }
}

fn gave_up(when: &str, flag: &str) -> Diagnostic {
    Diagnostic::error("limit-exceeded", format!("the backtracking matcher gave up {when}"))
        .help(format!("use `--via nfa`, which does not backtrack, or raise `{flag}`"))
}

/// Blanks that show how deep a call is.
fn indent(depth: usize) -> String {
    "  ".repeat(depth.min(20))
}
