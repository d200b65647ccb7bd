//! The rules of one scanner, however they were written.

use super::{Kind, Regex};
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::ids::{ActionId, IdVec, RuleId};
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
    pub rules: IdVec<RuleId, Rule>,
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub span: Span,
    /// The lexical states that it names, in order. With none, a pattern is active in every
    /// inclusive state, and `<<EOF>>` in every state that has none of its own.
    pub states: Vec<usize>,
    /// `None` for `<<EOF>>`.
    pub pattern: Option<RulePattern>,
    pub action: ActionId,
}

#[derive(Clone, Debug)]
pub(crate) struct RulePattern {
    pub at_line_start: bool,
    pub head: Regex,
    /// Trailing context: matched, counted in the match's length, and given back.
    pub tail: Option<Regex>,
}

impl RulePattern {
    /// Finds a group or an `<<EOF>>` that stands where it can have no meaning. `span` is the rule's.
    pub fn check(&self, span: Span) -> Result<(), Diagnostic> {
        let in_rule = |error: Diagnostic| match error.span() {
            Some(part) if span.contains(part) => error,
            _ => error.label(span, "in this rule"),
        };
        self.head.groups().map_err(in_rule)?;
        let Some(tail) = &self.tail else { return Ok(()) };
        let why = "the context is given back, so it is no part of the match";
        tail.refuse_groups("in trailing context", why).map_err(in_rule)?;
        let Some(end) = followed_end(tail, true) else { return Ok(()) };
        let error = Diagnostic::error("syntax", "`<<EOF>>` must come last in trailing context")
            .at(end.span().unwrap_or(span))
            .note("nothing can follow the end of input, and it cannot be repeated or negated")
            .help(r#"make it one choice of the context's last part, as in `a / " "* ("\n" | <<EOF>>)`"#);
        Err(in_rule(error))
    }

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

/// An `<<EOF>>` in `regex` that something may follow. `is_last` says that nothing follows `regex`.
fn followed_end(regex: &Regex, is_last: bool) -> Option<&Regex> {
    let parts = regex.kind().parts();
    let stays_last = |index: usize| match regex.kind() {
        Kind::Concat(_) => index + 1 == parts.len(),
        Kind::Union(_) | Kind::Repeat { max: Some(..=1), .. } => true,
        _ => false,
    };
    match regex.kind() {
        _ if !regex.has_end_of_input() => None,
        Kind::Set(_) => (!is_last).then_some(regex),
        _ => (0..parts.len()).find_map(|at| followed_end(&parts[at], is_last && stays_last(at))),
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

    /// The rules that have a pattern.
    pub fn patterns(&self) -> impl Iterator<Item = (RuleId, &RulePattern)> {
        self.rules.entries().filter_map(|(id, rule)| Some((id, rule.pattern.as_ref()?)))
    }

    pub fn regexes(&self) -> impl Iterator<Item = &Regex> {
        self.patterns().flat_map(|(_, pattern)| std::iter::once(&pattern.head).chain(&pattern.tail))
    }

    /// For each lexical state, the `<<EOF>>` rule that runs in it.
    pub fn eof_rules(&self) -> Vec<Option<RuleId>> {
        let eof = || self.rules.entries().filter(|(_, rule)| rule.pattern.is_none());
        let general = eof().find(|(_, rule)| rule.states.is_empty()).map(|(id, _)| id);
        let mut rules = vec![general; self.states.len()];
        for (id, rule) in eof().rev() {
            rule.states.iter().for_each(|&state| rules[state] = Some(id));
        }
        rules
    }
}
