//! Thompson's construction, as the Dragon Book draws it.

use std::collections::HashMap;
use std::ops::Range;

use super::{Blowup, EPSILON, Edge, Nfa};
use crate::automata::alphabet::Alphabet;
use crate::automata::regex::{Kind, Regex};
use crate::base::charset::CharSet;
use crate::base::ids::{ClassId, IdVec, RuleId, StateId};
use crate::base::intern::Interner;
use crate::base::limits::{Exceeded, Limit, Limits};

/// Turns an NFA with one start into one for all other strings. That takes the later stages, so
/// the driver supplies it. The count is of work done so far, which the function adds to.
pub(crate) type Complement = fn(&Nfa, &Limits, &mut usize) -> Result<Nfa, Exceeded>;

pub(crate) struct Builder<'a> {
    alphabet: &'a Alphabet,
    limits: &'a Limits,
    complement: Complement,
    work: usize,
    labels: Interner<ClassId>,
    label_of: HashMap<CharSet, u32>,
    accept: IdVec<StateId, Option<RuleId>>,
    edges: Vec<(StateId, Edge)>,
    fragments: Vec<(RuleId, Range<StateId>)>,
}

impl<'a> Builder<'a> {
    /// Each set in the expressions to come must be a union of `alphabet`'s classes.
    pub fn new(alphabet: &'a Alphabet, limits: &'a Limits, complement: Complement) -> Self {
        let (labels, label_of, accept, edges, fragments) = Default::default();
        Self { alphabet, limits, complement, work: 0, labels, label_of, accept, edges, fragments }
    }

    pub fn state(&mut self) -> StateId {
        self.accept.push(None)
    }

    pub fn epsilon(&mut self, from: StateId, to: StateId) {
        self.edges.push((from, Edge { label: EPSILON, to }));
    }

    /// Adds a fragment that accepts `parts`, one after another, as `rule`. Returns its start.
    pub fn rule<'r>(
        &mut self,
        rule: RuleId,
        parts: impl IntoIterator<Item = &'r Regex>,
    ) -> Result<StateId, Blowup> {
        let start = self.state();
        let end = parts.into_iter().try_fold(start, |at, part| self.build(part, at));
        let end = end.map_err(|exceeded| Blowup { exceeded, rule: Some(rule) })?;
        self.accept[end] = Some(rule);
        self.fragments.push((rule, start..self.accept.next_id()));
        Ok(start)
    }

    /// Adds a fragment of `rule` in which `choices` accept as rules of their own, in order.
    /// Returns its start.
    pub fn choices(&mut self, rule: RuleId, choices: &[Regex]) -> Result<StateId, Blowup> {
        let start = self.state();
        for (rank, choice) in choices.iter().enumerate() {
            let entry = self.after(start);
            let end = self
                .build(choice, entry)
                .map_err(|exceeded| Blowup { exceeded, rule: Some(rule) })?;
            self.accept[end] = Some(RuleId::new(rank));
        }
        self.fragments.push((rule, start..self.accept.next_id()));
        Ok(start)
    }

    pub fn finish(self, starts: Vec<StateId>) -> Nfa {
        Nfa {
            fragments: self.fragments,
            ..Nfa::new(self.alphabet.len(), self.labels, starts, self.accept, &self.edges)
        }
    }

    /// Builds `regex` from `start`, which has no edge out yet and gets none in. Returns the end
    /// state, which has no edge out.
    fn build(&mut self, regex: &Regex, start: StateId) -> Result<StateId, Exceeded> {
        self.limits.check(
            Limit::NfaSize,
            self.accept.len() + self.edges.len() + self.labels.bytes() / 32,
        )?;
        match regex.kind() {
            Kind::Set(set) => {
                let (label, to) = (self.label(set)?, self.state());
                self.edges.push((start, Edge { label, to }));
                Ok(to)
            }
            Kind::Concat(parts) if parts.is_empty() => Ok(self.after(start)),
            Kind::Concat(parts) => parts.iter().try_fold(start, |at, part| self.build(part, at)),
            Kind::Union(choices) => {
                let mut ends = Vec::with_capacity(choices.len());
                for choice in choices {
                    let entry = self.after(start);
                    ends.push(self.build(choice, entry)?);
                }
                Ok(self.join(&ends))
            }
            &Kind::Repeat { ref inner, min, max } => self.repeat(inner, min, max, start),
            Kind::Not(inner) => self.not(inner, start),
            Kind::UpTo(inner) => {
                let before = self.build(&inner.absent(), start)?;
                self.build(inner, before)
            }
        }
    }

    fn label(&mut self, set: &CharSet) -> Result<u32, Exceeded> {
        if let Some(&label) = self.label_of.get(set) {
            return Ok(label);
        }
        self.work += self.alphabet.ranges_in(set).map(<[_]>::len).sum::<usize>();
        self.limits.check(Limit::DfaWork, self.work)?;
        let label = self.labels.intern(&self.alphabet.classes_in(set));
        self.label_of.insert(set.clone(), label);
        Ok(label)
    }

    /// A new state that `from` leads to.
    fn after(&mut self, from: StateId) -> StateId {
        self.join(&[from])
    }

    /// A new state that each of `ends` leads to.
    fn join(&mut self, ends: &[StateId]) -> StateId {
        let state = self.state();
        ends.iter().for_each(|&end| self.epsilon(end, state));
        state
    }

    fn repeat(
        &mut self,
        inner: &Regex,
        min: usize,
        max: Option<usize>,
        start: StateId,
    ) -> Result<StateId, Exceeded> {
        // Without a maximum, the last of the required copies is the one that loops.
        let required = if max.is_some() { min } else { min.saturating_sub(1) };
        let mut at = (0..required).try_fold(start, |at, _| self.build(inner, at))?;
        let mut exits = Vec::new();
        match max {
            Some(max) if max == min && min > 0 => return Ok(at),
            Some(max) => {
                for _ in min..max {
                    exits.push(at);
                    let entry = self.after(at);
                    at = self.build(inner, entry)?;
                }
            }
            None => {
                exits.extend((min == 0).then_some(at));
                let entry = self.after(at);
                at = self.build(inner, entry)?;
                self.epsilon(at, entry);
            }
        }
        exits.push(at);
        Ok(self.join(&exits))
    }

    fn not(&mut self, inner: &Regex, start: StateId) -> Result<StateId, Exceeded> {
        let mut builder = Builder {
            work: self.work,
            ..Builder::new(self.alphabet, self.limits, self.complement)
        };
        let entry = builder.rule(RuleId::FIRST, [inner]).map_err(|blowup| blowup.exceeded)?;
        // An automaton of its own costs steps to set up, however little of it is then reached.
        self.work = builder.work + 1000 + 16 * (builder.accept.len() + self.alphabet.len());
        self.limits.check(Limit::DfaWork, self.work)?;
        let other = (self.complement)(&builder.finish(vec![entry]), self.limits, &mut self.work)?;

        let copy_of = other.accept.map(|_| self.state());
        self.epsilon(start, copy_of[other.starts[0]]);
        // `<<EOF>>` is no character, so it is not among the strings that `inner` does not match.
        let end = Vec::from_iter(self.alphabet.end_class());
        let characters =
            other.labels.iter().map(|classes| classes.strip_suffix(&end[..]).unwrap_or(classes));
        let labels: Vec<u32> = characters.map(|classes| self.labels.intern(classes)).collect();
        let mut ends = Vec::new();
        for state in other.accept.ids() {
            for edge in other.edges(state) {
                let label = labels.get(edge.label as usize).copied().unwrap_or(EPSILON);
                if label == EPSILON || !self.labels.get(label).is_empty() {
                    self.edges.push((copy_of[state], Edge { label, to: copy_of[edge.to] }));
                }
            }
            ends.extend(other.accept[state].map(|_| copy_of[state]));
        }
        Ok(self.join(&ends))
    }
}
