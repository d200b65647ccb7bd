//! Scans with a spec's tables and the scanner's own runtime, without compiling anything.

pub(crate) mod actions;
mod calls;
pub(crate) mod effects;
mod scan;
mod tables;

use std::ops::Range;

use crate::automata::regex::INITIAL_STATE;
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::{ActionId, IdVec, RuleId};
use crate::base::settings::Dialect;
use crate::scanner::plan::Plan;
use crate::{Compiled, Error};
use effects::Effects;

pub(crate) use scan::Scan;

/// Splits input as a spec's scanner would, but runs no action. It only follows the plain
/// statements that change the state, move the match or end the scan.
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
    pub(crate) compiled: &'c Compiled,
    pub(crate) plan: Plan,
    effects: IdVec<ActionId, Effects>,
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
    /// Its bytes in the input, as its action leaves them.
    pub span: Range<usize>,
    /// The line where it starts, from 1.
    pub line: usize,
    /// The column where it starts, from 1, in characters.
    pub column: usize,
    /// The rule's named groups, from left to right.
    pub captures: Vec<Capture>,
    /// On a rule's first match: that its action may do something that is not followed.
    pub doubt: Option<Diagnostic>,
}

/// A named group of a [`Match`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Capture {
    /// The `name` of `(?<name> r)`.
    pub name: String,
    /// Its bytes in the input, or `None` if it took no part in the match.
    pub span: Option<Range<usize>>,
}

impl<'c> Interpreter<'c> {
    pub(crate) fn new(compiled: &'c Compiled, plan: Plan) -> Self {
        let effects = actions::effects(compiled);
        Self { compiled, plan, effects, start: 0, stay: false }
    }

    /// Starts each scan in the lexical state called `name`. In a flex file, the first state is
    /// called both `INITIAL` and `YYINITIAL`.
    ///
    /// # Errors
    /// If there is no such state.
    pub fn start_in(mut self, name: &str) -> Result<Self, Error> {
        let is_flex = self.compiled.settings.dialect == Dialect::Flex;
        let name = if is_flex && name == "INITIAL" { INITIAL_STATE } else { name };
        self.start = self.compiled.states().position(|state| state == name).ok_or_else(|| {
            Diagnostic::error("undefined-state", format!("there is no state `{name}`"))
                .suggest(name, self.compiled.states())
        })?;
        Ok(self)
    }

    /// Whether to follow nothing that the actions say, and so to stay in the first state.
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
        let has_matched = self.compiled.automata.rules.rules.map(|_| false);
        Matches { interpreter: self, scan: Scan::new(self, input, 0, self.start), has_matched }
    }

    pub(crate) fn effects_of(&self, rule: RuleId) -> &Effects {
        &self.effects[self.compiled.automata.rules.rules[rule].action]
    }
}

struct Matches<'a, 'c> {
    interpreter: &'a Interpreter<'c>,
    scan: Scan<'a>,
    has_matched: IdVec<RuleId, bool>,
}

impl Matches<'_, '_> {
    fn captures(&self, rule: RuleId) -> Option<Vec<Capture>> {
        let captures = self.interpreter.plan.captures[rule].as_ref()?;
        let groups = captures.groups.iter().zip(self.scan.groups(captures));
        Some(groups.map(|((group, _), span)| Capture { name: group.name.clone(), span }).collect())
    }

    /// Follows the action of `rule`, and returns any doubt that is new.
    fn act(&mut self, rule: RuleId) -> Option<Diagnostic> {
        let Interpreter { compiled, stay: false, .. } = self.interpreter else { return None };
        self.scan.change_state(rule);
        self.scan.move_match(rule);
        if std::mem::replace(&mut self.has_matched[rule], true) {
            return None;
        }
        let doubt = self.interpreter.effects_of(rule).note(rule, compiled)?;
        Some(doubt.with_sources(&compiled.sources))
    }
}

impl<'c> Iterator for Matches<'_, 'c> {
    type Item = Match<'c>;

    fn next(&mut self) -> Option<Match<'c>> {
        let (state, depth) = (self.scan.state, self.scan.stack.len());
        let mut rule = self.scan.find()?;
        let mut captures = rule.and_then(|rule| self.captures(rule));
        let doubt = rule.and_then(|rule| self.act(rule));
        let scan = &mut self.scan;
        // A scanner that is left just as it was would find the same match until it stalls.
        if scan.span().is_empty()
            && scan.state == state
            && scan.stack.len() >= depth
            && !scan.is_finished
        {
            scan.stack.truncate(depth);
            scan.step_over();
            (rule, captures) = (None, None);
        }
        let (line, column) = scan.line_and_column();
        Some(Match {
            rule: rule.map(RuleId::number),
            state: &self.interpreter.compiled.automata.rules.states[state].name,
            span: scan.span(),
            line,
            column,
            captures: captures.unwrap_or_default(),
            doubt,
        })
    }
}
