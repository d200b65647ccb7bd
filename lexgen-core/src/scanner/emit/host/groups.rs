//! Finds the named groups that each action uses.

use std::collections::{HashMap, HashSet};

use proc_macro2::{Ident, Span as TokenSpan};

use super::{Reader, words};
use crate::automata::regex::Regex;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::ids::{ActionId, RuleId};
use crate::scanner::emit::{Action, UserCode};

/// The rules that share an action, and the names of their groups that it mentions.
#[derive(Default)]
pub(super) struct GroupUse<'a> {
    rules: Vec<RuleId>,
    names: Vec<&'a str>,
}

impl<'a> Reader<'a> {
    /// An action that mentions no group is left out, and pays nothing.
    pub(super) fn group_uses(&self) -> HashMap<ActionId, GroupUse<'a>> {
        let rules = self.spec.rules;
        let mut uses = HashMap::<_, GroupUse>::new();
        let mut seen = HashSet::new();
        for (rule, pattern) in rules.patterns().filter(|(_, pattern)| pattern.head.has_groups()) {
            let action = rules.rules[rule].action;
            let code = self.text(self.spec.host.actions[action]);
            let used: HashSet<&str> = words(code).collect();
            for name in Regex::nodes([&pattern.head]).filter_map(Regex::group_name) {
                // A format string may name it too.
                let is_used = used.contains(name) || code.contains(&format!("{{{name}"));
                if is_used && seen.insert((action, name)) {
                    uses.entry(action).or_default().names.push(name);
                }
            }
        }
        for (id, rule) in rules.rules.entries() {
            uses.entry(rule.action).and_modify(|found| found.rules.push(id));
        }
        uses
    }

    /// Adds the action at `span`, and returns its index in [`UserCode::actions`].
    pub(super) fn action_with_groups(
        &mut self,
        span: Span,
        used: GroupUse<'_>,
        user: &mut UserCode,
    ) -> usize {
        if let Some(name) =
            used.names.iter().find(|name| user.states.iter().any(|state| state == name))
        {
            let message = format!("in this action, `{name}` is both a group and a lexical state");
            self.errors
                .push(Diagnostic::error("capture", message).at(span).help("rename the group"));
        }
        // Any name may be a keyword in some edition. `syn` knows all but `gen`.
        let local = |name: &str| match syn::parse_str::<Ident>(name) {
            Ok(ident) => super::names::in_any_edition(ident),
            Err(_) => Ident::new_raw(name, TokenSpan::call_site()),
        };
        let action = self.action(self.text(span), span, user).unwrap_or(Action::Skip);
        user.add_with_groups(action, used.rules, used.names.into_iter().map(local).collect())
    }
}
