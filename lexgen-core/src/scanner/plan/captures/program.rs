//! A pattern as an NFA whose choices are in order of preference.
//!
//! Loops have the same shape as in the `regex` crate. That matters where a loop's body can be
//! empty, since a path is dropped when it comes back to a step without having read anything.

use std::collections::HashMap;

use super::Tag;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::{self, Identity};
use crate::automata::minimize;
use crate::automata::nfa::Builder;
use crate::automata::regex::{Group, Kind, Regex, Role};
use crate::base::charset::CharSet;
use crate::base::ids::{ClassId, RuleId};
use crate::base::intern::Interner;
use crate::base::limits::{Exceeded, Limit, Limits};

/// The index of a [`Step`].
pub(super) type StepId = u32;

pub(super) enum Step {
    /// Reads a character whose class is in a list of [`Program::labels`].
    Read {
        label: u32,
        next: StepId,
    },
    /// The preferred way comes first.
    Choose(Vec<StepId>),
    /// Notes that the tag lies here.
    Mark {
        tag: usize,
        next: StepId,
    },
    Accept,
}

pub(super) struct Program {
    pub steps: Vec<Step>,
    pub start: StepId,
    pub labels: Interner<ClassId>,
    /// The size of the alphabet.
    pub classes: usize,
}

impl Program {
    pub fn new(
        head: &Regex,
        groups: &[(Group, [Tag; 2])],
        alphabet: &Alphabet,
        limits: &Limits,
        work: &mut usize,
    ) -> Result<Self, Exceeded> {
        let tags = groups.iter().map(|(group, tags)| (group.name.as_str(), *tags)).collect();
        let (steps, labels, label_of) = Default::default();
        let mut writer = Writer { alphabet, limits, work, tags, steps, labels, label_of };
        let accept = writer.add(Step::Accept);
        let start = writer.write(head, accept)?;
        Ok(Self { steps: writer.steps, start, labels: writer.labels, classes: alphabet.len() })
    }
}

struct Writer<'a> {
    alphabet: &'a Alphabet,
    limits: &'a Limits,
    work: &'a mut usize,
    tags: HashMap<&'a str, [Tag; 2]>,
    steps: Vec<Step>,
    labels: Interner<ClassId>,
    label_of: HashMap<CharSet, u32>,
}

impl Writer<'_> {
    fn add(&mut self, step: Step) -> StepId {
        self.steps.push(step);
        self.steps.len() as StepId - 1
    }

    /// Adds steps that match `regex` and go on to `next`. Returns the first.
    fn write(&mut self, regex: &Regex, next: StepId) -> Result<StepId, Exceeded> {
        self.limits.check(Limit::NfaSize, self.steps.len())?;
        match (regex.role(), regex.kind()) {
            (Role::PrefersLongest, _) | (_, Kind::Not(_) | Kind::UpTo(_)) => {
                self.longest(regex, next)
            }
            (Role::Group(name), kind) => {
                let [start, end] = self.tags[&**name];
                let end = self.mark(end, next);
                let inner = self.sequence(kind.parts(), end)?;
                Ok(self.mark(start, inner))
            }
            (_, Kind::Set(set)) => {
                let label = self.label_of.entry(set.clone());
                let label =
                    *label.or_insert_with(|| self.labels.intern(&self.alphabet.classes_in(set)));
                Ok(self.add(Step::Read { label, next }))
            }
            (_, Kind::Concat(parts)) => self.sequence(parts, next),
            (_, Kind::Union(choices)) => {
                let ways = choices.iter().map(|choice| self.write(choice, next));
                let ways = ways.collect::<Result<_, _>>()?;
                Ok(self.add(Step::Choose(ways)))
            }
            (_, &Kind::Repeat { ref inner, min, max }) => self.repeat(inner, min, max, next),
        }
    }

    fn sequence(&mut self, parts: &[Regex], next: StepId) -> Result<StepId, Exceeded> {
        parts.iter().try_rfold(next, |next, part| self.write(part, next))
    }

    fn mark(&mut self, tag: Tag, next: StepId) -> StepId {
        match tag {
            Tag::Found(tag) => self.add(Step::Mark { tag, next }),
            Tag::AfterStart(_) | Tag::BeforeEnd(_) => next,
        }
    }

    fn repeat(
        &mut self,
        inner: &Regex,
        min: usize,
        max: Option<usize>,
        next: StepId,
    ) -> Result<StepId, Exceeded> {
        let mut first = next;
        if let Some(max) = max {
            for _ in min..max {
                let turn = self.write(inner, first)?;
                first = self.add(Step::Choose(vec![turn, next]));
            }
            return (0..min).try_fold(first, |next, _| self.write(inner, next));
        }
        let again = self.add(Step::Choose(Vec::new()));
        let turn = self.write(inner, again)?;
        self.steps[again as usize] = Step::Choose(vec![turn, next]);
        match min {
            // As `(r+)?`, so that one turn may be empty.
            0 if inner.nullable() => Ok(self.add(Step::Choose(vec![turn, next]))),
            0 => Ok(again),
            _ => (1..min).try_fold(turn, |next, _| self.write(inner, next)),
        }
    }

    /// `regex`, which has no groups, as a DFA that prefers to read on.
    fn longest(&mut self, regex: &Regex, next: StepId) -> Result<StepId, Exceeded> {
        let mut builder = Builder::new(self.alphabet, self.limits, minimize::complement);
        let start = builder.rule(RuleId::FIRST, [regex]).map_err(|blowup| blowup.exceeded)?;
        let nfa = builder.finish(vec![start]);
        *self.work += 1000 + 16 * (nfa.len() + self.alphabet.len());
        self.limits.check(Limit::DfaWork, *self.work)?;
        let subsets = dfa::determinize(&nfa, Identity::Behaviour, self.limits, self.work);
        let dfa = minimize::minimize(&subsets.map_err(|blowup| blowup.exceeded)?.dfa).dfa;

        let step_of = dfa.accept.map(|_| self.add(Step::Choose(Vec::new())));

        for state in dfa.states() {
            let mut ways = Vec::new();
            for (to, classes) in dfa.edges(state) {
                let label = self.labels.intern(&classes);
                ways.push(self.add(Step::Read { label, next: step_of[to] }));
            }
            ways.extend(dfa.winner(state).map(|_| next));
            self.steps[step_of[state] as usize] = Step::Choose(ways);
        }
        Ok(step_of[dfa.starts[0]])
    }
}
