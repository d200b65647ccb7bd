//! Scans with a spec's tables and the scanner's own runtime, without compiling anything.

pub(crate) mod effects;
mod tables;

use std::ops::Range;

use crate::base::diagnostic::Diagnostic;
use crate::scanner::plan::{MOST_TRAILS, Plan};
use crate::scanner::runtime::cursor::Cursor;
use crate::scanner::runtime::error::ErrorKind;
use crate::scanner::runtime::tables::{AT_END, DONE, ERROR, FIRST_ACTION, SKIP};
use crate::{Compiled, Error};
use effects::Effects;
use tables::PlanTables;

/// Splits input as a spec's scanner would, but runs no action. It only follows the changes of
/// state that are plain statements of an action.
///
/// ```
/// let compiled = lexgen_core::Options::new().load_str("a.flex", "%%\n%%\n[a-z]+ { }")?;
/// let interpreter = compiled.interpreter()?;
/// let matches: Vec<_> = interpreter.scan("ab!").map(|found| (found.rule, found.span)).collect();
/// assert_eq!(matches, [(Some(1), 0..2), (None, 2..3)]);
/// # Ok::<(), lexgen_core::Error>(())
/// ```
#[derive(Debug)]
pub struct Interpreter<'c> {
    compiled: &'c Compiled,
    pub(crate) plan: Plan,
    /// For each action.
    pub(crate) effects: Vec<Effects>,
    start: usize,
    stay: bool,
}

/// One match, or one character that no rule matches.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Match<'c> {
    /// The rule's position in the spec, from 1. `None` for an unmatched character.
    pub rule: Option<usize>,
    /// The lexical state that it was found in.
    pub state: &'c str,
    /// Its bytes in the input.
    pub span: Range<usize>,
    /// The line where it starts, from 1.
    pub line: usize,
    /// The column where it starts, from 1, in characters.
    pub column: usize,
    /// On a rule's first match: that its action may do something that is not followed.
    pub doubt: Option<Diagnostic>,
}

impl<'c> Interpreter<'c> {
    pub(crate) fn new(compiled: &'c Compiled, plan: Plan) -> Self {
        let effects = effects::of_actions(&compiled.host, &compiled.sources, compiled.states());
        Self { compiled, plan, effects, start: 0, stay: false }
    }

    /// Starts each scan in the lexical state called `name`.
    ///
    /// # Errors
    /// If there is no such state.
    pub fn start_in(mut self, name: &str) -> Result<Self, Error> {
        self.start = self.compiled.states().position(|state| state == name).ok_or_else(|| {
            Diagnostic::error("undefined-state", format!("there is no state `{name}`"))
                .suggest(name, self.compiled.states())
        })?;
        Ok(self)
    }

    /// Whether to stay in the first state, whatever the actions say.
    #[must_use]
    pub fn stay(mut self, stay: bool) -> Self {
        self.stay = stay;
        self
    }

    /// Whether the spec scans bytes and not text.
    pub fn reads_bytes(&self) -> bool {
        self.compiled.automata.rules.bytes
    }

    /// Every match in `input`, with those that are skipped.
    pub fn scan<'a>(&'a self, input: &'a str) -> impl Iterator<Item = Match<'c>> + use<'a, 'c> {
        self.matches(input.as_bytes())
    }

    /// As [`scan`](Self::scan), for input that may not be text.
    ///
    /// # Errors
    /// If the spec scans text and `input` is not UTF-8.
    pub fn scan_bytes<'a>(
        &'a self,
        input: &'a [u8],
    ) -> Result<impl Iterator<Item = Match<'c>> + use<'a, 'c>, Error> {
        match std::str::from_utf8(input) {
            Err(error) if !self.reads_bytes() => {
                let message = format!("invalid UTF-8 at byte {}", error.valid_up_to());
                Err(Diagnostic::error("encoding", message).into())
            }
            _ => Ok(self.matches(input)),
        }
    }

    fn matches<'a>(&'a self, input: &'a [u8]) -> Matches<'a, 'c> {
        let Compiled { settings, automata, .. } = self.compiled;
        let is_text = !self.reads_bytes();
        let tables = PlanTables::new(&self.plan, is_text, settings.unicode_newlines);
        Matches {
            interpreter: self,
            cursor: Cursor::new(input, tables, 0, is_text && !settings.keep_bom, usize::MAX),
            state: self.start,
            stack: Vec::new(),
            has_matched: vec![false; automata.rules.rules.len()],
        }
    }
}

struct Matches<'a, 'c> {
    interpreter: &'a Interpreter<'c>,
    cursor: Cursor<&'a [u8], PlanTables<'a>, MOST_TRAILS>,
    state: usize,
    stack: Vec<usize>,
    has_matched: Vec<bool>,
}

impl Matches<'_, '_> {
    /// Follows the action of `rule`, and returns any doubt that is new.
    fn act(&mut self, rule: usize) -> Option<Diagnostic> {
        let Interpreter { compiled, effects, stay: false, .. } = self.interpreter else {
            return None;
        };
        let effects = &effects[compiled.automata.rules.rules[rule].action];
        effects.changes.iter().for_each(|change| change.apply(&mut self.state, &mut self.stack));
        if std::mem::replace(&mut self.has_matched[rule], true) {
            return None;
        }
        Some(effects.doubt(rule, &compiled.sources)?.with_sources(&compiled.sources))
    }
}

impl<'c> Iterator for Matches<'_, 'c> {
    type Item = Match<'c>;

    fn next(&mut self) -> Option<Match<'c>> {
        let (state, depth) = (self.state, self.stack.len());
        let mut action = SKIP;
        while matches!(action, SKIP | AT_END) {
            action = self.cursor.scan(state);
        }
        if action == DONE {
            return None;
        }
        let doubt = action.checked_sub(FIRST_ACTION).and_then(|rule| self.act(rule));
        if self.cursor.range().is_empty() && self.state == state && self.stack.len() >= depth {
            self.stack.truncate(depth);
            action = self.cursor.reject(ErrorKind::Unmatched);
        }
        if action == ERROR {
            self.cursor.take_error::<()>(None);
        }
        let (line, column) = self.cursor.position();
        Some(Match {
            rule: action.checked_sub(FIRST_ACTION).map(|rule| rule + 1),
            state: &self.interpreter.compiled.automata.rules.states[state].name,
            span: self.cursor.span(),
            line,
            column,
            doubt,
        })
    }
}
