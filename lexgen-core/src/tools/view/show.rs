//! One automaton in one format.

use super::machine::Machine;
use super::stages::Stages;
use super::{json, table};
use crate::automata::dfa::Identity;
use crate::automata::regex::RuleSet;
use crate::base::diagnostic::Diagnostic;
use crate::compiled::Automata;
use crate::{Compiled, Error, pipeline};

/// Which of a spec's automata to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The rules' Thompson NFAs, joined.
    Nfa,
    /// What the subset construction makes of the NFA.
    Dfa,
    /// The minimal DFA, which is the scanner's match table.
    Minimal,
}

/// How to write an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, one state after another.
    Table,
    /// Input for Graphviz.
    Dot,
    /// A finished picture, for up to 400 states and 1,200 edges.
    Svg,
    /// An object whose `version` is 1.
    Json,
}

/// A request for one automaton, or a part of one.
#[derive(Clone, Debug)]
#[must_use]
pub struct Show {
    stage: Stage,
    states: Vec<String>,
    rules: Vec<usize>,
}

impl Show {
    /// The whole of `stage`.
    pub fn new(stage: Stage) -> Self {
        Self { stage, states: Vec::new(), rules: Vec::new() }
    }

    /// Keeps only what this lexical state reaches, and any others named. State numbers stay.
    pub fn state(mut self, name: &str) -> Self {
        self.states.push(name.to_owned());
        self
    }

    /// Builds the automaton from only this rule, counted from 1, and any others named.
    pub fn rule(mut self, number: usize) -> Self {
        self.rules.push(number);
        self
    }

    /// The automaton as text.
    ///
    /// # Errors
    /// If the spec lacks a state or rule that was named, or a picture would be too large.
    pub fn render(&self, compiled: &Compiled, format: Format) -> Result<String, Error> {
        self.write(compiled, format).map_err(|error| Error::new(vec![error], &compiled.sources))
    }

    fn write(&self, compiled: &Compiled, format: Format) -> Result<String, Diagnostic> {
        let wanted = self.lexical_states(&compiled.automata.rules)?;
        let narrowed = (!self.rules.is_empty()).then(|| self.narrow(compiled)).transpose()?;
        let stages = Stages::new(compiled, narrowed.as_ref().unwrap_or(&compiled.automata));
        let machine = Machine::new(&stages, self.stage, |state| wanted[state]);
        match format {
            Format::Table => Ok(table::write(&machine)),
            Format::Dot => Ok(machine.graph().to_dot()),
            Format::Json => Ok(json::write(&machine, self.stage)),
            Format::Svg => machine.to_svg().map_err(|error| {
                error.help("use `--format table`, or narrow the picture with `--state` or `--rule`")
            }),
        }
    }

    /// For each lexical state, whether it is shown. Checks the request on the way.
    fn lexical_states(&self, spec: &RuleSet) -> Result<Vec<bool>, Diagnostic> {
        let refuse = |message: String| Diagnostic::error("usage", message);
        let names = || spec.states.iter().map(|state| state.name.as_str());
        if let Some(name) = self.states.iter().find(|&name| !names().any(|known| known == name)) {
            let error = refuse(format!("the spec has no lexical state `{name}`"));
            let known = names().collect::<Vec<_>>().join(", ");
            return Err(error.suggest(name, names()).note(format!("its states are {known}")));
        }
        let is_named = |name| self.states.is_empty() || self.states.iter().any(|s| s == name);
        let named: Vec<bool> = names().map(is_named).collect();
        let mut wanted =
            if self.rules.is_empty() { named.clone() } else { vec![false; named.len()] };
        for &number in &self.rules {
            let Some(rule) = spec.rules.get(number.wrapping_sub(1)) else {
                let note = format!("rules count from 1, and it has {}", spec.rules.len());
                return Err(refuse(format!("the spec has no rule {number}")).note(note));
            };
            if rule.pattern.is_none() {
                return Err(refuse(format!("rule {number} has no automaton")).at(rule.span));
            }
            let active = (0..named.len()).filter(|&s| named[s] && rule.is_active(s, &spec.states));
            if active.inspect(|&state| wanted[state] = true).count() == 0 {
                let states = self.states.join("` or `");
                return Err(
                    refuse(format!("rule {number} is not active in `{states}`")).at(rule.span)
                );
            }
        }
        Ok(wanted)
    }

    /// The automata of the named rules alone, which keep their numbers.
    fn narrow(&self, compiled: &Compiled) -> Result<Automata, Diagnostic> {
        let mut spec = compiled.automata.rules.clone();
        for (rule, number) in spec.rules.iter_mut().zip(1..) {
            rule.pattern.take_if(|_| !self.rules.contains(&number));
        }
        let limits = &compiled.options.limits;
        pipeline::with_stack(limits, || pipeline::automata(spec, Identity::Behaviour, limits))?
    }
}
