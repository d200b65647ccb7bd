//! A plan, as the runtime reads it.

use crate::Compiled;
use crate::automata::nfa::Start;
use crate::base::ids::{ClassId, RuleId, StateId};
use crate::base::settings::{Dialect, Newlines};
use crate::scanner::plan::{Context, Plan};
use crate::scanner::runtime::context;
use crate::scanner::runtime::tables::{DONE, FIRST_ACTION, Tables, ends_any_line};

/// Each rule has an action of its own, and `<<EOF>>` has none.
#[derive(Clone, Copy)]
pub(super) struct PlanTables<'a> {
    plan: &'a Plan,
    is_text: bool,
    newlines: Newlines,
    end_class: Option<usize>,
    /// Whether the caller says if `^` holds, by passing a [`Start::index`] as the lexical state.
    pub takes_start_index: bool,
}

impl<'a> PlanTables<'a> {
    pub fn new(compiled: &Compiled, plan: &'a Plan) -> Self {
        Self {
            plan,
            is_text: !compiled.automata.rules.bytes,
            newlines: compiled.settings.newlines,
            takes_start_index: compiled.settings.dialect == Dialect::Flex,
            end_class: compiled.automata.alphabet.end_class().map(ClassId::index),
        }
    }
}

impl Tables for PlanTables<'_> {
    type StateBits = Vec<u64>;

    fn no_states(&self) -> Vec<u64> {
        vec![0; self.plan.backup.trail_words]
    }

    fn is_text(&self) -> bool {
        self.is_text
    }

    fn class(&self, character: u32) -> usize {
        self.plan.classes.class(character).index()
    }

    fn start(&self, lexical_state: usize, at_line_start: bool) -> usize {
        if self.takes_start_index {
            return self.plan.table.starts[lexical_state].index();
        }
        self.plan.table.start(Start::new(lexical_state, at_line_start)).index()
    }

    fn step(&self, state: usize, class: usize) -> usize {
        self.plan.table.step(StateId::new(state), ClassId::new(class)).index()
    }

    fn rule(&self, state: usize) -> usize {
        self.plan.table.winner(StateId::new(state)).map_or(0, RuleId::number)
    }

    fn action(&self, rule: usize) -> usize {
        FIRST_ACTION + rule - 1
    }

    fn end_action(&self, _lexical_state: usize) -> usize {
        DONE
    }

    fn long_backup(&self) -> usize {
        self.plan.backup.long
    }

    fn end_class(&self) -> Option<usize> {
        self.end_class
    }

    fn head_end(&self, rule: usize, input: &[u8], start: usize, end: usize, at_end: bool) -> usize {
        match self.plan.contexts[RuleId::new(rule - 1)] {
            Context::None => end,
            Context::TailLength(length) => self.back(input, start, end, length),
            Context::HeadLength(length) => self.forward(input, start, length),
            Context::Search { head, tail, tail_states, tail_ascii } => tail_ascii
                .and_then(|ascii| context::split_before(ascii, input, start, end))
                .unwrap_or_else(|| {
                    let (starts, room) = ((head.index(), tail.index()), tail_states + 1);
                    context::split(
                        self,
                        starts,
                        &input[..end],
                        start,
                        at_end,
                        &mut vec![(0, 0); room],
                    )
                }),
        }
    }

    fn has_own_newlines(&self) -> bool {
        self.newlines != Newlines::Ascii
    }

    fn follows_newline(&self, input: &[u8], at: usize) -> bool {
        match self.newlines {
            Newlines::LineFeed => input[..at].ends_with(b"\n"),
            _ => ends_any_line(input, at, self.is_text),
        }
    }
}
