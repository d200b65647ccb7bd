//! One scan by the interpreter: the runtime's cursor, and what stands in for the actions.

use std::ops::Range;

use super::Interpreter;
use super::effects::{Amount, Move};
use super::tables::PlanTables;
use crate::automata::nfa::Start;
use crate::base::ids::RuleId;
use crate::scanner::plan::captures::{Captures, Tag};
use crate::scanner::runtime::captures::{self, UNSET};
use crate::scanner::runtime::cursor::Cursor;
use crate::scanner::runtime::error::ErrorKind;
use crate::scanner::runtime::tables::{AT_END, DONE, FIRST_ACTION, SKIP, Tables};

pub(crate) struct Scan<'a> {
    interpreter: &'a Interpreter<'a>,
    tables: PlanTables<'a>,
    cursor: Cursor<&'a [u8], PlanTables<'a>>,
    pub state: usize,
    pub stack: Vec<usize>,
    /// Whether an action has ended the scan.
    pub is_finished: bool,
    /// Whether the last match ended in LF before its action moved it, by which flex decides `^`.
    matched_line_end: bool,
}

impl<'a> Scan<'a> {
    /// Starts at the byte `at` of `input`.
    pub fn new(interpreter: &'a Interpreter<'a>, input: &'a [u8], at: usize, state: usize) -> Self {
        let tables = PlanTables::new(interpreter.compiled, &interpreter.plan);
        let skips_mark = tables.is_text() && !interpreter.compiled.settings.keep_bom;
        let cursor = Cursor::new(input, tables, at, skips_mark, usize::MAX);
        let matched_line_end = at == 0 || input[..at].ends_with(b"\n");
        Self {
            interpreter,
            tables,
            cursor,
            state,
            stack: Vec::new(),
            is_finished: false,
            matched_line_end,
        }
    }

    /// Finds the next match. Gives its rule, or `Some(None)` for a character that is stepped over.
    pub fn find(&mut self) -> Option<Option<RuleId>> {
        let start = match self.tables.takes_start_index {
            true => Start::new(self.state, self.matched_line_end).index(),
            false => self.state,
        };
        let mut action = SKIP;
        while matches!(action, SKIP | AT_END) {
            action = self.cursor.scan(start);
        }
        self.settle();
        (action != DONE).then(|| action.checked_sub(FIRST_ACTION).map(RuleId::new))
    }

    /// Makes the next character the match, as one that no rule takes.
    pub fn step_over(&mut self) {
        self.cursor.reject(ErrorKind::Unmatched);
        self.settle();
    }

    fn settle(&mut self) {
        self.cursor.take_error::<()>(None);
        if let [.., last] = self.cursor.source[self.span()] {
            self.matched_line_end = last == b'\n';
        }
    }

    pub fn span(&self) -> Range<usize> {
        self.cursor.span()
    }

    pub fn line_and_column(&self) -> (usize, usize) {
        self.cursor.position()
    }

    /// Follows the changes of state in the action of `rule`.
    pub fn change_state(&mut self, rule: RuleId) {
        for change in &self.interpreter.effects_of(rule).changes {
            change.apply(&mut self.state, &mut self.stack);
        }
    }

    /// Follows what the action of `rule` does to the match.
    pub fn move_match(&mut self, rule: RuleId) {
        for &step in &self.interpreter.effects_of(rule).moves {
            match step {
                Move::Pushback(amount) => self.cursor.push_back(self.value(amount)),
                Move::Keep(amount) => {
                    self.cursor.push_back(self.value(Amount::CharactersLess(self.value(amount))));
                }
                Move::Bump(amount) => self.cursor.bump(self.value(amount)),
                Move::More => self.cursor.extend(),
                Move::Finish => {
                    self.cursor.finish();
                    self.is_finished = true;
                }
            }
        }
    }

    fn value(&self, amount: Amount) -> usize {
        let text = &self.cursor.source[self.span()];
        let starts_character = |byte: &&u8| !self.tables.is_text() || **byte & 0xc0 != 0x80;
        match amount {
            Amount::Number(number) => number,
            Amount::BytesLess(less) => text.len().saturating_sub(less),
            Amount::CharactersLess(less) => {
                text.iter().filter(starts_character).count().saturating_sub(less)
            }
        }
    }

    /// Where each of `captures` lies in the match, which no action has moved yet.
    pub fn groups(&self, captures: &Captures) -> Vec<Option<Range<usize>>> {
        let (input, text) = self.cursor.own_match();
        let mut found = Vec::new();
        if let Some(dfa) = &captures.dfa {
            let (word, registers) =
                (|at: usize| dfa.words[at] as usize, &mut vec![UNSET; dfa.registers]);
            found.resize(dfa.tags, UNSET);
            captures::find_tags(
                &self.tables,
                word,
                dfa.classes,
                (input, text.clone()),
                registers,
                &mut found,
            );
        }
        let offset = |tag| match tag {
            Tag::AfterStart(distance) => {
                self.tables.forward(input, text.start, distance.characters)
            }
            Tag::BeforeEnd(distance) => {
                self.tables.back(input, text.start, text.end, distance.characters)
            }
            Tag::Found(tag) => found[tag],
        };
        let group =
            |&(_, [start, end]): &(_, [Tag; 2])| self.cursor.group(offset(start), offset(end));
        captures.groups.iter().map(group).collect()
    }
}
