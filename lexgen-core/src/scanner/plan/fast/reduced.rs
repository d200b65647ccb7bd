//! The DFA that the fast paths follow: no keywords, and one label for rules that act alike.

use std::collections::HashMap;

use super::Stages;
use super::keywords::{self, Selection};
use super::words::Letter;
use crate::automata::dfa::{DEAD, Dfa};
use crate::automata::minimize::{self, Minimal};
use crate::base::ids::{ClassId, IdVec, RuleId, StateId};
use crate::scanner::plan::{ActionNumber, Context};

/// What happens when a match ends in a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Acceptance {
    pub action: ActionNumber,
    /// The rule, if it has trailing context to give back.
    pub context_of: Option<RuleId>,
    /// Whether the match may be a keyword instead.
    pub hosts_keywords: bool,
}

impl Acceptance {
    /// Whether the match is skipped, and nothing remains to be worked out.
    pub fn only_skips(self) -> bool {
        self.plain() == Some(ActionNumber::SKIP)
    }

    /// The action, if nothing remains to be worked out.
    pub fn plain(self) -> Option<ActionNumber> {
        (self.context_of.is_none() && !self.hosts_keywords).then_some(self.action)
    }
}

pub(super) struct Reduced<'a> {
    pub stages: Stages<'a>,
    /// Of the rules that act alike, one accepts for all.
    pub dfa: Dfa,
    /// The classes that hold a character of several bytes.
    pub wide_classes: Vec<ClassId>,
    /// For each byte, the classes of the longer characters that start with it.
    classes_by_lead: Vec<Vec<ClassId>>,
    acceptances: IdVec<RuleId, Acceptance>,
    /// Each state with each rule that it accepts, in order.
    winners: Vec<(StateId, RuleId)>,
    /// For each state, the classes that may spell a keyword in a way that the hash does not know.
    table_only: IdVec<StateId, Vec<ClassId>>,
}

impl<'a> Reduced<'a> {
    pub fn new(stages: Stages<'a>, selection: &Selection) -> Self {
        let Stages { subsets, plan, actions, .. } = stages;
        let mut is_keyword = actions.map(|_| false);
        selection.removed.iter().for_each(|(rule, _)| is_keyword[*rule] = true);
        let acceptances = actions.entries().map(|(rule, &action)| Acceptance {
            action,
            context_of: (plan.contexts[rule] != Context::None).then_some(rule),
            hosts_keywords: selection.hosts.contains(&rule),
        });
        let acceptances: IdVec<RuleId, _> = acceptances.collect();
        let winner = |rules: &[RuleId]| rules.iter().copied().find(|&rule| !is_keyword[rule]);
        let mut stand_ins = HashMap::new();
        let labels = subsets.rule_lists.iter().map(|rules| {
            let rule = winner(rules)?;
            Some(*stand_ins.entry(acceptances[rule]).or_insert(rule))
        });
        let labels: Vec<_> = labels.collect();
        let accept = subsets.accepting.map(|&list| labels[list as usize]);
        let Minimal { dfa, merged_into } = minimize::minimize_as(&subsets.dfa, &accept);
        let winners = merged_into
            .entries()
            .filter_map(|(state, &merged)| Some((merged, winner(subsets.rules(state))?)));
        let mut winners: Vec<_> = winners.collect();
        winners.sort_unstable();
        winners.dedup();

        let mut table_only = dfa.accept.map(|_| Vec::new());
        for (rule, words) in &selection.removed {
            let has_third_form = |letter: &Letter| matches!(letter, Letter::Folded(_, Some(_)));
            for word in words.iter().filter(|word| word.iter().any(has_third_form)) {
                let mut states = keywords::starts_of(stages, *rule, &dfa);
                for &letter in word {
                    if let Letter::Folded(_, Some(third)) = letter {
                        let class = plan.classes.class(third);
                        for &state in &states {
                            let classes: &mut Vec<ClassId> = &mut table_only[state];
                            classes.extend(Some(class).filter(|class| !classes.contains(class)));
                        }
                    }
                    keywords::step_all(stages, &dfa, &mut states, letter);
                }
            }
        }
        let classes_by_lead = classes_by_lead(stages);
        let mut wide_classes = classes_by_lead.concat();
        wide_classes.sort_unstable();
        wide_classes.dedup();
        Self { stages, dfa, wide_classes, classes_by_lead, acceptances, winners, table_only }
    }

    /// The bytes that are whole characters.
    pub fn narrow(&self) -> std::ops::RangeInclusive<u8> {
        0..=if self.stages.rules.bytes { 0xff } else { 0x7f }
    }

    /// `byte` is one of [`narrow`](Self::narrow).
    pub fn step_byte(&self, state: StateId, byte: u8) -> StateId {
        self.dfa.step(state, self.stages.plan.classes.low[usize::from(byte)])
    }

    /// `None` where only the table can tell.
    pub fn step(&self, state: StateId, class: ClassId) -> Option<StateId> {
        (!self.table_only[state].contains(&class)).then(|| self.dfa.step(state, class))
    }

    pub fn acceptance(&self, state: StateId) -> Option<Acceptance> {
        self.dfa.winner(state).map(|rule| self.acceptances[rule])
    }

    /// The rules whose matches may end in `state`, in order. All have the same [`Acceptance`].
    pub fn rules(&self, state: StateId) -> impl Iterator<Item = RuleId> {
        let from = self.winners.partition_point(|winner| winner.0 < state);
        self.winners[from..]
            .iter()
            .take_while(move |winner| winner.0 == state)
            .map(|winner| winner.1)
    }

    /// The one state that every character with this lead byte leads to, if there is one.
    pub fn step_lead(&self, state: StateId, lead: u8) -> Option<StateId> {
        let mut targets =
            self.classes_by_lead[usize::from(lead)].iter().map(|&class| self.step(state, class));
        let first = targets.next().unwrap_or(Some(DEAD));
        first.filter(|_| targets.all(|target| target == first))
    }

    /// Whether no input leads on from `state`.
    pub fn is_final(&self, state: StateId) -> bool {
        self.table_only[state].is_empty() && self.dfa.row(state).iter().all(|&to| to == DEAD)
    }
}

fn classes_by_lead(stages: Stages<'_>) -> Vec<Vec<ClassId>> {
    let lead = |c: u32| match c {
        ..0x800 => 0xc0 | c >> 6,
        0x800..0x1_0000 => 0xe0 | c >> 12,
        _ => 0xf0 | c >> 18,
    } as usize;
    let mut by_lead = vec![Vec::new(); 256];
    for (class, set) in stages.alphabet.classes.entries().filter(|_| !stages.rules.bytes) {
        for &(low, high) in set.ranges().iter().filter(|range| range.1 >= 0x80) {
            for classes in &mut by_lead[lead(low.max(0x80))..=lead(high)] {
                classes.extend(Some(class).filter(|class| classes.last() != Some(class)));
            }
        }
    }
    by_lead
}
