//! Gives each action its number in the scanner.

use super::{Action, UserCode};
use crate::automata::regex::RuleSet;
use crate::base::ids::{IdVec, RuleId};
use crate::scanner::plan::ActionNumber;

/// Constants and texts come first, so that one comparison finds them and a table gives their tokens.
pub(crate) struct Numbering {
    /// For each of `UserCode::actions`.
    pub of_action: Vec<ActionNumber>,
    pub of_rule: IdVec<RuleId, ActionNumber>,
    /// For each lexical state, its `<<EOF>>` action.
    pub at_end: Vec<ActionNumber>,
    pub constants: usize,
}

impl Numbering {
    pub fn new(rules: &RuleSet, user: &UserCode) -> Self {
        let is_constant =
            |action: &&Action| matches!(action, Action::Constant(_) | Action::Text(_));
        let constants = user.actions.iter().filter(is_constant).count();
        let mut next = [0, constants];
        let of_action = user.actions.iter().map(|action| {
            if matches!(action, Action::Skip) {
                return ActionNumber::SKIP;
            }
            let next = &mut next[usize::from(!is_constant(&action))];
            *next += 1;
            ActionNumber::of_user(*next - 1)
        });
        let of_action: Vec<ActionNumber> = of_action.collect();
        let mut of_rule = rules.rules.map(|rule| of_action[user.action_of[rule.action]]);
        for binding in &user.bindings {
            for (&rule, &number) in binding.rules.iter().zip(&of_action[binding.first_action..]) {
                of_rule[rule] = number;
            }
        }
        let otherwise = user.end_value.map_or(ActionNumber::DONE, |action| of_action[action]);
        let at_end =
            rules.eof_rules().into_iter().map(|rule| rule.map_or(otherwise, |rule| of_rule[rule]));
        Self { at_end: at_end.collect(), of_action, of_rule, constants }
    }
}
