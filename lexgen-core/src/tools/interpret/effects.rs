//! What an action does to the scan, as far as can be told without running it.

use super::calls::STATE_CALLS;
use crate::Compiled;
use crate::base::diagnostic::{Diagnostic, Severity, Span};
use crate::base::ids::RuleId;
use crate::base::settings::Dialect;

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

/// A change to the match, or to what follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Pushback(Amount),
    /// flex's `yyless`: gives back all but this many characters.
    Keep(Amount),
    Bump(Amount),
    More,
    Finish,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Amount {
    Number(usize),
    /// The match's length in bytes, less this.
    BytesLess(usize),
    CharactersLess(usize),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Effects {
    /// The changes and the moves that are sure to happen, in order.
    pub changes: Vec<Change>,
    pub moves: Vec<Move>,
    /// The name of the first call that matters and is not among them.
    pub unfollowed: Option<Span>,
    /// Whether that is the name of one of the file's macros or functions.
    pub is_indirect: bool,
}

impl Effects {
    /// The note for `rule`, if it needs one.
    pub(super) fn note(&self, rule: RuleId, compiled: &Compiled) -> Option<Diagnostic> {
        let call = self.unfollowed?;
        let name = compiled.sources.text(call);
        let why = match name {
            "set_start" => "only a generated scanner moves the start of its match",
            "REJECT" => "the match is shown as though the rule had kept it",
            "unput" | "input" | "yyinput" => "scanning goes on as though the input were untouched",
            _ if self.is_indirect => "calls inside a macro or a function are not followed",
            _ if STATE_CALLS.contains(&name) => {
                "a change is followed only if it is a plain statement that names its state"
            }
            _ => {
                "a call is followed only if it is a plain statement, and any argument is a number or the match's length less a number"
            }
        };
        let message = format!("cannot tell what `{name}` does in rule {}", rule.number());
        let note = Diagnostic::new(Severity::Note, "not-followed", message).label(call, "ignored");
        Some(note.note(why).help(match compiled.settings.dialect {
            Dialect::Flex => {
                "port the file with `lexgen import`; then `lexgen run --compile` runs its actions"
            }
            Dialect::JFlex => "`lexgen run --compile` builds the scanner and runs actions in Rust",
        }))
    }
}
