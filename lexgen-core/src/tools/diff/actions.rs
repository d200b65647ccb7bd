//! Rules are paired by what their actions say.

use std::collections::HashMap;

use crate::Compiled;
use crate::automata::regex::Rule;
use crate::base::host::{self, Piece};
use crate::base::ids::{ActionId, IdVec, RuleId};
use crate::tools::interpret::actions;
use crate::tools::interpret::effects::{Change, Effects};

/// What a match amounts to, in terms that both specs share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum PairedAction {
    Unmatched,
    Action(u32),
}

/// What the actions of one spec do.
pub(super) struct Actions<'c> {
    rules: &'c IdVec<RuleId, Rule>,
    /// For each action, a number that equal actions share, and its changes of state.
    numbers: IdVec<ActionId, u32>,
    effects: IdVec<ActionId, Effects>,
    eof_rules: Vec<Option<RuleId>>,
}

impl<'c> Actions<'c> {
    pub fn paired(specs: [&'c Compiled; 2]) -> [Self; 2] {
        let mut known = HashMap::new();
        specs.map(|spec| {
            let number = |&action: &_| {
                let next = known.len() as u32;
                *known.entry(normalized(spec.sources.text(action))).or_insert(next)
            };
            Self {
                rules: &spec.automata.rules.rules,
                numbers: spec.host.actions.map(number),
                effects: actions::effects(spec),
                eof_rules: spec.automata.rules.eof_rules(),
            }
        })
    }

    /// `None` is no rule.
    pub fn of(&self, rule: Option<RuleId>) -> PairedAction {
        rule.map_or(PairedAction::Unmatched, |rule| {
            PairedAction::Action(self.numbers[self.rules[rule].action])
        })
    }

    /// The changes of state that `lexgen run` would follow.
    pub fn changes(&self, rule: Option<RuleId>) -> &[Change] {
        rule.map_or(&[], |rule| &self.effects[self.rules[rule].action].changes)
    }

    /// Whether the action does nothing to the scanner but its [`changes`](Self::changes).
    pub fn only_changes_state(&self, rule: Option<RuleId>) -> bool {
        let effects = rule.map(|rule| &self.effects[self.rules[rule].action]);
        effects.is_none_or(|effects| effects.unfollowed.is_none() && effects.moves.is_empty())
    }

    /// The `<<EOF>>` rule of a state.
    pub fn at_end(&self, state: usize) -> Option<RuleId> {
        self.eof_rules[state]
    }
}

/// An action without its layout and comments, and without the braces that flex does not
/// ask for. `return X;` is `X`, and `;` is nothing.
fn normalized(action: &str) -> Vec<&str> {
    let pieces = host::pieces(action, true).filter(|(piece, _)| *piece != Piece::Comment);
    let pieces: Vec<&str> = pieces.map(|(_, range)| &action[range]).collect();
    let inside = match &pieces[..] {
        ["{", inside @ .., "}"] => inside,
        all => all,
    };
    match inside {
        [";"] => Vec::new(),
        ["return", value @ .., ";"] | ["return", value @ ..]
            if !value.is_empty() && !value.contains(&";") =>
        {
            value.into()
        }
        _ => inside.into(),
    }
}
