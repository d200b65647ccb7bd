//! The rule of longest match, written as a deterministic automaton.
//!
//! The runtime applies that rule to one input, and backs up to do so. A proof is about all inputs at
//! once, so it needs an automaton that only reads forward. The *verifier* is that automaton. It reads
//! input with a *mark* in it. The mark is a *claim* that the first token ends there, and after each
//! character the verifier says for which rule the claim would hold if the input ended.
//!
//! Take the rules `a` (1), `abc` (2) and `a / bd` (3), and write the mark as `|`:
//!
//! | Read so far | The claim | Why                                                        |
//! |-------------|-----------|------------------------------------------------------------|
//! | `a\|`       | Rule 1    | It is the only match.                                      |
//! | `a\|b`      | Rule 1    | Nothing longer has matched yet.                            |
//! | `a\|bc`     | Fails     | Rule 2 matches more, so only the claim `abc\|` holds.      |
//! | `a\|bd`     | Rule 3    | It matches more, and its trailing context starts at the mark. |
//!
//! For any input, the claim holds at exactly one position of the mark. A rule's *head* is the part
//! before its `/`, and its *tail* is the trailing context.

use super::actions::{Actions, PairedAction};
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::{self, DEAD, Dfa, Identity, Subsets};
use crate::automata::minimize;
use crate::automata::nfa::{self, Blowup, Builder, Start};
use crate::automata::regex::{Rule, RulePattern, RuleSet};
use crate::base::charset::CharSet;
use crate::base::ids::{ClassId, IdVec, RuleId, StateId};
use crate::{Compiled, Error, pipeline};

pub(super) struct Verifier<'c> {
    pub spec: &'c Compiled,
    pub actions: Actions<'c>,
    /// For each class of the shared alphabet, the spec's own.
    classes: IdVec<ClassId, ClassId>,
    table: &'c Dfa,
    /// What comes before the trailing context, in all the rules that have one.
    heads: Subsets,
    /// The trailing contexts. It has a start for each rule, which is dead if the rule has none.
    tails: Dfa,
    /// For each rule, whether its context has alternatives, which the tails accept by preference.
    has_choices: IdVec<RuleId, bool>,
}

/// The verifier before the mark.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct BeforeMark {
    state: StateId,
    head: StateId,
    progress: Progress,
    /// The contexts with alternatives that began before here, as rules and states, in order.
    begun: Vec<(RuleId, StateId)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Progress {
    Start,
    /// One character is read, and no rule matches the empty string before it.
    LoneCharacter,
    Further,
}

/// The verifier after the mark. The default is a claim that has failed for good.
#[derive(Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct AfterMark {
    state: StateId,
    head: StateId,
    /// The rule whose token ends at the mark, or within that, `None` for an unmatched character.
    holds: Option<Option<RuleId>>,
    contexts: Vec<Context>,
}

/// A trailing context that may start at the mark.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Context {
    rule: RuleId,
    from_mark: StateId,
    /// From the other ends of the head that might be preferred.
    rivals: Vec<StateId>,
}

impl AfterMark {
    pub fn has_failed(&self) -> bool {
        self.holds.is_none() && self.contexts.is_empty()
    }

    /// Whether no more input can change the answer.
    pub fn is_settled(&self) -> bool {
        self.state == DEAD
    }

    /// How many trailing contexts it follows.
    pub fn size(&self) -> usize {
        self.contexts.iter().map(|context| 1 + context.rivals.len()).sum()
    }

    /// The answers that more input may lead to.
    pub fn candidates(&self) -> impl Iterator<Item = Option<RuleId>> {
        self.holds.into_iter().chain(self.contexts.iter().map(|context| Some(context.rule)))
    }
}

impl<'c> Verifier<'c> {
    pub fn new(spec: &'c Compiled, actions: Actions<'c>, shared: &Alphabet) -> Result<Self, Error> {
        let automata = &spec.automata;
        let (heads, tails) = split_automata(spec).map_err(|blowup| {
            Error::new(vec![pipeline::refusal(blowup, &automata.rules)], &spec.sources)
        })?;
        let own = |class: &CharSet| automata.alphabet.class_of(class.ranges()[0].0);
        let classes = shared.classes.iter().filter_map(own).collect();
        let has_choices =
            |rule: &Rule| rule.pattern.as_ref().is_some_and(|p| p.tail_choices().len() > 1);
        let has_choices = automata.rules.rules.map(has_choices);
        Ok(Self { spec, actions, classes, table: &automata.minimal.dfa, heads, tails, has_choices })
    }

    /// The action of the token that ends at the mark, if one does when the input ends here.
    pub fn action_at_mark(&self, claim: &AfterMark) -> Option<PairedAction> {
        let end = self.spec.automata.alphabet.end_class();
        let ended = end.and_then(|end| self.table.winner(self.table.step(claim.state, end)));
        let holds = match ended
            .filter(|&rule| self.table.winner(claim.state).is_none_or(|other| rule <= other))
        {
            Some(winner) => self.splits_at_mark(claim, winner, end).then_some(Some(winner)),
            None => claim.holds,
        };
        holds.map(|rule| self.actions.of(rule))
    }

    /// Whether the context of `winner` starts at the mark. `end` is the class of `<<EOF>>`, if that follows.
    fn splits_at_mark(&self, claim: &AfterMark, winner: RuleId, end: Option<ClassId>) -> bool {
        let rank = |&tail: &StateId| {
            let states = [Some(tail), end.map(|end| self.tails.step(tail, end))];
            states
                .into_iter()
                .filter_map(|state| self.tails.winner(state?))
                .min()
                .map_or(usize::MAX, RuleId::index)
        };
        claim.contexts.iter().any(|context| {
            let best_rival = context.rivals.iter().map(rank).min().unwrap_or(usize::MAX);
            context.rule == winner && rank(&context.from_mark) < best_rival
        })
    }

    pub fn start(&self, state: usize, starts_line: bool) -> BeforeMark {
        let start = Start::new(state, starts_line);
        let (state, head) = (self.table.start(start), self.heads.dfa.start(start));
        BeforeMark { state, head, progress: Progress::Start, begun: Vec::new() }
    }

    pub fn read(&self, reading: &BeforeMark, class: ClassId) -> BeforeMark {
        let class = self.classes[class];
        let state = self.table.step(reading.state, class);
        let is_lone = reading.progress == Progress::Start
            && self.table.winner(reading.state).or(self.table.winner(state)).is_none();
        let progress = if is_lone { Progress::LoneCharacter } else { Progress::Further };
        if state == DEAD {
            return BeforeMark { state, head: DEAD, progress, begun: Vec::new() };
        }
        let ending = self.heads.rules(reading.head).iter().copied();
        let beginning =
            ending.filter(|&rule| self.has_choices[rule]).map(|rule| (rule, self.tail_start(rule)));
        let mut begun: Vec<_> = (reading.begun.iter().copied().chain(beginning))
            .map(|(rule, tail)| (rule, self.tails.step(tail, class)))
            .filter(|&(_, tail)| tail != DEAD)
            .collect();
        begun.sort_unstable();
        BeforeMark { state, head: self.heads.dfa.step(reading.head, class), progress, begun }
    }

    /// Whether a token may end here or further on.
    pub fn may_end(&self, reading: &BeforeMark) -> bool {
        reading.state != DEAD || reading.progress != Progress::Further
    }

    pub fn mark(&self, &BeforeMark { state, head, progress, ref begun }: &BeforeMark) -> AfterMark {
        let context = |&rule: &RuleId| {
            let rivals =
                begun.iter().filter(|begun| begun.0 == rule).map(|begun| begun.1).collect();
            Context { rule, from_mark: self.tail_start(rule), rivals }
        };
        let contexts = self.heads.rules(head).iter().map(context).collect();
        let holds = match self.table.winner(state) {
            Some(rule) if self.pattern(rule).is_some_and(|p| p.tail.is_none()) => Some(Some(rule)),
            Some(_) => None,
            None => (progress == Progress::LoneCharacter).then_some(None),
        };
        self.prune(AfterMark { state, head, holds, contexts }, holds.is_none())
    }

    pub fn read_on(&self, claim: &AfterMark, class: ClassId) -> AfterMark {
        let class = self.classes[class];
        let head = self.heads.dfa.step(claim.head, class);
        let advance = |&Context { rule, from_mark, ref rivals }: &Context| {
            let mut later: Vec<_> =
                rivals.iter().map(|&tail| self.tails.step(tail, class)).collect();
            if self.heads.rules(head).binary_search(&rule).is_ok() {
                later.push(self.tail_start(rule));
            }
            later.retain(|&tail| tail != DEAD);
            later.sort_unstable();
            later.dedup();
            Context { rule, from_mark: self.tails.step(from_mark, class), rivals: later }
        };
        let contexts = claim.contexts.iter().map(advance).collect();
        self.prune(
            AfterMark {
                state: self.table.step(claim.state, class),
                head,
                holds: claim.holds,
                contexts,
            },
            true,
        )
    }

    /// Drops what can no longer matter. If `reconsider`, a match here replaces the answer.
    fn prune(&self, mut claim: AfterMark, reconsider: bool) -> AfterMark {
        let live = claim.state != DEAD;
        claim.contexts.retain(|c| live && c.from_mark != DEAD && !c.rivals.contains(&c.from_mark));
        if let Some(winner) = self.table.winner(claim.state).filter(|_| reconsider) {
            claim.holds = self.splits_at_mark(&claim, winner, None).then_some(Some(winner));
        }
        if claim.contexts.is_empty() {
            claim.head = DEAD;
        }
        if claim.has_failed() { AfterMark::default() } else { claim }
    }

    fn tail_start(&self, rule: RuleId) -> StateId {
        self.tails.starts[rule.index()]
    }

    fn pattern(&self, rule: RuleId) -> Option<&RulePattern> {
        self.spec.automata.rules.rules[rule].pattern.as_ref()
    }
}

/// The automata of the heads and of the tails.
fn split_automata(spec: &Compiled) -> Result<(Subsets, Dfa), Blowup> {
    let (rules, limits) = (&spec.automata.rules, &spec.options.limits);
    let builder = || Builder::new(&spec.automata.alphabet, limits, minimize::complement);
    let mut heads: RuleSet = rules.clone();
    let mut tails = builder();
    let mut starts = vec![tails.state(); rules.rules.len()];
    for (id, rule) in rules.rules.ids().zip(heads.rules.iter_mut()) {
        match rule.pattern.as_mut().filter(|pattern| pattern.tail.is_some()) {
            Some(pattern) => {
                starts[id.index()] = tails.choices(id, &pattern.tail_choices())?;
                pattern.tail = None;
            }
            None => rule.pattern = None,
        }
    }
    let determinize = |nfa| dfa::determinize(&nfa, Identity::Behaviour, limits, &mut 0);
    let tails = minimize::minimize(&determinize(tails.finish(starts))?.dfa).dfa;
    Ok((determinize(nfa::of_rules(&heads, builder())?)?, tails))
}
