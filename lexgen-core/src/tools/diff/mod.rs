//! Whether two specs split all input alike.
//!
//! Two scanners differ if, from some lexical state, they differ on a first token. A search of that
//! finite question is the proof. A second search then looks for input that leads up to the state.

mod actions;
mod position;
mod search;
mod stream;
mod verifier;

use std::ops::Range;

use crate::automata::alphabet::Alphabet;
use crate::automata::spelling::{Speller, quoted};
use crate::base::charset::CharSet;
use crate::base::diagnostic::Diagnostic;
use crate::base::ids::{ClassId, IdVec};
use crate::base::limits::Limits;
use crate::base::settings::Newlines;
use crate::pipeline::with_stack;
use crate::{Compiled, Error, Example};
use actions::Actions;
use position::{Line, Position};
use search::Search;
use verifier::Verifier;

/// A shortest input that two specs split differently. [`Compiled::diff`] finds one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The input, and its state. That is `YYINITIAL` wherever input was found to lead from there.
    pub example: Example,
    /// Whether the input must be scanned as though it began inside a line, where `^` fails.
    pub inside_line: bool,
    /// What the first spec makes of it.
    pub old: Vec<Token>,
    /// What the second spec makes of it.
    pub new: Vec<Token>,
    bytes: bool,
}

/// One match in a [`Difference`]. An `<<EOF>>` rule matches the empty text at the end.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// The rule, from 1, or `None` for an unmatched character.
    pub rule: Option<usize>,
    /// The rule's action, or `""`.
    pub action: String,
    /// Its bytes in the input.
    pub span: Range<usize>,
}

impl Difference {
    /// A part of the input as a Rust literal, cut short if it is long.
    pub fn quote(&self, span: Range<usize>) -> String {
        quoted(self.example.input.get(span).unwrap_or_default(), self.bytes)
    }
}

impl Compiled {
    /// Proves that `new` splits all input as this spec does, or finds input on which it does not.
    ///
    /// Rules are paired by the text of their actions, and states by name. A state that only one
    /// spec has is left out, as is all code outside the actions.
    ///
    /// # Errors
    /// If one spec reads bytes and the other text, or the proof passes one of this spec's limits.
    pub fn diff(&self, new: &Compiled) -> Result<Option<Difference>, Error> {
        if self.automata.rules.bytes != new.automata.rules.bytes {
            let message = "one spec reads bytes and the other text, so they cannot be compared";
            return Err(Diagnostic::error("incomparable", message).into());
        }
        let only_lf = |spec: &Self| spec.settings.newlines == Newlines::LineFeed;
        let has_anchor = |spec: &Self| spec.automata.rules.patterns().any(|(_, p)| p.at_line_start);
        if only_lf(self) != only_lf(new) && has_anchor(self) && has_anchor(new) {
            let message = "`^` follows only LF in one spec and any line end in the other, so they cannot be compared";
            return Err(Diagnostic::error("incomparable", message)
                .help("give both `%newlines lf`, as flex has")
                .into());
        }
        let deepest = [self, new].map(|spec| &spec.options.limits).into_iter();
        let deepest = deepest.max_by_key(|limits| limits.get(crate::Limit::Nesting));
        let limits = &self.options.limits;
        with_stack(deepest.unwrap_or(limits), || Pair::new(self, new)?.difference(limits))?
    }
}

/// Two specs over one alphabet.
struct Pair<'c> {
    old: Verifier<'c>,
    new: Verifier<'c>,
    alphabet: Alphabet,
    speller: Speller,
    /// For each class, the kind of position that follows it.
    lines: IdVec<ClassId, Line>,
    /// For each lexical state of the old spec, the one of its name in the new.
    states: Vec<Option<usize>>,
}

impl<'c> Pair<'c> {
    fn new(old: &'c Compiled, new: &'c Compiled) -> Result<Self, Error> {
        let rules = &old.automata.rules;
        let special = [
            CharSet::newlines(),
            CharSet::single(0x0a),
            CharSet::single(0x0d),
            CharSet::single(BYTE_ORDER_MARK),
        ];
        let classes = [old, new].into_iter().flat_map(|spec| &spec.automata.alphabet.classes);
        let alphabet = Alphabet::new(&rules.universe(), classes.chain(&special));
        let [old_actions, new_actions] = Actions::paired([old, new]);
        let numbers: std::collections::HashMap<&str, usize> = new.states().zip(0..).collect();
        Ok(Self {
            old: Verifier::new(old, old_actions, &alphabet)?,
            new: Verifier::new(new, new_actions, &alphabet)?,
            speller: Speller::new(&alphabet, rules.bytes, old.settings.keep_bom),
            lines: alphabet
                .classes
                .map(|class| Line::after(class.ranges()[0].0, old.settings.newlines)),
            states: old.states().map(|name| numbers.get(name).copied()).collect(),
            alphabet,
        })
    }

    fn difference(&self, limits: &Limits) -> Result<Option<Difference>, Error> {
        if !self.old.spec.automata.rules.bytes
            && self.old.spec.settings.keep_bom != self.new.spec.settings.keep_bom
        {
            return self.shown(&Position::start_of(0), "\u{feff}".into()).map(Some);
        }
        let shared = (0..self.states.len()).filter(|&state| self.states[state].is_some());
        let positions =
            shared.flat_map(|state| [Position::start_of(state), Position::inside(state)]);
        let found = Search::first_tokens(self, limits).run(positions);
        let found = found.map_err(|exceeded| exceeded.diagnostic("the comparison"))?;
        let Some((mut position, mut classes)) = found else { return Ok(None) };
        // The verdict is settled. What follows only finds an input that is easier to try.
        for start in [0, position.state].map(Position::start_of) {
            if position == start {
                break;
            }
            if let Ok(Some(whole)) = Search::whole_inputs(self, limits).run([start]) {
                (position, classes) = whole;
                break;
            }
        }
        let input = self.speller.input(&classes);
        self.shown(&position, input).map(Some)
    }

    fn is_line_feed(&self, class: ClassId) -> bool {
        self.alphabet.classes[class].contains(0x0a)
    }

    /// Whether the specs do different things at the end of input in a state of the old one.
    fn differs_at_end(&self, state: usize) -> bool {
        let action = |Verifier { actions, .. }: &Verifier, state| actions.of(actions.at_end(state));
        self.states[state].is_some_and(|new| action(&self.old, state) != action(&self.new, new))
    }

    fn shown(&self, position: &Position, input: Vec<u8>) -> Result<Difference, Error> {
        let rules = &self.old.spec.automata.rules;
        let in_new =
            Position { state: self.states[position.state].unwrap_or(0), ..position.clone() };
        let scans =
            [(self.old.spec.interpreter()?, position), (self.new.spec.interpreter()?, &in_new)];
        let tokens = |follows_moves| {
            scans.each_ref().map(|(spec, start)| stream::tokens(spec, start, &input, follows_moves))
        };
        // Two actions may give back so much that only the text which they saw differs.
        let [old, new] =
            Some(tokens(true)).filter(|[old, new]| old != new).unwrap_or_else(|| tokens(false));
        Ok(Difference {
            old,
            new,
            example: Example { state: rules.states[position.state].name.clone(), input },
            inside_line: position.line == Line::Inside,
            bytes: rules.bytes,
        })
    }
}

const BYTE_ORDER_MARK: u32 = 0xfeff;
