//! The rules of one scanner, however they were written.

use super::{Kind, Regex};
use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;
use crate::base::unicode;

/// The name of lexical state 0.
pub(crate) const INITIAL_STATE: &str = "YYINITIAL";

#[derive(Clone, Debug)]
pub(crate) struct LexicalState {
    pub name: String,
    pub exclusive: bool,
    /// `None` where no directive declares it.
    pub span: Option<Span>,
}

/// What a spec and a derive both become. An earlier rule wins a tie.
#[derive(Clone, Debug)]
pub(crate) struct RuleSet {
    /// Whether the input's units are bytes rather than characters.
    pub bytes: bool,
    /// State 0 is where scanning starts.
    pub states: Vec<LexicalState>,
    pub rules: Vec<Rule>,
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub span: Span,
    /// The lexical states that it names, in order. With none, a pattern is active in every
    /// inclusive state, and `<<EOF>>` in every state that has none of its own.
    pub states: Vec<usize>,
    /// `None` for `<<EOF>>`.
    pub pattern: Option<RulePattern>,
    /// Rules with the same number share an action.
    pub action: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct RulePattern {
    pub at_line_start: bool,
    pub head: Regex,
    /// Trailing context: matched, counted in the match's length, and given back.
    pub tail: Option<Regex>,
}

impl RulePattern {
    /// The trailing context's alternatives, the preferred first. The token ends where the first
    /// that fits begins, and otherwise as late as it can.
    ///
    /// As in JFlex, a context that is a choice of fixed lengths prefers its last alternative, which
    /// keeps the CR of a CRLF out of `[^\n]+ $`. Any other context is one alternative.
    pub fn tail_choices(&self) -> Vec<Regex> {
        let (mut stack, mut choices): (Vec<&Regex>, Vec<&Regex>) =
            (self.tail.iter().collect(), Vec::new());
        while let Some(regex) = stack.pop() {
            match (regex.length(), regex.kind()) {
                (Some(_), _) => choices.push(regex),
                (None, Kind::Union(parts)) => stack.extend(parts),
                (None, _) => return self.tail.iter().cloned().collect(),
            }
        }
        let of_one_length = choices.chunk_by(|a, b| a.length() == b.length());
        let join = |parts: &[&Regex]| match parts {
            [only] => Regex::clone(only),
            _ => Regex::new(Kind::Union(parts.iter().copied().cloned().collect()), None),
        };
        of_one_length.map(join).collect()
    }
}

impl Rule {
    /// Whether its pattern competes in `state`.
    pub fn is_active(&self, state: usize, states: &[LexicalState]) -> bool {
        if self.states.is_empty() {
            !states[state].exclusive
        } else {
            self.states.binary_search(&state).is_ok()
        }
    }
}

impl RuleSet {
    /// The units that input can hold.
    pub fn universe(&self) -> CharSet {
        if self.bytes { CharSet::range(0, 0xff) } else { unicode::scalar_values() }
    }

    /// The rules that have a pattern, each with its index in `rules`.
    pub fn patterns(&self) -> impl Iterator<Item = (usize, &RulePattern)> {
        self.rules
            .iter()
            .enumerate()
            .filter_map(|(index, rule)| Some((index, rule.pattern.as_ref()?)))
    }

    pub fn regexes(&self) -> impl Iterator<Item = &Regex> {
        self.patterns().flat_map(|(_, pattern)| std::iter::once(&pattern.head).chain(&pattern.tail))
    }

    /// For each lexical state, the index of the `<<EOF>>` rule that runs in it.
    pub fn eof_rules(&self) -> Vec<Option<usize>> {
        let eof = || self.rules.iter().enumerate().filter(|(_, rule)| rule.pattern.is_none());
        let general = eof().find(|(_, rule)| rule.states.is_empty()).map(|(index, _)| index);
        let mut rules = vec![general; self.states.len()];
        for (index, rule) in eof().rev() {
            rule.states.iter().for_each(|&state| rules[state] = Some(index));
        }
        rules
    }
}
