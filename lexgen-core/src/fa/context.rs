//! What every algorithm is given: the alphabet, the limits, and a place to show its working.

use std::cell::{Cell, RefCell};

use super::letters::{self, MAX_LISTED};
use super::pattern::{self, Term};
use super::settings::Settings;
use super::symbols::Labels;
use super::{Fallible, Job, Method, limits};
use crate::automata::alphabet::Alphabet;
use crate::base::charset::CharSet;
use crate::base::ids::ClassId;
use crate::base::limits::Limit;
use crate::{Diagnostic, Severity};

/// The working stops after this many bytes.
const MAX_WORKING_BYTES: usize = 4 << 20;

/// The comparisons that one command may spend on making patterns smaller.
const MAX_SIMPLIFYING_WORK: usize = 20_000_000;

/// One command's context.
pub(super) struct Context<'s> {
    pub settings: &'s Settings,
    /// Every letter.
    pub sigma: CharSet,
    /// The columns of a transition table: single letters, or for a large alphabet the classes of
    /// letters that no operand tells apart.
    pub alphabet: Alphabet,
    pub labels: Labels<'s>,
    pub working: RefCell<String>,
    pub jobs_done: RefCell<Vec<Job>>,
    showing: Cell<bool>,
    work: Cell<usize>,
    effort: Cell<usize>,
}

impl<'s> Context<'s> {
    pub fn new(settings: &'s Settings, sigma: CharSet, sets: Vec<&CharSet>) -> Self {
        let alphabet = if sigma.len() <= MAX_LISTED || settings.symbols.alphabet() == sigma {
            Alphabet::from_classes(letters::members(&sigma).map(letters::single).collect())
        } else {
            Alphabet::new(&sigma, sets)
        };
        Self {
            settings,
            sigma,
            alphabet,
            labels: Labels::new(&settings.symbols),
            working: RefCell::default(),
            jobs_done: RefCell::default(),
            showing: Cell::new(settings.steps),
            work: Cell::new(0),
            effort: Cell::new(0),
        }
    }

    /// One letter from each column. It stands for the whole column.
    pub fn letters(&self) -> Vec<char> {
        self.alphabet.classes.iter().map(letters::example).collect()
    }

    pub fn column_of(&self, letter: char) -> Option<usize> {
        self.alphabet.class_of(letter.into()).map(ClassId::index)
    }

    pub fn column_name(&self, column: usize) -> String {
        self.labels.of(&self.alphabet.classes[ClassId::new(column)])
    }

    /// A word as it is typed.
    pub fn spell(&self, word: &[char]) -> String {
        self.settings.symbols.spell(word.iter().copied())
    }

    /// A word as it is shown.
    pub fn quote(&self, word: &[char]) -> String {
        letters::quote(&self.spell(word))
    }

    /// The alphabet for people: `{a, b}`, or a class if it is large.
    pub fn alphabet_name(&self) -> String {
        if self.sigma.len() > self.alphabet.len() {
            return self.labels.of(&self.sigma);
        }
        let names = (0..self.alphabet.len()).map(|column| self.column_name(column));
        format!("{{{}}}", Vec::from_iter(names).join(", "))
    }

    /// Says what the alphabet is, if that is only a guess from the letters that were mentioned.
    pub fn alphabet_note(&self) -> Option<Diagnostic> {
        let is_guess = self.settings.alphabet.is_none() && !letters::is_negated(&self.sigma);
        let message = || {
            format!(
                "the alphabet Σ is taken to be {}, since no other letter is mentioned",
                self.alphabet_name()
            )
        };
        let note = is_guess.then(|| Diagnostic::new(Severity::Note, "alphabet", message()))?;
        Some(note.help("to choose the alphabet, give its letters: `--alphabet abc`"))
    }

    pub fn show(&self, term: &Term) -> String {
        pattern::print(term, self.settings.notation, &self.labels)
    }

    /// `term` as a part of a concatenation, so in parentheses if it is a union.
    pub fn show_factor(&self, term: &Term) -> String {
        pattern::print_factor(term, self.settings.notation, &self.labels)
    }

    /// The method that the caller named for `job`.
    pub fn named(&self, job: Job) -> Option<Method> {
        self.settings.methods.iter().rev().copied().find(|method| method.job() == job)
    }

    /// As [`named`](Self::named), for a job that is about to be done.
    pub fn method(&self, job: Job) -> Option<Method> {
        self.jobs_done.borrow_mut().push(job);
        self.named(job)
    }

    pub fn is_showing(&self) -> bool {
        self.showing.get() && self.working.borrow().len() <= MAX_WORKING_BYTES
    }

    /// Starts a section of the working.
    pub fn heading(&self, title: &str) {
        if self.is_showing() {
            self.working.borrow_mut().extend(["\n", title, "\n"]);
        }
    }

    /// Adds lines to the working. `text` is called only if somebody will read them.
    pub fn step(&self, text: impl FnOnce() -> String) {
        if self.is_showing() {
            let text = text();
            let mut working = self.working.borrow_mut();
            for line in text.lines() {
                working.extend(["  ", line, "\n"]);
                if working.len() > MAX_WORKING_BYTES {
                    *working +=
                        &format!("  (the working stops here, at {MAX_WORKING_BYTES} bytes)\n");
                    break;
                }
            }
        }
    }

    /// Does `work` without showing it.
    pub fn quietly<T>(&self, work: impl FnOnce() -> T) -> T {
        let was_showing = self.showing.replace(false);
        let result = work();
        self.showing.set(was_showing);
        result
    }

    pub fn check(&self, limit: Limit, used: usize) -> Fallible<()> {
        limits::check(&self.settings.limits, limit, used, "this construction")
    }

    /// Long names, repeated on each edge, can make a text far larger than its automaton.
    pub fn check_text(&self, bytes: usize) -> Fallible<()> {
        self.check(Limit::DfaMemory, bytes)
    }

    /// Counts work. A step is about one visit to an element of an array.
    pub fn spend(&self, steps: usize) -> Fallible<()> {
        self.work.set(self.work.get().saturating_add(steps));
        self.check(Limit::DfaWork, self.work.get())
    }

    /// Counts work that can be left undone. Returns whether to go on with it.
    pub fn can_afford(&self, effort: usize) -> bool {
        self.effort.set(self.effort.get().saturating_add(effort));
        self.effort.get() <= MAX_SIMPLIFYING_WORK
    }

    /// `term`, unless it is too large or too deep to go on with.
    pub fn admit(&self, term: Term) -> Fallible<Term> {
        term.check(&self.settings.limits, "this construction")?;
        Ok(term)
    }
}
